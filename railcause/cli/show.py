"""`railcause show`."""

from typing import Annotated

import typer

from railcause.cli.terminal import StoreOption, open_and_announce


def show(
    accident: Annotated[str, typer.Argument(metavar="ID", help="An accident's id.")], store: StoreOption = None
) -> None:
    """Show one accident, with its causal chain and the quotes behind it.

    \b
    Example:
      railcause show icc-2499
    """
    from railcause.cli.accident_sheet import print_accident

    print_accident(open_and_announce(store).accident(accident))
