"""Triple patterns as SQL: which kinds each variable can be, and so which tables to read."""

from collections.abc import Mapping, Sequence

from railcause.graph.columnar.catalogue import (
    ACCIDENT,
    STORED_TYPES,
    VOCABULARY,
    Catalogue,
    Property,
    column,
    flag,
    kind_of,
    owner_column,
    pair_table,
    wide_table,
)
from railcause.graph.columnar.parser import TYPE
from railcause.graph.columnar.relations import Relation, new_alias, union
from railcause.graph.columnar.syntax import Constant, Term, Triple, Variable
from railcause.graph.columnar.values import Scope, Value, constant, same_term

LITERAL = "a literal"  # stands among the kinds
Known = Mapping[str, frozenset[str]]  # by variable: a solution matters only if it binds it to one of these kinds
START, END = Variable("start"), Variable("end")


def known_in(scope: Scope) -> dict[str, frozenset[str]]:
    return {
        name: value.kinds | ({LITERAL} if value.sql.keys() - {"node"} else set())
        for name, value in scope.items()
        if not value.optional
    }


def unify(relation: Relation, term: Term, value: Value) -> None:
    """The variable, if the relation has it, must be bound in every row."""
    if isinstance(term, Constant):
        relation.tests.append(same_term(value, constant(term)))
    elif (earlier := relation.scope.get(term.name)) is None:
        relation.scope[term.name] = value
    else:
        relation.tests.append(same_term(earlier, value))
        shared = {kind: sql for kind, sql in earlier.sql.items() if kind in value.sql}
        relation.scope[term.name] = Value(shared, False, earlier.kinds & value.kinds)


def nodes(sql: str, *kinds: str) -> Value:
    return Value({"node": sql}, False, frozenset(kinds))


class Matcher:
    """Adds the triples of one basic pattern to a relation."""

    def __init__(self, catalogue: Catalogue, triples: Sequence[Triple], known: Known) -> None:
        self._kinds, self._known = catalogue.kinds, dict(known)
        self._anything = frozenset({*self._kinds, LITERAL})
        before = None
        while self._known != before:
            before = dict(self._known)
            for triple in triples:
                self._narrow(triple)

    def domain(self, term: Term) -> frozenset[str]:
        if isinstance(term, Constant):
            return self._anything & {kind_of(term.text) if term.type == "node" else LITERAL}
        return self._anything & self._known.get(term.name, self._anything)

    def _holders(self, triple: Triple) -> dict[str, Property]:
        """The kinds whose nodes may be the subject, each with what it holds of the predicate."""
        assert isinstance(triple.predicate, Constant)
        predicate, objects, class_iri = triple.predicate.text, self.domain(triple.object), _class_in(triple)
        return {
            name: held
            for name in sorted(self.domain(triple.subject) - {LITERAL})
            if (held := self._kinds[name].properties.get(predicate))
            and objects & _range(held)
            and (not class_iri or class_iri in self._kinds[name].classes)
        }

    def _narrow(self, triple: Triple) -> None:
        if isinstance(triple.predicate, Constant):
            holders = self._holders(triple)
            objects = frozenset().union(*map(_range, holders.values()))
            for term, kinds in ((triple.subject, frozenset(holders)), (triple.object, objects)):
                if isinstance(term, Variable):
                    self._known[term.name] = self.domain(term) & kinds

    def match(self, relation: Relation, triple: Triple) -> None:
        if isinstance(triple.predicate, Variable):
            self._match_any_predicate(relation, triple.subject, triple.predicate, triple.object)
            return
        holders = self._holders(triple)
        if len(holders) == 1:
            self._match_in(relation, triple, *holders.popitem())
            return
        pairs, end = [], triple.object if isinstance(triple.object, Constant) else END
        for kind, held in holders.items():
            pairs.append(Relation())
            self._match_in(pairs[-1], Triple(START, triple.predicate, end), kind, held, self.domain(triple.object))
        match_pairs(relation, triple, union(pairs).sealed())

    def _match_in(
        self, relation: Relation, triple: Triple, kind: str, held: Property, objects: frozenset[str] | None = None
    ) -> None:
        assert isinstance(triple.predicate, Constant)
        predicate, targets = triple.predicate.text, (objects or self.domain(triple.object)) & held.targets
        if class_iri := _class_in(triple):
            relation.tests.append(f"{_row(relation, triple.subject, kind)}.{flag(class_iri)}")
            return
        if held.is_column:
            cell = f"{_row(relation, triple.subject, kind)}.{column(predicate)}"
            relation.tests.append(f"{cell} IS NOT NULL")
            value = Value(dict.fromkeys(held.types, cell), False, targets)
        elif kind == ACCIDENT and held.types == {"node"} and len(targets) == 1 and not targets & held.shared:
            owner = f"{_row(relation, triple.object, min(targets))}.{owner_column(predicate)}"
            relation.tests.append(f"{owner} IS NOT NULL")
            unify(relation, triple.subject, nodes(owner, kind))
            return
        else:
            alias = relation.add(pair_table(kind, predicate))
            unify(relation, triple.subject, nodes(f"{alias}.s", kind))
            value = Value({own: f'{alias}."{own}"' for own in sorted(held.types)}, False, targets)
        unify(relation, triple.object, value)

    def _match_any_predicate(self, relation: Relation, subject: Term, predicate: Term, value: Term) -> None:
        alias, kinds = relation.add("triples"), self.domain(subject) - {LITERAL}
        if not kinds:
            relation.tests.append("false")
        held = [held for kind in kinds for held in self._kinds[kind].properties.values()]
        types, targets = {own for one in held for own in one.types}, {kind for one in held for kind in one.targets}
        sql = {own: f'{alias}."{own}"' for own in STORED_TYPES if own in types}
        unify(relation, subject, nodes(f"{alias}.s", *kinds))
        unify(relation, predicate, nodes(f"{alias}.p", VOCABULARY))
        unify(relation, value, Value(sql, False, frozenset(targets)))


def match_pairs(relation: Relation, triple: Triple, pairs: Relation) -> None:
    """Join a sealed relation of START and END as the triple's subject and object. Without END, it was matched."""
    relation.source = f"{relation.source} CROSS JOIN {pairs.source}" if relation.source else pairs.source
    nothing = Value({}, optional=False)
    unify(relation, triple.subject, pairs.scope.get(START.name, nothing))
    if END.name in pairs.scope or isinstance(triple.object, Variable):
        unify(relation, triple.object, pairs.scope.get(END.name, nothing))


def add_optional_column(catalogue: Catalogue, relation: Relation, triple: Triple) -> bool:
    """OPTIONAL around one triple needs no join where its object is a column of the subject's row."""
    subject, predicate, value = triple.subject, triple.predicate, triple.object
    if not (isinstance(subject, Variable) and isinstance(predicate, Constant) and isinstance(value, Variable)):
        return False
    kinds = known_in(relation.scope).get(subject.name, frozenset())
    if value.name in relation.scope or len(kinds) != 1 or (kind := min(kinds)) not in catalogue.kinds:
        return False
    if not (held := catalogue.kinds[kind].properties.get(predicate.text)):
        relation.scope[value.name] = Value({})
        return True
    if not held.is_column:
        return False
    if (subject, kind) not in relation.rows:
        relation.rows[subject, kind] = alias = new_alias()
        key = relation.scope[subject.name].of("node")
        relation.add_optional(f"{wide_table(kind)} AS {alias}", f"{alias}.s = {key}")
    cell = f"{relation.rows[subject, kind]}.{column(predicate.text)}"
    relation.scope[value.name] = Value(dict.fromkeys(held.types, cell), True, frozenset(held.targets))
    return True


def _row(relation: Relation, subject: Term, kind: str) -> str:
    if (subject, kind) not in relation.rows:
        relation.rows[subject, kind] = alias = relation.add(wide_table(kind))
        unify(relation, subject, nodes(f"{alias}.s", kind))
    return relation.rows[subject, kind]


def _range(held: Property) -> set[str]:
    return held.targets | ({LITERAL} if held.types - {"node"} else set())


def _class_in(triple: Triple) -> str | None:
    value = triple.object
    return value.text if triple.predicate == TYPE and isinstance(value, Constant) and value.type == "node" else None
