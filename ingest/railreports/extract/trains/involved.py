"""Completes the summary's trains from the narrative, and finds them where there is no summary."""

import re
from collections import Counter
from itertools import pairwise

from railreports.document.idioms import list_of
from railreports.document.slips import is_slip
from railreports.extract.scene import Line, Scene
from railreports.extract.trains.listed import named_trains
from railreports.extract.trains.mentions import TrainMention, train_key
from railreports.patterns import fragment, pattern
from railreports.records import Train

_MADE_UP = pattern(
    r"""
    \b(?:consist(?:ed|ing)(?:, [^,]{1,40},)? of
    |(?:composed|made up) of
    |(?:hauled|drawn) by)\b
    """,
    matches=["It consisted, from the front, of six cars", "hauled by engine 12"],
    rejects=["the consist of the train"],
)
_IN_ACCIDENT = pattern(
    r"""
    \b(?:trains? involved|derailed|collided|struck|ran into|run into
    |collision between|derailment of)\b
    """,
    matches=["No. 5 ran into the cars"],
    rejects=["No. 5 ran in two sections"],
)
_CREWED = re.compile(r"\bin charge of (?:Conductor|Engine|Motorman)")
_TWO_TRAINS = pattern(
    r"""
    \btwo (?:[\w&.,-]+ ){0,8}trains\b
    |\btrain and an? (?:[\w-]+ ){0,3}train\b
    """,
    matches=["two freight trains", "a mail train and a work train"],
    rejects=["a mail train and a truck"],
)
_MAX_TRAINS = 8
_SAME_TRAIN = re.compile(r"(?:It|This train) ")
_OWNER = pattern(
    r"""
    (?![AP]\. ?M\.)[A-Z]\. ?(?:& ?)?[A-Z]\.  # a railroad's initials, and not the time of day
    |\w,? (?:& )?[A-Z][a-z]+ (?:passenger |freight )?(?:train|extra)\b  # a capital that opens no sentence
    """,
    matches=["B. & O. No. 5", "eastbound Wabash freight train 90"],
    rejects=["At 4 P. M. train 90", "Eastbound freight train 90"],
)
_DIRECTION = pattern(
    r"""
    \b(north|south|east|west)[- ]?(?:bound|ward)\b
    (?! (?:main|track|siding|home|signal))
    """,
    re.IGNORECASE,
    matches=["a west-bound train"],
    rejects=["on the westward track"],
)
_HEADING = re.compile(r"(North|South|East|West)$")
_SERVICE = pattern(
    r"""
    \b(passenger|freight|mixed|work|mail|express|baggage-express|milk|troop)
    (?= train| extra|$)
    """,
    matches=["a milk train", "no. 8, a local freight"],
    rejects=["a freight car"],
)
_ENGINE_NUMBER = fragment(r"""
    \d{1,5}(?:-?[A-Z]\b)?
    (?![\d-]| (?:\w+ )?(?:cars?|coaches|loads|loaded|empty|feet))  # not the count that comes next in the consist
""")
_ENGINES = pattern(
    rf"""
    \b(?:engine|locomotive|unit|motor)(?:
        s (?:Nos?\. )?({list_of(_ENGINE_NUMBER, 8)})
        |[ ](?:No\. )?({_ENGINE_NUMBER})
    )
    """,
    matches=["engine No. 412", "units 70A, 70B and 71"],
    rejects=["an engine 12 box cars and a caboose"],
)
# The words around a train's number that describe it: "Southbound freight train ..." or "..., a west-bound train".
_BEFORE = re.compile(r"\b(?:(?!and |with |by |of )[\w.&,-]++ ){0,8}$")
_AFTER = re.compile(r"(?:,| was) an? [^,]{1,70}(?:, designated as [\w-]+)?")


def add_trains(scene: Scene) -> None:
    lines = [line for line in scene.lines if line.trains and not line.sentence.speaker]
    introductions = [(line, line.trains[0]) for line in lines if _introduces(line)]
    trains = scene.report.trains
    if scene.document.style.form == "findings":
        trains += map(Train, named_trains(scene))
    else:
        _add_told_of(scene, lines, introductions)
    by_number = {train.number: train for train in trains}
    every_mention = [(line, train) for line in lines for train in line.trains]
    tenants = set()  # trains that are said to be some railroad's, perhaps not the one that owns the track
    for line, mention in (*introductions, *every_mention):
        if number := scene.involved(mention.number):
            words = _describing_words(line, mention)
            by_number[number].evidence = by_number[number].evidence or [scene.quote(line)]
            _describe(scene, by_number[number], words)
            if _OWNER.search(words):
                tenants.add(number)
    first_introductions = {scene.involved(train.number): (line, train) for line, train in reversed(introductions)}
    for number, (line, mention) in first_introductions.items():
        if number:
            _add_engines(scene, by_number[number], line.text[mention.end :])
    for train in trains:
        if train.number not in tenants:
            train.railroad = train.railroad or scene.railroad_in("")
        _complete_extra(train)


def _add_told_of(scene: Scene, lines: list[Line], introductions: list[tuple[Line, TrainMention]]) -> None:
    """Those that the summary's table lacks."""
    in_accident = [(line, train) for line in lines if _IN_ACCIDENT.search(line.text) for train in line.trains]
    in_accident += [
        (line, line.trains[0])
        for line, following in pairwise(scene.lines)
        if line.trains and _SAME_TRAIN.match(following.text) and _MADE_UP.search(following.text)
    ]
    trains = scene.report.trains
    expected = 2 if "collision" in (scene.report.kind or "") else 1
    # Without a summary, each train whose make-up the Description gives is one of the accident's.
    described = set() if trains else {train for line, train in introductions if line.sentence.section == "description"}
    crewed = [(line, line.trains[0]) for line in lines if not trains and _CREWED.search(line.text, line.trains[0].end)]
    # "No. 8, a west-bound mail train, stopped…" opens an account as a make-up does.
    presented = [(line, line.trains[0]) for line in lines if not trains and _presents(line)]
    candidates = [mention for _, mention in (*introductions, *crewed, *in_accident, *presented)]
    for mention in candidates + ([] if trains else _most_told_of(scene, lines)):
        if len(trains) < (_MAX_TRAINS if mention in described else expected) and not scene.involved(mention.number):
            trains.append(Train(mention.number))


def _most_told_of(scene: Scene, lines: list[Line]) -> list[TrainMention]:
    """Where the opening speaks of two trains and the account keeps returning to just two, those are they."""
    if not any(_TWO_TRAINS.search(line.text) for line in scene.lines if line.sentence.section == "opening"):
        return []
    mentions = [train for line in lines for train in line.trains]
    counts = Counter(train_key(train.number) for train in mentions)
    repeated = [train for train in mentions if counts[train_key(train.number)] > 1]
    return repeated if len({train_key(train.number) for train in repeated}) <= 2 else []


def _introduces(line: Line) -> bool:
    made_up = _MADE_UP.search(line.text)
    return bool(made_up and line.trains[0].end <= made_up.start() and line.sentence.section != "inspection")


def _presents(line: Line) -> bool:
    first = line.trains[0]
    return line.sentence.section == "description" and first.start == 0 and bool(_AFTER.match(line.text, first.end))


def _describing_words(line: Line, mention: TrainMention) -> str:
    before = _BEFORE.search(line.text, max(0, mention.start - 70), mention.start)
    after = _AFTER.match(line.text, mention.end)
    return line.text[before.start() if before else mention.start : after.end() if after else mention.end]


def _describe(scene: Scene, train: Train, words: str) -> None:
    if not train.direction and (direction := _DIRECTION.search(words)):
        train.direction = direction[1].lower()
    if not train.service and (service := _SERVICE.search(words.lower())):
        train.service = service[1]
    train.railroad = train.railroad or scene.railroad_named(words)


def _add_engines(scene: Scene, train: Train, text: str) -> None:
    printed = [number for match in _ENGINES.finditer(text) for number in re.findall(r"\d[\w-]*", match[1] or match[2])]
    if not train.engines:
        train.engines = list(dict.fromkeys(printed))
        return
    for index, listed in enumerate(train.engines):
        rivals = [number for number in printed if number not in train.engines and is_slip(number, listed)]
        if rivals and listed not in printed:
            scene.warn(f"engine number printed as both {listed} and {rivals[0]}")
            train.engines[index] = max(listed, rivals[0], key=scene.document.text.count)


def _complete_extra(train: Train) -> None:
    """An extra is known by its engine and its direction, which the older reports print apart."""
    if heading := _HEADING.search(train.number or ""):
        train.direction = heading[1].lower()
    elif train.number and train.direction and re.fullmatch(r"Extra \d+", train.number):
        train.number += f" {train.direction.capitalize()}"
