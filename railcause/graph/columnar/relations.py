"""Solutions as SQL, and the ways to combine them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from railcause.graph.columnar.syntax import Term, Type
from railcause.graph.columnar.values import (
    UNBOUND,
    Scope,
    Value,
    all_of,
    any_of,
    compatible,
    first_bound,
    kinds_of,
    same_term,
    types_of,
)

_aliases = count()
_LONGEST_REPEATED = 200  # characters of SQL


def new_alias() -> str:
    return f"t{next(_aliases)}"


@dataclass
class Relation:
    """A FROM and a WHERE that can still grow. Keeping them flat lets patterns share a row, and is planned sooner."""

    source: str = ""  # empty for the one solution that binds nothing
    tests: list[str] = field(default_factory=list)
    scope: Scope = field(default_factory=dict)
    rows: dict[tuple[Term, str], str] = field(default_factory=dict)  # by term and kind, the alias of its wide row

    def add(self, table: str) -> str:
        alias = new_alias()
        self.source = f"{self.source} CROSS JOIN {table} AS {alias}" if self.source else f"{table} AS {alias}"
        return alias

    def add_optional(self, table: str, test: str) -> None:
        self.source = f"{self.source or f'(SELECT 1) AS {new_alias()}'} LEFT JOIN {table} ON {test}"

    def select(self, columns: Iterable[str]) -> str:
        source = f" FROM {self.source}" if self.source else ""
        return f"SELECT {named(columns)}{source} WHERE {all_of(self.tests)}"

    def sealed(self) -> "Relation":
        """As a subquery, in which every value is a column."""
        return nested(self.select(columns_of(self.scope.values())), self.scope)

    def extended(self, name: str, value: Value) -> "Relation":
        extended = replace(self, scope=self.scope | {name: value})
        return extended.sealed() if sum(map(len, value.sql.values())) > _LONGEST_REPEATED else extended


def named(columns: Iterable[str]) -> str:
    return ", ".join(f"{sql} AS c{place}" for place, sql in enumerate(columns)) or "1"


def columns_of(values: Iterable[Value]) -> list[str]:
    return [sql for value in values for sql in value.sql.values()]


def nested(sql: str, scope: Scope) -> Relation:
    """A subquery whose columns are those of the scope, in order."""
    relation, places = Relation(), count()
    alias = relation.add(f"({sql})")
    for name, value in scope.items():
        relation.scope[name] = Value(
            {kind: f"{alias}.c{next(places)}" for kind in value.sql}, value.optional, value.kinds
        )
    return relation


def merged_scope(scopes: Sequence[Scope]) -> Scope:
    """What each variable may be in a row of any of them. Only the types count, and not the SQL."""
    merged = {}
    for name in dict.fromkeys(name for scope in scopes for name in scope):
        values = [scope.get(name, UNBOUND) for scope in scopes]
        sql: dict[Type, str] = dict.fromkeys(types_of(*values), "")
        merged[name] = Value(sql, any(value.optional for value in values), kinds_of(*values))
    return merged


def aligned(scope: Scope, merged: Scope) -> list[str]:
    return [scope.get(name, UNBOUND).of(kind) for name, value in merged.items() for kind in value.sql]


def union(relations: Sequence[Relation]) -> Relation:
    if len(relations) < 2:
        return relations[0] if relations else Relation(tests=["false"])
    merged = merged_scope([relation.scope for relation in relations])
    return nested(" UNION ALL ".join(side.select(aligned(side.scope, merged)) for side in relations), merged)


def distinct(relation: Relation) -> Relation:
    return nested(f"SELECT DISTINCT * FROM ({relation.select(columns_of(relation.scope.values()))})", relation.scope)


def _matching(left: Relation, right: Relation) -> tuple[Relation, list[str]]:
    """The right side as a subquery, and the tests that its row agrees with the left's."""
    shared = [name for name in left.scope if name in right.scope]
    keys = [name for name in shared if not right.scope[name].optional]
    if not keys or any(not left.scope[name].optional for name in keys):
        right = right.sealed()
        return right, [compatible(left.scope[name], right.scope[name]) for name in shared]
    # With an OR, DuckDB would compare every pair. So each right row comes twice: once for the rows that lack the key.
    key, mine = keys[0], left.scope[keys[0]]
    right = union([replace(right, scope=right.scope | {"": copy}) for copy in (right.scope[key], UNBOUND)])
    copy = right.scope.pop("")
    tests = [f"{mine.of(kind)} IS NOT DISTINCT FROM {copy.of(kind)}" for kind in types_of(mine, copy)]
    return right, tests + [compatible(left.scope[name], right.scope[name]) for name in shared if name != key]


def _joint_scope(left: Scope, right: Scope) -> Scope:
    joint = left | right
    for name in left.keys() & right.keys():
        joint[name] = first_bound(left[name], right[name]) if left[name].optional else left[name]
    return joint


def join(left: Relation, right: Relation) -> Relation:
    if left == Relation():
        return right
    right, tests = _matching(left, right)
    source = f"{left.source} CROSS JOIN {right.source}" if left.source else right.source
    return Relation(source, left.tests + tests, _joint_scope(left.scope, right.scope), left.rows)


def left_join(left: Relation, right: Relation, conditions: Callable[[Scope], list[str]]) -> Relation:
    right, tests = _matching(left, right)
    left.add_optional(right.source, all_of(tests + conditions(_joint_scope(left.scope, right.scope))))
    unsure = {name: replace(value, optional=True) for name, value in right.scope.items()}
    return replace(left, scope=_joint_scope(left.scope, unsure))


def exists(outer: Scope, inner: Relation, conditions: Callable[[Scope], list[str]]) -> str:
    inner, tests = _matching(Relation(scope=outer), inner)
    inner.tests += tests + conditions(_joint_scope(outer, inner.scope))
    return f"EXISTS ({inner.select([])})"


def minus(left: Relation, right: Relation) -> Relation:
    """A row goes if a right row agrees with it and they bind a variable in common."""
    if shared := [name for name in left.scope if name in right.scope]:
        right = right.sealed()
        pairs = [(left.scope[name], right.scope[name]) for name in shared]
        right.tests += [compatible(*pair) for pair in pairs]
        if all(one.optional or other.optional for one, other in pairs):
            right.tests.append(any_of(same_term(*pair) for pair in pairs))
        left.tests.append(f"NOT EXISTS ({right.select([])})")
    return left
