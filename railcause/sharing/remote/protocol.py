"""One query or update by the SPARQL 1.1 Protocol, and what its answer means."""

import re
from contextlib import suppress

import msgspec
import pyoxigraph
from SPARQLWrapper import POST, SELECT, SPARQLWrapper

from railcause.common.errors import QueryTimeout, ServerError
from railcause.graph.columns import Term
from railcause.graph.terms import PREFIXES, XSD, json_literal
from railcause.sharing.remote.connection import Deadline, Reply, send
from railcause.sparql.results import Result

_TABLE_TYPES = "application/sparql-results+json"
_GRAPH_TYPES = "text/turtle, application/n-triples;q=0.9"
_GAP = r"(?:\s|#[^\n\r]*)*+"
_DECLARATION = re.compile(rf"{_GAP}(?:(?:BASE|PREFIX{_GAP}(?P<prefix>[^\s:]*):){_GAP}<[^>]*>)?", re.IGNORECASE)
_BOOLEANS = {"1": "true", "0": "false"}


class _Client(SPARQLWrapper):
    """SPARQLWrapper writes the request and `send` sends it: its own sender takes a password along on a redirect."""

    def __init__(self, url: str, operation: str, accept: str) -> None:
        self._operation = operation
        super().__init__(url)
        self.setMethod(POST)
        self.setOnlyConneg(True)
        self.addCustomHttpHeader("Accept", accept)

    def _parseQueryType(self, query: str) -> str:
        """Its own guess can take a word in a comment for an update."""
        return self._operation

    def submit(self, text: str, deadline: Deadline) -> Reply:
        self.setQuery(text)
        request = self._createRequest()
        assert isinstance(request.data, bytes)
        reply = send(request.full_url, request.data, dict(request.header_items()), deadline)
        if reply.headers.get("X-SQL-State") == "S1TAT":
            raise QueryTimeout(f"{reply.url} stopped at its own time limit; its partial answer would mislead")
        return reply


class _Head(msgspec.Struct):
    vars: list[str] = []


class _Rows(msgspec.Struct):
    bindings: list[dict[str, Term]]


class _Document(msgspec.Struct):
    head: _Head
    results: _Rows | None = None
    boolean: bool | None = None


def update(url: str, text: str, deadline: Deadline) -> None:
    _Client(url, "INSERT", f"{_TABLE_TYPES}, */*;q=0.1").submit(text, deadline)


def request(url: str, query: str, graph: str | None, deadline: Deadline) -> Reply:
    client = _Client(url, SELECT, _GRAPH_TYPES if _asks_for_graph(query) else _TABLE_TYPES)
    if graph:
        client.addParameter("default-graph-uri", graph)
    return client.submit(with_prefixes(query), deadline)


def ask(url: str, query: str, graph: str | None, deadline: Deadline) -> Result:
    """`truncated` says whether the server cut the answer short."""
    reply = request(url, query, graph, deadline)
    if not _asks_for_graph(query):
        return read_table(reply)
    result = _read_graph(reply)
    if reply.is_from_virtuoso and result.bindings:
        # It marks a table that reaches its cap, but not a graph. So ask for a table of the same length.
        as_long = f"SELECT (1 AS ?row) {{ ?s ?p ?o . ?a ?b ?c }} LIMIT {len(result.bindings)}"
        result.truncated = _is_cut(request(url, as_long, graph, deadline))
    return result


def read_table(reply: Reply) -> Result:
    with suppress(msgspec.DecodeError, UnicodeError, KeyError):
        document = msgspec.json.decode(reply.body, type=_Document)
        if document.boolean is not None:
            answer = json_literal(str(document.boolean).lower(), f"{XSD}boolean")
            return Result("ask", ["answer"], [{"answer": answer}])
        if document.results:
            rows = [{name: _standard(term) for name, term in row.items()} for row in document.results.bindings]
            return Result("select", document.head.vars, rows, _is_cut(reply))
    raise _not_results(reply)


def _read_graph(reply: Reply) -> Result:
    triples = pyoxigraph.Store()
    if reply.media_type not in ("text/turtle", "application/n-triples"):
        raise _not_results(reply)
    try:
        triples.load(reply.body, pyoxigraph.RdfFormat.TURTLE)
    except SyntaxError:
        raise _not_results(reply) from None
    solutions = triples.query("SELECT ?subject ?predicate ?object { ?subject ?predicate ?object }")
    assert isinstance(solutions, pyoxigraph.QuerySolutions)
    table = solutions.serialize(format=pyoxigraph.QueryResultsFormat.JSON) or b""
    result = read_table(Reply(reply.url, reply.headers, table))
    result.form = "graph"
    return result


def _prologue(query: str) -> tuple[set[str], int]:
    """The prefixes that the query declares, and where its SELECT or other form starts."""
    declared, end = set(), 0
    while (declaration := _DECLARATION.match(query, end)) and declaration[0]:
        declared.add(declaration["prefix"])
        end = declaration.end()
    return declared, end


def with_prefixes(query: str) -> str:
    """SPARQL forbids declaring a prefix twice. No line is added, so that a server's line numbers are the user's."""
    declared, end = _prologue(query)
    missing = "".join(f"PREFIX {prefix}: <{iri}> " for prefix, iri in PREFIXES.items() if prefix not in declared)
    return query[:end] + missing + query[end:]


def _asks_for_graph(query: str) -> bool:
    return query[_prologue(query)[1] :].upper().startswith(("CONSTRUCT", "DESCRIBE"))


def _is_cut(reply: Reply) -> bool:
    return "X-SPARQL-MaxRows" in reply.headers or reply.headers.get("X-Truncated") == "true"


def _standard(term: Term) -> Term:
    """As the local engine writes it. Virtuoso says "typed-literal", and gives 1 for true."""
    written = term | {"type": term["type"].removeprefix("typed-"), "value": term["value"]}
    if term.get("datatype") == f"{XSD}string":
        del written["datatype"]
    elif term.get("datatype") == f"{XSD}boolean":
        written["value"] = _BOOLEANS.get(term["value"], term["value"])
    return written


def _not_results(reply: Reply) -> ServerError:
    if "html" in reply.media_type:
        return ServerError(f"{reply.url} gave a web page, not SPARQL results: is it the server's query URL?")
    return ServerError(f"{reply.url} gave an answer that is incomplete, or is not SPARQL results")
