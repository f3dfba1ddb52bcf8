"""RDF terms as SQL: one expression for each type that a term may have."""

import math
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import product

from railcause.graph.columnar.catalogue import key_of, kind_of
from railcause.graph.columnar.syntax import Constant, Type, Unsupported

ONE = 10**18  # a decimal is held as Oxigraph holds it: times this, in 128 bits
SQL_TYPES: dict[Type, str] = {
    "node": "UBIGINT", "string": "VARCHAR", "integer": "BIGINT", "decimal": "HUGEINT", "float": "FLOAT",
    "double": "DOUBLE", "boolean": "BOOLEAN", "other": "VARCHAR",
}  # fmt: skip
DOUBT = "doubt: "
_LONGEST_SQL = 100_000
_LEXICAL_FORMS: dict[Type, str] = {
    "integer": r"[+-]?[0-9]{1,18}",
    "decimal": r"[+-]?(?=\.?[0-9])[0-9]{0,18}(\.[0-9]{0,18})?",
    "float": r"[+-]?[0-9]{1,6}(\.(0|25|5|75)?0*)?",
    "double": r"[+-]?([0-9]{1,18}\.?[0-9]{0,18}|\.[0-9]{1,18})([eE][+-]?[0-9]{1,2})?",
    "boolean": "true|false",
}


@dataclass(frozen=True)
class Value:
    """In each row at most one expression is not NULL. If all are, the variable is unbound or there was an error."""

    sql: Mapping[Type, str]
    optional: bool = True  # all may be NULL
    kinds: frozenset[str] = frozenset()  # of the nodes that it may be
    constant: Constant | None = None

    @property
    def is_bound(self) -> str:
        return any_of(f"{sql} IS NOT NULL" for sql in self.sql.values()) if self.optional else "true"

    def of(self, kind: Type) -> str:
        return self.sql.get(kind) or null(kind)


UNBOUND = Value({})
Scope = dict[str, Value]  # by the variable's name
Typed = tuple[Type, str]


def quoted(text: str) -> str:
    """The one way in which text enters SQL."""
    if "\0" in text:
        raise Unsupported("a NUL character")
    return "'" + text.replace("'", "''") + "'"


def null(kind: Type) -> str:
    return f"NULL::{SQL_TYPES[kind]}"


def node(iri: str) -> str:
    return f"{key_of(iri)}::UBIGINT"


def all_of(tests: Iterable[str]) -> str:
    return f"({' AND '.join(test for test in tests if test != 'true') or 'true'})"


def any_of(tests: Iterable[str]) -> str:
    return f"({' OR '.join(tests) or 'false'})"


def constant(term: Constant) -> Value:
    if term.type == "node":
        return Value({"node": node(term.text)}, False, frozenset({kind_of(term.text)}), term)
    if term.type in ("string", "other"):
        return Value({term.type: quoted(term.text)}, False, constant=term)
    if not re.fullmatch(_LEXICAL_FORMS[term.type], term.text):
        raise Unsupported(f"the {term.type} {term.text[:40]!r}")
    if term.type in ("float", "double") and float(term.text) == 0 and math.copysign(1, float(term.text)) < 0:
        raise Unsupported("a negative zero")
    text = str(int(Fraction(term.text) * ONE)) if term.type == "decimal" else term.text
    return Value({term.type: f"{quoted(text)}::{SQL_TYPES[term.type]}"}, False, constant=term)


def doubt(what: str) -> str:
    """SQL that stops the query when a row reaches it, so that Oxigraph answers instead."""
    return f"error({quoted(DOUBT + what)})"


def unless(test: str, what: str, sql: str) -> str:
    return f"CASE WHEN {test} THEN {doubt(what)} ELSE {sql} END"


def where_bound(kind: Type, sql: str, *arguments: Typed) -> Typed:
    test = all_of(f"{argument} IS NOT NULL" for _, argument in arguments)
    return kind, f"CASE WHEN {test} THEN {sql} ELSE {null(kind)} END"


def by_type(rule: Callable[..., Typed | None], *arguments: Value) -> Value:
    """Apply a rule to each combination of types. It gives None for a type error, or SQL that is NULL on any NULL."""
    results: dict[Type, list[str]] = {}
    for combination in product(*(argument.sql.items() for argument in arguments)):
        if result := rule(*combination):
            results.setdefault(result[0], []).append(result[1])
    return computed({kind: f"coalesce({', '.join(sql)})" if sql[1:] else sql[0] for kind, sql in results.items()})


def computed(sql: Mapping[Type, str], optional: bool = True, kinds: frozenset[str] = frozenset()) -> Value:
    if sum(map(len, sql.values())) > _LONGEST_SQL:
        raise Unsupported("so long an expression")
    return Value({kind: f"({text})" for kind, text in sql.items()}, optional, kinds)


def types_of(*values: Value) -> list[Type]:
    return list(dict.fromkeys(kind for value in values for kind in value.sql))


def kinds_of(*values: Value) -> frozenset[str]:
    return frozenset().union(*(value.kinds for value in values))


def first_bound(*values: Value) -> Value:
    kinds = types_of(*values)
    if len(kinds) == 1:
        sql = {kinds[0]: f"coalesce({', '.join(value.of(kinds[0]) for value in values)})"}
    else:
        sql = {k: f"CASE {' '.join(f'WHEN {v.is_bound} THEN {v.of(k)}' for v in values)} END" for k in kinds}
    return computed(sql, all(value.optional for value in values), kinds_of(*values))


def same_term(one: Value, other: Value) -> str:
    """True if both are bound to the same term; else false or NULL. DuckDB can join on it by hashing."""
    shared = [kind for kind in one.sql if kind in other.sql]
    if len(shared) < 2:
        return f"{one.sql[shared[0]]} = {other.sql[shared[0]]}" if shared else "false"
    alike = (f"{one.sql[kind]} IS NOT DISTINCT FROM {other.sql[kind]}" for kind in shared)
    return all_of([*alike, any_of(f"{one.sql[kind]} IS NOT NULL" for kind in shared)])


def compatible(one: Value, other: Value) -> str:
    """In SPARQL an unbound variable joins with anything; in SQL a NULL joins with nothing."""
    return any_of([same_term(one, other), *(f"NOT {side.is_bound}" for side in (one, other) if side.optional)])
