"""Whatever DuckDB answers, it answers as Oxigraph does."""

import os
import re
import sys
from collections import Counter
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, seed, settings

from query_grammar import GRAPH, PROLOGUE, queries
from railcause.common.errors import QueryError
from railcause.graph.columnar import regexes, strings
from railcause.graph.columnar.catalogue import read_catalogue
from railcause.graph.columnar.parser import parse
from railcause.graph.columnar.syntax import Unsupported
from railcause.graph.columnar.translator import Translator
from railcause.graph.terms import literal
from two_engines import assert_same, generation_of, on_duckdb, on_oxigraph

QUERIES = int(os.environ.get("RAILCAUSE_GENERATED_QUERIES", 1000))


@pytest.fixture(scope="module")
def graph(tmp_path_factory):
    return generation_of(tmp_path_factory.mktemp("graph"), GRAPH)


def agreed(graph, query, ordered_by=()):
    ours = on_duckdb(graph, PROLOGUE + query)
    assert_same(ours, on_oxigraph(graph, PROLOGUE + query), ordered_by)
    return ours.rows


def test_generated_queries(graph):
    outcomes = Counter()

    @seed(QUERIES)
    @settings(max_examples=QUERIES, deadline=None, database=None, suppress_health_check=list(HealthCheck))
    @given(queries)
    def compare(query):
        try:
            ours = on_duckdb(graph, query.text)
        except (Unsupported, QueryError):
            outcomes["declined"] += 1
            return
        outcomes["rows" if ours.bindings else "no rows"] += 1
        assert_same(ours, on_oxigraph(graph, query.text), query.ordered_by, query.is_cut)

    compare()
    print(outcomes)
    assert outcomes["rows"] > 0.4 * outcomes.total()


@pytest.mark.parametrize(
    "query",
    [
        "SELECT (SUM(?n) AS ?s) (AVG(?n) AS ?a) (MIN(?n) AS ?m) (GROUP_CONCAT(?n) AS ?g) { ?x :none ?n }",
        "SELECT (SUM(?n) AS ?s) (COUNT(?n) AS ?c) (MAX(?n) AS ?m) { ?x :s ?t OPTIONAL { ?x :n ?n } }",
        "SELECT (AVG(?m) AS ?a) (SUM(?m) AS ?s) { ?x :m ?m FILTER isNumeric(?m) }",
        "SELECT (2 / 3 AS ?a) (-2 / 3 * 100 AS ?b) (ROUND(-2.5) AS ?c) (1 / 0 AS ?d) (10 - 3 - 2 AS ?e) {}",
        "SELECT (xsd:float(?n) / 7 AS ?f) (?n / 7e0 AS ?d) { ?x :n ?n FILTER (?n != 0) }",
        "SELECT ?x ?t { ?x :s ?s OPTIONAL { ?x :r ?r } OPTIONAL { ?r :s ?t } }",
        "SELECT ?x { ?x :s ?s OPTIONAL { ?x :n ?n } MINUS { ?y :n ?n } }",
        "SELECT ?x { ?x :n ?n FILTER NOT EXISTS { ?y :n ?more FILTER (?more > ?n) } }",
        "SELECT ?c { :rail :up* ?c }",
        "SELECT DISTINCT ?k { ?f :k ?k ; :s ?s } ORDER BY DESC(?s)",
        "select*{?x a :Wreck;:n?n;;.filter(?n<5&& ?n>-9)#:n 1\n}",
        "SELECT ?x { ?x :s '''Zoo\nb\\'\"\\\\''' ; :t '\\u002D4.50' }",
        "SELECT ?x { ?x :n 03 ; :d 2.50 }",
    ],
)
def test_what_must_be_translated(graph, query):
    assert agreed(graph, query)


def test_nothing_comes_before_blank_nodes_iris_and_literals(graph):
    assert len(agreed(graph, "SELECT ?o { { ?s :up ?o } UNION { ?s :s ?o } UNION {} } ORDER BY ?o", ["o"])) > 15


def test_a_subquerys_order_is_kept(graph):
    inner = "SELECT ?x ?n { ?x :n ?n ; :s [] } ORDER BY DESC(?n) LIMIT 3"
    assert [row["n"] for row in agreed(graph, f"SELECT ?n ?s {{ {{ {inner} }} ?x :s ?s }}")] == [10, 3, 3]


def test_a_concatenation_is_sorted_and_a_sample_is_a_member(graph):
    query = 'SELECT (GROUP_CONCAT(DISTINCT ?s; separator="\'") AS ?all) (SAMPLE(?s) AS ?one) { ?f a :Factor ; :s ?s }'
    assert on_duckdb(graph, PROLOGUE + query).rows == [{"all": "Erie'rail", "one": "Erie"}]


@pytest.mark.parametrize("text", ["'); DROP TABLE triples; --", "\\' OR true", "doubt: x", "{0} $1 %s", '"\n/*'])
def test_text_stays_text(graph, text):
    word = literal(text)
    query = f"SELECT ?w (GROUP_CONCAT(?w; separator={word}) AS ?g) {{ VALUES ?w {{ {word} {word} }} }} GROUP BY ?w"
    assert agreed(graph, query) == [{"w": text, "g": text * 3}]
    assert agreed(graph, f"SELECT (STR(<urn:it's>) AS ?i) {{ FILTER (CONTAINS({word}, {word})) }}") == [
        {"i": "urn:it's"}
    ]


def undisputed(disputed):
    every = map(chr, [*range(1, 0xD800), *range(0xE000, sys.maxunicode + 1)])
    return " ".join(f'"\\u{ord(letter):04X}"' for letter in re.sub(disputed, "", "".join(every)))


def test_every_letter_whose_case_is_changed_in_sql(graph):
    query = f"SELECT (LCASE(?c) AS ?l) (UCASE(?c) AS ?u) {{ VALUES ?c {{ {undisputed(strings.CASE_DISPUTED)} }} }}"
    assert len(agreed(graph, query)) > 400


@pytest.mark.parametrize("pattern", [r"\\w", r"\\d", r"\\s", r"\\b"])
def test_every_character_that_a_class_is_tested_on_in_sql(graph, pattern):
    query = f'SELECT ?c {{ VALUES ?c {{ {undisputed(regexes._DISPUTED)} }} FILTER REGEX(?c, "{pattern}") }}'
    assert agreed(graph, query)


@pytest.mark.parametrize("kind", ["integer", "decimal", "float", "double"])
def test_text_cast_to_a_number(graph, kind):
    texts = [
        "12.",
        ".5",
        "+004.50",
        "-.25",
        "-7",
        "",
        ".",
        "-",
        "+.",
        "1.2.3",
        " 1",
        "1 ",
        "1e",
        "e1",
        "0x1",
        "1_0",
        "٣",
    ]
    query = f"SELECT ?t (xsd:{kind}(?t) AS ?n) {{ VALUES ?t {{ {' '.join(map(literal, texts))} }} }}"
    assert len(agreed(graph, query)) == len(texts)


@pytest.mark.parametrize(
    ("values", "is_fixed", "count"),
    [
        ('VALUES ?by { "n" } VALUES (?by ?p) { ("n" :n) ("s" :s) }', True, 3),
        ("VALUES ?p { :n :n }", True, 6),
        ('VALUES ?by { "n" "s" } VALUES (?by ?p) { ("n" :n) ("s" :s) }', False, 6),
        ('VALUES ?by { "n" } VALUES (?by ?p) { ("n" :n) (UNDEF :s) }', False, 6),
        ('VALUES ?by { "x" } VALUES (?by ?p) { ("n" :n) ("s" :s) }', False, 0),
        ("VALUES ?by { 1 } VALUES (?by ?p) { (1 :n) (2 :s) }", False, 3),
    ],
)
def test_a_predicate_that_values_fix_is_read_from_its_column(graph, values, is_fixed, count):
    query = f"SELECT ?p ?o {{ {values} ?a a :Accident ; ?p ?o }}"
    assert len(agreed(graph, query)) == count
    sql, _ = Translator(read_catalogue(Path(graph))).select(parse(PROLOGUE + query))
    assert ("triples AS" not in sql) == is_fixed
