"""Typed pieces of SQL."""

from dataclasses import dataclass
from typing import Literal

Type = Literal["node", "string", "integer", "decimal", "boolean"]


class Unsupported(Exception):
    """The query uses SPARQL that has no translation here, so Oxigraph must run it."""


@dataclass(frozen=True)
class Value:
    """An expression. SQL's NULL stands for both an unbound variable and SPARQL's type error."""

    sql: str
    type: Type
    optional: bool = False  # may be NULL


Scope = dict[str, Value]  # by the variable's name


def quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def key_of(iri_sql: str) -> str:
    """64 bits of MD5. DuckDB's own hash() is quicker, but gives IRIs that differ in two letters the same key."""
    return f"md5_number_lower({iri_sql})"


def node(iri: str) -> str:
    return key_of(quoted(iri))
