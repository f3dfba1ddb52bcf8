"""`railcause serve`, `railcause app`."""

import os
from typing import Annotated

import typer

from railcause.common.errors import UsageError
from railcause.frontends.cli.query import GraphOption
from railcause.frontends.cli.terminal import RowLimitOption, StoreOption, TimeoutOption, complain, open_and_announce
from railcause.sparql.runner import DEFAULT_ROW_LIMIT, DEFAULT_TIMEOUT, Limits

PortOption = Annotated[int, typer.Option(min=1, max=65535, metavar="N", help="The port to listen on.")]


def serve(
    port: PortOption = 7878,
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help="The address to listen on. The endpoint asks for no password.")
    ] = "127.0.0.1",
    timeout: TimeoutOption = DEFAULT_TIMEOUT,
    limit: RowLimitOption = DEFAULT_ROW_LIMIT,
    allow_origin: Annotated[
        list[str] | None,
        typer.Option(metavar="ORIGIN", help="A web site whose pages, such as YASGUI, may query it; may be repeated."),
    ] = None,
    store: StoreOption = None,
) -> None:
    """Start a read-only SPARQL 1.1 endpoint at /sparql.

    \b
    Example:
      railcause serve --port 7878
      curl http://127.0.0.1:7878/sparql --data-urlencode 'query=ASK { ?a a rc:Derailment }'
    """
    from railcause.frontends.sparql_server import server

    limits = Limits(timeout, limit or None)
    server.serve(open_and_announce(store), host, port, limits, allow_origin or [], complain)


def app(
    port: PortOption = 8501,
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help="The address to listen on. The explorer asks for no password.")
    ] = "127.0.0.1",
    read_only: Annotated[
        bool | None,
        typer.Option(
            "--read-only/--writable",
            help="Hide or allow uploads and corrections. Default: read-only when listening beyond loopback.",
            show_default=False,
        ),
    ] = None,
    endpoint: Annotated[
        str | None,
        typer.Option(metavar="URL", help="A SPARQL server for the query page to offer. Default: $RAILCAUSE_ENDPOINT."),
    ] = None,
    graph: GraphOption = None,
    allow_host: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="A further name that it may be reached by, as through a reverse proxy."),
    ] = None,
    store: StoreOption = None,
) -> None:
    """Start the explorer, for your browser.

    \b
    Example:
      railcause app --port 8600
    """
    from railcause.frontends.explorer.launch import launch
    from railcause.frontends.explorer.settings import (
        ENDPOINT_VARIABLE,
        GRAPH_VARIABLE,
        awaits_reports,
        configured_endpoint,
    )

    os.environ.update({name: text for name, text in ((ENDPOINT_VARIABLE, endpoint), (GRAPH_VARIABLE, graph)) if text})
    if not configured_endpoint() and graph:
        raise UsageError("--graph needs --endpoint: a store has only one graph")
    if not awaits_reports(store):
        open_and_announce(store)
    launch(store, host, port, read_only, allow_host or [])
