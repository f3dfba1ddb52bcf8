import pytest

from railcause import QueryError, UsageError
from railcause.sparql.mistakes import likely_mistakes
from store_state import generations

DATED = "SELECT * { ?a rc:date ?d %s }"


@pytest.mark.parametrize(
    ("query", "hint"),
    [
        ("SELECT * { ?a rc:kiled ?n }", "no term rc:kiled. Did you mean rc:killed?"),
        ("SELECT * { ?a a rc:derailment }", "Did you mean rc:Derailment?"),
        ("PREFIX r: <https://w3id.org/railcause#> ASK { ?a r:causalMode r:broken-rail }", "rc:mode-broken-rail"),
        ("ASK { ?a <https://w3id.org/railcause#zzzz> ?n }", "no term rc:zzzz."),
        (DATED % 'FILTER (?d > "1950-01-01"^^xsd:date)', "compare it with text"),
        (DATED % 'FILTER (xsd:dateTime("1950-01-01T00:00:00") <= $d)', "compare it with text"),
        ('ASK { ?a rc:date "1950-01-01"^^xsd:date }', "compare it with text"),
        (DATED % "FILTER (year(?d) = 1950)", "use rc:year"),
        ("SELECT ?k (COUNT(*) AS ?n) { ?a rc:kind ?k } GROUP BY ?k HAVING (?n > 1)", "HAVING cannot see ?n"),
    ],
)
def test_an_empty_answer_has_a_hint(four, query, hint):
    result = four.sparql(query)
    assert result.rows in ([], [{"answer": False}])
    (note,) = result.notes
    assert hint in note


@pytest.mark.parametrize(
    "query",
    [
        'SELECT * { ?a rc:id "rc:kiled" } # rc:nothing',
        "PREFIX rc: <urn:other:> SELECT * { ?a rc:kiled ?n }",
        DATED % 'FILTER (xsd:date(?d) > "1950-01-01"^^xsd:date && YEAR(xsd:date(?d)) > 1)',
        DATED % 'FILTER (?d > "1950" && ?day > "1950-01-01"^^xsd:date && YEAR(?day) > 1)',
        "SELECT ?k (COUNT(*) AS ?n) { ?a rc:kind ?k } GROUP BY ?k HAVING (COUNT(*) > 1)",
    ],
)
def test_a_sound_query_has_none(query):
    assert likely_mistakes(query) == []


@pytest.mark.parametrize("name", ["recuring-causes", "recurring_causes", "recurring"])
def test_a_misspelt_name(four, name):
    with pytest.raises(UsageError, match="Did you mean recurring-causes"):
        four.query(name)


@pytest.mark.parametrize("function", ["urn:x:corrupt", "urn:x:Corruption:IO-error"])
def test_an_error_that_repeats_the_querys_words_is_not_taken_for_damage(four, function):
    four.sparql("ASK {}")
    before = generations(four)
    with pytest.raises(QueryError, match=function):
        four.sparql(f"SELECT (<{function}>(1) AS ?x) {{}}")
    assert generations(four) == before
