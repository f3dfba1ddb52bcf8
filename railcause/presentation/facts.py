"""A record's trains, signals, rules, people and safeguards in words, each with its passages."""

from collections.abc import Iterator

from railcause.common.wording import capitalised, person_title, rule_title, signal_title, train_title
from railcause.graph.vocabulary import concepts
from railreports.records import Evidence, Observation, Overrun, Report, Rule

Fact = tuple[str, list[Evidence]]


def facts_by_kind(report: Report) -> dict[str, list[Fact]]:
    """Under their headings. A train that has no passage is left to the summary."""
    trains = [(_joined(train_title(t), t.service, t.railroad, t.speed), t.evidence) for t in report.trains]
    kinds = concepts("safeguard")
    return {
        "Trains": [fact for fact in trains if fact[1]],
        "Signals": [
            (_joined(capitalised(signal_title(one.name)), one.function, one.type), one.evidence)
            for one in report.signals
        ],
        "Aspects on the approach": [(_observation(seen, report), seen.evidence) for seen in report.observations],
        "Overruns": [(overrun_in_words(overrun), overrun.evidence) for overrun in report.overruns],
        "Rules": [(_rule(rule), rule.evidence) for rule in report.rules],
        "People": list(_people(report)),
        "Safeguards": [
            (f"{capitalised(kinds[one.kind].label)}: {one.state}", one.evidence) for one in report.safeguards
        ],
    }


def overrun_in_words(overrun: Overrun) -> str:
    train = f"Train {overrun.train}" if overrun.train else "A train"
    signal = signal_title(overrun.signal) if overrun.signal else "a signal"
    distance = "" if overrun.distance_m is None else f", by {overrun.distance_m:,.0f} m"
    return f"{train} passed {signal} at stop{distance}"


def _joined(*parts: str | None) -> str:
    return ", ".join(filter(None, parts))


def _observation(seen: Observation, report: Report) -> str:
    witness = next((person_title(person) for person in report.people if person.id == seen.witness), "a witness")
    return _joined(
        f"{capitalised(signal_title(seen.signal))}: {seen.shown}" + (f" ({seen.name})" if seen.name else ""),
        seen.hedge,
        seen.train and f"to train {seen.train}",
        f"according to {witness if seen.by == 'witness' else 'the report'}",
    )


def _rule(rule: Rule) -> str:
    standard = rule.standard and concepts("standard")[rule.standard].label
    return _joined(rule_title(rule), rule.book or rule.railroad, standard, rule.breach and f"breach {rule.breach}")


def _people(report: Report) -> Iterator[Fact]:
    for person in report.people:
        who = _joined(person_title(person), person.train and f"train {person.train}")
        yield _joined(who, person.injury), person.evidence
        for words, value, evidence in (
            ("years of experience", person.experience_years, person.experience_evidence),
            ("hours on duty", person.hours_on_duty, person.on_duty_evidence),
            ("hours awake", person.hours_awake, person.awake_evidence),
        ):
            if value is not None:
                yield f"{who}: {round(value, 2):g} {words}", evidence
