"""Property paths with alternatives or repetition, as SQL. Oxigraph gives each pair of ends once."""

from dataclasses import replace

from railcause.graph.columnar.catalogue import IS_ONLY_PREDICATE, VOCABULARY, Catalogue, wide_table
from railcause.graph.columnar.relations import Relation, distinct, nested, new_alias, union
from railcause.graph.columnar.syntax import Constant, Path, Triple, Unsupported
from railcause.graph.columnar.triples import END, LITERAL, START, Matcher, match_pairs, nodes
from railcause.graph.columnar.values import Value, same_term

Domain = frozenset[str]
_NOTHING = Value({}, optional=False)
_VOCABULARY_NODES = f"(FROM {wide_table(VOCABULARY)} WHERE {IS_ONLY_PREDICATE} IS NULL)"


def match_path(catalogue: Catalogue, matcher: Matcher, relation: Relation, triple: Triple) -> None:
    assert isinstance(triple.predicate, Path)
    ends = matcher.domain(triple.subject), matcher.domain(triple.object)
    match_pairs(relation, triple, distinct(_pairs(catalogue, triple.predicate, *ends)))


def _pairs(catalogue: Catalogue, path: Path | Constant, starts: Domain, ends: Domain) -> Relation:
    """A relation of START and END. It has at least the pairs whose ends are of the given kinds."""
    anything = frozenset({*catalogue.kinds, LITERAL})
    if isinstance(path, Constant):
        step, pairs = Triple(START, path, END), Relation()
        Matcher(catalogue, [step], {START.name: starts, END.name: ends}).match(pairs, step)
        return pairs
    first, *others = path.parts
    match path.operator:
        case "^":
            pairs = _pairs(catalogue, first, ends, starts)
            return _between(pairs, pairs.scope[END.name], pairs.scope[START.name])
        case "|":
            return union([_pairs(catalogue, part, starts, ends) for part in path.parts])
        case "/":
            head = _pairs(catalogue, first, starts, anything).sealed()
            rest = Path("/", tuple(others)) if others[1:] else others[0]
            middle = head.scope[END.name]
            stops = middle.kinds | ({LITERAL} if middle.sql.keys() - {"node"} else set())
            tail = _pairs(catalogue, rest, stops, ends).sealed()
            both = Relation(f"{head.source} CROSS JOIN {tail.source}", [same_term(middle, tail.scope[START.name])])
            return _between(both, head.scope[START.name], tail.scope[END.name])
        case "+":
            return _closure(_pairs(catalogue, first, anything, anything))
        case "*":
            return union([_pairs(catalogue, Path("+", (first,)), starts, ends), *_standing_still(starts & ends)])
    return union([_pairs(catalogue, first, starts, ends), *_standing_still(starts & ends)])


def _between(relation: Relation, start: Value, end: Value) -> Relation:
    return replace(relation, scope={START.name: start, END.name: end})


def _standing_still(kinds: Domain) -> list[Relation]:
    if LITERAL in kinds:
        raise Unsupported("a path of no steps between ends that may be literals")
    relations = []
    for kind in sorted(kinds):
        relation = Relation()
        alias = relation.add(_VOCABULARY_NODES if kind == VOCABULARY else wide_table(kind))
        relations.append(_between(relation, nodes(f"{alias}.s", kind), nodes(f"{alias}.s", kind)))
    return relations


def _closure(step: Relation) -> Relation:
    start, end = step.scope[START.name], step.scope[END.name]
    if not start.sql or not end.sql:
        return _between(Relation(tests=["false"]), _NOTHING, _NOTHING)
    if start.sql.keys() | end.sql.keys() != {"node"}:
        raise Unsupported("a repeated path through literals")
    steps, reached = new_alias(), new_alias()
    sql = f"""WITH RECURSIVE {steps} AS MATERIALIZED ({step.select([start.sql["node"], end.sql["node"]])}),
              {reached} AS (SELECT c0, c1 FROM {steps}
                            UNION SELECT so_far.c0, next.c1 FROM {reached} AS so_far
                                  JOIN {steps} AS next ON so_far.c1 = next.c0)
              SELECT c0, c1 FROM {reached}"""
    return nested(sql, {START.name: start, END.name: end})
