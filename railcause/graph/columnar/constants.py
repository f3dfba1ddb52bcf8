"""Predicates that VALUES leaves no choice about, written as constants so that they are read from their columns."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from railcause.graph.columnar.syntax import Constant, Part, Term, Triples, Values, Variable

_Row = dict[Term, Constant]
_MOST_ROWS = 1000


def with_fixed_predicates(parts: Iterable[Part]) -> Iterator[Part]:
    """The parts of one group. `rows` may hold more than the join of its VALUES so far, but never less."""
    rows: list[_Row] = [{}]
    for part in parts:
        if isinstance(part, Values) and len(rows) * len(part.rows) <= _MOST_ROWS:
            rows = [row | other for row in rows for other in _rows(part) if _agree(row, other)]
        elif isinstance(part, Triples) and rows:
            fixed = {
                variable: term
                for variable, term in rows[0].items()
                if term.type == "node" and all(row.get(variable) == term for row in rows)
            }
            triples = (
                replace(triple, predicate=fixed.get(triple.predicate, triple.predicate))
                if isinstance(triple.predicate, Variable)
                else triple
                for triple in part.triples
            )
            part = Triples(tuple(triples))
        yield part


def _rows(values: Values) -> Iterator[_Row]:
    """Only IRIs and strings, since other terms can be the same though written differently."""
    for row in values.rows:
        pairs = zip(values.variables, row, strict=True)
        yield {variable: term for variable, term in pairs if term and term.type in ("node", "string")}


def _agree(row: _Row, other: _Row) -> bool:
    return all(row.get(variable, term) == term for variable, term in other.items())
