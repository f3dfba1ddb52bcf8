"""A parsed query as SQL: its groups, its expressions and its SELECTs, each of which may hold the others."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

from railcause.graph.columnar import comparisons, conversions, numbers, relations, strings
from railcause.graph.columnar.aggregates import aggregated
from railcause.graph.columnar.catalogue import Catalogue, key_of, kind_of, wide_table
from railcause.graph.columnar.constants import with_fixed_predicates
from railcause.graph.columnar.ordering import ordered, sort_keys
from railcause.graph.columnar.paths import match_path
from railcause.graph.columnar.relations import Relation, aligned, columns_of, merged_scope, named, nested, new_alias
from railcause.graph.columnar.syntax import (
    HIDDEN,
    Aggregate,
    Bind,
    Call,
    Constant,
    Exists,
    Expression,
    Group,
    Minus,
    Optional,
    Part,
    Path,
    Select,
    Triples,
    Union,
    Unsupported,
    Values,
    Variable,
    names_in,
    walk,
)
from railcause.graph.columnar.triples import Known, Matcher, add_optional_column, known_in
from railcause.graph.columnar.values import UNBOUND, Scope, Value, computed, constant, first_bound, node, quoted

_FUNCTIONS: dict[str, Callable[..., Value]] = {
    **comparisons.FUNCTIONS, **numbers.FUNCTIONS, **strings.FUNCTIONS, **conversions.FUNCTIONS, "COALESCE": first_bound,
}  # fmt: skip
# True of every group. The library says it for engines that make a group of no rows.
_HAS_ROWS = Call(">", (Aggregate("COUNT", False, None, " "), Constant("integer", "0")))
_RANK = f"{HIDDEN}rank "  # a row's place in a subquery that has an ORDER BY


class Translator:
    """For one query."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self.own_iris: dict[int, str] = {}  # by key: those that the query may give though the store lacks them

    def select(self, query: Select, *, is_nested: bool = False) -> tuple[str, Scope]:
        """The SQL, and the scope that its columns stand for."""
        relation = self._group(query.where, {})
        ranks = [name for name in relation.scope if name.startswith(_RANK)]
        having = tuple(test for test in query.having if not (query.keys and test == _HAS_ROWS))
        clauses = (query.items, having, query.order)
        aggregates = list(dict.fromkeys(n for n in walk(clauses, stop_at=(Exists,)) if isinstance(n, Aggregate)))
        is_grouped = bool(query.keys or aggregates)
        if ranks and any(aggregate.name in ("SAMPLE", "GROUP_CONCAT") for aggregate in aggregates):
            raise Unsupported("SAMPLE or GROUP_CONCAT over a subquery with an order")
        if is_grouped:
            relation, ranks = self._grouped(relation, query.keys, aggregates), []
        relation.tests += self._tests(having, relation.scope)
        if query.values:
            if is_grouped:
                raise Unsupported("VALUES after a query that groups")
            relation = relations.join(relation, self._values(query.values))
        for item in query.items or ():
            if isinstance(item, Bind):
                relation = self._part(relation, item, {})
        if query.items is None:
            shown = {name: value for name, value in relation.scope.items() if not name.startswith(HIDDEN)}
        else:
            names = (_variable_of(item).name for item in query.items)
            shown = {name: relation.scope.get(name, UNBOUND) for name in names}
        order = [(self._value(key.expression, relation.scope), key.is_descending) for key in query.order]
        order = order or [(relation.scope[name], False) for name in ranks]
        keys = [(sql, is_descending) for value, is_descending in order for sql in sort_keys(value, self._node_text)]
        is_ranked = is_nested and bool(keys)
        sql = ordered(relation, shown, keys, query, is_grouped=is_grouped, is_ranked=is_ranked)
        return sql, shown | ({f"{_RANK}{new_alias()}": Value({"integer": ""}, False)} if is_ranked else {})

    def _grouped(self, relation: Relation, keys: Iterable[Variable | Bind], aggregates: list[Aggregate]) -> Relation:
        for key in keys:
            if isinstance(key, Bind):
                if key.variable.name in relation.scope:
                    raise Unsupported("a name in GROUP BY that is already in use")
                relation = self._part(relation, key, {})
        grouping = {name: relation.scope.get(name, UNBOUND) for name in (_variable_of(key).name for key in keys)}
        inputs = {_name_of(a): self._value(a.argument, relation.scope) for a in aggregates if a.argument}
        relation = replace(relation, scope=grouping | inputs).sealed()
        scope = {name: relation.scope[name] for name in grouping}
        ending = f" GROUP BY {', '.join(columns_of(scope.values())) or 'NULL::BOOLEAN'}" if grouping else ""
        for aggregate in aggregates:
            value = relation.scope.get(_name_of(aggregate))
            scope[_name_of(aggregate)] = aggregated(aggregate, value, self._node_text, is_keyed=bool(grouping))
        # Without keys, count(*) keeps it an aggregation even where every aggregate is known to be an error.
        return nested(relation.select(columns_of(scope.values()) + ["count(*)"] * (not ending)) + ending, scope)

    def _group(self, group: Group, known: Known) -> Relation:
        relation = Relation()
        for part in with_fixed_predicates(group.parts):
            relation = self._part(relation, part, known)
        relation.tests += self._tests(group.filters, relation.scope)
        return relation

    def _part(self, relation: Relation, part: Part, known: Known) -> Relation:
        match part:
            case Triples():
                return self._triples(relation, part, {**known, **known_in(relation.scope)})
            case Optional(group):
                return self._optional(relation, group)
            case Minus(group):
                return relations.minus(relation, self._group(group, known_in(relation.scope)))
            case Bind(expression, variable):
                if variable.name in relation.scope:
                    raise Unsupported(f"a second binding of ?{variable.name}")
                return relation.extended(variable.name, self._value(expression, relation.scope))
            case Union(groups):
                known = {**known, **known_in(relation.scope)}
                return relations.join(relation, relations.union([self._group(group, known) for group in groups]))
            case Values():
                return relations.join(relation, self._values(part))
            case Select():
                return relations.join(relation, nested(*self.select(part, is_nested=True)))

    def _triples(self, relation: Relation, part: Triples, known: Known) -> Relation:
        unsure = {name for name, value in relation.scope.items() if value.optional}
        if unsure and unsure & names_in(part):
            return relations.join(relation, self._triples(Relation(), part, known))
        matcher = Matcher(self._catalogue, part.triples, known)
        for triple in part.triples:
            if isinstance(triple.predicate, Path):
                match_path(self._catalogue, matcher, relation, triple)
            else:
                matcher.match(relation, triple)
        return relation

    def _optional(self, relation: Relation, group: Group) -> Relation:
        match group:
            case Group((Triples((triple,)),), ()) if add_optional_column(self._catalogue, relation, triple):
                return relation
        right = self._group(Group(group.parts), known_in(relation.scope))
        outer = relation.scope.keys() - known_in(right.scope).keys()
        joint = [test for test in group.filters if names_in(test) & outer]
        right.tests += self._tests((test for test in group.filters if test not in joint), right.scope)
        return relations.left_join(relation, right, lambda scope: self._tests(joint, scope))

    def _exists(self, group: Group, outer: Scope) -> str:
        if not all(_is_plain(part) or not names_in(part) & outer.keys() for part in group.parts):
            raise Unsupported("an outer variable in a nested part of EXISTS")
        if any(isinstance(inner, Minus) for inner in walk(group)):
            raise Unsupported("MINUS inside EXISTS")
        inner = self._group(Group(group.parts), known_in(outer))
        return relations.exists(outer, inner, lambda scope: self._tests(group.filters, scope))

    def _values(self, values: Values) -> Relation:
        rows = [
            {variable.name: self._value(term, {}) for variable, term in zip(values.variables, row, strict=True) if term}
            for row in values.rows
        ]
        unbound = {variable.name: UNBOUND for variable in values.variables}
        if len(rows) < 2:
            return Relation(scope=unbound | rows[0]) if rows else Relation(tests=["false"], scope=unbound)
        scope = unbound | merged_scope(rows)
        table = ", ".join(f"({', '.join([*aligned(row, scope), '1'])})" for row in rows)
        columns = (f"col{place}" for place in range(len(columns_of(scope.values()))))
        return nested(f"SELECT {named(columns)} FROM (VALUES {table})", scope)

    def _tests(self, expressions: Iterable[Expression], scope: Scope) -> list[str]:
        return [comparisons.truth(self._value(expression, scope)) for expression in expressions]

    def _value(self, expression: Expression, scope: Scope) -> Value:
        match expression:
            case Variable(name):
                return scope.get(name, UNBOUND)
            case Aggregate():
                if _name_of(expression) not in scope:
                    raise Unsupported("an aggregate out of its place")
                return scope[_name_of(expression)]
            case Constant(kind, text):
                if kind == "node":
                    self.own_iris[key_of(text)] = text
                return constant(expression)
            case Exists(group):
                return computed({"boolean": self._exists(group, scope)}, optional=False)
            case Call(name, arguments):
                return self._call(name, [self._value(argument, scope) for argument in arguments])

    def _call(self, name: str, arguments: list[Value]) -> Value:
        if name == "DATATYPE":
            self.own_iris |= {key_of(iri): iri for iri in conversions.DATATYPES}
        if ":" in name and len(arguments) != 1:
            raise Unsupported(f"the function {name}")
        if name in conversions.FUNCTIONS_OF_NODES:
            return conversions.FUNCTIONS_OF_NODES[name](arguments[0], self._node_text)
        if name not in _FUNCTIONS:
            raise Unsupported(f"the function {name}")
        return _FUNCTIONS[name](*arguments)

    def _node_text(self, value: Value) -> str:
        stored = iri_table(self._catalogue, value.kinds)
        own: Mapping[int, str] = {key: iri for key, iri in self.own_iris.items() if kind_of(iri) in value.kinds}
        alias, key = new_alias(), value.sql["node"]
        text = f"(SELECT {alias}.iri FROM ({stored}) AS {alias} WHERE {alias}.s = {key})"
        cases = " ".join(f"WHEN {node(iri)} THEN {quoted(iri)}" for iri in own.values())
        return f"coalesce({text}, CASE {key} {cases} END)" if cases else text


def iri_table(catalogue: Catalogue, kinds: Iterable[str]) -> str:
    selects = (f"SELECT s, iri FROM {wide_table(kind)}" for kind in sorted(kinds) if kind in catalogue.kinds)
    return " UNION ALL ".join(selects) or "SELECT NULL::UBIGINT AS s, NULL::VARCHAR AS iri"


def _variable_of(item: Variable | Bind) -> Variable:
    return item.variable if isinstance(item, Bind) else item


def _name_of(aggregate: Aggregate) -> str:
    return f"{HIDDEN}{aggregate}"


def _is_plain(part: Part) -> bool:
    """Whether putting values in its variables' places comes to the same as joining them to it."""
    if isinstance(part, Union):
        return all(not group.filters and all(map(_is_plain, group.parts)) for group in part.groups)
    return isinstance(part, Triples | Values)
