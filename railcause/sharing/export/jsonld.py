"""Streams JSON-LD with an inline context. Oxigraph writes only the expanded form, which has none."""

import json
from collections.abc import Iterable
from itertools import groupby
from typing import BinaryIO

from pyoxigraph import Literal, NamedNode, Quad

from railcause.graph.terms import PREFIXES, RDF, XSD


def write_jsonld(file: BinaryIO, quads: Iterable[Quad]) -> None:
    file.write(f'{{"@context": {json.dumps(PREFIXES)},\n"@graph": ['.encode())
    separator = "\n"
    for subject, statements in groupby(quads, lambda quad: quad.subject):
        properties: dict[str, list[object]] = {}
        for quad in statements:
            if quad.predicate.value == f"{RDF}type":
                properties.setdefault("@type", []).append(_name(quad.object))
            else:
                properties.setdefault(_name(quad.predicate), []).append(_value(quad.object))
        node = {"@id": _name(subject)} | {key: each[0] if len(each) == 1 else each for key, each in properties.items()}
        file.write((separator + json.dumps(node, ensure_ascii=False)).encode())
        separator = ",\n"
    file.write(b"\n]}\n")


def _name(term: object) -> str:
    if not isinstance(term, NamedNode):
        return str(term)  # a blank node
    iri = term.value
    return next((f"{prefix}:{iri[len(start) :]}" for prefix, start in PREFIXES.items() if iri.startswith(start)), iri)


def _value(term: object) -> object:
    if not isinstance(term, Literal):
        return {"@id": _name(term)}
    if term.language:
        return {"@value": term.value, "@language": term.language}
    datatype = term.datatype.value
    if datatype == f"{XSD}string":
        return term.value
    if datatype == f"{XSD}integer":
        return int(term.value)
    if datatype == f"{XSD}boolean":
        return term.value in ("true", "1")
    return {"@value": term.value, "@type": _name(term.datatype)}
