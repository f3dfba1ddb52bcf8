"""Reads Aspect / Indication / Name tables, whose rows and columns have run together into one line."""

from collections.abc import Iterator
from dataclasses import dataclass

from railreports.extract.signals.indications import ASPECT_NAME
from railreports.extract.signals.mentions import SIGNAL_NUMBER
from railreports.patterns import pattern
from railreports.records import Aspect

_HEADING = pattern(
    r"""
    (?:Aspects?|Color|ASPECTS?)[ |:]{1,3}
    (?:Indications?|INDICATIONS?)
    (?P<named>[ |:]{1,3}(?i:Names?))?
    """,
    matches=["Aspect | Indication | Name", "Color: Indication"],
    rejects=["the aspect and indication"],
)
_ROW = pattern(
    rf"""
    (?:[ |:]|--){{1,9}}
    (?:(?P<signal>{SIGNAL_NUMBER}|Switch indicator|(?:Home|Distant|Approach|Dwarf)(?: signal)?)[ |]*)?
    (?:\)[ |]*)?  # a brace that joins one signal's rows
    (?<=[ |-])(?P<aspect>
        (?:Red|Green|Yellow|Amber|White|Lunar|Purple|Flashing
        |Horizontal|Vertical|Diagonal|One|Two|Three|\d\d ?(?:°|degrees))
        [a-z, -]{{0,110}}?
    )
    \.?[ |]+(?=[A-Z])  # the Indication cell begins
    """,
    matches=[" 14L Red-over-red Stop", " | Home signal | 45 degrees | Approach"],
    rejects=[" Red lamps were lit."],
)
_PROSE = pattern(
    rf"""
    [ ](?:
        (?:The|This|These|Each|An?|All|Both|When|If|It|In|At|On|There|Rules?|Operating|Under|Movements)
        [ ](?!train\b)[a-z]  # an Indication cell may go on with "A train exceeding..."
        |(?:[A-Z][\w-]+ )?[Ss]ignals? {SIGNAL_NUMBER}
        |Description|Discussion
    )
    """,
    matches=["Stop. The circuits are so arranged", "Stop. Home signal 12 is lit"],
    rejects=["Approach. A train above medium speed must slow"],
)
_NAME = pattern(
    rf"(?<=[ |])(?P<name>{ASPECT_NAME})(?:\.|[ |]*$)",
    matches=["Proceed slowly | Restricting", "Proceed. Clear-signal."],
    rejects=["Red | Stop at once"],
)
_LONGEST_ROW = 320


@dataclass(frozen=True, slots=True)
class Row:
    signal: str | None  # None where the row continues the one above, or the table has no such column
    aspect: Aspect
    start: int
    end: int


def aspect_tables(text: str) -> Iterator[list[Row]]:
    end = 0
    for heading in _HEADING.finditer(text):
        if heading.start() < end:  # repeated at the top of a page
            continue
        rows = []
        row = _ROW.search(text, heading.end(), heading.end() + 150)
        while row:
            limit = row.end() + _LONGEST_ROW
            following = _ROW.search(text, row.end(), limit + 150)
            prose = _PROSE.search(text, row.end(), limit)
            if prose and (not following or prose.start() < following.start()):
                end, following = prose.start(), None
            elif following:
                end = following.start()
            else:
                end = text.find(".", row.end(), limit) + 1 or min(limit, len(text))
            aspect = _aspect(
                row["aspect"],
                _HEADING.sub("", text[row.end() : end]).removesuffix(" Signal "),
                named=bool(heading["named"]),
            )
            rows.append(Row(row["signal"], aspect, row.start("signal" if row["signal"] else "aspect"), end))
            row = following
        if rows:
            yield rows


def _aspect(aspect: str, cells: str, *, named: bool) -> Aspect:
    names = list(_NAME.finditer(cells)) if named else []
    if not names:
        return Aspect(aspect, cells.strip(" |"))
    # A tall Indication cell can continue after the Name.
    name = names[-1]
    indication = f"{cells[: name.start()].strip(' |')} {cells[name.end() :].strip(' |')}".strip()
    return Aspect(aspect, indication, name["name"].replace("- ", "-"))
