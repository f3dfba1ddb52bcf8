"""The interlockings, switches and derails that a report describes."""

import re
from typing import Literal

from railreports.extract.scene import Scene
from railreports.patterns import pattern
from railreports.records import Installation

_PLANT_TYPE = r"electro-?mechanical|electro-?pneumatic|all-relay|all-electric|mechanical|electric|automatic"
_INTERLOCKING = re.compile(r"\b[Ii]nterlock(?:ing|er)\b")
_INTERLOCKING_TYPE = pattern(
    rf"""
    \b({_PLANT_TYPE}) interlocking
    |nterlocking(?: machine| plant)? is (?:of the|an?) ({_PLANT_TYPE})\b
    """,
    matches=["an all-relay interlocking", "The interlocking machine is of the electric type"],
    rejects=["the interlocking has electric lamps"],
)
_INTERLOCKING_NAME = pattern(
    r"\b(?:at|within|of|^) ?(?!(?:The|This|An)\b)([A-Z]\w+) [Ii]nterlocking",
    matches=["within Tarn interlocking", "Tarn Interlocking is manned"],
    rejects=["The interlocking is manned"],
)
_NO_INTERLOCKING = re.compile(r"\b(?:no|not|without|[Hh]ad|[Ii]f)\b[^.;,]{0,50}nterlock")
_OPERATION = r"hand-(?:operated|thrown?)|power-operated|spring|dual-control|double slip|split switch-point"
_DEVICE = pattern(
    r"""
    \b(?P<kind>switch|derail)
    (?![\w-]| (?:lock|lever|indicator|lamp|light|stand|point|rail|target|engine|tender|key|valve))
    (?:
        [ ](?:No\. )?(?P<number>\d{1,3}(?:-\d{1,3}|[A-Z])?)
        (?![\w°]|[,.]\d| (?:feet|miles|car|inches))
    )?
    """,
    matches=["switch No. 21A", "the derail was open"],
    rejects=["the switch lamp", "it derailed"],
)
# The words before "switch" or "derail".
_DESCRIPTION = pattern(
    rf"""
    (?=.)  # some word, though each is optional
    (?:(?P<type>(?i:{_OPERATION})) )?
    (?:(?:facing|trailing)-point )?
    (?P<name>
        (?:(?:north|south|east|west) )?
        (?:junction|crossover|siding|passing[- ]track|spur[- ]track|house[- ]track|wye|yard[- ]lead|industry[- ]track)
        [ -]
    )?$
    """,
    matches=["a hand-operated facing-point ", "the east siding-"],
    rejects=["the siding has a "],
)
_IS_OPERATED = pattern(
    rf"(?: at [A-Z]\w+)? is (?:of the )?({_OPERATION})",
    matches=[" at Tarn is of the hand-throw type"],
    rejects=[" is near a spring"],
)
_DESCRIBING_SECTIONS = frozenset({"opening", "location", "description", "cause"})


def add_installations(scene: Scene) -> None:
    scene.report.installations = [*_interlocking(scene), *_switches_and_derails(scene)]


def _interlocking(scene: Scene) -> list[Installation]:
    plant = Installation("interlocking")
    for line in scene.lines:
        text = line.text
        if line.sentence.section not in _DESCRIBING_SECTIONS or "nterlock" not in text:
            continue
        if not _INTERLOCKING.search(text) or _NO_INTERLOCKING.search(text):
            continue
        name = None if plant.name else _INTERLOCKING_NAME.search(text)
        kind = None if plant.type else _INTERLOCKING_TYPE.search(text)
        plant.name = name[1] if name else plant.name
        plant.type = (kind[1] or kind[2]) if kind else plant.type
        if name or kind or not plant.evidence:
            plant.evidence.append(scene.quote(line))
    return [plant] if plant.evidence else []


def _switches_and_derails(scene: Scene) -> list[Installation]:
    """Those with a number, a name or a stated way of working. A bare "the switch" could be any of them."""
    found: dict[tuple[str, str | None], Installation] = {}
    for line in scene.lines:
        text = line.text
        if line.sentence.section not in _DESCRIBING_SECTIONS or ("switch" not in text and "derail " not in text):
            continue
        for device in _DEVICE.finditer(text):
            kind: Literal["switch", "derail"] = "switch" if device["kind"] == "switch" else "derail"
            described = _DESCRIPTION.search(text, max(0, device.start() - 70), device.start())
            words, operation = described.group("name", "type") if described else (None, None)
            predicate = _IS_OPERATED.match(text, device.end())
            operation = predicate[1] if predicate else operation
            name = device["number"] or (f"{words[:-1]} {kind}" if words else None)
            if name or operation:
                known = found.setdefault((kind, name), Installation(kind, name))
                if not known.evidence or (operation and not known.type):
                    known.type = operation and operation.lower()
                    known.evidence.append(scene.quote(line))
    named = {kind for kind, name in found if name}
    return [device for (kind, name), device in found.items() if name or kind not in named]
