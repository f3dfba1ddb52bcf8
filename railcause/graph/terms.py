"""Namespaces, and RDF terms written as N-Triples or JSON."""

import re
from functools import lru_cache
from urllib.parse import quote

RC = "https://w3id.org/railcause#"
ID = "https://w3id.org/railcause/id/"
RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
OWL = "http://www.w3.org/2002/07/owl#"
XSD = "http://www.w3.org/2001/XMLSchema#"
SKOS = "http://www.w3.org/2004/02/skos/core#"
PREFIXES = {
    "rc": RC,
    "rdf": RDF,
    "rdfs": RDFS,
    "owl": OWL,
    "xsd": XSD,
    "skos": SKOS,
    "dcterms": "http://purl.org/dc/terms/",
    "prov": "http://www.w3.org/ns/prov#",
}

_ESCAPES = {"\\": "\\\\", '"': '\\"', "\n": "\\n", "\t": "\\t"}
# XML cannot carry the other control characters. A space keeps a quote as long as its span.
_SPECIAL = re.compile('[\\\\"\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]')


@lru_cache(maxsize=8192, typed=True)  # most values recur
def literal(value: str | int | float | bool) -> str:
    if isinstance(value, str):
        return f'"{_SPECIAL.sub(_escape, value)}"'
    if isinstance(value, bool):
        return f'"{str(value).lower()}"^^<{XSD}boolean>'
    if isinstance(value, float):
        digits = f"{value:f}".rstrip("0").rstrip(".")
        return f'"{digits}"^^<{XSD}decimal>'
    return f'"{value}"^^<{XSD}integer>'


def json_literal(text: str, datatype: str) -> dict[str, str]:
    """A literal as in the W3C JSON results format, where a string names no datatype."""
    if datatype == f"{XSD}string":
        return {"type": "literal", "value": text}
    return {"type": "literal", "value": text, "datatype": datatype}


def _escape(match: re.Match[str]) -> str:
    return _ESCAPES.get(match[0], " ")


@lru_cache(maxsize=4096)
def segment(name: str) -> str:
    """A name as one step of an IRI's path. Different names never share a step."""
    step = quote(name, safe=" ,", errors="replace").replace("_", "%5F").replace(" ", "_")
    return step if step.strip(".") else step.replace(".", "%2E")


def railroad_iri(name: str) -> str:
    return f"{ID}railroad/{segment(name)}"


def accident_iri(accident_id: str) -> str:
    """The IRIs of everything that belongs to one accident start with this and a slash."""
    return f"{ID}accident/{segment(accident_id)}"
