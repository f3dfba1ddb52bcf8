"""Truth, equality and order, as SQL."""

from collections.abc import Callable
from functools import partial

from railcause.graph.columnar.numbers import NUMERIC, promoted, widest
from railcause.graph.columnar.syntax import Unsupported
from railcause.graph.columnar.values import (
    Typed,
    Value,
    any_of,
    by_type,
    computed,
    doubt,
    kinds_of,
    same_term,
    types_of,
    where_bound,
)


def truth(value: Value) -> str:
    """The effective boolean value. SQL's NULL behaves under AND, OR and NOT as SPARQL's error does."""

    def rule(term: Typed) -> Typed | None:
        kind, sql = term
        if kind == "other":
            return where_bound("boolean", doubt("the truth of a literal with a language or a rare type"), term)
        if kind == "node":
            return None
        return "boolean", sql if kind == "boolean" else f"{sql} <> ''" if kind == "string" else f"{sql} <> 0"

    return by_type(rule, value).of("boolean")


def _compare(operator: str, left: Value, right: Value) -> Value:
    is_equality = operator in ("=", "!=")

    def rule(one: Typed, other: Typed) -> Typed | None:
        kinds = {one[0], other[0]}
        if kinds.issubset(NUMERIC):
            kind = widest(*kinds)
            return "boolean", f"{promoted(one, kind)} {operator} {promoted(other, kind)}"
        if kinds == {"string"} or (is_equality and kinds in ({"node"}, {"boolean"})):
            return "boolean", f"{one[1]} {operator} {other[1]}"
        if len(kinds) == 1 or ("other" in kinds and "node" not in kinds):
            return where_bound("boolean", doubt(f"{operator} on terms that have no plain order"), one, other)
        return where_bound("boolean", str(operator == "!=").lower(), one, other) if is_equality else None

    return by_type(rule, left, right)


def _among(value: Value, *choices: Value) -> Value:
    if not choices:
        raise Unsupported("IN with an empty list")
    if len(kinds := types_of(value, *choices)) == 1 and kinds[0] != "other" and all(c.constant for c in choices):
        return computed({"boolean": f"{value.of(kinds[0])} IN ({', '.join(c.of(kinds[0]) for c in choices)})"})
    return computed({"boolean": any_of(_compare("=", value, choice).of("boolean") for choice in choices)})


def _same_term(one: Value, other: Value) -> Value:
    is_same = f"coalesce({same_term(one, other)}, false)"
    return computed({"boolean": f"CASE WHEN {one.is_bound} AND {other.is_bound} THEN {is_same} END"})


def _if(test: Value, yes: Value, no: Value) -> Value:
    sql = {
        kind: f"CASE {truth(test)} WHEN true THEN {yes.of(kind)} WHEN false THEN {no.of(kind)} END"
        for kind in types_of(yes, no)
    }
    return computed(sql, kinds=kinds_of(yes, no))


FUNCTIONS: dict[str, Callable[..., Value]] = {
    **{operator: partial(_compare, operator) for operator in ("=", "!=", "<", ">", "<=", ">=")},
    "&&": lambda left, right: computed({"boolean": f"{truth(left)} AND {truth(right)}"}),
    "||": lambda left, right: computed({"boolean": f"{truth(left)} OR {truth(right)}"}),
    "!": lambda value: computed({"boolean": f"NOT {truth(value)}"}),
    "BOUND": lambda value: computed({"boolean": value.is_bound}, optional=False),
    "IN": _among,
    "SAMETERM": _same_term,
    "IF": _if,
}
