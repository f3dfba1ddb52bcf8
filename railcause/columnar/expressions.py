"""SPARQL expressions, as rdflib parses them, to SQL."""

from collections.abc import Callable
from typing import Any

from rdflib import XSD, Literal, URIRef, Variable

from railcause.columnar.sql import Scope, Type, Unsupported, Value, node, quoted

SLOT = "urn:slot:"  # a constant that is filled in later, so that one translation serves every value
_LITERAL_TYPES: dict[URIRef | None, tuple[Type, str]] = {
    XSD.integer: ("integer", "BIGINT"),
    XSD.decimal: ("decimal", "DOUBLE"),
    XSD.boolean: ("boolean", "BOOLEAN"),
}
_AGGREGATES = {"Aggregate_Sum": "sum", "Aggregate_Min": "min", "Aggregate_Max": "max", "Aggregate_Sample": "any_value"}


def expression(tree: Any, scope: Scope) -> Value:
    if isinstance(tree, Variable):
        if str(tree) not in scope:
            raise Unsupported(f"?{tree} is out of scope")
        return scope[str(tree)]
    if isinstance(tree, URIRef | Literal):
        return _constant(tree)
    if tree.name not in _OPERATORS:
        raise Unsupported(tree.name)
    return _OPERATORS[tree.name](tree, scope)


def aggregate(tree: Any, scope: Scope) -> Value:
    distinct = "DISTINCT " if tree.distinct else ""
    if tree.name == "Aggregate_Count" and not isinstance(tree.vars, Variable) and tree.vars == "*" and not distinct:
        return Value("count(*)", "integer")
    value = expression(tree.vars, scope)
    if tree.name == "Aggregate_Count":
        return Value(f"count({distinct}{value.sql})", "integer")
    if tree.name not in _AGGREGATES or value.optional:
        raise Unsupported(tree.name)
    return Value(f"{_AGGREGATES[tree.name]}({distinct}{value.sql})", value.type)


def _constant(term: URIRef | Literal) -> Value:
    is_iri = isinstance(term, URIRef)
    if term.startswith(SLOT):
        return Value(f"\0{term.removeprefix(SLOT)}\0", "node" if is_iri else "string")
    if isinstance(term, URIRef):
        return Value(node(term), "node")
    if term.datatype not in _LITERAL_TYPES:
        raise Unsupported(term.n3())
    kind, sql_type = _LITERAL_TYPES[term.datatype]
    return Value(f"{quoted(term)}::{sql_type}", kind)


def _made(sql: str, kind: Type, *parts: Value) -> Value:
    return Value(f"({sql})", kind, any(part.optional for part in parts))


def _common_type(*values: Value) -> Type:
    kinds = {value.type for value in values}
    if kinds == {"integer", "decimal"}:
        return "decimal"
    if len(kinds) > 1:
        raise Unsupported(f"a mixture of {kinds}")
    return values[0].type


def _logic(word: str) -> Callable[[Any, Scope], Value]:
    def translate(tree: Any, scope: Scope) -> Value:
        parts = [expression(part, scope) for part in (tree.expr, *tree.other)]
        return _made(f" {word} ".join(part.sql for part in parts), "boolean", *parts)

    return translate


def _comparison(tree: Any, scope: Scope) -> Value:
    left = expression(tree.expr, scope)
    right = [expression(part, scope) for part in (tree.other if isinstance(tree.other, list) else [tree.other])]
    if _common_type(left, *right) == "node" and tree.op not in ("=", "!=", "IN"):
        raise Unsupported("an order among IRIs")
    return _made(f"{left.sql} {tree.op} ({', '.join(part.sql for part in right)})", "boolean", left, *right)


def _arithmetic(tree: Any, scope: Scope) -> Value:
    result = expression(tree.expr, scope)
    for operator, part in zip(tree.op, tree.other, strict=True):
        other = expression(part, scope)
        kind = "decimal" if operator == "/" else _common_type(result, other)
        result = _made(f"{result.sql} {operator} {other.sql}", kind, result, other)
    return result


def _if(tree: Any, scope: Scope) -> Value:
    test, yes, no = (expression(part, scope) for part in (tree.arg1, tree.arg2, tree.arg3))
    sql = f"CASE {test.sql} WHEN true THEN {yes.sql} WHEN false THEN {no.sql} END"
    return _made(sql, _common_type(yes, no), test, yes, no)


def _coalesce(tree: Any, scope: Scope) -> Value:
    parts = [expression(part, scope) for part in tree.arg]
    return Value(f"coalesce({', '.join(p.sql for p in parts)})", _common_type(*parts), all(p.optional for p in parts))


def _concat(tree: Any, scope: Scope) -> Value:
    parts = [expression(part, scope) for part in tree.arg]
    return _made(" || ".join(part.sql for part in parts), "string", *parts)


def _str(tree: Any, scope: Scope) -> Value:
    if (value := expression(tree.arg, scope)).type != "string":
        raise Unsupported(f"STR of a {value.type}")
    return value


def _substring(tree: Any, scope: Scope) -> Value:
    parts = [expression(part, scope) for part in (tree.arg, tree.start, tree.length) if part is not None]
    return _made(f"substring({', '.join(part.sql for part in parts)})", "string", *parts)


def _unary(template: str, kind: Type | None = None) -> Callable[[Any, Scope], Value]:
    def translate(tree: Any, scope: Scope) -> Value:
        value = expression(tree.arg if "arg" in tree else tree.expr, scope)
        return _made(template.format(value.sql), kind or value.type, value)

    return translate


_OPERATORS: dict[str, Callable[[Any, Scope], Value]] = {
    "TrueFilter": lambda tree, scope: Value("true", "boolean"),
    "ConditionalAndExpression": _logic("AND"),
    "ConditionalOrExpression": _logic("OR"),
    "RelationalExpression": _comparison,
    "AdditiveExpression": _arithmetic,
    "MultiplicativeExpression": _arithmetic,
    "UnaryNot": _unary("NOT {}", "boolean"),
    "UnaryMinus": _unary("-{}"),
    "Builtin_ROUND": _unary("floor({} + 0.5)"),
    "Builtin_BOUND": lambda tree, scope: Value(f"({expression(tree.arg, scope).sql} IS NOT NULL)", "boolean"),
    "Builtin_IF": _if,
    "Builtin_COALESCE": _coalesce,
    "Builtin_CONCAT": _concat,
    "Builtin_STR": _str,
    "Builtin_SUBSTR": _substring,
}
