"""Runs the examples that stand beside each group of cues in models/cues/."""

import re
from functools import cache

import pytest

from railreports.data_files import load_table
from railreports.models.clauses import clauses_of
from railreports.models.cue_index import CueIndex, Match
from railreports.models.phrases import words_of
from railreports.models.taxonomy import CUE_KINDS, Cue, all_cues, cue_groups, mode_entries

GROUPS = {name: group for mode in mode_entries() for name, group in cue_groups(mode, examples=True).items()}
CUES = list(all_cues())
ASSERTIONS = load_table("models/assertions")


@cache
def numbered_index() -> CueIndex:
    """Names each match by the number of its cue, and drops no look-alike."""
    cues = [cue._replace(kind="cues", name=str(number)) for number, cue in enumerate(CUES)]
    return CueIndex({}, ASSERTIONS["fragments"], cues)


def cues_reached(text: str) -> set[Cue]:
    """The cues whose match the reader is given, and each `unless` that drops a match of its mode."""
    reached = set()
    for clause in clauses_of(text):
        found = [(CUES[int(match.cue)], match) for match in numbered_index().scan(clause.words)[0]]
        droppable = [match for cue, match in found if cue.kind != "unless"]
        for cue, match in found:
            drops = cue.kind == "unless" and any(it.mode == cue.mode and match.shares_words(it) for it in droppable)
            if drops or Match(cue.mode, cue.kind, match.parts, cue.name) in clause.matches:
                reached.add(cue)
    return reached


def faults_of(name: str) -> list[str]:
    group = GROUPS[name]
    own = {cue for cue in CUES if cue.name == name}
    faults = [f"has no `{key}`" for key in ("matches", "rejects") if not group.get(key)]
    reached = {text: cues_reached(text) & own for text in group.get("matches", ())}
    faults += [f"does not match: {text}" for text, cues in reached.items() if not cues]
    faults += [f"no example reaches: {cue.notation}" for cue in sorted(own.difference(*reached.values()))]
    for text in group.get("rejects", ()):
        cues = cues_reached(text)
        faults += [f"must not match: {text} (by {cue.notation})" for cue in sorted(cues & own)]
        if "unless" in group and not any(cue.mode == name.partition("/")[0] and cue.kind != "unless" for cue in cues):
            faults.append(f"must still give the mode: {text}")
    return faults


@pytest.mark.parametrize("name", GROUPS)
def test_a_group_holds_to_its_examples(name: str) -> None:
    assert faults_of(name) == []


def test_every_cue_is_in_a_well_formed_group() -> None:
    """A misspelt key would otherwise be passed over in silence."""
    for mode, entry in mode_entries(examples=True).items():
        assert {key for key, value in entry.items() if not isinstance(value, dict)} <= {"family", "broader", "traits"}
        for name, group in cue_groups(mode).items():
            assert re.fullmatch(r"[a-z-]+/[a-z-]+", name)
            assert group and set(group) <= set(CUE_KINDS), name
            assert "unless" not in group or len(group) == 1, f"{name}: look-alikes need a group of their own"


def test_the_reader_skips_the_examples_and_nothing_else() -> None:
    skipped = {name: group for mode in mode_entries() for name, group in cue_groups(mode).items()}
    assert skipped == {
        name: {key: cues for key, cues in group.items() if key not in ("matches", "rejects")}
        for name, group in GROUPS.items()
    }


def test_no_cue_is_written_twice() -> None:
    assert len({(cue.mode, cue.kind, cue.notation) for cue in CUES}) == len(CUES)


def test_every_fragment_is_used() -> None:
    shared = load_table("models/fragments")["fragments"]
    assert shared.keys().isdisjoint(ASSERTIONS["fragments"])
    fragments = shared | ASSERTIONS["fragments"]
    used: set[str] = set()
    unread = [*(cue.notation for cue in CUES), *ASSERTIONS["markers"].values()]
    while unread:
        names = set(re.findall(r"\{(\w+)\}", unread.pop())) - used
        used |= names
        unread += [fragments[name] for name in names]
    assert fragments.keys() - used == set()


def test_rule_99_is_the_only_number_that_is_a_word() -> None:
    assert words_of("Rule 99, rule 93 and 99 cars") == ["rule", "99", "rule", "and", "car"]


def test_a_match_names_its_group() -> None:
    (clause,) = clauses_of("The motorman was dozing")
    assert [match.cue for match in clause.of_kind("cues")] == ["fatigue/asleep"]
