import pytest

from railcause import QueryError, UsageError
from railcause.sparql.library import list_queries
from railcause.sparql.mistakes import likely_mistakes
from railcause.sparql.slips import likely_slip
from store_state import generations

DATED = "SELECT * { ?a rc:date ?d %s }"


@pytest.mark.parametrize(
    ("query", "hint"),
    [
        ("SELECT * { ?a rc:kiled ?n }", "no term rc:kiled. Did you mean rc:killed?"),
        ("SELECT * { ?a a rc:derailment }", "Did you mean rc:Derailment?"),
        ("PREFIX r: <https://w3id.org/railcause#> ASK { ?a r:causalMode r:broken-rail }", "rc:mode-broken-rail"),
        ("ASK { ?a <https://w3id.org/railcause#zzzz> ?n }", "no term rc:zzzz."),
        ("SELECT * { ?a rdfs:lable ?n }", "no term rdfs:lable. Did you mean rdfs:label?"),
        ("SELECT ?yeer { ?a rc:year ?year FILTER (?yeer) }", "nothing in WHERE gives it a value. Did you mean ?year?"),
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
        "SELECT ?n ?v (?n + 1 AS ?m) (?m AS ?o) { { SELECT (COUNT(*) AS ?n) { ?a rdfs:label ?b } } } VALUES ?v { 1 }",
        "PREFIX rc: <urn:other:> SELECT * { ?a rc:kiled ?n }",
        DATED % 'FILTER (xsd:date(?d) > "1950-01-01"^^xsd:date && YEAR(xsd:date(?d)) > 1)',
        DATED % 'FILTER (?d > "1950" && ?day > "1950-01-01"^^xsd:date && YEAR(?day) > 1)',
        "SELECT ?k (COUNT(*) AS ?n) { ?a rc:kind ?k } GROUP BY ?k HAVING (COUNT(*) > 1)",
    ],
)
def test_a_sound_query_has_none(query):
    assert likely_mistakes(query) == ()


@pytest.mark.parametrize(
    ("query", "slip"),
    [
        ("SELECT * { ?a a rc:Accident\n ?a rc:year ?y }", "missing between rc:Accident and ?a."),
        ("SELECT * { ?a rc:kind/rdfs:label 'x'@en ; rc:year ?y rc:id ?id }", "missing between ?y and rc:id."),
        ("SELCT * { ?a ?b ?c }", "SELCT is not a word of SPARQL. Did you mean SELECT?"),
        ("SELECT * { ?a rfds:label ?c }", "The prefix rfds: is not declared. Did you mean rdfs?"),
        ("SELECT * { ?a foaf:name ?c }", "The prefix foaf: is not declared. Declare it"),
        ("SELECT ?k (COUNT(*) AS ?n) { ?a rc:kind ?k }", "add GROUP BY ?k after"),
        ("SELECT ?k ?y (COUNT(?a) AS ?n) { ?a rc:kind ?k ; rc:year ?y } GROUP BY ?k", "add ?y to GROUP BY"),
        ("SELECT * { ?a rc:hedged TRUE }", "Write TRUE in small letters: true."),
        ("SELECT * { ?a ?b ?c", "A { is never closed."),
        ("SELECT * { ?a ?b 'open }", "is not closed"),
    ],
)
def test_a_syntax_error_names_the_slip(four, query, slip):
    with pytest.raises(QueryError, match="syntax error at line") as raised:
        four.sparql(query)
    assert slip in str(raised.value)
    assert "expected" not in str(raised.value)


def test_no_slip_is_found_in_the_librarys_queries():
    for query in list_queries():
        if not any(parameter.required for parameter in query.parameters):
            assert (likely_slip(text := query.bind({})), likely_mistakes(text)) == ("", ()), query.name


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
