"""The facts at the head of a report: when, where, of what kind and on what railroad."""

from railreports.document.idioms import is_retelling
from railreports.extract.header.conditions import read_operation, read_track, read_weather
from railreports.extract.header.kinds import read_kind
from railreports.extract.header.railroads import read_railroads
from railreports.extract.header.when import read_date, read_time
from railreports.extract.header.where import read_location
from railreports.extract.scene import Scene
from railreports.names.states import country_of


def add_header(scene: Scene) -> None:
    document, report = scene.document, scene.report
    report.retelling = is_retelling(document.source)
    report.date = read_date(document, report.warnings)
    report.place, report.state = read_location(document, report.warnings)
    report.country = country_of(report.state) if report.state else document.style.country or None
    report.time = read_time(document, report.warnings)
    report.kind = read_kind(document, report.cause or "", report.warnings)
    report.railroads = read_railroads(document)
    if document.is_rough:
        scene.warn("a poor scan: facts that could not be read with certainty are left unknown")


def add_conditions(scene: Scene) -> None:
    document, report = scene.document, scene.report
    report.weather, report.operation, report.track = (
        read(document) for read in (read_weather, read_operation, read_track)
    )
