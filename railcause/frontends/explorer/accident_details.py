"""An accident's signals, crews, rules, safeguards and recommendations."""

from collections.abc import Iterable, Sequence

from railcause.common.wording import capitalised, person_title, rule_title, signal_title, train_title
from railcause.frontends.explorer.html_tables import table
from railcause.frontends.explorer.links import cause_link, quote_link
from railcause.frontends.explorer.markup import Html, join, note, section, show, tag
from railcause.presentation.labels import counted, label
from railreports.records import Evidence, Recommendation, Report, Signal

_BREACHES = {"stated": "yes", "inferred": "inferred from a cause", None: "not stated"}
_HEDGES = {"probable": " (probably)", "expected": " (should have shown)", None: None}


def _listing(name: str, headings: Sequence[str], rows: Sequence[Iterable[object]], lead: str | None = None) -> None:
    section(name, lead if rows else None)
    if rows:
        show(table(headings, rows))
    else:
        note("None was read from this report.")


def _quotes(report: Report, evidence: Sequence[Evidence]) -> Html:
    first, rest = evidence[:1], evidence[1:]
    more = (tag("summary", counted(len(rest), "more passage")), *(quote_link(report, passage) for passage in rest))
    return join(*(quote_link(report, passage) for passage in first), tag("details", *more) if rest else None)


def signals_and_crews(report: Report) -> None:
    headings = ("Signal", "What witnesses said", "What the report finds")
    _listing("Signals", headings, [_signal(report, signal) for signal in report.signals])
    trains = {train.number: train_title(train) for train in report.trains if train.number}
    crew = [
        (person_title(p), trains.get(p.train or "", p.train), p.injury, _quotes(report, p.statements))
        for p in report.people
    ]
    _listing("Crews", ("Person", "Train", "Harm", "Statements"), crew, "Being named is not being blamed.")


def _signal(report: Report, signal: Signal) -> list[Html]:
    people = {person.id: person_title(person) for person in report.people}

    def accounts(by: str) -> Html:
        told = [
            join(
                tag("p", f"{people[seen.witness]}: " if seen.witness in people else None,
                    tag("b", capitalised(seen.name or label("said", seen.shown))), _HEDGES[seen.hedge]),
                _quotes(report, seen.evidence),
            )
            for seen in report.observations
            if (seen.signal, seen.by) == (signal.name, by)
        ]  # fmt: skip
        return join(*told) or tag("span.quiet", "Not stated")

    sort = join(label("function", signal.function), label("type", signal.type), between=", ")
    aspects = [tag("p.note", join(row.name, row.aspect, row.indication, between=" · ")) for row in signal.aspects]
    about = join(
        tag("b", capitalised(signal_title(signal.name))),
        tag("span.meta", sort),
        tag("details", tag("summary", counted(len(aspects), "aspect")), *aspects) if aspects else None,
    )
    return [about, accounts("witness"), accounts("report")]


def rules_and_recommendations(report: Report) -> None:
    rules = [
        (
            tag("b", rule_title(rule)),
            rule.book or rule.railroad,
            label("standard", rule.standard),
            _BREACHES[rule.breach],
            _quotes(report, rule.evidence) or rule.text,
        )
        for rule in report.rules
    ]
    _listing("Rules", ("Rule", "Rule book", "Subject", "Violated"), rules)
    safeguards = [
        (capitalised(label("safeguard", s.kind)), label("condition", s.state), _quotes(report, s.evidence))
        for s in report.safeguards
    ]
    _listing("Safeguards", ("Safeguard", "Condition", "Words"), safeguards)
    _listing("Recommendations", ("Words", "Aimed at"), [_recommendation(report, r) for r in report.recommendations])


def _recommendation(report: Report, advice: Recommendation) -> tuple[Html, Html]:
    if advice.number:
        words = join(tag("b", f"Recommendation {advice.number}"), quote_link(report, advice.evidence[0], advice.text))
    else:
        words = _quotes(report, advice.evidence)
    return words, join(*(tag("p", cause_link(mode)) for mode in advice.modes))
