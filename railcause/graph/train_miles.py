"""The railroads' train-miles as RDF."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from railcause.graph.nodes import declared
from railcause.graph.terms import ID, railroad_iri, segment
from railreports.records import TrainMiles
from railreports.sources.fra.codes import railroad_name


def miles_iri(month: TrainMiles) -> str:
    return f"{ID}train-miles/{segment(month.railroad)}/{month.year}-{month.month:02}"


def miles_to_ntriples(months: Iterable[TrainMiles]) -> Iterator[str]:
    """A text for each railroad, whose months must come together."""
    for code, own in groupby(months, key=lambda month: month.railroad):
        lines: list[str] = []
        railroad = declared(railroad_iri(name := railroad_name(code)), lines, "Railroad", name)
        for month in own:
            node = declared(miles_iri(month), lines, "OperatingMonth")
            node.link("operator", railroad)
            node.values(operatingYear=month.year, operatingMonth=month.month, trainMiles=month.miles)
        yield "".join(lines)
