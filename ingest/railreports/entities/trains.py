"""Completes the summary's trains from the narrative, and finds them where there is no summary."""

import re

from railreports.entities.scene import Line, Scene
from railreports.entities.slips import is_slip
from railreports.entities.train_mentions import TrainMention
from railreports.records import Train

_MADE_UP = re.compile(r"\b(?:consist(?:ed|ing)(?:, [^,]{1,40},)? of|(?:composed|made up) of|(?:hauled|drawn) by)\b")
_IN_ACCIDENT = re.compile(r"\b(?:trains? involved|derailed|collided|struck|collision between|derailment of)\b")
_DIRECTION = re.compile(r"\b(north|south|east|west)[- ]?(?:bound|ward)\b", re.IGNORECASE)
_HEADING = re.compile(r"(North|South|East|West)$")
_SERVICE = re.compile(r"\b(passenger|freight|mixed|work|mail|express|baggage-express|milk|troop)(?= train| extra|$)")
_ENGINE_NUMBER = r"\d{1,5}(?:-?[A-Z]\b)?(?![\d-]| (?:\w+ )?(?:cars?|coaches|loads|loaded|empty|feet))"
_ENGINES = re.compile(
    rf"\b(?:engine|locomotive|unit|motor)(?:s (?:Nos?\. )?({_ENGINE_NUMBER}(?:(?:,? and|,) {_ENGINE_NUMBER}){{0,7}})"
    rf"| (?:No\. )?({_ENGINE_NUMBER}))"
)
# The words around a train's number that describe it: "Southbound freight train ..." or "..., a west-bound train".
_BEFORE = re.compile(r"(?:(?!and |with |by |of )[\w.&,-]+ ){0,8}$")
_AFTER = re.compile(r"(?:,| was) an? [^,]{1,70}(?:, designated as [\w-]+)?")


def add_trains(scene: Scene) -> None:
    lines = [line for line in scene.lines if line.trains and not line.sentence.speaker]
    introductions = [(line, line.trains[0]) for line in lines if _introduces(line)]
    in_accident = [(line, train) for line in lines if _IN_ACCIDENT.search(line.text) for train in line.trains]
    trains = scene.report.trains
    expected = 2 if "collision" in (scene.report.kind or "") else 1
    # Without a summary, each train whose make-up the Description gives is one of the accident's.
    described = set() if trains else {train for line, train in introductions if line.sentence.section == "description"}
    for _, mention in (*introductions, *in_accident):
        if scene.involved(mention.number):
            continue
        if len(trains) < expected or mention in described:
            trains.append(Train(mention.number))
    by_number = {train.number: train for train in trains}
    for line, mention in (*introductions, *((line, train) for line in lines for train in line.trains)):
        if number := scene.involved(mention.number):
            _describe(scene, by_number[number], line, mention)
    for line, mention in dict((scene.involved(m.number), (line, m)) for line, m in reversed(introductions)).values():
        if number := scene.involved(mention.number):
            _add_engines(scene, by_number[number], line.text[mention.end :])
    for train in trains:
        _complete_extra(train)


def _introduces(line: Line) -> bool:
    made_up = _MADE_UP.search(line.text)
    return bool(made_up and line.trains[0].end <= made_up.start() and line.sentence.section != "inspection")


def _describe(scene: Scene, train: Train, line: Line, mention: TrainMention) -> None:
    if train.direction and train.service and train.railroad:
        return
    before = _BEFORE.search(line.text, max(0, mention.start - 70), mention.start)
    after = _AFTER.match(line.text, mention.end)
    words = (before[0] if before else "") + line.text[mention.start : after.end() if after else mention.end]
    if not train.direction and (direction := _DIRECTION.search(words) or _HEADING.search(mention.number)):
        train.direction = direction[1].lower()
    if not train.service and (service := _SERVICE.search(words.lower())):
        train.service = service[1]
    train.railroad = train.railroad or scene.railroad_in(words)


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
    if train.number and train.direction and re.fullmatch(r"Extra \d+", train.number):
        train.number += f" {train.direction.removesuffix('bound').capitalize()}"
