"""What the commands share: the --store option, messages and progress bars."""

import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from railcause.samples import SAMPLES_NOTICE, open_for_reading
from railcause.store import Store

StoreOption = Annotated[
    Path | None,
    typer.Option(
        "--store", metavar="DIR", help="The store's folder. Default: $RAILCAUSE_STORE, else ./railcause-store."
    ),
]
AccidentArgument = Annotated[str, typer.Argument(metavar="ID", help="An accident's id, such as icc-2499.")]
TimeoutOption = Annotated[float, typer.Option("--timeout", metavar="SECONDS", help="Stop a query after this long.")]
RowLimitOption = Annotated[
    int, typer.Option("--limit", min=0, metavar="ROWS", help="The most rows to give; 0 for all.")
]
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


def printable(text: str) -> str:
    """Without the characters that a terminal would obey."""
    return _CONTROL.sub(" ", text)


def complain(message: str) -> None:
    print(printable(message), file=sys.stderr)


def open_and_announce(named: Path | None) -> Store:
    store = open_for_reading(named)
    if store.is_samples:
        complain(SAMPLES_NOTICE)
    return store


@contextmanager
def progress_bar(doing: str, finishing: str | None = None) -> Iterator[Callable[[int, int | None], None]]:
    """Yields a function that takes the number done and the total. Nothing is drawn unless stderr is a terminal."""
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, SpinnerColumn, TimeElapsedColumn

    columns = (SpinnerColumn(), "{task.description}", BarColumn(), MofNCompleteColumn(), TimeElapsedColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(doing, total=None)

        def advance(done: int, total: int | None) -> None:
            bar.update(task, completed=done, total=total)
            if finishing and done == total:
                bar.add_task(finishing, total=None)

        yield advance
