"""What a term is, its text, and casts from one type to another, as SQL."""

from collections.abc import Callable

from railcause.graph.columnar.catalogue import BLANK, VOCABULARY
from railcause.graph.columnar.numbers import NUMERIC, promoted
from railcause.graph.columnar.syntax import Type, Unsupported
from railcause.graph.columnar.values import ONE, SQL_TYPES, Typed, Value, by_type, doubt, node, unless, where_bound
from railcause.graph.terms import XSD

NodeText = Callable[[Value], str]  # SQL for the text of the node that a value may be
DATATYPES = [f"{XSD}{kind}" for kind in SQL_TYPES if kind not in ("node", "other")]
_SHORT_NUMBER = r"[+-]?([0-9]{1,9}(\.[0-9]{0,6})?|\.[0-9]{1,6})"
_ANY_NUMBER = r"(?i)[+-]?(([0-9]+\.?[0-9]*|\.[0-9]+)(e[+-]?[0-9]+)?|inf|infinity|nan)"


def _decimal_text(sql: str) -> str:
    fraction = f"lpad((abs({sql}) % {ONE})::VARCHAR, 18, '0')"
    digits = f"rtrim(rtrim((abs({sql}) // {ONE})::VARCHAR || '.' || {fraction}, '0'), '.')"
    return f"CASE WHEN {sql} < 0 THEN '-' ELSE '' END || {digits}"


def text_of(value: Value, node_text: NodeText) -> Value:
    def rule(term: Typed) -> Typed:
        kind, sql = term
        if kind in ("float", "double"):
            raise Unsupported(f"the text of a {kind}")
        if kind == "node":
            text = node_text(value)
            has_blanks = VOCABULARY in value.kinds
            return "string", f"nullif(regexp_replace({text}, '^{BLANK}.*', ''), '')" if has_blanks else text
        if kind == "other":
            return "string", f"substring({sql}, instr({sql}, ' ') + 1)"
        return "string", _decimal_text(sql) if kind == "decimal" else f"{sql}::VARCHAR"

    return by_type(rule, value)


def _is_node(is_blank: bool) -> Callable[[Value, NodeText], Value]:
    def test(value: Value, node_text: NodeText) -> Value:
        def rule(term: Typed) -> Typed:
            if term[0] == "node" and VOCABULARY in value.kinds:  # only the ontology has blank nodes
                text = node_text(Value(value.sql, kinds=frozenset({VOCABULARY})))
                is_so = f"coalesce(starts_with({text}, '{BLANK}'), false) = {is_blank}"
                return where_bound("boolean", is_so, term)
            return where_bound("boolean", str(term[0] == "node" and not is_blank), term)

        return by_type(rule, value)

    return test


def _is_of(*kinds: Type) -> Callable[[Value], Value]:
    return lambda value: by_type(lambda term: where_bound("boolean", str(term[0] in kinds), term), value)


def _language(term: Typed) -> Typed | None:
    kind, sql = term
    if kind == "other":
        return "string", f"regexp_extract({sql}, '^@([^ ]*)', 1)"
    return None if kind == "node" else where_bound("string", "''", term)


def _datatype(value: Value) -> Value:
    def rule(term: Typed) -> Typed | None:
        if term[0] == "node":
            return None
        return where_bound("node", doubt("a rare datatype") if term[0] == "other" else node(f"{XSD}{term[0]}"), term)

    return Value(by_type(rule, value).sql, kinds=frozenset({VOCABULARY}))


def _number_from_text(sql: str, kind: Type) -> str:
    if kind == "integer":
        return f"CASE WHEN regexp_full_match({sql}, '[+-]?[0-9]+') THEN {sql}::BIGINT END"
    if kind == "decimal":
        number = f"({sql}::DECIMAL(18, 6) * 1000000::DECIMAL(19, 0))::HUGEINT * {ONE // 10**6}"
    else:
        number = f"{sql}::{SQL_TYPES[kind]}"
        number = unless(f"{number} = 0 AND starts_with({sql}, '-')", "a negative zero", number)
    return f"""CASE WHEN regexp_full_match({sql}, '{_SHORT_NUMBER}') THEN {number}
                    WHEN regexp_full_match({sql}, '{_ANY_NUMBER}') THEN {doubt("a number written in a rare way")} END"""


def _cast(kind: Type) -> Callable[[Value], Value]:
    def rule(term: Typed) -> Typed | None:
        own, sql = term
        if own == "node":
            return None
        if own == "string":
            return kind, _number_from_text(sql, kind)
        if own == "boolean":
            return kind, promoted(("integer", f"{sql}::BIGINT"), kind)
        if own != "other" and NUMERIC.index(own) <= NUMERIC.index(kind):
            return kind, promoted(term, kind)
        if own == "decimal":
            return kind, f"({sql} // {ONE})::BIGINT"
        return where_bound(kind, doubt(f"a cast from {own} to {kind}"), term)

    return lambda value: by_type(rule, value)


FUNCTIONS: dict[str, Callable[..., Value]] = {
    "ISLITERAL": _is_of("string", "boolean", "other", *NUMERIC),
    "ISNUMERIC": _is_of(*NUMERIC),
    "LANG": lambda value: by_type(_language, value),
    "DATATYPE": _datatype,
    **{f"{XSD}{kind}": _cast(kind) for kind in NUMERIC},
}
FUNCTIONS_OF_NODES: dict[str, Callable[[Value, NodeText], Value]] = {
    "STR": text_of,
    f"{XSD}string": text_of,
    "ISIRI": _is_node(is_blank=False),
    "ISURI": _is_node(is_blank=False),
    "ISBLANK": _is_node(is_blank=True),
}
