"""Some accidents against the rest of their source: which causes are unusually common or rare among them."""

from collections import Counter
from collections.abc import Collection
from typing import Any

from railcause.common.errors import UsageError
from railcause.common.wording import capitalised
from railcause.presentation.labels import counted, exact_label, filters_in_words, label
from railcause.research import statistics
from railcause.research.counting import Chosen, by_source, checked, without
from railcause.research.statistics import LEVEL, Share
from railcause.sparql.filters import FACTOR_FILTERS
from railcause.sparql.hints import NOT_RECORDED, Ask, why_empty
from railcause.sparql.library import Params, find_query
from railcause.sparql.results import Result, table_of
from railreports.sources import source_named

MORE, LESS, ALIKE, TOO_FEW = "more common", "less common", "no clear difference", "too few to tell"
BOTH_SIDES = "Both sides:"
_VERDICTS = (MORE, LESS, ALIKE, TOO_FEW, NOT_RECORDED)
_COLUMNS = [
    "source", "mode", "label", "accidents", "of", "percent", "rest_accidents", "rest_of", "rest_percent", "ratio",
    "low", "high", "p", "adjusted_p", "verdict",
]  # fmt: skip
_FEWEST_ACCIDENTS = 20  # on each side
_FEWEST_CASES = 5  # on both sides together for a test; expected on each side for "no clear difference"
_MOST_NAMED = 3
_METHOD = (
    "Shares are of accidents that have a cause, and are not rates: a high share of one cause may only mean few "
    "accidents of other causes. Each ratio has its own 95% interval; the verdicts allow for testing many causes."
)
_ACROSS = (
    "The rest are the other boards' accidents. Boards choose their accidents and word their findings in different "
    "ways, so a difference may be one between boards, and not between railways."
)


def sets_apart(params: Params, within: Collection[str] = ()) -> list[str]:
    """The filters that tell the chosen accidents from the rest."""
    return [name for name, value in params.items() if value and name not in (*FACTOR_FILTERS, "source", *within)]


def compare(ask: Ask, params: Params | None, within: Collection[str]) -> Result:
    chosen, within = checked("compare", params), [within] if isinstance(within, str) else within
    if chosen.pop("fault", None) == ["true"]:
        raise UsageError("compare does not take fault: the rest have no one railroad whose own failures could count")
    if unknown := [name for name in within if name not in chosen]:
        raise UsageError(f"within names a filter that is not given: {unknown[0]}")
    if not (apart := sets_apart(chosen, within)):
        raise UsageError("compare needs a filter that sets some accidents apart, such as railroad, state, from or to")
    whole = without(chosen, *apart)
    own_totals, all_totals = (by_source(ask, without(side, "mode")) for side in (chosen, whole))
    own_cases, all_cases = _cases(ask, chosen), _cases(ask, whole)
    boards = [source for source in all_totals if source_named(source).form == "findings"]
    rows, sentences, notes = [], {}, [_METHOD]
    for source, total in own_totals.most_common():
        # A board has one country and one issuer, so by those it can only be set against the other boards.
        is_across = source in boards and not {"country", "issuer"}.isdisjoint(apart)
        peers = boards if is_across else [source]
        rest = sum(all_totals[peer] - own_totals[peer] for peer in peers)
        shares = {
            mode: (Share(own_cases[source, mode], total), Share(count, rest))
            for mode in chosen.get("mode") or dict.fromkeys(mode for holder, mode in all_cases if holder in peers)
            for count in [sum(all_cases[peer, mode] - own_cases[peer, mode] for peer in peers)]
        }
        notes += [_ACROSS] if is_across and boards[1:] and _ACROSS not in notes else []
        rows += (own := _rows(source, shares, with_narrower="mode" in chosen))
        sentences[source] = _sentence(source, own, total, rest)
    result = table_of(_COLUMNS, rows)
    result.sparql = find_query("causes-by-source").bind(chosen)
    result.summaries = sentences
    both = filters_in_words(without(whole, *FACTOR_FILTERS))
    result.notes = [*notes, *([f"{BOTH_SIDES} {'; '.join(both)}."] if both else [])]
    result.notes += [] if rows else why_empty(chosen, ask)
    return result


def _cases(ask: Ask, chosen: Chosen) -> Counter[tuple[str, str]]:
    """By source and mode. One that was asked for counts with those under it."""
    if "mode" not in chosen:
        rows: list[Any] = ask("causes-by-source", chosen, None).rows
        return Counter({(row["source"], row["mode"]): row["accidents"] for row in rows})
    each = {mode: by_source(ask, chosen | {"mode": [mode]}) for mode in chosen["mode"]}
    return Counter({(source, mode): count for mode, counts in each.items() for source, count in counts.items()})


def _rows(source: str, shares: dict[str, tuple[Share, Share]], *, with_narrower: bool) -> list[dict[str, Any]]:
    tested = {
        mode: statistics.difference_p(own, rest)
        for mode, (own, rest) in shares.items()
        if min(own.total, rest.total) >= _FEWEST_ACCIDENTS and own.cases + rest.cases >= _FEWEST_CASES
    }
    adjusted, rows = dict(zip(tested, statistics.adjusted(list(tested.values())), strict=True)), []
    for mode, (own, rest) in shares.items():
        row: dict[str, Any] = {"source": source, "mode": mode}
        row["label"] = label("mode", mode) if with_narrower else exact_label(mode)
        rows.append(row)
        if not own.cases + rest.cases and mode in source_named(source).cannot_express:
            row["verdict"] = NOT_RECORDED
            continue
        row |= {"accidents": own.cases, "of": own.total, "percent": own.percent}
        row |= {"rest_accidents": rest.cases, "rest_of": rest.total, "rest_percent": rest.percent}
        row["verdict"] = _verdict(own, rest, adjusted.get(mode))
        if row["verdict"] != TOO_FEW:
            row["ratio"], row["low"], row["high"] = statistics.ratio_interval(own, rest)
            row["p"], row["adjusted_p"] = map(statistics.rounded_p, (tested[mode], adjusted[mode]))
    return sorted(rows, key=_rank)


def _verdict(own: Share, rest: Share, adjusted_p: float | None) -> str:
    if adjusted_p is None:
        return TOO_FEW
    if adjusted_p < LEVEL:
        return MORE if own.cases * rest.total > rest.cases * own.total else LESS
    expected = (own.cases + rest.cases) * min(own.total, rest.total) / (own.total + rest.total)
    return ALIKE if expected >= _FEWEST_CASES else TOO_FEW


def _rank(row: dict[str, Any]) -> tuple[int, float, str]:
    """A difference ranks by the end of its interval that is nearer to none."""
    size = {MORE: -(row.get("low") or 1), LESS: row.get("high") or 1}.get(row["verdict"], -row.get("accidents", 0))
    return _VERDICTS.index(row["verdict"]), size, row["mode"]


def _sentence(source: str, rows: list[dict[str, Any]], total: int, rest: int) -> str:
    start = f"{capitalised(source_named(source).short)}, {counted(total, 'accident')} against {rest:,} others:"
    parts = []
    for verdict in (MORE, LESS):
        if names := [row["label"].lower() for row in rows if row["verdict"] == verdict]:
            more = f" and {len(names) - _MOST_NAMED} more" if names[_MOST_NAMED:] else ""
            parts.append(f"{verdict} {'are' if names[1:] else 'is'} {', '.join(names[:_MOST_NAMED])}{more}")
    verdicts = {row["verdict"] for row in rows}
    neither = "no cause differs clearly" if ALIKE in verdicts else "there are too few accidents to tell"
    return f"{start} {'; '.join(parts) or (NOT_RECORDED if verdicts == {NOT_RECORDED} else neither)}."
