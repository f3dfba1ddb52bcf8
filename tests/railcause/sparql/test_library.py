import pytest

import railcause
from board_facts import BOARDS
from four_accidents import ERIE, REPORTS, store_of
from library_calls import library_calls, table
from linked import LINKED
from railcause import UsageError

OWN = """# title: Deadly accidents
# question: Which accidents killed at least so many?
# param: least (integer) The fewest deaths. Default: 1.
# param: name (text) Any text.
# filters: state
PREFIX rc: <https://w3id.org/railcause#>
SELECT ?id ?name WHERE {
  VALUES ?least { 1 }
  VALUES ?name { "none" }
  ?accident rc:id ?id ; rc:killed ?killed .
  #+ filter accident ?accident
  FILTER (?killed >= ?least)
} ORDER BY ?id
"""


@pytest.fixture
def own_folder(tmp_path, monkeypatch):
    (tmp_path / "deadly.rq").write_text(OWN)
    monkeypatch.setenv("RAILCAUSE_QUERIES", str(tmp_path))
    return tmp_path


def test_every_query_has_a_title_and_a_question():
    for query in railcause.list_queries():
        assert query.title != query.name
        assert "?" in query.question


def test_a_users_folder_joins_the_library(four, own_folder):
    (query,) = [query for query in railcause.list_queries() if query.name == "deadly"]
    assert [(p.name, p.type) for p in query.parameters] == [("least", "integer"), ("name", "text"), ("state", "text")]
    assert table(four.query("deadly")) == [("icc-1", "none"), ("icc-2", "none")]
    assert table(four.query("deadly", {"least": "2"})) == [("icc-2", "none")]
    assert table(four.query(own_folder / "deadly.rq", {"state": "IN"})) == [("icc-1", "none")]


@pytest.mark.parametrize(
    "text", ['" } ?s ?p ?o . #', "a\\", "\\u0022 }", "x\n  #+ filter accident ?accident\ny", "$least"]
)
def test_a_value_is_never_read_as_sparql(four, own_folder, text):
    assert table(four.query("deadly", {"least": 2, "name": text})) == [("icc-2", text)]
    assert four.query("totals", {"railroad": f"{ERIE}> . {text} far away"}).rows == []


@pytest.mark.parametrize(
    ("name", "params", "complaint"),
    [
        ("totals", {"colour": "red"}, "has no parameter 'colour'; it takes railroad"),
        ("totals", {"from": "last May"}, "a year or a date"),
        ("totals", {"to": "1948-02-30"}, "a year or a date"),
        ("totals", {"source": "atsb"}, "one of icc, ntsb, fra"),
        ("totals", {"state": "Atlantis"}, "a state's name"),
        ("recurring-causes", {"mode": "gremlins"}, "failure mode or family"),
        ("similar-accidents", {}, "needs the parameter id"),
    ],
)
def test_a_wrong_parameter_is_explained(four, name, params, complaint):
    with pytest.raises(UsageError, match=complaint):
        four.query(name, params)


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("(integer)", "(number)", "write a parameter as"),
        ("VALUES ?least { 1 }", "", "needs a line `VALUES"),
        ("#+ filter accident ?accident", "", "needs a line `#\\+ filter accident"),
        ("filters: state", "filters: planet", "no filter is named 'planet'"),
    ],
)
def test_a_wrong_header_names_its_file(four, tmp_path, old, new, complaint):
    (tmp_path / "bad.rq").write_text(OWN.replace(old, new))
    with pytest.raises(UsageError, match=f"bad.rq: .*{complaint}"):
        four.query(tmp_path / "bad.rq")


@pytest.mark.parametrize("engine_from", [0, 300], ids=["duckdb", "oxigraph"])
def test_the_sources_that_a_query_draws_on_are_those_that_give_it_rows(tmp_path, engine_from, monkeypatch):
    monkeypatch.setattr("railcause.storage.index.COLUMNAR_FROM", engine_from)
    store = store_of(tmp_path, [*REPORTS, *BOARDS, *LINKED])
    queries, sources, compared = {query.name: query for query in railcause.list_queries()}, store.counts(), 0
    for name, params in library_calls("icc-1", narrowings=[{}, {"mode": "signal-observance", "from": 1945}]):
        if name != "rates" and queries[name].may_pool_sources(params, store._bare(name, params).columns):
            drawn_on = store._bare(queries[name].of_its_sources(), params)
            giving = {source for source in sources if store._bare(name, params | {"source": source}).bindings}
            assert {row["pooled"] for row in drawn_on.rows} == giving, (name, params)
            assert drawn_on.engine == ("oxigraph" if engine_from else "duckdb"), name
            compared += 1
    assert compared > 40


def test_pooling_the_sources_is_announced(four):
    assert "pool" in four.query("recurring-causes").notes[0]
    assert four.query("recurring-causes", {"source": "icc"}).notes == []
    assert four.query("causes-by-source").notes == []


def test_an_empty_result_says_when_the_filters_are_to_blame(four):
    assert four.query("totals", {"railroad": "Waba"}).notes == [
        "No accident here names a railroad 'Waba'. Did you mean Wabash Railroad?"
    ]
    assert "later than" in four.query("totals", {"from": 1950, "to": 1940}).notes[0]
    assert four.query("recurring-causes", {"railroad": "Erie", "from": "1960-05-01", "to": 1960}).notes == []
