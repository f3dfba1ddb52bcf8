"""Servers' addresses and URLs, and the names of graphs: checked before they are used."""

import ipaddress
import re
from urllib.parse import urlsplit

from railcause.common.errors import UsageError

DEFAULT_GRAPH = "https://w3id.org/railcause/graph"
STAGING_PREFIX = "urn:railcause:staging:"
PUBLISH_TIMEOUT = 1800.0
USER_VARIABLE, PASSWORD_VARIABLE = "RAILCAUSE_ENDPOINT_USER", "RAILCAUSE_ENDPOINT_PASSWORD"
HOW_TO_LOG_IN = f"set ${USER_VARIABLE} and ${PASSWORD_VARIABLE}"

# The last part of a Graph Store URL, and those of the update and query URLs beside it.
_SIBLINGS = {
    "store": ("update", "query"),  # Oxigraph
    "data": ("update", "query"),  # Fuseki
    "sparql-graph-crud-auth": ("sparql-auth", "sparql-auth"),  # Virtuoso
    "sparql-graph-crud": ("sparql", "sparql"),
}
_PASSWORD = re.compile(r"[^/]*//[^/]*@|[^/]*//[^/:\[]*:(?![0-9]*(?:[/?#]|$)).*@")


def checked_url(url: str) -> str:
    """The messages do not repeat the URL, which may hold a password."""
    if _PASSWORD.match(url):
        raise UsageError(f"a server's URL may not hold a user or password: {HOW_TO_LOG_IN}")
    try:
        parts = urlsplit(url)
        is_valid = parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        is_valid = False
    if not is_valid or not url.isprintable() or " " in url:
        raise UsageError("a server's URL must be of the form http://HOST:PORT/PATH or https://HOST/PATH")
    return url


def is_loopback(address: str) -> bool:
    """Whether this is the IP address of the user's own computer. A name is none."""
    try:
        return ipaddress.ip_address(address).is_loopback
    except ValueError:
        return False


def checked_graph(iri: str) -> str:
    from pyoxigraph import NamedNode  # every command loads this module

    try:
        return NamedNode(iri).value
    except ValueError:
        raise UsageError(f"a graph's name must be an absolute IRI, such as {DEFAULT_GRAPH}, not {iri!r}") from None


def shown(url: str) -> str:
    """Without its parameters, which may hold a key."""
    return urlsplit(url)._replace(query="", fragment="").geturl()


def update_and_query_urls(graph_store_url: str, update_url: str | None, query_url: str | None) -> tuple[str, str]:
    usual_update = usual_query = None
    if siblings := _SIBLINGS.get(_last_part(graph_store_url)):
        usual_update, usual_query = (_beside(graph_store_url, name) for name in siblings)
    elif repository := _without(graph_store_url, "/rdf-graphs/service"):  # RDF4J and GraphDB
        usual_update, usual_query = _beside(_without(graph_store_url, "/service") or "", "statements"), repository
    if not (update_url := update_url or usual_update):
        raise UsageError(
            "give the server's Graph Store URL, which ends in /store (Oxigraph), /sparql-graph-crud-auth (Virtuoso), "
            "/data (Fuseki) or /rdf-graphs/service (RDF4J); for another server, add --update-url and --query-url"
        )
    beside_update = _beside(update_url, "query") if _last_part(update_url) == "update" else None
    return update_url, query_url or usual_query or beside_update or _without(update_url, "/statements") or update_url


def _without(url: str, ending: str) -> str | None:
    parts = urlsplit(url)
    path = parts.path.rstrip("/")
    return parts._replace(path=path.removesuffix(ending)).geturl() if path.endswith(ending) else None


def _last_part(url: str) -> str:
    return urlsplit(url).path.rstrip("/").rpartition("/")[2]


def _beside(url: str, name: str) -> str:
    parts = urlsplit(url)
    return parts._replace(path=f"{parts.path.rstrip('/').rpartition('/')[0]}/{name}").geturl()
