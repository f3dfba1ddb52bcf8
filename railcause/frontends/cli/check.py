"""`railcause check`."""

from typing import Annotated

import typer

from railcause.frontends.cli.terminal import StoreOption, open_and_announce, printable, progress_bar


def check(
    everything: Annotated[
        bool, typer.Option("--all", help="Check every accident of a large store, not a sample.")
    ] = False,
    store: StoreOption = None,
) -> None:
    """Validate the graph with SHACL and, if Java is installed, test its OWL consistency with HermiT.

    \b
    Example:
      railcause check --all
    """
    opened = open_and_announce(store)
    with progress_bar("Checking") as advance:
        report = opened.check(advance, everything=everything)
    for line in (*report.violations, *report.inconsistencies, *report.summary()):
        print(printable(line))
    if not report.passed:
        raise typer.Exit(1)
