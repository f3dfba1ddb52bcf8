"""`railcause export`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from railcause.api.store import Store
from railcause.common.errors import RailcauseError, UsageError
from railcause.frontends.cli.terminal import StoreOption, complain, open_and_announce, progress_bar
from railcause.sharing.export.formats import CONTENTS, FORMATS, find_format, format_for

_STDOUT = Path("-")
_SEVERAL = ", ".join(name for name, format in FORMATS.items() if format.has_several_files)
_OUTPUT_HELP = f"The file to write, or - for stdout. For {_SEVERAL}: a folder, or a file ending in .zip."
_FORMAT_HELP = "\b\nDefault: by FILE's extension.\n" + "\n".join(
    f"{name:<9} {format.description}" for name, format in FORMATS.items()
)


def export(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help=_OUTPUT_HELP, readable=False)],
    format: Annotated[str | None, typer.Option(metavar="F", help=_FORMAT_HELP)] = None,
    content: Annotated[str, typer.Option(metavar="C", help=f"For RDF, one of {', '.join(CONTENTS)}.")] = "all",
    ids: Annotated[
        list[str] | None, typer.Option("--id", metavar="ID", help="Only this accident; may be repeated.")
    ] = None,
    store: StoreOption = None,
) -> None:
    """Write the ontology and the graph in a format that other tools open.

    \b
    Examples:
      railcause export -o graph.ttl
      railcause export --format csv -o tables/
      railcause export --format dot --id icc-2499 -o -
    """
    name = format or ("turtle" if output == _STDOUT else format_for(output))
    if find_format(name).has_several_files and output == _STDOUT and sys.stdout.isatty():
        raise UsageError(f"{name} goes to stdout as a zip: redirect it, or name a folder with -o")
    source = open_and_announce(store)
    if output == _STDOUT:
        _print(source, name, content, ids)
        return
    with progress_bar("Exporting"):
        source.export(output, name, content=content, ids=ids)
    complain(f"Wrote {output}.")


def _print(source: Store, format: str, content: str, ids: list[str] | None) -> None:
    try:
        source.export(sys.stdout.buffer, format, content=content, ids=ids)
    except RailcauseError as error:
        if isinstance(error.__cause__, BrokenPipeError):  # `| head` is no fault
            raise error.__cause__ from None
        raise
