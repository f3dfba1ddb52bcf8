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


def node(iri: str) -> str:
    return f"hash({quoted(iri)})"
