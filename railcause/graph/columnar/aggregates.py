"""Aggregates as SQL. In Oxigraph one error in a group makes an error of the result.

Only COUNT and SAMPLE of a plain variable pass over the rows that lack it.
"""

from railcause.graph.columnar.conversions import NodeText
from railcause.graph.columnar.numbers import promoted, quotient
from railcause.graph.columnar.ordering import sort_keys
from railcause.graph.columnar.syntax import Aggregate, Call, Type, Unsupported
from railcause.graph.columnar.values import UNBOUND, Value, computed, quoted, unless


def aggregated(aggregate: Aggregate, value: Value | None, node_text: NodeText, *, is_keyed: bool) -> Value:
    """`value` is that of its argument. Without keys, the one group may be empty."""
    distinct = "DISTINCT " if aggregate.is_distinct else ""
    if value is None:
        if distinct:
            raise Unsupported("COUNT(DISTINCT *)")
        return computed({"integer": "count(*)"}, optional=False)
    match aggregate.name:
        case "COUNT":
            counts = " + ".join(f"count({distinct}{sql})" for sql in value.sql.values())
            counts = counts or "0 * count(*)"
            if isinstance(aggregate.argument, Call):
                counts = unless(f"NOT {_all_are(value, *value.sql)}", "COUNT of an expression that fails", counts)
            return computed({"integer": counts}, optional=False)
        case "SUM" | "AVG":
            return _arithmetic(aggregate.name, distinct, value, is_keyed)
        case "SAMPLE":
            return _sample(value, _all_are(value, *value.sql) if isinstance(aggregate.argument, Call) else "true")
        case "GROUP_CONCAT":
            return _concatenation(distinct, value, aggregate.separator)
    return _extreme(aggregate.name.lower(), value, sort_keys(value, node_text))


def _all_are(value: Value, *kinds: Type) -> str:
    if not value.optional and set(kinds).issuperset(value.sql):
        return "true"
    return f"count(*) = {' + '.join(f'count({value.of(kind)})' for kind in kinds) or 0}"


def _arithmetic(name: str, distinct: str, value: Value, is_keyed: bool) -> Value:
    if value.sql.keys() & {"float", "double", "other"}:
        raise Unsupported(f"{name} of floating-point numbers, which depends on their order")
    whole, parts = (f"coalesce(sum({distinct}{value.of(kind)}), 0)" for kind in ("integer", "decimal"))
    total: tuple[Type, str] = ("integer", f"{whole}::BIGINT")
    if has_decimals := "decimal" in value.sql:
        total = ("decimal", f"({promoted(total, 'decimal')} + {parts})")
    are_numbers = _all_are(value, "integer", "decimal")
    if name == "AVG":
        count = f"(count({distinct}{value.of('integer')}) + count({distinct}{value.of('decimal')}))"
        mean = f"CASE WHEN {are_numbers} THEN {quotient(total, ('integer', count))} END"
        of_nothing: dict[Type, str] = {} if is_keyed else {"integer": "CASE WHEN count(*) = 0 THEN 0::BIGINT END"}
        return computed({"decimal": mean, **of_nothing})
    sums: dict[Type, str] = {"integer": f"CASE WHEN {_all_are(value, 'integer')} THEN {whole}::BIGINT END"}
    if has_decimals:
        sums["decimal"] = f"CASE WHEN {are_numbers} AND count({value.sql['decimal']}) > 0 THEN {total[1]} END"
    return computed(sums, optional=are_numbers != "true")


def _extreme(function: str, value: Value, keys: list[str]) -> Value:
    if not value.sql:
        return UNBOUND
    is_whole = _all_are(value, *value.sql)
    if keys == list(value.sql.values()) and len(keys) == 1:
        sql = {kind: f"{function}({own})" for kind, own in value.sql.items()}
    elif len(keys) == 1:
        # Of 1 and 1.0, either may be given, but all columns must come from one row.
        key = f"({keys[0]}, {next(iter(value.sql.values()))} IS NULL)" if len(value.sql) > 1 else keys[0]
        sql = {kind: f"arg_{function}_null({own}, {key})" for kind, own in value.sql.items()}
    else:
        raise Unsupported(f"{function.upper()} of both IRIs and literals")
    return computed({kind: f"CASE WHEN {is_whole} THEN {own} END" for kind, own in sql.items()}, kinds=value.kinds)


def _sample(value: Value, is_whole: str) -> Value:
    """Any value would do. The least of the first type is the same on every run."""
    sql, earlier = {}, "0"
    for kind, own in value.sql.items():
        sql[kind] = unless(
            f"NOT {is_whole}", "SAMPLE of an expression that fails", f"CASE WHEN {earlier} = 0 THEN min({own}) END"
        )
        earlier += f" + count({own})"
    return computed(sql, kinds=value.kinds)


def _concatenation(distinct: str, value: Value, separator: str) -> Value:
    """Any order would do. A sorted one is the same on every run."""
    if "other" in value.sql:
        raise Unsupported("GROUP_CONCAT of literals with a language")
    joined = f"list_aggregate(list_sort(list({distinct}{value.of('string')})), 'string_agg', {quoted(separator)})"
    return computed({"string": f"CASE WHEN {_all_are(value, 'string')} THEN coalesce({joined}, '') END"})
