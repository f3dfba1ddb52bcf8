"""ORDER BY, DISTINCT, LIMIT and OFFSET as SQL."""

from railcause.graph.columnar.conversions import NodeText
from railcause.graph.columnar.numbers import promoted
from railcause.graph.columnar.relations import Relation, columns_of, named
from railcause.graph.columnar.syntax import Select, Unsupported
from railcause.graph.columnar.values import Scope, Value

_MOST_ROWS = 2**60


def sort_keys(value: Value, node_text: NodeText) -> list[str]:
    """With NULLs first, these put unbound before blank nodes, those before IRIs, and those before literals."""
    literals = {kind: sql for kind, sql in value.sql.items() if kind != "node"}
    keys = list(literals.values())
    if literals.keys() == {"integer", "decimal"}:
        keys = [f"coalesce({literals['decimal']}, {promoted(('integer', literals['integer']), 'decimal')})"]
    elif len(literals) > 1 or "other" in literals:
        raise Unsupported("an order among literals of different types")
    return keys + ([node_text(value)] if "node" in value.sql else [])


def ordered(
    relation: Relation, shown: Scope, keys: list[tuple[str, bool]], query: Select, *, is_grouped: bool, is_ranked: bool
) -> str:
    """`keys` are SQL, each with whether it descends. If `is_ranked`, a last column gives each row's place."""
    columns = columns_of(shown.values())
    extra = list(dict.fromkeys(sql for sql, _ in keys if sql not in columns))
    sql, every = relation.select(columns + extra), columns + extra
    outputs = [f"c{place}" for place in range(len(columns))]
    order: dict[str, str] = {}
    for key, is_descending in keys:
        order.setdefault(f"c{every.index(key)}", "DESC NULLS LAST" if is_descending else "ASC NULLS FIRST")
    # Rows that tie come in the same order on every run, so that pages fit together.
    is_cut = query.limit is not None or query.offset
    if is_cut and (keys or is_grouped or query.is_distinct):
        order |= {name: "ASC" for name in outputs if name not in order}
    by = f"ORDER BY {', '.join(f'{name} {direction}' for name, direction in order.items())}" if order else ""
    if query.is_distinct and extra:
        partition = f"PARTITION BY {', '.join(outputs)}" if outputs else ""
        sql = f"SELECT * FROM ({sql}) QUALIFY row_number() OVER ({partition} {by}) = 1"
    elif query.is_distinct:
        sql = f"SELECT DISTINCT * FROM ({sql})"
    ending = "" if query.limit is None else f" LIMIT {min(query.limit, _MOST_ROWS)}"
    ending += f" OFFSET {min(query.offset, _MOST_ROWS)}" if query.offset else ""
    if is_ranked:
        return f"SELECT {named([*outputs, f'row_number() OVER ({by})'])} FROM (SELECT * FROM ({sql}) {by}{ending})"
    return f"SELECT {named(outputs)} FROM ({sql}) {by}{ending}"
