"""Marks a record's header, findings and causes against a line of gold.jsonl."""

from collections.abc import Collection, Iterator

import msgspec

from railreports.document.idioms import letters_of
from railreports.names.railroads import canonical_railroad, railroad_key
from railreports.records import Factor, Report
from railreports.scoring.marks import Mark

_FIELDS = (
    "source", "country", "number", "date", "time", "place", "state", "kind", "killed", "injured", "weather",
    "railroads",
)  # fmt: skip


class FindingLabels(msgspec.Struct):
    starts: str
    level: str | None = None
    modes: list[str] = []  # "a|b" where either will do
    optional: list[str] = []


class Labels(msgspec.Struct):
    """What one report should give. Whatever is left out is not scored."""

    file: str
    text: str | None = None  # the report itself, in place of a file of that name
    source: str | None = None
    country: str | None = None
    number: int | None = None
    date: str | None = None
    time: str | None = None
    place: str | None = None
    state: str | None = None
    kind: str | None = None
    killed: int | None = None
    injured: int | None = None
    weather: str | None = None
    railroads: list[str] | None = None
    primary: list[str] | None = None
    contributing: list[str] = []
    optional: list[str] = []
    never: list[str] = []
    noted: list[str] = []
    ruled_out: list[str] = []
    links: list[tuple[str, str]] = []
    blamed: list[str] = []
    cleared: list[str] = []
    findings: list[FindingLabels] | None = None
    also_starts: list[str] = []  # of further items that may be kept as causes


def cause_marks(labels: Labels, report: Report, labelled_modes: Collection[str] | None) -> Iterator[Mark]:
    yield from _field_marks(labels, report)
    yield from _factor_marks(labels, report)
    yield from _blame_marks(labels, report)
    yield from _finding_marks(labels, report, labelled_modes)


def _field_marks(labels: Labels, report: Report) -> Iterator[Mark]:
    for name in _FIELDS:
        wanted, found = getattr(labels, name), getattr(report, name)
        found = None if found == "" else found
        if wanted is None:
            continue
        if name == "railroads":
            found = [railroad.name for railroad in report.railroads] or None
            right = all(_names_road(road, found or []) for road in wanted)
        elif name == "weather":
            right = letters_of(wanted) in letters_of(found or "")
        elif name == "kind":
            right = found in wanted.split("|")
        else:
            right = found is not None and letters_of(str(wanted)) == letters_of(str(found))
        yield Mark("fields right", right, f"{name} is {found!r}, not {wanted!r}")
        if found is not None:
            yield Mark("fields given that are right", right)


def _names_road(wanted: str, found: list[str]) -> bool:
    return railroad_key(canonical_railroad(wanted)) in map(railroad_key, found)


def _modes(factors: list[Factor]) -> set[str]:
    return {mode for factor in factors for mode in (factor.mode, *factor.broader)}


def _factor_marks(labels: Labels, report: Report) -> Iterator[Mark]:
    if labels.primary is None:
        return
    causal = [factor for factor in report.factors if factor.is_causal]
    for measure, role, wanted in (
        ("primary cause recall", "primary", labels.primary),
        ("contributing recall", "contributing", labels.contributing),
        ("noted and ruled-out recall", "noted", labels.noted),
        ("noted and ruled-out recall", "ruled-out", labels.ruled_out),
    ):
        found = _modes(causal if role == "contributing" else [f for f in report.factors if f.role == role])
        yield from (Mark(measure, mode in found, f"no {role} {mode}") for mode in wanted)
    acceptable = {*labels.primary, *labels.contributing, *labels.optional}
    for factor in causal:
        yield Mark("factor precision", not acceptable.isdisjoint(_modes([factor])), f"{factor.mode} is not labelled")
    for mode in labels.never:
        yield Mark("traps avoided", mode not in _modes(causal), f"{mode} must not be causal")
    for cause, effect in labels.links:
        yield Mark("link recall", effect in _modes(_downstream(report, cause)), f"no path from {cause} to {effect}")


def _blame_marks(labels: Labels, report: Report) -> Iterator[Mark]:
    named = [road for factor in report.factors if factor.role == "primary" for road in factor.railroads]
    for roads, is_blamed in ((labels.blamed, True), (labels.cleared, False)):
        for road in roads:
            right = bool(named) and _names_road(road, named) == is_blamed
            yield Mark(
                "cause laid to the right railroad", right, f"{road} must be {'blamed' if is_blamed else 'cleared'}"
            )


def _finding_marks(labels: Labels, report: Report, labelled_modes: Collection[str] | None) -> Iterator[Mark]:
    if labels.findings is None:
        return
    texts = [letters_of(finding.text) for finding in report.findings]
    starts = [letters_of(finding.starts) for finding in labels.findings]
    for label, start in zip(labels.findings, starts, strict=True):
        yield Mark("findings kept", any(start in text for text in texts), f"no finding starts {label.starts!r}")
    for finding, text in zip(report.findings, texts, strict=True):
        if finding.level not in ("risk", "other"):
            right = any(start in text for start in (*starts, *map(letters_of, labels.also_starts)))
            yield Mark("findings given that are causes", right, f"no cause: {finding.text[:70]!r}")
    given = {factor.mode: _modes([factor]) for factor in report.factors if factor.is_causal}
    if labelled_modes is not None:
        given = {mode: modes for mode, modes in given.items() if not modes.isdisjoint(labelled_modes)}
    for choice in sorted({mode for label in labels.findings if label.level != "severity" for mode in label.modes}):
        found = any(not modes.isdisjoint(choice.split("|")) for modes in given.values())
        yield Mark("cause recall", found, f"no causal {choice}")
    acceptable = {
        mode for label in labels.findings for one in (*label.modes, *label.optional) for mode in one.split("|")
    }
    for mode, modes in given.items():
        yield Mark("cause precision", not modes.isdisjoint(acceptable), f"{mode} is not labelled")


def _downstream(report: Report, mode: str) -> list[Factor]:
    steps = [(cause, effect) for cause, effect in report.causal_steps() if effect]
    reached = [effect for cause, effect in steps if mode in _modes([cause])]
    for factor in reached:  # grows as it is walked
        reached += [effect for cause, effect in steps if cause is factor and effect not in reached]
    return reached
