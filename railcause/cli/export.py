"""`railcause export`."""

from pathlib import Path
from typing import Annotated

import typer

from railcause.cli.terminal import StoreOption, complain, open_and_announce, progress_bar


def export(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The file to write.")],
    format: Annotated[str, typer.Option(metavar="F", help="turtle, rdfxml or ntriples.")] = "turtle",
    store: StoreOption = None,
) -> None:
    """Write the ontology and the graph to a file that other tools open.

    \b
    Example:
      railcause export --format turtle -o graph.ttl
    """
    source = open_and_announce(store)
    with progress_bar("Exporting"):
        source.export(output, format)
    complain(f"Wrote {output}.")
