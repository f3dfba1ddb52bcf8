"""Decides how a sentence of the discussion asserts the failures that it mentions. The same for every mode."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, zip_longest

from railreports.document.sentences import Sentence
from railreports.extract.causes.argued.clause_facts import (
    NEGATION_REACH,
    clearance,
    gives_part,
    in_condition,
    is_denied,
    is_excluded,
    is_named_as_factor,
    is_reported,
    is_told,
    refers_back,
)
from railreports.extract.causes.mentions import TOLD, Mention, Weight, hedge, overall_hedge
from railreports.models.clauses import Clause, clauses_of
from railreports.models.cue_index import Match
from railreports.models.phrases import words_of
from railreports.models.taxonomy import has_trait
from railreports.patterns import pattern
from railreports.records import Basis, Role

_DEFINITE = pattern(
    r"\b[Tt]he (?!\w+ of )(?=(\S+(?: (?!an? )\S+){0,2}))",  # up to three words after "the"
    matches=["the block signal"],
    rejects=["a block signal", "the use of signals"],
)
_IN_FACT = pattern(
    r"""
    \b(?:who (?:was|were)|(?:was|were|is|are) (?:equipped|provided|fitted|protected) (?:with|by))
    [ ](?!not )([^,;.]{1,60})
    """,
    matches=["the engine was fitted with a cab signal", "the flagman, who was in place"],
    rejects=["the flagman, who was not in place"],
)
_STANDING = pattern(
    r"\b(?:view|visibility)\b[^;]*? (?:is|are) (?:\w+ly )?(?:obscured|restricted|obstructed|limited)",
    matches=["the view ahead is badly restricted"],
    rejects=["the view was obscured by steam"],
)
_CONJUNCTIONS = ("and", "but", "for", "that", "however", "yet", "since", "although", "though", "because")
_Verdict = tuple[Role, Basis, Weight]


class SentenceReading:
    """One sentence, read clause by clause."""

    def __init__(self, sentence: Sentence, *, by_witness: bool, names_cause: bool) -> None:
        self.span = (sentence.start, sentence.end)
        self.clauses = clauses_of(sentence.text)
        self.text = sentence.text
        self.by_witness = by_witness
        self.names_cause = names_cause
        self.markers = {marker for clause in self.clauses for marker in clause.markers}
        self._dismisses = "no_part" in self.markers
        # "Had he done so, the collision would have been averted."
        self._regrets = {"had_done_so", "averted"} <= self.markers and self.markers.isdisjoint(("futile", "no_part"))
        self._argues = self._regrets or any(gives_part(clause) and refers_back(clause) for clause in self.clauses)
        # What is given a part may stand in another clause than the one that gives it.
        self._argues_loosely = self._argues or any(
            gives_part(clause) and not clause.faults(generous=True) for clause in self.clauses
        )
        self.mentions = [Mention(mode, *verdict, self.span, cue=self._cue(mode)) for mode, verdict in self._verdicts()]

    @property
    def dismisses_next(self) -> bool:
        """As in "The inspectors found another hazard, which played no part", before the hazard is told."""
        return self._dismisses and "announces" in self.markers and not self.mentions

    @property
    def has_exception(self) -> bool:
        return any(clause.is_exception for clause in self.clauses)

    def suggestions(self) -> list[Mention]:
        """What the sentence tells of when read loosely, for a next sentence that says "This contributed"."""
        if self.by_witness or any(map(is_reported, self.clauses)):
            return []
        return [
            Mention(match.mode, "contributing", hedge(clause, match), Weight.DESCRIBED, self.span, cue=match.cue)
            for clause in self.clauses
            for match in clause.faults(generous=True)
            if is_told(clause, match)
        ]

    def revise(self, earlier: list[Mention], previous: "SentenceReading") -> list[Mention]:
        """The previous sentence's mentions, after "This contributed", "It had no bearing" or "He is mistaken"."""
        if not self.by_witness and any(
            start == 0 for one in self.clauses[:1] for start, _ in one.markers.get("consequence", ())
        ):
            return _explained(earlier)
        if self.by_witness or self.dismisses_next or not (self._regrets or any(map(refers_back, self.clauses))):
            return earlier
        if any(
            mention.role != "ruled-out" and mention.mode not in {one.mode for one in earlier}
            for mention in self.mentions
        ):
            return earlier
        if self._argues:
            basis = overall_hedge(*self.clauses)
            both = (previous.span[0], self.span[1])
            return [
                replace(told, weight=Weight.ARGUED, span=both, basis=told.basis if basis == "found" else basis)
                if told.weight in TOLD
                else told
                for told in earlier or previous.suggestions()
            ]
        if any(clause.has("leads_to") and clause.words[0] in ("this", "these") for clause in self.clauses[:1]):
            return _explained(earlier)
        if self._dismisses:
            return as_non_causal(earlier or previous.suggestions())
        if "rejection" in self.markers:
            rejected = [mention for mention in earlier if mention.basis == "claimed"]
            return earlier + [
                Mention(claim.mode, "ruled-out", "found", Weight.DENIED, (claim.span[0], self.span[1]), cue=claim.cue)
                for claim in rejected
            ]
        return earlier

    def _cue(self, mode: str) -> str | None:
        """The name of the plainest cue of the mode that the sentence holds."""
        matches = [match for clause in self.clauses for match in clause.matches if match.mode == mode]
        kinds = ("cues", "loose", "remedies", "hints", "topics")
        return next((match.cue for kind in kinds for match in matches if match.kind == kind), None)

    def _verdicts(self) -> Iterator[tuple[str, _Verdict]]:
        if self.text.startswith("Had ") and self.markers.isdisjoint(("averted", "contributes")):
            return  # it only supposes
        quoting_rule = False
        witness = self.by_witness
        for clause, following in zip_longest(self.clauses, self.clauses[1:]):
            witness = witness or is_reported(clause)
            quoting_rule = quoting_rule and clause.words[0] in ("and", "nor")
            if witness and not clause.has("rejection"):
                yield from self._claims(clause)
            elif self._is_counterfactual(clause):
                yield from self._counterfactual(clause)
                if gives_part(clause) and not clause.has("condition"):
                    yield from self._statements(clause)
            elif not quoting_rule:
                # "Nothing… except" rules nothing out.
                is_excepted = following is not None and following.is_exception
                yield from (one for one in self._statements(clause) if not is_excepted or one[1][0] != "ruled-out")
            quoting_rule = quoting_rule or clause.has("requirement")

    def _claims(self, clause: Clause) -> Iterator[tuple[str, _Verdict]]:
        for match in clause.faults(generous=False):
            if is_denied(clause, match) or clause.before(match, "requirement", "supposition"):
                continue
            if has_trait(match.mode, "admission"):
                yield match.mode, ("contributing", "inferred", Weight.MENTIONED)
            else:
                yield match.mode, ("contributing", "claimed", Weight.CLAIMED)

    def _is_counterfactual(self, clause: Clause) -> bool:
        if "would_have" not in self.markers or clause.has("no_part"):
            return False
        if clause.has("exclusion", "denial") and clause.words[0] not in ("had", "if"):
            return False
        if clause.has("would_have"):
            return not (clause.has("possible") and clause.has("contributes", "leads_to"))
        # In "The cars had been left" the second word is no condition.
        opening = clause.words[:2] if clause.words[0] in _CONJUNCTIONS else clause.words[:1]
        return (
            clause.has("but_for") or not {"had", "if", "even", "with"}.isdisjoint(opening) or clause.has("same_again")
        )

    def _counterfactual(self, clause: Clause) -> Iterator[tuple[str, _Verdict]]:
        """What would have averted the accident was missing; what it would not have happened without was there."""
        if "futile" in self.markers or self._dismisses:
            return
        if "averted" not in self.markers and not any(
            has_trait(match.mode, "safeguard") for match in clause.of_kind("remedies")
        ):
            return
        verdict: _Verdict = ("contributing", overall_hedge(*self.clauses), Weight.ARGUED)
        if clause.has("same_again"):
            for match in self.clauses[0].of_kind("loose", "cues", "remedies"):
                if has_trait(match.mode, "safeguard"):
                    yield match.mode, verdict
        for match in clause.of_kind("remedies"):
            if self._is_installed(clause, match):
                continue
            if in_condition(clause, match) and not clause.before(match, "negation", reach=0):
                yield match.mode, verdict
        if not clause.of_kind("remedies") and clause.words[0] in ("had", "if"):
            for match in clause.of_kind("topics"):
                well = clause.before(match, "done_right", reach=0) or clause.after(match, "done_right", reach=1)
                if well and in_condition(clause, match) and not clause.has("negation"):
                    yield match.mode, verdict
        for match in clause.faults(generous=True) if clause.has("never_arisen") else ():
            # "The misunderstanding would not have arisen" grants that there was one.
            if match.mode != "undetermined" and clause.after(match, "never_arisen", reach=0):
                yield match.mode, verdict
        supposed = clause.faults(generous=clause.has("but_for") or clause.words[0] in ("had", "if"))
        for match in supposed or (clause.implied_faults() if clause.has("but_for") else []):
            undone = clause.before(match, "but_for") or clause.before(match, "negation", reach=NEGATION_REACH)
            if undone and in_condition(clause, match) and clause.has("condition", "but_for"):
                yield match.mode, verdict

    def _is_installed(self, clause: Clause, match: Match) -> bool:
        """ "The block signal would have shown stop" speaks of one that is there; "a block signal" does not."""
        if clause.words[0] in ("had", "if"):
            return False
        facts = [set(words_of(fact)) for fact in _IN_FACT.findall(self.text)]
        if any(fact.issuperset(clause.words[start:end]) for fact in facts for start, end in match.parts):
            return True
        if not has_trait(match.mode, "safeguard"):
            return False
        definite = {pair for phrase in _DEFINITE.findall(self.text) for pair in pairwise(words_of(phrase))}
        return any(pair in definite for start, end in match.parts for pair in pairwise(clause.words[start:end]))

    def _statements(self, clause: Clause) -> Iterator[tuple[str, _Verdict]]:
        if not clause.matches:
            return
        argued = gives_part(clause) or (self.names_cause and not clause.has("no_part"))
        faults = clause.faults(generous=argued)
        if not faults and argued and not refers_back(clause):
            faults = [
                match for match in clause.implied_faults() if len(match.parts) > 1 or clause.has("shortfall", "blame")
            ]
        elif not faults and self._argues_loosely:
            faults = [match for match in clause.faults(generous=True) if is_told(clause, match)]
        faults = [match for match in faults if match.mode != "undetermined"]
        for match in faults:
            if verdict := self._judge(clause, match, argued=argued):
                yield match.mode, verdict
        mentioned = {match.mode for match in faults}
        for match in clause.faults(generous=True) if not faults and clause.has("exclusion", "rejection") else ():
            if match.mode != "undetermined" and is_excluded(clause, match):
                yield match.mode, ("ruled-out", "found", Weight.CLEARED)
        for match in clause.of_kind("topics"):
            if match.mode in mentioned:
                continue
            if weight := clearance(clause, match):
                yield match.mode, ("ruled-out", "found", weight)
            elif argued and not faults and is_named_as_factor(clause, match):
                yield match.mode, ("contributing", overall_hedge(clause), Weight.ARGUED)

    def _judge(self, clause: Clause, match: Match, *, argued: bool) -> _Verdict | None:
        is_rule = clause.before(match, "requirement") and not (argued and clause.before(match, "blame", "shortfall"))
        if is_rule or (clause.has("unknown") and "whether" in clause.words):
            return None
        if clause.has("excused", "blameless") or (not argued and "other_case" in self.markers):
            return None
        if not has_trait(match.mode, "design") and clause.before(match, "supposition", "design"):
            return None
        if is_denied(clause, match) or clause.has("rejection"):
            return ("ruled-out", "found", Weight.DENIED)
        if clause.has("no_part"):
            was_there = "although" in clause.words[:1] or clause.before(match, "observed", reach=3)
            return ("noted" if was_there else "ruled-out", "found", Weight.NO_PART)
        if argued:
            return ("contributing", overall_hedge(clause), Weight.ARGUED)
        is_damage = has_trait(match.mode, "damage")
        if is_damage and "aftermath" in self.markers:
            return ("ruled-out", "found", Weight.CLEARED)
        if is_damage and "damage" in self.markers:
            return None
        if self._dismisses or (has_trait(match.mode, "circumstance") and _STANDING.search(self.text)):
            return ("noted", hedge(clause, match), Weight.NO_PART)
        return ("contributing", hedge(clause, match), self._weight(clause, match, is_damage=is_damage))

    def _weight(self, clause: Clause, match: Match, *, is_damage: bool) -> Weight:
        if self._argues:
            return Weight.ARGUED
        following = self.clauses[self.clauses.index(clause) + 1 :][:1]
        is_followed = any("therefore" in one.words[:2] or one.has("consequence") for one in following)
        if (
            is_followed
            or clause.has("concludes")
            or clause.before(match, "follows_from", reach=4)
            or clause.after(match, "leads_to", reach=4)
        ):
            return Weight.EXPLAINED
        return Weight.DESCRIBED if is_damage else Weight.MENTIONED


def _explained(mentions: list[Mention]) -> list[Mention]:
    return [replace(told, weight=Weight.EXPLAINED) if told.weight in TOLD else told for told in mentions]


def as_non_causal(mentions: list[Mention]) -> list[Mention]:
    """The mentions, with what they merely tell of marked as having played no part."""
    return [
        replace(mention, role="noted", weight=Weight.NO_PART) if mention.weight in TOLD else mention
        for mention in mentions
    ]
