"""Writes a result in the media type that a client asks for."""

from dataclasses import replace
from xml.parsers import expat

import msgspec
from pyoxigraph import (
    BlankNode,
    Literal,
    NamedNode,
    QueryResultsFormat,
    RdfFormat,
    Triple,
    parse_query_results,
    serialize,
)

from railcause.common.cells import inert
from railcause.common.errors import UsageError
from railcause.frontends.sparql_server.negotiation import choose
from railcause.graph.columns import Term
from railcause.graph.terms import PREFIXES
from railcause.sparql.results import Result, to_cell

# In order of preference.
_TABLE_TYPES = {
    "application/sparql-results+json": QueryResultsFormat.JSON,
    "application/sparql-results+xml": QueryResultsFormat.XML,
    "text/csv": QueryResultsFormat.CSV,
    "text/tab-separated-values": QueryResultsFormat.TSV,
    "application/json": QueryResultsFormat.JSON,
    "application/xml": QueryResultsFormat.XML,
}
_GRAPH_TYPES = {
    "text/turtle": RdfFormat.TURTLE,
    "application/n-triples": RdfFormat.N_TRIPLES,
    "application/rdf+xml": RdfFormat.RDF_XML,
    "application/ld+json": RdfFormat.JSON_LD,
    "application/json": RdfFormat.JSON_LD,
    "application/xml": RdfFormat.RDF_XML,
}
_ON_OFFER = (
    "no type in the Accept header suits this query\n"
    f"SELECT and ASK: {', '.join(_TABLE_TYPES)}\nCONSTRUCT and DESCRIBE: {', '.join(_GRAPH_TYPES)}"
)


class NotAcceptable(UsageError):
    """The result cannot be written in a type that the client takes."""


def check_acceptable(accept: str) -> None:
    """Spares running a query whose answer, of whatever form, the client would not take."""
    if not choose(accept, [*_TABLE_TYPES, *_GRAPH_TYPES]):
        raise NotAcceptable(_ON_OFFER)


def render(result: Result, accept: str) -> tuple[bytes, str]:
    """The body and its media type."""
    is_graph = result.form == "graph"
    if not (media_type := choose(accept, _GRAPH_TYPES if is_graph else _TABLE_TYPES)):
        raise NotAcceptable(_ON_OFFER)
    body = _graph(result, _GRAPH_TYPES[media_type]) if is_graph else _table(result, _TABLE_TYPES[media_type])
    assert body is not None
    if media_type.endswith("xml"):
        body = body.replace(b"\r", b"&#13;")  # a parser would read a bare one as a line feed
        _check_well_formed(body)
    return body, media_type


def _table(result: Result, syntax: QueryResultsFormat) -> bytes | None:
    if syntax == QueryResultsFormat.JSON:
        return msgspec.json.encode(result.to_json() | {"truncated": result.truncated})
    if syntax == QueryResultsFormat.CSV:
        bindings = [{name: _without_formula(term) for name, term in row.items()} for row in result.bindings]
        result = replace(result, bindings=bindings)
    return parse_query_results(msgspec.json.encode(result.to_json()), QueryResultsFormat.JSON).serialize(format=syntax)


def _without_formula(term: Term) -> Term:
    is_number = type(to_cell(term)) in (int, float)
    return term if is_number else term | {"value": str(inert(term["value"]))}


def _graph(result: Result, syntax: RdfFormat) -> bytes | None:
    triples = (
        Triple(_resource(row["subject"]), NamedNode(row["predicate"]["value"]), _object(row["object"]))
        for row in result.bindings
    )
    return serialize(triples, format=syntax, prefixes=PREFIXES)


def _resource(term: Term) -> NamedNode | BlankNode:
    # RDF/XML allows no blank node label that starts with a digit.
    return NamedNode(term["value"]) if term["type"] == "uri" else BlankNode(f"b{term['value']}")


def _object(term: Term) -> NamedNode | BlankNode | Literal:
    if term["type"] != "literal":
        return _resource(term)
    datatype = NamedNode(term["datatype"]) if "datatype" in term else None
    return Literal(term["value"], datatype=datatype, language=term.get("xml:lang"))


def _check_well_formed(xml: bytes) -> None:
    """A query can make terms that XML cannot carry, and Oxigraph writes them regardless."""
    try:
        expat.ParserCreate(namespace_separator=" ").Parse(xml, True)
    except expat.ExpatError:
        raise NotAcceptable(
            "XML cannot carry this result, which has a control character or a predicate that does not end in a name; "
            "ask for JSON or Turtle"
        ) from None
