"""`railcause score`."""

from pathlib import Path
from typing import Annotated

import typer

from railcause.common.errors import RailcauseError
from railcause.frontends.cli.terminal import StoreOption, printable
from railcause.frontends.cli.text_tables import print_table
from railreports import Refused


def score(
    folders: Annotated[
        list[Path], typer.Argument(metavar="FOLDER...", help="Folders that hold a gold.jsonl, a facts.jsonl or both.")
    ],
    misses: Annotated[bool, typer.Option("--misses", help="List every miss.")] = False,
    reports: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Where the reports are, if not beside their labels.")
    ] = None,
    no_profiles: Annotated[
        bool, typer.Option("--no-profiles", help="Read each report as if its issuer had no profile.")
    ] = False,
    store: StoreOption = None,
) -> None:
    """Score the reader against reports that you have labelled. Uses no store.

    \b
    Example:
      railcause score my-labelled-reports/ --misses
    """
    from railreports.scoring import score_folder

    for folder in folders:
        try:
            result = score_folder(folder, reports, with_profiles=not no_profiles)
        except Refused as refusal:
            raise RailcauseError(str(refusal)) from refusal
        rows = [(name, sum(m), len(m), f"{sum(m) / len(m):.2f}") for name, m in sorted(result.marks.items())]
        print_table([printable(str(folder)), "right", "of", "share"], rows)
        for miss in result.misses if misses else ():
            print(printable(miss))
        print()
