"""The facts at the head of a report: which accident, when, where, on what road and at what cost."""

from railreports.document.idioms import is_retelling
from railreports.errors import Refused
from railreports.names.states import country_of
from railreports.records import Report
from railreports.sources.icc.document import Document
from railreports.sources.icc.header.casualties import read_casualties
from railreports.sources.icc.header.conditions import read_operation, read_track, read_weather
from railreports.sources.icc.header.identity import foreign_reason, is_cut_short, read_number, refusal, report_id
from railreports.sources.icc.header.kinds import read_kind
from railreports.sources.icc.header.roads import read_railroads
from railreports.sources.icc.header.trains import read_trains
from railreports.sources.icc.header.when import read_date, read_time
from railreports.sources.icc.header.where import read_location
from railreports.sources.icc.header.witnesses import find_witnesses


def read_header(document: Document, file: str, *, has_masthead: bool = True) -> Report:
    """Start the report's record. Raises `Refused` if the text is no accident report."""
    witnesses = find_witnesses(document)
    if reason := refusal(document, witnesses):
        raise Refused(file, reason)
    warnings = ["the text seems to be cut short: it ends before the findings"] if is_cut_short(document) else []
    number = read_number(document, witnesses, warnings)
    date = read_date(witnesses, warnings)
    if reason := foreign_reason(date, has_masthead):
        raise Refused(file, reason)
    place, state = read_location(document.text, witnesses, warnings)
    killed, injured = read_casualties(witnesses, warnings)
    if document.is_rough:
        warnings.append("a poor scan: facts that could not be read with certainty are left unknown")
    return Report(
        id=report_id(document, number, date, place),
        file=file,
        retelling=is_retelling(document.text),
        number=number,
        date=date,
        time=read_time(witnesses, warnings),
        place=place,
        state=state,
        country=country_of(state) if state else "US",
        kind=read_kind(document, witnesses, warnings),
        killed=killed,
        injured=injured,
        weather=read_weather(witnesses),
        operation=read_operation(witnesses),
        track=read_track(witnesses),
        railroads=read_railroads(witnesses),
        trains=read_trains(witnesses.summary),
        warnings=warnings,
    )
