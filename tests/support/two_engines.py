"""Both engines on the same triples, in this process."""

from collections import Counter
from fractions import Fraction

from pyoxigraph import RdfFormat, Store, parse

from railcause.graph.columnar.writing import writing
from railcause.graph.terms import XSD
from railcause.sparql import evaluation
from railcause.storage.loading.columns import add_quads


def generation_of(folder, turtle):
    store = Store(folder / "graph")
    store.extend(parse(turtle, RdfFormat.TURTLE))
    store.flush()
    with writing(folder) as columns:
        add_quads(columns, folder, store)
    return str(folder)


def on_duckdb(generation, query):
    return evaluation.from_duckdb(str(generation), query, None, 2000).result()


def on_oxigraph(generation, query):
    return evaluation.from_oxigraph(evaluation.open_graph(str(generation)), query, None).result()


def _cell(term, by_value):
    if term and by_value and term.get("datatype") in (f"{XSD}integer", f"{XSD}decimal"):
        return Fraction(term["value"])
    return term and tuple(sorted(term.items()))


def rows(result, columns=None, by_value=False):
    return [tuple(_cell(row.get(name), by_value) for name in columns or result.columns) for row in result.bindings]


def assert_same(ours, reference, ordered_by=(), by_value=False):
    assert ours.columns == reference.columns
    assert Counter(rows(ours, by_value=by_value)) == Counter(rows(reference, by_value=by_value))
    if ordered_by:
        assert rows(ours, ordered_by, by_value=True) == rows(reference, ordered_by, by_value=True)
