"""Puts the commands together, and turns errors into messages and exit statuses."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated

import typer

from railcause.common.errors import RailcauseError, UsageError
from railcause.common.resources import VERSION
from railcause.common.safe_writing import write_faults
from railcause.frontends.cli import (
    analyse,
    check,
    correct,
    export,
    fetch,
    precedents,
    publish,
    query,
    reading,
    research,
    score,
    servers,
    show,
)
from railcause.frontends.cli.terminal import complain
from railreports.files.disk import lack_of_room

app = typer.Typer(
    no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)  # fmt: skip


def _print_version(asked: bool) -> None:
    if asked:
        print(f"railcause {VERSION}")
        raise typer.Exit


@app.callback()
def _top(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Which causes of railroad accidents keep coming back, and where does the record say so?

    \b
    Examples:
      railcause query recurring-causes    (on the samples, until you have a store)
      railcause ask "why do trains derail"
      railcause fetch raib --from 2015
      railcause ingest my-reports/
      railcause show icc-2499
      railcause app

    Exit status: 0 done; 1 some input was refused or a check failed; 2 wrong call.
    """


for _command in (
    reading.read,
    reading.ingest,
    fetch.fetch,
    research.ask,
    query.query,
    research.compare,
    research.trend,
    research.history,
    research.figure,
    show.show,
    show.search,
    precedents.precedents,
    correct.review,
    correct.remove,
    analyse.network,
    analyse.coverage,
    export.export,
    check.check,
    reading.rebuild,
    servers.serve,
    publish.publish,
    servers.app,
    score.score,
):
    app.command()(_command)
app.add_typer(correct.correct, name="correct")


def run() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")
    try:
        with _output_faults():
            app(prog_name="railcause")
    except RailcauseError as error:
        complain(f"error: {error}")
        sys.exit(2 if isinstance(error, UsageError) else 1)


@contextmanager
def _output_faults() -> Iterator[None]:
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except OSError as error:
        if not isinstance(error, BrokenPipeError) and not lack_of_room(error, None):
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python would try again as it exits
        if isinstance(error, BrokenPipeError):  # `| head` is no fault
            sys.exit(1)
        with write_faults("the output"):
            raise
