"""SPARQL's algebra, as rdflib parses it, to SQL. It covers what the library uses, and refuses the rest."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache
from itertools import count
from typing import Any

from rdflib import URIRef, Variable
from rdflib.paths import AlternativePath

from railcause.columnar import files
from railcause.columnar.expressions import SLOT, aggregate, expression
from railcause.columnar.sql import Scope, Type, Unsupported, Value
from railcause.graph.terms import RDFS, XSD
from railcause.graph.vocabulary import ontology_quads


@dataclass(frozen=True)
class Relation:
    source: str  # what follows FROM
    scope: Scope


@cache
def _object_types() -> dict[str, Type]:
    ranges: dict[str, Type] = {f"<{XSD}string>": "string", f"<{XSD}integer>": "integer", f"<{XSD}boolean>": "boolean"}
    stated = (quad for quad in ontology_quads() if quad.predicate.value == f"{RDFS}range")
    types: dict[str, Type] = {f"{RDFS}label": "string"}
    return types | {str(quad.subject)[1:-1]: ranges.get(str(quad.object), "node") for quad in stated}


class Translator:
    """Has one method for each operator of the algebra."""

    def __init__(self) -> None:
        self.tables: dict[str, Type] = {}  # the predicates used, with their objects' types
        self._aliases = count()

    def relation(self, tree: Any) -> Relation:
        if not (method := getattr(self, f"_{tree.name.lower()}", None)):
            raise Unsupported(tree.name)
        result: Relation = method(tree)
        return result

    def select(self, tree: Any) -> tuple[str, Scope]:
        """A whole SELECT, with its modifiers."""
        ending, distinct = "", ""
        if tree.name == "Slice":
            ending = f" LIMIT {'ALL' if tree.length is None else int(tree.length)} OFFSET {int(tree.start)}"
            tree = tree.p
        if tree.name == "Distinct":
            distinct, tree = "DISTINCT ", tree.p
        if tree.name != "Project":
            raise Unsupported(tree.name)
        inner = self.relation(tree.p.p if tree.p.name == "OrderBy" else tree.p)
        if tree.p.name == "OrderBy":
            ending = f" ORDER BY {', '.join(_sort_key(key, inner.scope) for key in tree.p.expr)}{ending}"
        scope = {str(variable): expression(variable, inner.scope) for variable in tree.PV}
        return f"SELECT {distinct}{_columns(scope.values())} FROM {inner.source}{ending}", scope

    def _nested(self, sql: str, scope: Scope) -> Relation:
        """A subquery whose columns are those of the scope, in order."""
        alias = f"r{next(self._aliases)}"
        columns = {name: replace(value, sql=f"{alias}.c{i}") for i, (name, value) in enumerate(scope.items())}
        return Relation(f"({sql}) AS {alias}", columns)

    def _derived(self, scope: Scope, source: str) -> Relation:
        return self._nested(f"SELECT {_columns(scope.values())} FROM {source}", scope)

    def _table(self, predicate: Any) -> tuple[str, Type]:
        if isinstance(predicate, AlternativePath):
            tables, kinds = zip(*map(self._table, predicate.args), strict=True)
            if len(set(kinds)) == 1:
                return f"({' UNION ALL '.join(f'FROM {table}' for table in tables)})", kinds[0]
        if not isinstance(predicate, URIRef) or str(predicate) not in files.predicates():
            raise Unsupported(f"the predicate {predicate}")
        self.tables[str(predicate)] = _object_types().get(str(predicate), "node")
        return f'"{predicate}"', self.tables[str(predicate)]

    def _bgp(self, tree: Any) -> Relation:
        scope: Scope = {}
        sources, tests = [], ["true"]
        for subject, predicate, value in tree.triples:
            table, kind = self._table(predicate)
            alias = f"t{next(self._aliases)}"
            sources.append(f"{table} AS {alias}")
            for term, column in ((subject, Value(f"{alias}.s", "node")), (value, Value(f"{alias}.o", kind))):
                if isinstance(term, Variable) and str(term) not in scope:
                    scope[str(term)] = column
                else:
                    tests.append(_equal(column, expression(term, scope)))
        return self._derived(scope, f"{', '.join(sources) or '(SELECT 1)'} WHERE {' AND '.join(tests)}")

    def _joined(self, tree: Any, *, is_optional: bool) -> Relation:
        left, right = self.relation(tree.p1), self.relation(tree.p2)
        tests = [_equal(left.scope[name], right.scope[name]) for name in left.scope if name in right.scope]
        scope = right.scope | left.scope
        if is_optional:
            tests.append(expression(tree.expr, scope).sql)
            scope = {name: replace(value, optional=True) for name, value in right.scope.items()} | left.scope
        join = "LEFT JOIN" if is_optional else "JOIN"
        return self._derived(scope, f"{left.source} {join} {right.source} ON {' AND '.join(tests) or 'true'}")

    def _join(self, tree: Any) -> Relation:
        return self._joined(tree, is_optional=False)

    def _leftjoin(self, tree: Any) -> Relation:
        return self._joined(tree, is_optional=True)

    def _union(self, tree: Any) -> Relation:
        sides = [self.relation(tree.p1), self.relation(tree.p2)]
        scope = sides[0].scope | sides[1].scope
        for name, value in scope.items():
            values = [side.scope.get(name, Value("NULL", value.type, optional=True)) for side in sides]
            if values[0].type != values[1].type:
                raise Unsupported(f"?{name} has two types")
            scope[name] = replace(value, optional=any(value.optional for value in values))
        selects = (
            f"SELECT {_columns(side.scope.get(name, Value('NULL', 'node')) for name in scope)} FROM {side.source}"
            for side in sides
        )
        return self._nested(" UNION ALL ".join(selects), scope)

    def _filter(self, tree: Any) -> Relation:
        inner = self.relation(tree.p)
        return self._derived(inner.scope, f"{inner.source} WHERE {expression(tree.expr, inner.scope).sql}")

    def _extend(self, tree: Any) -> Relation:
        inner = self.relation(tree.p)
        scope = inner.scope | {str(tree.var): expression(tree.expr, inner.scope)}
        is_alias = isinstance(tree.expr, Variable)
        return Relation(inner.source, scope) if is_alias else self._derived(scope, inner.source)

    def _aggregatejoin(self, tree: Any) -> Relation:
        inner, keys = self.relation(tree.p.p), tree.p.expr or []
        scope = {
            str(a.res): expression(a.vars, inner.scope)
            if a.name == "Aggregate_Sample" and a.vars in keys
            else aggregate(a, inner.scope)
            for a in tree.A
        }
        grouping = f" GROUP BY {', '.join(expression(key, inner.scope).sql for key in keys)}" if keys else ""
        return self._derived(scope, inner.source + grouping)

    def _tomultiset(self, tree: Any) -> Relation:
        if tree.p.name != "values":
            return self._nested(*self.select(tree.p))
        rows = [{str(name): expression(term, {}) for name, term in row.items()} for row in tree.p.res]
        return self._nested(" UNION ALL ".join(f"SELECT {_columns(row.values())}" for row in rows), rows[0])


def _columns(values: Iterable[Value]) -> str:
    return ", ".join(f"{value.sql} AS c{i}" for i, value in enumerate(values)) or "1"


def _equal(one: Value, other: Value) -> str:
    # In SPARQL an unbound variable joins with anything; in SQL a NULL joins with nothing.
    if one.optional or other.optional or one.type != other.type:
        raise Unsupported("a join on a variable that may be unbound")
    return f"{one.sql} = {other.sql}"


def _sort_key(key: Any, scope: Scope) -> str:
    value = expression(key.expr, scope)
    if value.type == "node":
        raise Unsupported("an order among IRIs")
    return f"{value.sql} {'DESC NULLS LAST' if key.order == 'DESC' else 'ASC NULLS FIRST'}"


def needed_patterns(tree: Any) -> set[tuple[str, str | None]]:
    """The predicates, each with its object if that is a fixed IRI, without which the pattern has no solution."""
    if tree.name == "BGP":
        return {
            (str(predicate), str(value) if isinstance(value, URIRef) and not value.startswith(SLOT) else None)
            for _, predicate, value in tree.triples
            if isinstance(predicate, URIRef)
        }
    if tree.name == "values" or (tree.name == "Group" and not tree.expr):  # these always have a row
        return set()
    if "p" in tree:
        return needed_patterns(tree.p)
    left, right = needed_patterns(tree.p1), needed_patterns(tree.p2)
    return {"Join": left | right, "Union": left & right, "LeftJoin": left}[tree.name]
