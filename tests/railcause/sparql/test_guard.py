import socket

import pytest

from railcause import QueryError, QueryTimeout

RUNAWAY = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }"


@pytest.fixture
def bystander():
    """A listening socket of our own, which no query may reach."""
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.setblocking(False)
        yield f"http://127.0.0.1:{server.getsockname()[1]}/"
        with pytest.raises(BlockingIOError):
            server.accept()


@pytest.mark.parametrize(
    "query",
    [
        "SELECT * { SERVICE <URL> { ?s ?p ?o } }",
        "# filters: service\nSELECT * { SERVICE <URL> { ?s ?p ?o } }",
        "# an old line end\rSELECT * { SERVICE <URL> { ?s ?p ?o } }\n",
        "ask{sErViCe silent<URL>{?s ?p ?o}}",
        "SELECT * { ?s ?p 1.SERVICE#x\n<URL>{} }",
        "PREFIX : <URL> SELECT * { SERVICE:x { ?s ?p ?o } }",
        "SELECT * { FILTER EXISTS { VALUES ?u { <URL> } SERVICE ?u { ?s ?p ?o } } }",
        "SELECT * { FILTER(1<2)SERVICE<URL>{ ?s ?p ?o } }",
        "SELECT * { FILTER('a'<'b>#') SERVICE <URL> { ?s ?p ?o } }",
        "SELECT * { \\u0053ERVICE <URL> { ?s ?p ?o } }",
        "CONSTRUCT { ?s ?p ?o } { { SELECT * { SERVICE <URL> { ?s ?p ?o } } } }",
    ],
)
def test_service_is_refused_however_it_is_spelt(four, bystander, query):
    with pytest.raises(QueryError, match="SERVICE is refused"):
        four.sparql(query.replace("URL", bystander))


@pytest.mark.parametrize(
    "update",
    [
        "INSERT DATA { <a:a> <a:b> <a:c> }",
        "# tidy up\nprefix a: <a:>\ndelete where { ?s ?p ?o }",
        "DROP ALL",
        "LOAD <URL>",
        "\\u0043LEAR DEFAULT",
        "WITH <a:g> DELETE { ?s ?p ?o } WHERE { ?s ?p ?o }",
    ],
)
def test_updates_are_refused(four, bystander, update):
    with pytest.raises(QueryError, match="updates are refused"):
        four.sparql(update.replace("URL", bystander))


def test_the_word_service_is_fine_in_strings_names_and_comments(samples):
    query = """PREFIX service: <a:service/>  # SERVICE <x> {}
        SELECT DISTINCT ?service { ?t rc:service ?service FILTER(?service = "freight" || ?t = service:x)
        FILTER(?service != "SERVICE <x> { }") }"""
    assert samples.sparql(query).rows == [{"service": "freight"}]


def test_a_syntax_error_gives_line_and_column(four):
    with pytest.raises(QueryError, match=r"line 2, column \d+"):
        four.sparql("SELECT * {\n  ?s ?p }")


def test_a_runaway_is_stopped_and_the_next_query_is_served(four):
    with pytest.raises(QueryTimeout, match=r"0\.5 s"):
        four.sparql(RUNAWAY, timeout=0.5)
    assert four.sparql("ASK { ?a a rc:Accident }").rows == [{"answer": True}]


@pytest.mark.parametrize(("limit", "truncated"), [(3, True), (4, False), (None, False)])
def test_a_row_limit_is_announced_when_it_bites(four, limit, truncated):
    result = four.sparql("SELECT * { ?a a rc:Accident }", limit=limit)
    assert (len(result.rows), result.truncated) == (limit or 4, truncated)
    assert any("row limit" in note for note in result.notes) == truncated


def test_a_syntax_error_names_a_character_that_came_with_pasted_text(four):
    with pytest.raises(QueryError, match="Line 2 has a no-break space"):
        four.sparql("SELECT ?id\n{\xa0?a rc:id ?id }")
    with pytest.raises(QueryError, match="Line 1 has a left double quotation mark"):
        four.sparql("ASK { ?a rc:id “icc-1” }")
    with pytest.raises(QueryError) as in_a_string:
        four.sparql('ASK { ?a rc:quote "the driver’s" # it’s open')
    assert "quotation mark" not in str(in_a_string.value)
