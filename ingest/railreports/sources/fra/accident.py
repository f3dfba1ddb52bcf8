"""One accident's rows to its record, and to the text into which its evidence points."""

import re
from functools import lru_cache

from railreports.data_files import load_table
from railreports.document import Document
from railreports.document.passage import Passage
from railreports.files.addresses import web_address
from railreports.models.taxonomy import broader_than, lay_to_sole_railroad
from railreports.records import Evidence, Factor, Railroad, Report, Role, Train
from railreports.sources import declared_sources
from railreports.sources.fra.coded import meaning
from railreports.sources.fra.codes import cause_of, railroad_name
from railreports.sources.fra.conditions import add_conditions
from railreports.sources.fra.narratives import narrative_of
from railreports.sources.fra.rows import Row, plain_code
from railreports.sources.fra.values import BadRow, amount, date_of, incident_key, printed_time, time_of
from railreports.sources.profiles import style_of

_FORM = load_table("sources/fra/form")
_STYLE = style_of(declared_sources()["fra"])
_LONGEST_NARRATIVE = 4000  # characters that are read
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")


def open_accident(accident_id: str, file: str, rows: list[Row]) -> tuple[Document, Report]:
    """The accident's text with its narratives, and its record as the columns give it.

    `rows` has those of the latest ingest first: they give the totals and the cause, and the lead row the scene.
    """
    latest = rows[0]
    filed = sorted(rows, key=lambda row: (not row.is_lead, row.filing)) if len(rows) > 1 else rows
    lead = filed[0]
    codes = [code for row in filed for code in (row.railroad, row.other_railroad, row.track_railroad) if code]
    report = Report(
        id=accident_id,
        file=file,
        source="fra",
        incident_key=incident_key(lead),
        date=date_of(lead),
        time=time_of(lead),
        place=_proper_name(lead.station),
        county=_proper_name(lead.county),
        state=meaning("state", lead.state),
        country="US",
        kind=meaning("kind", lead.kind),
        killed=amount(latest.killed or _first(rows, "killed"), "the number killed"),
        injured=amount(latest.injured or _first(rows, "injured"), "the number injured"),
        damage=amount(latest.damage or _first(rows, "damage"), "the damage"),
        weather=meaning("weather", lead.weather),
        track=meaning("track", lead.track),
        railroads=[Railroad(name) for name in dict.fromkeys(map(railroad_name, codes))],
        trains=[train for row in filed if (train := _train(row))],
        url=next(filter(None, (web_address(row.url) for row in filed if row.url)), None),
    )
    for row in rows:
        if row.own_killed or row.own_injured:
            _raise_tolls(report, rows)
            break
    add_conditions(report, filed)
    if report.time is None and (printed := printed_time(lead)):
        report.warnings.append(f"the time {printed[:40]!r} cannot be read, or does not say AM or PM")
    if len(rows) > 1 and len(dates := {date_of(row) for row in rows}) > 1:
        report.warnings.append(f"the railroads' reports give different dates: {', '.join(sorted(dates))}")
    scene = (report.date, report.place, report.county, report.state, *(road.name for road in report.railroads))
    head = f"FRA Form 54, incident key {report.incident_key}\n{', '.join(filter(None, scene))}\n\n"
    return _with_narratives(_add_causes(report, head, _primary_code(rows), filed), filed), report


def _first(rows: list[Row], field: str) -> str:
    return next((value for row in rows if (value := getattr(row, field))), "")


def _raise_tolls(report: Report, rows: list[Row]) -> None:
    """A toll is never less than one railroad's own. Those are not summed: two railroads may report one person."""
    for harm in ("killed", "injured"):
        total, own = getattr(report, harm), []
        for row in rows:
            try:
                own.append((amount(getattr(row, f"own_{harm}"), f"the number {harm}") or 0, row.railroad.upper()))
            except BadRow as problem:
                report.warnings.append(f"on the form of {row.railroad.upper()}, {problem}")
        most, railroad = max(own, default=(0, ""))
        if most > (total or 0):
            setattr(report, harm, most)
            given = f"gives no total {harm}" if total is None else f"gives a total of {total} {harm}"
            report.warnings.append(f"the table {given}, but {railroad} reports {most} on its own form; {most} is used")


@lru_cache(maxsize=32768)
def _proper_name(printed: str) -> str | None:
    name = " ".join(_CONTROL.sub(" ", printed).split()).title()
    return re.sub(r"'S\b", "'s", re.sub(r"\bMc[a-z]", lambda mc: f"Mc{mc[0][2].upper()}", name)) or None


def _train(row: Row) -> Train | None:
    """A row with no equipment is a track owner's report."""
    number, service = plain_code(row.train), meaning("equipment", row.equipment)
    if number in _FORM["no_train"]:
        number = ""
    if not number and not service:
        return None
    speed = plain_code(row.speed)
    return Train(
        number or None,
        railroad_name(row.railroad) if row.railroad else None,
        service,
        meaning("direction", row.direction),
        speed=f"{speed} mph" if speed.isdecimal() else None,
    )


def _primary_code(rows: list[Row]) -> str:
    """Where a table lacks the accident's cause: the lead row's own, or the one on which all rows agree."""
    for row in rows:
        if code := row.accident_cause or (row.cause if row.is_lead else ""):
            return code.upper()
    own = {row.cause.upper() for row in rows if row.cause}
    return own.pop() if len(own) == 1 else ""


def _add_causes(report: Report, text: str, primary: str, rows: list[Row]) -> str:
    """Returns the text with a line for each code. A row that disputes the primary cause is shown, and not counted."""
    counted: dict[str, Role] = {primary: "primary"} if primary else {}
    disputed: dict[str, str] = {}
    for row in rows:
        own, contributing = row.cause.upper(), row.contributing.upper()
        if own in (primary, ""):
            if contributing:
                counted.setdefault(contributing, "contributing")
        else:
            disputed |= {code: row.railroad.upper() for code in (own, contributing) if code}
    for code, role in counted.items():
        mode, family, label = cause_of(code)
        line = f"{role.capitalize()} cause code {code} [in railcause's words: {label}]"
        evidence = [Evidence(line, len(text), len(text) + len(line), "coded")]
        broader = [] if mode == family else broader_than(mode)
        factor_id = f"f{len(report.factors) + 1}"
        report.factors.append(Factor(factor_id, mode, broader, role, "coded", evidence, code=code, method="code"))
        lay_to_sole_railroad(report.factors[-1], report)
        text += f"{line}\n"
    for code, railroad in disputed.items():
        if code not in counted:
            label = cause_of(code).label
            text += f"Not counted, from another report by {railroad}: code {code} [in railcause's words: {label}]\n"
            report.warnings.append(f"another report by {railroad} gives cause {code} ({label}), which is not counted")
    if primary:
        report.cause = f"{primary}: {cause_of(primary).label}"
    else:
        report.warnings.append("the rows give no primary cause for the accident")
    return text


def _with_narratives(text: str, rows: list[Row]) -> Document:
    """The text with each distinct narrative."""
    told: dict[str, str] = {}
    for row in rows:
        if narrative := narrative_of(row):
            told.setdefault(narrative if narrative.isprintable() else _CONTROL.sub("", narrative), row.railroad.upper())
    spans = []
    for narrative, railroad in told.items():
        text += f"\nNarrative by {railroad}:\n{narrative}\n"
        start = len(text) - len(narrative) - 1
        spans.append((start, start + min(len(narrative), _LONGEST_NARRATIVE)))
    document = Document(text, _STYLE)
    for span in spans:
        document.add(Passage(document, [span]), "narrative")
    return document
