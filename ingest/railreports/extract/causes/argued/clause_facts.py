"""Questions about one clause: does it deny, report, clear or give a part to what it mentions?"""

from railreports.extract.causes.mentions import Weight
from railreports.models.clauses import Clause
from railreports.models.cue_index import Match
from railreports.models.taxonomy import has_trait

NEGATION_REACH = 2  # words between "not" and what it negates
_SILENCE = (["nothing", "to"], ["nothing", "about"])  # after "said", these report no testimony


def is_told(clause: Clause, match: Match) -> bool:
    """Whether a loose match tells of something that happened, and is more than the name of a thing."""
    if match.mode == "undetermined" or is_denied(clause, match) or clause.has("sound", "rejection", "excused"):
        return False
    if clause.before(match, "requirement", "supposition") and not clause.has("shortfall"):
        return False
    is_phrase = len(match.parts) > 1 or match.end - match.start > 1
    return is_phrase or has_trait(match.mode, "circumstance") or clause.has("shortfall")


def is_excluded(clause: Clause, match: Match) -> bool:
    if clause.before(match, "requirement", "supposition"):
        return False
    return clause.before(match, "exclusion", reach=5) or clause.after(match, "rejection", reach=4)


def is_reported(clause: Clause) -> bool:
    """Whether the clause is a witness's word. "The men, who said…, misread it" is the report's own."""
    return any(
        clause.words[start - 1 : start] != ["who"] and clause.words[end : end + 2] not in _SILENCE
        for start, end in clause.markers.get("opinion", ())
    )


def refers_back(clause: Clause) -> bool:
    verdicts = [start for name in ("no_part", "contributes", "rejection") for start, _ in clause.markers.get(name, ())]
    verdicts += [start for start, _ in clause.markers.get("blame", ())]
    if clause.words[0] == "and" and 1 in verdicts:  # "…, and contributed to the accident" keeps its subject
        return True
    if clause.has("blame") and "he" in clause.words[:4] and not clause.faults(generous=True):  # "and he is at fault"
        return True
    return any(
        start <= 2 or any(abs(verdict - start) <= 2 for verdict in verdicts) or _points_to(clause, start, verdicts)
        for start, _ in clause.markers.get("back_reference", ())
    )


def _points_to(clause: Clause, start: int, verdicts: list[int]) -> bool:
    """As in "It is believed that this state of affairs was a factor"."""
    return (start, start + 1) in clause.markers.get("pointer", ()) and any(0 < at - start <= 6 for at in verdicts)


def gives_part(clause: Clause) -> bool:
    """Whether the clause says that something contributed, or blames someone for it."""
    return clause.has("contributes", "blame") and not clause.has("no_part", "exclusion", "denial", "blameless")


def is_named_as_factor(clause: Clause, topic: Match) -> bool:
    """As in "The speed of the train contributed" and "A contributing cause was the speed"."""
    if clause.has("negation", "supposition"):
        return False
    return clause.after(topic, "contributes", reach=3) or clause.before(topic, "secondary", reach=2)


def is_denied(clause: Clause, match: Match) -> bool:
    if clause.before(match, "exclusion") or clause.before(match, "negation", reach=NEGATION_REACH):
        return True
    # "Neither the conductor nor the engineman showed…" uses its "neither" to state the fault.
    denials = clause.markers.get("denial", [])
    return clause.before(match, "denial") and not any(map(match.uses, denials))


def in_condition(clause: Clause, match: Match) -> bool:
    """Whether the match stands in what is supposed, and not in what would have followed."""
    outcomes = [end for _, end in clause.markers.get("would_have", ()) if end <= match.start]
    conditions = [*clause.markers.get("condition", ()), *clause.markers.get("but_for", ())]
    return not outcomes or any(outcomes[-1] <= start <= match.start for start, _ in conditions)


def clearance(clause: Clause, topic: Match) -> Weight | None:
    """How firmly the clause clears a subject that it names, if it does."""
    if clause.before(topic, "requirement", "supposition"):
        return None
    if clause.has("no_part"):
        return Weight.DENIED
    if clause.has("fault") and (clause.before(topic, "exclusion", "denial") or _no_fault(clause, topic)):
        return Weight.CLEARED
    if clause.after(topic, "rejection", reach=3):
        return Weight.CLEARED
    doubts = [span for name in ("negation", "denial", "shortfall") for span in clause.markers.get(name, ())]
    in_order = any(
        -2 <= start - topic.end <= 8 and not any(doubt < start for doubt, _ in doubts)
        for start, _ in clause.markers.get("sound", ())
    )
    return Weight.CLEARED if in_order else None


def _no_fault(clause: Clause, topic: Match) -> bool:
    """Whether "no defect" or the like stands close to the subject."""
    negations = {end for _, end in clause.markers.get("negation", ())}
    return any(start in negations and abs(start - topic.start) <= 8 for start, _ in clause.markers["fault"])
