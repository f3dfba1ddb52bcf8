"""The explorer shows the samples, while its endpoint holds other accidents."""

import pytest
from streamlit.testing.v1 import AppTest

from mock_server import mock_server


@pytest.fixture
def _published(oxigraph, four, elsewhere, monkeypatch):
    four.publish(oxigraph.graph_store_url)
    monkeypatch.setenv("RAILCAUSE_ENDPOINT", oxigraph.query_url)
    monkeypatch.setenv("RAILCAUSE_READ_ONLY", "1")


def markup(state):
    page = AppTest.from_string(
        "from railcause.frontends.explorer.main import show_page\nshow_page('query')", default_timeout=120
    )
    page.query_params.update(state)
    assert not page.run().exception
    return " ".join(element.proto.body for element in page.main.get("html"))


@pytest.mark.usefixtures("_published")
def test_the_endpoint_answers_and_nothing_links_into_the_store():
    local, remote = markup({"name": "accidents-by-cause"}), markup({"name": "accidents-by-cause", "on": "endpoint"})
    assert ("Alder" in local, "./accident?" in local, "./cause?" in local) == (False, True, True)
    assert ("Alder" in remote, "./accident?" in remote, "./cause?" in remote) == (True, False, False)
    chart = markup({"on": "endpoint", "as": "chart"})
    assert ("Broken rail" in chart, "pool two sources" in chart, "./cause?" in chart) == (True, True, False)
    assert "Cedar" in markup({"on": "endpoint", "name": "similar-accidents", "with-id": "icc-1"})
    assert "fra-1" in markup(
        {"on": "endpoint", "tab": "editor", "sparql": "SELECT ?id { ?a rc:source 'fra'; rc:id ?id }"}
    )


@pytest.mark.usefixtures("_published")
def test_a_visitor_cannot_name_a_server():
    with mock_server(lambda _: (500, {}, [])) as (address, received):
        assert "Alder" not in markup({"name": "accidents", "on": address, "endpoint": address})
        service = f"SELECT * {{ SERVICE <{address}> {{ ?s ?p ?o }} }}"
        assert "SERVICE is refused" in markup({"on": "endpoint", "tab": "editor", "sparql": service})
    assert received == []
