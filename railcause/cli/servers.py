"""`railcause serve`, `railcause app`."""

from typing import Annotated

import typer

from railcause.cli.terminal import RowLimitOption, StoreOption, TimeoutOption, complain, open_and_announce
from railcause.sparql.runner import DEFAULT_ROW_LIMIT, DEFAULT_TIMEOUT, Limits

PortOption = Annotated[int, typer.Option(min=1, max=65535, metavar="N", help="The port to listen on.")]


def serve(
    port: PortOption = 7878,
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help="The address to listen on. The endpoint asks for no password.")
    ] = "127.0.0.1",
    timeout: TimeoutOption = DEFAULT_TIMEOUT,
    limit: RowLimitOption = DEFAULT_ROW_LIMIT,
    store: StoreOption = None,
) -> None:
    """Start a read-only SPARQL 1.1 endpoint at /sparql.

    \b
    Example:
      railcause serve --port 7878
      curl http://127.0.0.1:7878/sparql --data-urlencode 'query=ASK { ?a a rc:Derailment }'
    """
    from railcause.endpoint import server

    limits = Limits(timeout, limit or None)
    server.serve(open_and_announce(store), host, port, limits, complain)


def app(
    port: PortOption = 8501,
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
