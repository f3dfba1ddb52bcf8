"""`railcause publish`."""

from typing import Annotated

import typer

from railcause.frontends.cli.terminal import StoreOption, complain, open_and_announce, progress_bar
from railcause.sharing.remote.addresses import DEFAULT_GRAPH, PUBLISH_TIMEOUT, shown


def publish(
    url: Annotated[str, typer.Argument(metavar="URL", help="The server's Graph Store URL.")],
    graph: Annotated[str, typer.Option(metavar="IRI", help="The named graph to replace.")] = DEFAULT_GRAPH,
    update_url: Annotated[
        str | None,
        typer.Option(metavar="URL", help="Its SPARQL Update URL, unless it is Oxigraph, Virtuoso, Fuseki or RDF4J."),
    ] = None,
    query_url: Annotated[str | None, typer.Option(metavar="URL", help="Its query URL, likewise.")] = None,
    timeout: Annotated[
        float, typer.Option(metavar="SECONDS", help="How long to wait for each request.")
    ] = PUBLISH_TIMEOUT,
    store: StoreOption = None,
) -> None:
    """Load the ontology and the graph into one named graph of an external SPARQL server.

    A user and password are taken from $RAILCAUSE_ENDPOINT_USER and $RAILCAUSE_ENDPOINT_PASSWORD.

    \b
    Examples:
      railcause publish http://localhost:7878/store                     (Oxigraph)
      railcause publish http://localhost:8890/sparql-graph-crud-auth    (Virtuoso)
    """
    source = open_and_announce(store)
    with progress_bar("Publishing", "Moving the graph into place") as advance:
        triples = source.publish(
            url, graph, update_url=update_url, query_url=query_url, timeout=timeout, progress=advance
        )
    complain(f"Published {triples:,} triples as <{graph}> at {shown(url)}.")
