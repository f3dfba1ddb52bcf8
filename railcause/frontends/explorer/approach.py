"""What the signals showed on the approach, what the crew took them for, and the overruns."""

from railcause.common.wording import capitalised, person_title
from railcause.frontends.explorer.links import quotes, signal_link
from railcause.frontends.explorer.markup import Html, join, tag
from railcause.presentation.labels import label
from railreports.records import Observation, Overrun, Report

_HEDGES = {"probable": " (probably)", "expected": " (should have shown)", None: None}


def account(report: Report, seen: Observation) -> Html:
    """The aspect as a lamp and in words, with its quotes."""
    who = next((f"{person_title(person)}: " for person in report.people if person.id == seen.witness), None)
    lamp, words = tag(f"span.lamp.{seen.shown}", aria_hidden="true"), label("said", seen.shown)
    meaning = f" ({words.lower()})" if seen.name and seen.name.lower() != words.lower() else None
    train = f", to train {seen.train}" if seen.train and seen.by == "report" else None
    aspect = tag("p", who, lamp, tag("b", capitalised(seen.name or words)), meaning, _HEDGES[seen.hedge], train)
    return join(aspect, quotes(report, seen.evidence))


def overrun(report: Report, passed: Overrun) -> Html:
    train = f"Train {passed.train}" if passed.train else "A train"
    signal = signal_link(report, passed.signal) if passed.signal else "A signal"
    distance = None if passed.distance_m is None else f", by {passed.distance_m:,g} m"
    words = tag("p", signal, ": ", tag("b", f"{train} passed it at stop{distance or ''}"))
    return tag("div.card.overrun", words, quotes(report, passed.evidence))


def steps(report: Report, name: str) -> Html:
    """The approach to that signal, without what was shown only to other trains. Empty if no aspect was read."""
    trains = {o.train for o in report.observations if o.signal == name}
    trains = (trains | {o.train for o in report.overruns if o.signal == name}) - {None}
    seen = [o for o in report.observations if not trains or o.train is None or o.train in trains]
    found = [o for o in seen if o.by == "report"]
    last = {o.signal: o for o in found}
    only_told = {o.signal: o for o in reversed(seen) if o.signal not in last}

    def step(at: Observation) -> Html:
        showed = account(report, at) if at.by == "report" else tag("p.quiet", "What it showed was not read.")
        is_last = last.get(at.signal, at) is at  # a signal that changed has several steps
        told = [account(report, o) for o in seen if is_last and (o.signal, o.by) == (at.signal, "witness")]
        taken = tag("div.card", tag("h3", "What the crew took it for"), *told) if told else None
        here = tag("span.badge", "this signal") if at.signal == name else None
        return tag("li", tag("p", signal_link(report, at.signal), " ", here), showed, taken)

    ordered = _distant_first(report, [o for o in seen if o.by == "report" or only_told.get(o.signal) is o])
    return tag("ol.approach", *map(step, ordered)) if ordered else Html()


def _distant_first(report: Report, seen: list[Observation]) -> list[Observation]:
    """A train meets an approach signal before the one home signal, whichever the report tells of first."""
    functions = {signal.name: signal.function for signal in report.signals}
    homes = [o for o in seen if functions.get(o.signal) == "home"]
    if len({o.signal for o in homes}) != 1:
        return seen
    home = seen.index(homes[0])
    return seen[:home] + sorted(seen[home:], key=lambda o: functions.get(o.signal) != "approach")
