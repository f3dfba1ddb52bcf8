"""`railcause read`, `railcause ingest` and `railcause rebuild`."""

import os
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Annotated

import msgspec
import typer

from railcause.api.samples import store_path
from railcause.api.store import open_store
from railcause.common.errors import DiskFull
from railcause.frontends.cli.terminal import StoreOption, advise, complain, print_json, printable, progress_bars
from railcause.storage.outcomes import Change, Outcome, more_changes, stored_so_far, tally

Paths = Annotated[list[Path], typer.Argument(metavar="PATH...", help="Files or folders.", readable=False)]
_MOST_BAD_ROWS, _MOST_UPDATES, _MOST_CHANGES = 20, 10, 200


def read(paths: Paths, store: StoreOption = None) -> None:
    """Print what is read from reports, as one JSON object a line. Stores nothing.

    \b
    Example:
      railcause read reports/2499.txt
    """
    from railreports import Refused, Report, read_paths

    refused = False
    for item in read_paths(*paths):
        if isinstance(item, Report):
            print_json(msgspec.json.encode(item).decode())
        else:
            refused |= isinstance(item, Refused)
            complain(f"{'refused' if isinstance(item, Refused) else 'passed over'}: {item.file}: {item.reason}")
    raise typer.Exit(refused)


def ingest(paths: Paths, store: StoreOption = None) -> None:
    """Add reports and FRA Form 54 tables to the store. Of two copies of a report, the better is shown.

    \b
    Examples:
      railcause ingest my-reports/
      railcause ingest 2499.txt 3171.txt --store ~/icc-store
    """
    if not store_path(store).exists() and not any(map(os.path.lexists, paths)):
        read(paths)  # which says what is wrong with each, and exits: a slip of the hand makes no store
    target = open_store(store_path(store), create=True)
    advise(target)
    total = len(paths) if all(path.is_file() for path in paths) else None
    raise typer.Exit(ingest_and_report(target.path, partial(target.ingest, *paths), total))


def ingest_and_report(store: Path, run: Callable[..., list[Outcome]], files_expected: int | None) -> bool:
    """`run` takes the `progress` and `meter` of `Store.ingest`. Returns whether anything was refused."""
    so_far, found = list[Outcome](), 0
    with progress_bars() as meter:
        meter("Files", 0, files_expected)

        def report(outcome: Outcome, done: int, total: int) -> None:
            nonlocal found
            found = total
            so_far.append(outcome)
            if outcome.reason:
                complain(f"{outcome.status}: {outcome.file}: {outcome.reason}")
            for change in outcome.changes[:_MOST_UPDATES]:
                complain(f"updated: {outcome.file}: {change.accident}: {change.summary}")
            if rest := outcome.changes[_MOST_UPDATES:]:
                complain(f"updated: {outcome.file}: {more_changes(rest)}")
            for warning in outcome.warnings:
                complain(f"warning: {outcome.file}: {warning}")
            for problem in outcome.bad_rows[:_MOST_BAD_ROWS]:
                complain(f"refused: {outcome.file}: {problem}")
            if more := len(outcome.bad_rows[_MOST_BAD_ROWS:]):
                complain(f"refused: {outcome.file}: {more:,} more rows; `railcause read` lists them all")
            meter("Files", done, total)

        try:
            outcomes = run(progress=report, meter=meter)
        except DiskFull as full:
            advice = "Free some room, and run the same command again: it does only what is left"
            raise DiskFull(full.problem, f"{stored_so_far(so_far, found)}. {advice}") from full
    files = tally(outcomes) or "none found"
    bad_rows = sum(len(outcome.bad_rows) for outcome in outcomes)
    rows = f" Rows refused: {bad_rows:,}." if bad_rows else ""
    held = "No store was made."
    if store.exists():
        opened = open_store(store)
        held = f"Accidents in {store}: {opened.count():,}.{' It holds train-miles.' * opened.has_train_miles()}"
    print(f"Files: {files}.{rows} {held}")
    return bad_rows > 0 or any(outcome.status == "refused" for outcome in outcomes)


def rebuild(
    everything: Annotated[
        bool, typer.Option("--all", help=f"List every change, not the first {_MOST_CHANGES}.")
    ] = False,
    store: StoreOption = None,
) -> None:
    """Read the stored texts again with today's reader, and list what changed. Corrections are kept.

    \b
    Example:
      railcause rebuild
    """
    target, changes = open_store(store_path(store)), list[Change]()
    with progress_bars() as meter:
        problems = target.rebuild(partial(meter, "Reading"), meter=meter, changed=changes.append)
    shown = changes if everything else sorted(changes, key=Change.rank)[:_MOST_CHANGES]
    for change in shown:
        print(printable(f"{change.accident}: {change.summary}"))
    if more := len(changes) - len(shown):
        print(f"… and {more:,} more.")
    for problem in problems:
        complain(f"warning: {problem}")
    print(f"Rebuilt {target.path}. Accidents: {target.count():,}. Changed: {len(changes):,}.")
