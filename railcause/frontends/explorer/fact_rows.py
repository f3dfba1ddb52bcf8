"""Signals, rules, people and safeguards as rows with their quotes, and the cause to which the address narrows them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from railcause.common.wording import person_title, train_title
from railcause.frontends.explorer import address
from railcause.frontends.explorer.view import Row, View
from railcause.graph.vocabulary import failure_modes
from railcause.sparql.parameters import Value
from railreports.records import Evidence, Report


@dataclass(frozen=True)
class Cause:
    mode: str
    factors: dict[str, list[Row]]  # the rows of `accidents-by-cause`, by accident


def cause_params(view: View, mode: str) -> dict[str, Value]:
    """For `accidents-by-cause`. As in the counts that lead to a list, narrated causes are in only if asked for."""
    return {"narrated": "false", **view.params("accidents-by-cause"), "mode": mode or None}


def chosen_cause(view: View) -> Cause | None:
    """`mode` in the address. With `exact`, its narrower modes are left out."""
    if not (mode := address.choice("mode", failure_modes())):
        return None
    rows: list[Row] = view.store.query("accidents-by-cause", cause_params(view, mode), limit=None).rows
    is_exact, cause = bool(address.value("exact")), Cause(mode, {})
    for row in rows:
        if row["mode"] == mode or not is_exact:
            cause.factors.setdefault(row["id"], []).append(row)
    return cause


def reports(view: View, rows: Iterable[Row]) -> Iterator[Report]:
    return filter(None, map(view.find_report, dict.fromkeys(row["id"] for row in rows)))


def _first(evidence: Sequence[Evidence]) -> str | None:
    return evidence[0].quote if evidence else None


def signals(report: Report, cause: Cause | None) -> Iterator[Row]:
    for signal in report.signals:
        seen = [passage for o in report.observations if o.signal == signal.name for passage in o.evidence]
        quote = _first(signal.evidence or seen)
        yield {"id": report.id, "signal": signal.name, "function": signal.function, "type": signal.type, "quote": quote}


def rules(report: Report, cause: Cause | None) -> Iterator[Row]:
    for rule in report.rules:
        yield {
            "id": report.id, "book": rule.book or rule.railroad, "number": rule.number, "standard": rule.standard,
            "breach": rule.breach or "not stated", "quote": _first(rule.evidence) or rule.text,
        }  # fmt: skip


def people(report: Report, cause: Cause | None) -> Iterator[Row]:
    """Under a cause, only those whom it names, with its quote."""
    counted = {(row["mode"], row["role"], row["basis"]) for row in cause.factors[report.id]} if cause else set()
    factors = [factor for factor in report.factors if (factor.mode, factor.role, factor.basis) in counted]
    trains = {train.number: train_title(train) for train in report.trains if train.number}
    for person in report.people:
        naming = [factor for factor in factors if person.id in factor.people]
        if naming or not cause:
            own = [*person.evidence, *person.statements, *person.on_duty_evidence, *person.awake_evidence]
            yield {
                "id": report.id, "job": person.role, "person": person_title(person),
                "train": trains.get(person.train or "", person.train), "injury": person.injury,
                "quote": _first(naming[0].evidence if naming else own),
            }  # fmt: skip


def safeguards(report: Report, cause: Cause | None) -> Iterator[Row]:
    for one in report.safeguards:
        yield {"id": report.id, "safeguard": one.kind, "condition": one.state, "quote": _first(one.evidence)}
