"""What one failure mode is taken to lead to where the report does not say, and what it cannot lead to."""

from collections.abc import Iterator
from functools import cache

from railreports.data_files import load_table
from railreports.models.taxonomy import broader_than
from railreports.records import Link

_NO_CAUSES = ("undetermined", "unclassified", "disputed-aspect")


def usual_effects(mode: str) -> list[str]:
    rules = load_table("extract/causes/domain_rules")["rules"]
    return [effect for rule in rules if mode in rule["from"] for effect in rule["to"]]


def links_by_rule(ids: dict[str, str]) -> Iterator[Link]:
    """`ids` has the causal factor of each mode."""
    for rule in load_table("extract/causes/domain_rules")["rules"]:
        effect = next((mode for mode in rule["to"] if mode in ids), None)
        for cause in rule["from"]:
            if effect and cause in ids:
                yield Link(ids[cause], ids[effect], "rule", rule=rule["rule"])


@cache
def may_lead(cause: str, effect: str) -> bool:
    """Whether the one mode can bring about the other at all. A mode is no cause of a narrower or a broader one."""
    causes, effects = {cause, *broader_than(cause)}, {effect, *broader_than(effect)}
    if cause in effects or effect in causes or cause in _NO_CAUSES:
        return False
    vetoes = load_table("extract/causes/domain_rules")["vetoes"]
    return not any(effects & set(veto["to"]) and causes.isdisjoint(veto["only_from"]) for veto in vetoes)


def is_unusual(cause: str, effect: str) -> bool:
    """Whether reports more often have these two the other way round."""
    return cause in load_table("models/directions").get(effect, ())
