"""`railcause app`."""

from typing import Annotated

import typer

from railcause.cli.terminal import StoreOption, open_and_announce


def app(
    port: Annotated[int, typer.Option(min=1, max=65535, metavar="N", help="The port to listen on.")] = 8501,
    store: StoreOption = None,
) -> None:
    """Start the explorer, for your browser.

    \b
    Example:
      railcause app --port 8600
    """
    from railcause.explorer.launch import launch

    open_and_announce(store)
    launch(store, port)
