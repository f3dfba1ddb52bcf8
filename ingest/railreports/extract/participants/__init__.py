"""Who and what each factor involves: its people, trains, signals, rules and railroad, where the report shows them."""

import re
from collections import Counter
from collections.abc import Iterable

from railreports.data_files import load_table
from railreports.document.lead_ins import without_references
from railreports.extract.causes.argued.argument import Argument, Step
from railreports.extract.crews.roster import Roster
from railreports.extract.participants.blame import railroad_at_fault, railroad_named_at_fault
from railreports.extract.railroads.mentions import RailroadNames
from railreports.extract.rules.mentions import CITATION, cited_numbers
from railreports.extract.scene import Scene
from railreports.extract.signals.catalogue import at_station
from railreports.extract.signals.mentions import signal_mentions
from railreports.extract.trains.mentions import is_same_train, train_mentions
from railreports.models.taxonomy import is_outside, lay_to_sole_railroad
from railreports.patterns import pattern
from railreports.records import PERMISSIVENESS, Factor, Person, Report

_CREW_OF = re.compile(r"\b(?:crew|conductor|engineer|\w+man) of (?:\S+ ?){1,3}")
_NEXT_FAILURE = pattern(
    r";|,? (?:and|as well as|combined with|together with) (?=(?:by )?(?:the |a )?failure\b|by )",
    matches=["to flag and by the failure of the engineer"],
    rejects=["the conductor and the engineer"],
)
_SUBJECT_WORDS = 4
_ABOUT = 0.3  # the probability that a sentence speaks of a mode
_AT_A_LEVER = ("lever-error", "occupied-block-admission")


def name_participants(scene: Scene) -> None:
    report, names = scene.report, RailroadNames(scene.report)
    findings = {finding.id: without_references(finding.text) for finding in report.findings}
    for factor in report.factors:
        quoted = findings.get(factor.finding or "") or " ".join(" ".join(one.quote for one in factor.evidence).split())
        if factor.mode != "disputed-aspect":
            _name_from(_own_part(quoted, factor, scene), factor, scene)
        if factor.role == "ruled-out":
            factor.people = []  # a charge that is refuted must not cling to a name
        if factor.finding:
            factor.railroads = [] if is_outside(factor) else railroad_named_at_fault(quoted, scene.document.style)
            if factor.is_causal:
                _complete_listed(quoted, factor, report)
        elif factor.is_causal:
            _complete(quoted, factor, scene, names)


def _own_part(quoted: str, factor: Factor, scene: Scene) -> str:
    """One sentence may lay two failures to two crews: "the failure of A to flag, and the failure of B to stop"."""
    parts = _NEXT_FAILURE.split(quoted)
    is_shared = any(one is not factor and one.evidence[:1] == factor.evidence[:1] for one in scene.report.factors)
    if len(parts) < 2 or not is_shared:
        return quoted
    cued = [part for part in parts if scene.classifier.cue(part, factor.mode)]
    return "; ".join(cued) or (scene.classifier.most_telling(parts, factor.mode) if factor.confidence else quoted)


def _complete_listed(quoted: str, factor: Factor, report: Report) -> None:
    """From the other facts of the record, where they leave one choice."""
    factor.trains = factor.trains or _sole(person.train for person in report.people if person.id in factor.people)
    if factor.mode == "signal-not-obeyed":
        factor.signals = factor.signals or _sole(overrun.signal for overrun in report.overruns)
        factor.trains = factor.trains or _sole(overrun.train for overrun in report.overruns)
    elif factor.mode == "misread-aspect":
        true = {(seen.signal, seen.shown) for seen in report.observations if seen.by == "report"}
        wrong = (
            one.signal for one in report.observations if one.by == "witness" and (one.signal, one.shown) not in true
        )
        factor.signals = factor.signals or _sole(wrong)
    _infer_breach(quoted, factor, report)


def _complete(quoted: str, factor: Factor, scene: Scene, names: RailroadNames) -> None:
    """From the rest of the argument."""
    report, steps = scene.report, scene.shared(Argument).steps
    about = [step for step in steps if step.argues and _tells_of(step, factor.mode)]
    _complete_from(about, factor, scene)
    _complete_trains(quoted, about, factor, report, names)
    _complete_signals(factor, report)
    lay_to_sole_railroad(factor, report)
    if len(report.railroads) > 1 and not is_outside(factor):
        factor.railroads = railroad_at_fault(factor, report, steps, names)
    _infer_breach(quoted, factor, report)


def _tells_of(step: Step, mode: str) -> bool:
    return step.stance.other < 0.5 and step.stance.cleared < 0.8 and step.subjects.get(mode, 0) > _ABOUT


def _trains_in(text: str, report: Report) -> list[str]:
    named = [train.number for train in train_mentions(text)] if report.trains else []
    numbers = filter(None, (train.number for train in report.trains))
    return [number for number in numbers if any(is_same_train(number, one) for one in named)]


def _signals_in(text: str, report: Report) -> list[str]:
    mentions = signal_mentions(" ".join(text.split())) if report.signals else []
    named = {name for mention in mentions for name in mention.numbers or [mention.label]}
    return [signal.name for signal in report.signals if signal.name in named]


def _rules_in(text: str, scene: Scene) -> list[str]:
    rules = scene.report.rules
    citations = CITATION.finditer(text) if rules else ()
    cited = {number for citation in citations for number in cited_numbers(citation, scene.document.style)}
    numbers = [rule.number for rule in rules]
    return [rule.id for rule in rules if rule.number in cited and numbers.count(rule.number) == 1]


def _name_from(text: str, factor: Factor, scene: Scene) -> None:
    factor.people, factor.trains = scene.shared(Roster).meant_in(text), _trains_in(text, scene.report)
    factor.signals, factor.rules = _signals_in(text, scene.report), _rules_in(text, scene)


def _sole(names: Iterable[str | None]) -> list[str]:
    distinct = list(dict.fromkeys(filter(None, names)))
    return distinct if len(distinct) == 1 else []


def _complete_from(about: list[Step], factor: Factor, scene: Scene) -> None:
    """Where the quotes name none of a kind, the sentences about the mode supply one, if they name only one.

    A person must open such a sentence: further on stand those who were passed, told or struck.
    """
    texts = [step.sentence.text for step in about if not step.sentence.speaker]
    openings = " ; ".join(" ".join(text.split()[:_SUBJECT_WORDS]) for text in texts)
    factor.people = factor.people or _sole(scene.shared(Roster).meant_in(openings))
    if factor.broader[-1] in load_table("extract/participants/families")["families_of_a_signal"]:
        factor.signals = factor.signals or _sole(_signals_in(" ".join(texts), scene.report))
    factor.rules = factor.rules or _sole(_rules_in(" ".join(texts), scene))


def _complete_trains(quoted: str, about: list[Step], factor: Factor, report: Report, names: RailroadNames) -> None:
    """ "The Wabash train", the train of the people named, the only train, or the one that is most spoken of."""
    if factor.trains or factor.mode == "disputed-aspect":
        return
    owners = names.owners_of_trains(quoted)
    owned = (train.number for train in report.trains if train.railroad in owners)
    crewed = (person.train for person in report.people if person.id in factor.people)
    factor.trains = _sole(owned) or _sole(crewed)
    if not factor.trains and factor.broader[-1] in load_table("extract/participants/families")["families_of_a_train"]:
        named = Counter(train for step in about for train in _sole(_subject_trains(step.sentence.text, report)))
        leading = [train for train, count in named.items() if count > 2 * (named.total() - count)]
        is_alone = len(report.trains) == 1 and "collision" not in (report.kind or "")
        factor.trains = _sole(train.number for train in report.trains) if is_alone else leading


def _subject_trains(text: str, report: Report) -> list[str]:
    """Those whose crew the sentence speaks of, or else those that it names."""
    crews = " ".join(crew[0] for crew in _CREW_OF.finditer(text))
    return _trains_in(crews, report) or _trains_in(text, report)


def _complete_signals(factor: Factor, report: Report) -> None:
    found = [seen for seen in report.observations if seen.by == "report" and seen.train in (None, *factor.trains)]
    if factor.mode == "signal-not-obeyed" and found:
        # A signal that the train merely passed at proceed was not disobeyed.
        restrictive = [seen for seen in found if 0 < PERMISSIVENESS[seen.shown] <= PERMISSIVENESS["approach"]]
        at_stop = [seen for seen in restrictive if seen.shown.startswith("stop")]
        is_plural = "indications" in factor.evidence[0].quote
        quoted = _signals_in(factor.evidence[0].quote, report)
        factor.signals = quoted or list(dict.fromkeys(s.signal for s in (restrictive if is_plural else at_stop)))
    elif factor.mode == "misread-aspect" and not factor.people:
        true = {seen.signal: PERMISSIVENESS[seen.shown] for seen in found if seen.signal in factor.signals}
        wrong = [s for s in report.observations if s.signal in true and PERMISSIVENESS[s.shown] > true[s.signal]]
        factor.people = sorted({seen.witness for seen in wrong if seen.witness})
    elif factor.mode in _AT_A_LEVER:
        _complete_lever(factor, report)


def _complete_lever(factor: Factor, report: Report) -> None:
    """The one who tells of the lever is the one who moved it, and the signal is that of his station."""
    quotes = set(factor.evidence)
    factor.people = factor.people or _sole(one.id for one in report.people if quotes & set(one.statements))
    operators = (one.people for one in report.factors if one.mode in _AT_A_LEVER)
    factor.people = factor.people or _sole(person for people in operators for person in people)
    posts = _sole(_title_place(person) for person in report.people if person.id in factor.people)
    if posts and not factor.signals and any(re.search("signal|indication", one.quote) for one in quotes):
        factor.signals = _sole(signal.name for signal in at_station(report.signals, posts[0]))


def _title_place(person: Person) -> str:
    return (person.title or "").partition(" at ")[2]


def _infer_breach(quoted: str, factor: Factor, report: Report) -> None:
    """A cause of a rule's kind breaks that rule, if the report cites only one such rule of that railroad."""
    for standard, entry in load_table("extract/rules/standard").items():
        if factor.mode in entry.get("broken_by", ()) and re.search(entry["subject"], quoted.lower()):
            fitting = [r for r in report.rules if r.standard == standard and r.railroad in (None, *factor.railroads)]
            if len(fitting) == 1 and factor.basis == "found":
                if not fitting[0].breach:
                    fitting[0].breach = "inferred"
                    fitting[0].evidence = list(dict.fromkeys([*factor.evidence[:1], *fitting[0].evidence]))
                factor.rules = list(dict.fromkeys([*factor.rules, fitting[0].id]))
