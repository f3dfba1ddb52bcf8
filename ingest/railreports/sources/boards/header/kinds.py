"""The kind of accident: by the title where that says, and else by the summary."""

import re

from railreports.records import Kind
from railreports.sources.boards.header.front import Front

_ROAD_USER = (
    r"(?:truck|tractor|trailer|semitrailer|lorry|automobile|bus|van|(?:motor|road|highway) (?:vehicle|car)|pedestrian"
    r"|cyclist|motorist|motorcycl\w+|pick-?up|an? (?:\w+ )?(?:car|vehicle))s?\b"
)
_PERSON = (
    r"(?:\w*worker|employee|foreman|conductor|brakeman|technician|inspector|patrol\w+|guard|shunter|lookout|person"
    r"|passenger(?! (?:train|car|service|coach))|pedestrian|trespasser|child|manager|man|woman|driver"
    r"|member of (?:\w+ )?(?:staff|public))s?\b"
)
_STRIKE = r"(?:struck|hit|collid\w+|collision|ran into)"
_CROSSING = (
    r"\b(?:level|grade|public|private|farm|road|highway|foot(?:path)?|bridleway|worked|barrier|open|the|an?|at|on) "
    r"crossing\b|(?-i:[A-Z]\w+ crossing)"
)
_FLANK = r"the (?:side of (?:[\w-]+ ){0,4}(?:train|movement|assignment|locomotive)|(?:\d\d|[3-9])(?:st|nd|rd|th) car)"
_PATTERNS = {
    "near miss": (
        r"near[- ](?:miss|collision)|risk of (?:a )?collision|narrowly (?:avoid|miss)|avoid being (?:struck|hit)"
    ),
    "crossing": _CROSSING,
    "crossing accident": r"crossing (?:accident|collision|fatality)|collision at (?:a )?crossing|grade[- ]crossing",
    "road user": rf"{_STRIKE}.{{0,120}}?\b{_ROAD_USER}|\b{_ROAD_USER}.{{0,160}}?{_STRIKE}",
    "staff": r"\w*worker|employee|foreman|technician|tamper driver|trolley|hi-?rail|track (?:unit|machine)",
    "harm": (
        rf"fatalit|fatal (?:accident|injur)|serious injur"
        rf"|\b{_PERSON},? (?:was |were )?(?:struck|hit|trapped|dragged|injur|killed)"
        rf"|passenger accident|accident (?:to|involving) an? (?:\w+ )?{_PERSON}"
    ),
    "person struck": (
        rf"(?:struck|hit|contacted)(?: and (?:\w+ly )?(?:injured|killed))? (?:an?|the|two|three"
        rf"|four) (?:[\w-]+ ){{0,4}}{_PERSON}"
        rf"|\b{_PERSON}[^.]{{0,120}}?(?:(?:was|were|being) (?:struck|hit|crushed|pinned|dragged)|trapped"
        rf"|fell\b[^.]{{0,20}} (?:between|into the gap))"
    ),
    "collision": (
        r"colli[ds]|sideswip|side-swip|\bstriking of|\bstr(?:uck|ikes?)\b|\bhits?\b|\bran into"
        r"|(?:made|came into) contact with"
    ),
    "derailment": r"(?<!not )(?<!no )derail(?:ment|ed|s\b)|left the (?:rails|track)",
    "head-on collision": r"head[- ]on\b",
    "rear-end collision": (
        rf"rear[- ]?end(?:ed| (?:\w+ )?collision)|{_STRIKE}(?: with)? the (?:rear|tail[- ]end|back|last car)\b"
        rf"|from the rear"
        r"|tail[- ]end collision"
    ),
    "side collision": (
        rf"side[- ]?(?:collision|collided|swip)|\braking|{_STRIKE}(?: with)? {_FLANK}|into the side of (?:\w+ )?train"
    ),
    "incident": (
        r"runaway|\bran away|run-back|uncontrolled (?:\w+ ){0,2}(?:movement|run)|passed at danger|overspeed|over-?run"
        r"|irregularity|dangerous occurrence|\bincident|exceed\w* (?:\w+ ){0,2}(?:limits|authority)"
        r"|overlap of authority"
        r"|unprotected|misaligned switch|unauthori[sz]ed|partial (?:failure|collapse)"
    ),
    "other": r"\bleak|\bfire\b|explosion|release of|failure|detachment|dangerous goods?",
}
_SIGNS = {name: re.compile(pattern, re.IGNORECASE) for name, pattern in _PATTERNS.items()}
_SORTS: tuple[Kind, ...] = ("head-on collision", "rear-end collision", "side collision")
_OPENING_SENTENCES = 3


def read_kind(front: Front, cause: str) -> Kind | None:
    labels = (match["kind"] for match in front.matches({"front": front.profile.header.kind}))
    title = " ".join([*labels, *front.title.split("\n")])
    opening = " ".join(front.accounts[0][:_OPENING_SENTENCES]) if front.accounts else ""
    kind = _kind(_signs(title), _signs(opening))
    if kind is None and "harm" not in _signs(title) and "incident" in _signs(front.summary):
        return "incident"
    if kind != "other collision":
        return kind
    # Which sort of collision it was is often told only further on.
    for text in (title, front.summary, cause):
        signs = _signs(text)
        if sorts := [sort for sort in _SORTS if sort in signs]:
            return min(sorts, key=signs.__getitem__)
    return kind


def _signs(text: str) -> dict[str, int]:
    """Where each sign first stands."""
    return {name: match.start() for name, pattern in _SIGNS.items() if (match := pattern.search(text))}


def _kind(title: dict[str, int], opening: dict[str, int]) -> Kind | None:
    both = title.keys() | opening.keys()
    if "near miss" in title:
        return "incident"
    began_with_derailment = _first_event(title) == "derailment" and _first_event(opening) != "other collision"
    at_crossing = "crossing" in both and "staff" not in title and not began_with_derailment
    if "near miss" in opening and not title.keys() & {"harm", "collision", "derailment"}:
        return "incident"
    if "crossing accident" in title or (at_crossing and _struck_road_user(title, opening)):
        return "highway crossing"
    if "harm" in title and _first_event(title) != "derailment" and not _is_crash(title, opening):
        return "person struck" if "person struck" in both or "collision" in both else None
    if event := _first_event(title):
        return event
    if event := _first_event(opening):
        is_person = "person struck" in opening and event != "derailment"
        return "person struck" if is_person else event
    if "incident" in title:
        return "incident"
    if "person struck" in opening:
        return "person struck"
    return "other" if "other" in title else "incident" if "incident" in opening else None


def _struck_road_user(title: dict[str, int], opening: dict[str, int]) -> bool:
    is_harmful = "harm" in title or ("collision" in title and "crossing" in title)
    return (
        "road user" in title
        or "road user" in opening
        or (is_harmful and ("crossing" in title or not opening.keys() & {"staff", "person struck"}))
    )


def _is_crash(title: dict[str, int], opening: dict[str, int]) -> bool:
    """Whether a "fatal accident" was a collision or a derailment."""
    return "person struck" not in opening and "person struck" not in title and "derailment" in opening


def _first_event(signs: dict[str, int]) -> Kind | None:
    events = [name for name in ("collision", "derailment") if name in signs]
    if not events:
        return None
    return "derailment" if min(events, key=signs.__getitem__) == "derailment" else "other collision"
