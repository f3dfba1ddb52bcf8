"""Calls that exercise the whole query library, for comparing one engine with another."""

from itertools import product

import railcause

NARROWINGS = [
    {},
    {"railroad": "Erie", "from": "1941-05-05", "to": "1960", "hedged": False},
    {"state": "IN,PA", "kind": "derailment,side collision", "mode": "signal-observance", "inferred": False},
    {"source": "fra", "sort": "injured"},
    {"month": "1,5", "area": "41,-88,42,-86", "least": 1, "squares": 4},
    {"end": "overrun", "effect": "misread-aspect", "narrated": True, "hedged": False},
    {"end": "impairment", "cause": "fatigue"},
    {"state": "AK"},
    {"either": "signal-observance,broken-rail", "without": "fatigue", "killed": "..9", "by": "year"},
]


def library_calls(*accident_ids, narrowings=NARROWINGS):
    """Each query's name, with each different set of parameters that it takes."""
    for query in railcause.list_queries():
        names = {p.name for p in query.parameters if p.name != "sort" or "injured" in p.choices}
        seen = []
        for accident_id, narrowing in product(accident_ids, narrowings):
            required = {parameter.name: accident_id for parameter in query.parameters if parameter.required}
            if (params := required | {k: v for k, v in narrowing.items() if k in names}) not in seen:
                seen.append(params)
                yield query.name, params


def table(result):
    return [tuple(row.values()) for row in result.rows]
