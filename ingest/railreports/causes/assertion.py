"""Decides how a sentence of the discussion asserts the failures that it mentions. The same for every mode."""

from collections.abc import Iterator
from dataclasses import replace

from railreports.causes.clauses import Clause, scan, split_clauses
from railreports.causes.findings import TOLD, Finding, Weight, hedge, overall_hedge
from railreports.causes.lexicon import Match, has_trait
from railreports.records import Basis, Role
from railreports.text.sentences import Sentence

_NEGATION_REACH = 2  # words between "not" and what it negates
_Verdict = tuple[Role, Basis, Weight]


class Reading:
    """One sentence, read clause by clause."""

    def __init__(self, sentence: Sentence, *, by_witness: bool, names_cause: bool) -> None:
        self.span = (sentence.start, sentence.end)
        self.clauses = scan(split_clauses(sentence.text))
        self._by_witness = by_witness
        self._names_cause = names_cause
        self._markers = {marker for clause in self.clauses for marker in clause.markers}
        self._dismisses = "no_part" in self._markers
        self._argues = any(_gives_part(clause) and _refers_back(clause) for clause in self.clauses)
        self.findings = [Finding(mode, *verdict, self.span) for mode, verdict in self._verdicts()]

    @property
    def sets_next_aside(self) -> bool:
        """As in "The inspectors found another hazard, which played no part", before the hazard is told."""
        return self._dismisses and "announces" in self._markers and not self.findings

    def revise(self, earlier: list[Finding]) -> list[Finding]:
        """The previous sentence's findings, after "This contributed", "It had no bearing" or "He is mistaken"."""
        if self._by_witness or self.findings or self.sets_next_aside or not any(map(_refers_back, self.clauses)):
            return earlier
        if self._argues:
            return [
                replace(finding, weight=Weight.ARGUED) if finding.weight in TOLD else finding for finding in earlier
            ]
        if self._dismisses:
            return set_aside(earlier)
        if "rejection" in self._markers:
            rejected = [finding for finding in earlier if finding.basis == "claimed"]
            return earlier + [
                Finding(claim.mode, "ruled-out", "found", Weight.DENIED, (claim.span[0], self.span[1]))
                for claim in rejected
            ]
        return earlier

    def _verdicts(self) -> Iterator[tuple[str, _Verdict]]:
        quoting_rule = False
        witness = self._by_witness
        for clause in self.clauses:
            witness = witness or _is_reported(clause)
            quoting_rule = quoting_rule and clause.words[0] in ("and", "nor")
            if witness and not clause.has("rejection"):
                yield from self._claims(clause)
            elif self._is_counterfactual(clause):
                yield from self._counterfactual(clause)
            elif not quoting_rule:
                yield from self._statements(clause)
            quoting_rule = quoting_rule or clause.has("requirement")

    def _claims(self, clause: Clause) -> Iterator[tuple[str, _Verdict]]:
        for match in clause.faults(generous=False):
            if _is_denied(clause, match) or clause.before(match, "requirement", "supposition"):
                continue
            if has_trait(match.mode, "admission"):
                yield match.mode, ("contributing", "inferred", Weight.MENTIONED)
            else:
                yield match.mode, ("contributing", "claimed", Weight.CLAIMED)

    def _is_counterfactual(self, clause: Clause) -> bool:
        if "would_have" not in self._markers or clause.has("exclusion", "denial", "no_part"):
            return False
        if clause.has("would_have"):
            return not (clause.has("possible") and clause.has("contributes", "leads_to"))
        return clause.has("but_for") or not {"had", "if", "even", "with"}.isdisjoint(clause.words[:2])

    def _counterfactual(self, clause: Clause) -> Iterator[tuple[str, _Verdict]]:
        """What would have averted the accident was missing; what it would not have happened without was there."""
        if "futile" in self._markers or "averted" not in self._markers or self._dismisses:
            return
        verdict: _Verdict = ("contributing", overall_hedge(*self.clauses), Weight.ARGUED)
        if clause.has("same_again"):
            for match in self.clauses[0].of_kind("loose", "cues"):
                yield match.mode, verdict
        for match in clause.of_kind("remedies"):
            if _in_condition(clause, match) and not clause.before(match, "negation", reach=0):
                yield match.mode, verdict
        for match in clause.faults(generous=clause.has("but_for")):
            undone = clause.before(match, "but_for") or clause.before(match, "negation", reach=_NEGATION_REACH)
            if undone and _in_condition(clause, match) and clause.has("condition", "but_for"):
                yield match.mode, verdict

    def _statements(self, clause: Clause) -> Iterator[tuple[str, _Verdict]]:
        argued = _gives_part(clause) or (self._names_cause and not clause.has("no_part"))
        faults = [match for match in clause.faults(generous=argued) if match.mode != "undetermined"]
        for match in faults:
            if verdict := self._judge(clause, match, argued=argued):
                yield match.mode, verdict
        mentioned = {match.mode for match in faults}
        for match in clause.of_kind("topics"):
            if match.mode in mentioned:
                continue
            if weight := _clearance(clause, match):
                yield match.mode, ("ruled-out", "found", weight)
            elif argued and not faults and _is_named_as_factor(clause, match):
                yield match.mode, ("contributing", overall_hedge(clause), Weight.ARGUED)

    def _judge(self, clause: Clause, match: Match, *, argued: bool) -> _Verdict | None:
        if clause.before(match, "requirement") or (clause.has("unknown") and "whether" in clause.words):
            return None
        if clause.has("excused"):
            return None
        if not has_trait(match.mode, "design") and clause.before(match, "supposition", "design"):
            return None
        if _is_denied(clause, match) or clause.has("rejection"):
            return ("ruled-out", "found", Weight.DENIED)
        if clause.has("no_part"):
            return ("noted" if "although" in clause.words[:1] else "ruled-out", "found", Weight.NO_PART)
        if argued:
            return ("contributing", overall_hedge(clause), Weight.ARGUED)
        is_damage = has_trait(match.mode, "damage")
        if is_damage and "aftermath" in self._markers:
            return ("ruled-out", "found", Weight.CLEARED)
        if is_damage and "damage" in self._markers:
            return None
        if self._dismisses:
            return ("noted", hedge(clause, match), Weight.NO_PART)
        return ("contributing", hedge(clause, match), self._weight(clause, match, is_damage=is_damage))

    def _weight(self, clause: Clause, match: Match, *, is_damage: bool) -> Weight:
        if self._argues:
            return Weight.ARGUED
        if clause.before(match, "follows_from", reach=4) or clause.after(match, "leads_to", reach=4):
            return Weight.EXPLAINED
        return Weight.DESCRIBED if is_damage else Weight.MENTIONED


def set_aside(findings: list[Finding]) -> list[Finding]:
    """The findings, with what they merely tell of marked as having played no part."""
    return [
        replace(finding, role="noted", weight=Weight.NO_PART) if finding.weight in TOLD else finding
        for finding in findings
    ]


def _is_reported(clause: Clause) -> bool:
    """Whether the clause is a witness's word. "The men, who said…, misread it" is the report's own."""
    return any(clause.words[start - 1 : start] != ["who"] for start, _ in clause.markers.get("opinion", ()))


def _refers_back(clause: Clause) -> bool:
    verdicts = [start for name in ("no_part", "contributes", "rejection") for start, _ in clause.markers.get(name, ())]
    return any(
        start <= 2 or any(abs(verdict - start) <= 2 for verdict in verdicts)
        for start, _ in clause.markers.get("back_reference", ())
    )


def _gives_part(clause: Clause) -> bool:
    """Whether the clause says that something contributed, or blames someone for it."""
    return clause.has("contributes", "blame") and not clause.has("no_part", "exclusion", "denial", "blameless")


def _is_named_as_factor(clause: Clause, topic: Match) -> bool:
    """As in "The speed of the train contributed" and "A contributing cause was the speed"."""
    if clause.has("negation", "supposition"):
        return False
    return clause.after(topic, "contributes", reach=3) or clause.before(topic, "secondary", reach=2)


def _is_denied(clause: Clause, match: Match) -> bool:
    if clause.before(match, "exclusion") or clause.before(match, "negation", reach=_NEGATION_REACH):
        return True
    # "Neither the conductor nor the engineman showed…" uses its "neither" to state the fault.
    denials = clause.markers.get("denial", [])
    return clause.before(match, "denial") and not any(map(match.uses, denials))


def _in_condition(clause: Clause, match: Match) -> bool:
    """Whether the match stands in what is supposed, and not in what would have followed."""
    outcomes = [end for _, end in clause.markers.get("would_have", ()) if end <= match.start]
    conditions = [*clause.markers.get("condition", ()), *clause.markers.get("but_for", ())]
    return not outcomes or any(outcomes[-1] <= start <= match.start for start, _ in conditions)


def _clearance(clause: Clause, topic: Match) -> Weight | None:
    """How firmly the clause clears a subject that it names, if it does."""
    if clause.before(topic, "requirement", "supposition"):
        return None
    if clause.has("no_part"):
        return Weight.DENIED
    if clause.has("fault") and (clause.before(topic, "exclusion", "denial") or _no_fault(clause, topic)):
        return Weight.CLEARED
    in_order = any(-2 <= start - topic.end <= 5 for start, _ in clause.markers.get("sound", ()))
    return Weight.CLEARED if in_order and not clause.has("negation", "denial") else None


def _no_fault(clause: Clause, topic: Match) -> bool:
    """Whether "no defect" or the like stands close to the subject."""
    negations = {end for _, end in clause.markers.get("negation", ())}
    return any(start in negations and abs(start - topic.start) <= 8 for start, _ in clause.markers["fault"])
