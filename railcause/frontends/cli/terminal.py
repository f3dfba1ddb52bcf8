"""What the commands share: the --store option, messages and progress bars."""

import re
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from railcause.api.advice import rebuild_advice
from railcause.api.samples import SAMPLES_NOTICE, open_for_reading
from railcause.api.store import Store
from railreports.progress import Meter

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
# With the separators of lines, and the marks that turn the direction of writing.
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(text: str) -> str:
    """Without the characters that a terminal would obey."""
    return _CONTROL.sub(" ", text)


def print_json(line: str) -> None:
    """Those characters are escaped, so that it decodes to the same value."""
    _print_data(_CONTROL.sub(lambda control: f"\\u{ord(control[0]):04x}", line) + "\n")


def print_csv(text: str) -> None:
    """CSV has no escapes, so only a terminal gets it without those characters. A file or a pipe gets it exactly."""
    if sys.stdout.isatty():
        text = printable(text.replace("\r\n", "\n"))
    _print_data(text)


def _print_data(text: str) -> None:
    sys.stdout.buffer.write(text.encode())
    sys.stdout.flush()


def complain(message: str) -> None:
    print(printable(message), file=sys.stderr)


def open_and_announce(named: Path | None) -> Store:
    store = open_for_reading(named, _watch_indexing)
    if store.is_samples:
        complain(f"{SAMPLES_NOTICE} Try `railcause fetch raib --from 2015`.")
    advise(store)
    return store


@contextmanager
def _watch_indexing(notice: str) -> Iterator[Meter]:
    complain(notice)
    with progress_bars() as meter:
        yield meter


def advise(store: Store) -> None:
    if advice := rebuild_advice(store):
        complain(advice)


@contextmanager
def progress_bars() -> Iterator[Callable[[str, int, int | None], None]]:
    """Yields a function that takes what is being done, the number done and the total. It draws only on a terminal."""
    if not sys.stderr.isatty():
        yield lambda doing, done, total: None
        return
    from rich import progress
    from rich.console import Console

    columns = (progress.SpinnerColumn(), "{task.description}", progress.BarColumn(), progress.MofNCompleteColumn())
    times = (progress.TimeElapsedColumn(), "left:", progress.TimeRemainingColumn())
    with progress.Progress(
        *columns, *times, console=Console(stderr=True), transient=True, redirect_stdout=False
    ) as bar:
        tasks: dict[str, progress.TaskID] = {}

        turn = threading.Lock()  # tables may be read in other threads

        def advance(doing: str, done: int, total: int | None) -> None:
            with turn:
                for step in [name for name in list(tasks)[1:] if name != doing]:  # the first bar is the whole work's
                    bar.remove_task(tasks.pop(step))
                if doing not in tasks:
                    tasks[doing] = bar.add_task(doing, total=total)
                bar.update(tasks[doing], completed=done, total=total)

        yield advance


@contextmanager
def progress_bar(doing: str, finishing: str | None = None) -> Iterator[Callable[[int, int | None], None]]:
    """For work of one step, which may end in another of unknown length."""
    with progress_bars() as meter:
        meter(doing, 0, None)

        def advance(done: int, total: int | None) -> None:
            meter(doing, done, total)
            if finishing and done == total:
                meter(finishing, 0, None)

        yield advance
