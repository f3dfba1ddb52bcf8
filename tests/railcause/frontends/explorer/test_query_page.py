"""The Query page's editor opens with what its library would run."""

from drawn_pages import draw

OWN = """# title: A word
# question: Which word was given?
# param: state (text) Any word.
SELECT ?state WHERE {
  VALUES ?state { "none" }
}
"""


def test_the_editor_gets_a_parameter_that_only_shares_its_name_with_a_filter(elsewhere, monkeypatch):
    (elsewhere / "word.rq").write_text(OWN)
    monkeypatch.setenv("RAILCAUSE_QUERIES", str(elsewhere))
    opened = []
    monkeypatch.setattr("railcause.frontends.explorer.pages.query.sparql_editor", lambda text, _: opened.append(text))
    assert not draw("query", {"name": "word", "with-state": "molten", "tab": "editor"}).exception
    assert 'VALUES ?state { "molten" }' in opened[0]
