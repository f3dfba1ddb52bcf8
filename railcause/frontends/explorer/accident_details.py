"""An accident's signals, crews, rules, safeguards and recommendations."""

from collections.abc import Iterable, Iterator, Sequence

from railcause.common.wording import capitalised, person_title, rule_title, train_title
from railcause.frontends.explorer import approach
from railcause.frontends.explorer.html_tables import table
from railcause.frontends.explorer.links import cause_link, quote_link, quotes, signal_link
from railcause.frontends.explorer.markup import Html, join, note, section, show, tag
from railcause.presentation.labels import counted, label
from railreports.records import Person, Recommendation, Report, Signal

_BREACHES = {"stated": "stated by the report", "inferred": "inferred from a cause", None: "not stated"}


def _listing(name: str, headings: Sequence[str], rows: Sequence[Iterable[object]], lead: str | None = None) -> None:
    section(name, lead if rows else None)
    if rows:
        show(table(headings, rows))
    else:
        note("None was read from this report.")


def signals_and_crews(report: Report) -> None:
    if report.overruns:
        section("Overruns")
        show(*(approach.overrun(report, passed) for passed in report.overruns))
    headings = ("Signal", "What witnesses said", "What the report finds")
    signals = [_signal(report, signal) for signal in report.signals]
    _listing("Signals", headings, signals, "Click a signal for the approach to it, aspect by aspect.")
    consists = [
        (tag("b", capitalised(train_title(t))), t.railroad, join(t.service, t.direction, between=", "), t.speed,
         join(t.consist, quotes(report, t.evidence)))
        for t in report.trains
    ]  # fmt: skip
    _listing("Trains", ("Train", "Railroad", "Service", "Speed"), consists)
    trains = {train.number: train_title(train) for train in report.trains if train.number}
    crew = [
        (tag("b", person_title(p)), trains.get(p.train or "", p.train), p.injury, quotes(report, p.evidence),
         *_about_person(report, p))
        for p in report.people
    ]  # fmt: skip
    _listing("Crews", ("Person", "Train", "Harm"), crew, "Being named is not being blamed.")


def _about_person(report: Report, person: Person) -> Iterator[Html]:
    for name, amount, unit, evidence in (
        ("Experience", person.experience_years, "year", person.experience_evidence),
        ("On duty", person.hours_on_duty, "hour", person.on_duty_evidence),
        ("Awake", person.hours_awake, "hour", person.awake_evidence),
    ):
        if amount is not None:
            words = tag("b", f"{round(amount, 2):g} {unit}{'s' * (amount != 1)}")
            yield join(tag("p", f"{name}: ", words), quotes(report, evidence))
    if person.statements:
        yield join(tag("span.meta", "Statements"), quotes(report, person.statements))


def about_signal(signal: Signal) -> Html:
    sort = join(label("function", signal.function), label("type", signal.type), between=", ")
    aspects = [tag("p.note", join(row.name, row.aspect, row.indication, between=" · ")) for row in signal.aspects]
    return join(
        tag("span.meta", sort),
        tag("details", tag("summary", counted(len(aspects), "aspect")), *aspects) if aspects else None,
    )


def _signal(report: Report, signal: Signal) -> list[Html]:
    def accounts(by: str) -> Html:
        told = [approach.account(report, o) for o in report.observations if (o.signal, o.by) == (signal.name, by)]
        return join(*told) or tag("span.quiet", "None was read")

    about = join(tag("b", signal_link(report, signal.name)), about_signal(signal))
    return [about, accounts("witness"), accounts("report")]


def rules_and_recommendations(report: Report) -> None:
    rules = [
        (
            tag("b", rule_title(rule)),
            rule.book or rule.railroad,
            label("standard", rule.standard),
            _BREACHES[rule.breach],
            quotes(report, rule.evidence) or rule.text,
        )
        for rule in report.rules
    ]
    _listing("Rules", ("Rule", "Rule book", "Subject", "Breach"), rules)
    safeguards = [
        (capitalised(label("safeguard", s.kind)), label("condition", s.state), quotes(report, s.evidence))
        for s in report.safeguards
    ]
    _listing("Safeguards", ("Safeguard", "Condition", "Words"), safeguards)
    advice = [_recommendation(report, one, is_reiterated=False) for one in report.recommendations]
    advice += [_recommendation(report, one, is_reiterated=True) for one in report.reiterated]
    _listing("Recommendations", ("Words", "Addressed to", "Aimed at"), advice)


def _recommendation(report: Report, advice: Recommendation, *, is_reiterated: bool) -> tuple[object, ...]:
    mark = tag("span.badge", "reiterated", title="An earlier report made it.") if is_reiterated else None
    if advice.number:
        name = tag("b", f"Recommendation {advice.number}")
        words = join(name, mark, quote_link(report, advice.evidence[0], advice.text), between=" ")
    else:
        words = join(mark, quotes(report, advice.evidence))
    return words, advice.addressee, join(*(tag("p", cause_link(mode)) for mode in advice.modes))
