"""What particular clients send and need."""

from urllib.parse import urlencode

import pytest
import rdflib
from rdflib.plugins.stores.sparqlstore import SPARQLStore

from browser import chromium
from commands import railcause_process
from mock_server import mock_server
from railcause.graph.terms import RC
from railcause.sharing.remote.addresses import DEFAULT_GRAPH

SD = rdflib.Namespace("http://www.w3.org/ns/sparql-service-description#")


@pytest.mark.parametrize("name", ["urn:x-rdflib:default", DEFAULT_GRAPH])
def test_rdflibs_store(endpoint, name):
    graph = rdflib.Graph(SPARQLStore(endpoint.url), identifier=rdflib.URIRef(name))
    assert len(list(graph.subjects(rdflib.RDF.type, rdflib.URIRef(f"{RC}Accident")))) == 4
    target = f"/sparql?{urlencode({'query': 'ASK {}', 'default-graph-uri': name})}"
    assert endpoint.send("GET", target)().status == 200


def test_a_bare_get_describes_the_service(endpoint):
    described = rdflib.Graph().parse(endpoint.url)
    assert (rdflib.URIRef(endpoint.url), SD.supportedLanguage, SD.SPARQL11Query) in described
    in_browser = endpoint.send("GET", headers={"Accept": "text/html,*/*;q=0.8"})()
    assert in_browser.getheader("Content-Type").startswith("text/plain")


def test_an_unknown_function_is_the_clients_fault(endpoint):
    assert endpoint.ask("SELECT (<urn:x:corrupt>(1) AS ?x) {}").status == 400


def test_headers_name_the_engine_and_carry_hints_as_plain_ascii(endpoint):
    answer = endpoint.send("GET", f"/sparql?{urlencode({'query': 'ASK { ?a rc:kïlled 1 }', 'engine': 'oxigraph'})}")()
    assert (answer.getheader("X-Engine"), answer.getheader("X-Engine-Why")) == ("oxigraph", "Oxigraph was asked for.")
    assert answer.getheader("X-Notes") == "The ontology has no term rc:k%C3%AFlled. Did you mean rc:killed?"


def test_only_an_allowed_sites_page_reads_the_answer(serving, four, endpoint):
    ask = """url => fetch(url, {method: "POST", headers: {"Content-Type": "application/sparql-query"}, body: "ASK {}"})
             .then(answer => answer.headers.get("X-Truncated"), () => "blocked")"""

    def site():
        return mock_server(lambda _: (200, {"Content-Type": "text/html"}, [b"<p>"]))

    with (
        site() as (allowed, _),
        site() as (other, _),
        chromium() as browser,
        serving(four, "--allow-origin", f"{allowed}/") as sharing,
    ):
        page, seen = browser.new_page(), []
        for origin, server in ((allowed, sharing), (other, sharing), (allowed, endpoint)):
            page.goto(origin)
            seen.append(page.evaluate(ask, server.url))
    assert seen == ["false", "blocked", "blocked"]


def test_an_origin_has_no_path(four):
    refusal = railcause_process("serve", "--allow-origin", "https://example.org/yasgui", "--store", four.path, expect=2)
    assert "without a path" in refusal.stderr
