import io
import json
import shutil
import socket
import subprocess

import pytest
import rdflib
import SPARQLWrapper
from rdflib.compare import isomorphic

COUNT = "SELECT (COUNT(*) AS ?n) ('é' AS ?word) { ?a a rc:Accident }"
TABLE_TYPES = [
    "application/sparql-results+json",
    "application/sparql-results+xml",
    "text/csv",
    "text/tab-separated-values",
]
GRAPH_TYPES = ["text/turtle", "application/n-triples", "application/rdf+xml", "application/ld+json"]
FORM = {"Content-Type": "application/x-www-form-urlencoded"}
DIRECT = {"Content-Type": "application/sparql-query"}
ASK = "query=ASK%7B%7D"


def wrapper(endpoint, query, returning):
    client = SPARQLWrapper.SPARQLWrapper(endpoint.url, returnFormat=returning)
    client.setQuery(query)
    return client


@pytest.mark.parametrize(("method", "how"), [("GET", "urlencoded"), ("POST", "urlencoded"), ("POST", "postdirectly")])
def test_sparqlwrapper_selects_by_each_method(endpoint, method, how):
    client = wrapper(endpoint, COUNT, SPARQLWrapper.JSON)
    client.setMethod(method)
    client.setRequestMethod(how)
    answer = client.queryAndConvert()
    assert [(row["n"]["value"], row["word"]["value"]) for row in answer["results"]["bindings"]] == [("4", "é")]
    assert answer["truncated"] is False


def test_sparqlwrapper_asks_constructs_and_describes(endpoint):
    assert wrapper(endpoint, "ASK { ?a a rc:Accident }", SPARQLWrapper.JSON).queryAndConvert()["boolean"] is True
    construct = "CONSTRUCT WHERE { ?a a rc:Accident }"
    assert len(wrapper(endpoint, construct, SPARQLWrapper.XML).queryAndConvert()) == 4
    assert len(wrapper(endpoint, construct, SPARQLWrapper.JSONLD).queryAndConvert()) == 4
    described = wrapper(endpoint, "DESCRIBE rc:Accident", SPARQLWrapper.XML).queryAndConvert()
    assert rdflib.URIRef("https://w3id.org/railcause#Accident") in described.subjects()


@pytest.mark.skipif(not shutil.which("curl"), reason="curl is not installed")
@pytest.mark.parametrize(
    "arguments",
    [
        ["--get", "--data-urlencode", f"query={COUNT}"],
        ["--data-urlencode", f"query={COUNT}"],
        ["-H", "Content-Type: application/sparql-query; charset=UTF-8", "--data-binary", COUNT],
    ],
)
def test_curl(endpoint, arguments):
    command = ["curl", "-sf", "--noproxy", "*", "-H", "Accept: text/csv", *arguments, endpoint.url]
    assert subprocess.run(command, capture_output=True, check=True).stdout.decode() == "n,word\r\n4,é\r\n"


@pytest.mark.parametrize("media_type", TABLE_TYPES)
def test_select_and_ask_in_every_type(endpoint, media_type):
    response = endpoint.ask(COUNT, f"text/html, {media_type};q=0.9, */*;q=0.1")
    assert response.headers.get_content_type() == media_type
    table = rdflib.query.Result.parse(io.BytesIO(response.text.encode()), content_type=media_type)
    assert [tuple(map(str, row)) for row in table] == [("4", "é")]
    assert "true" in endpoint.ask("ASK { ?a a rc:Accident }", media_type).text
    assert "true" not in endpoint.ask("ASK { ?a a rc:Nothing }", media_type).text


@pytest.mark.parametrize("media_type", GRAPH_TYPES)
def test_a_graph_reads_back_from_every_type(endpoint, media_type):
    triples = (
        '<http://example.org/s> <http://example.org/p> "a <&> \\"b\\"\\r\\n"@en, 7, [ a <http://example.org/C> ] .'
    )
    response = endpoint.ask(f"CONSTRUCT {{ {triples} }} {{}}", media_type)
    assert response.headers.get_content_type() == media_type
    assert isomorphic(rdflib.Graph().parse(data=response.text, format=media_type), rdflib.Graph().parse(data=triples))


def test_csv_starts_no_formula_and_keeps_numbers(endpoint):
    query = "SELECT * { VALUES ?v { '=1+1' '@x'@en '=2'^^xsd:boolean '-1+1'^^xsd:integer -5 } }"
    assert endpoint.ask(query, "text/csv").text.split() == ["v", "'=1+1", "'@x", "'=2", "'-1+1", "-5"]


@pytest.mark.parametrize("media_type", TABLE_TYPES + GRAPH_TYPES)
def test_the_row_limit_is_announced_in_every_type(endpoint, media_type):
    start = "SELECT *" if media_type in TABLE_TYPES else "CONSTRUCT WHERE"
    for rows, truncated in ((5, "false"), (6, "true")):
        headers = endpoint.ask(f"{start} {{ ?s ?p ?o }} LIMIT {rows}", media_type).headers
        assert (headers["X-Row-Limit"], headers["X-Truncated"]) == ("5", truncated)


def test_json_says_that_it_is_truncated(endpoint):
    answer = json.loads(endpoint.ask("SELECT * { ?s ?p ?o }").text)
    assert (len(answer["results"]["bindings"]), answer["truncated"]) == (5, True)


@pytest.mark.parametrize(
    ("method", "target", "body", "headers", "status", "words"),
    [
        ("GET", "/sparql?query=", None, {"Accept": "text/html"}, 400, "GET  /sparql?query="),
        ("GET", "/", None, {}, 404, "is at /sparql"),
        ("PUT", "/sparql", "x", {}, 405, "POST /sparql"),
        ("GET", f"/sparql?{ASK}&{ASK}", None, {}, 400, "one query, not 2"),
        ("POST", f"/sparql?{ASK}", "ASK {}", DIRECT, 400, "one query, not 2"),
        ("GET", "/sparql?query=%FF", None, {}, 400, "not UTF-8"),
        ("GET", f"/sparql?{ASK}&default-graph-uri=a:g", None, {}, 400, "default-graph-uri is refused"),
        ("POST", "/sparql?named-graph-uri=a:g", "ASK {}", DIRECT, 400, "named-graph-uri is refused"),
        ("POST", "/sparql", f"{ASK}&update=DROP+ALL", FORM, 400, "updates are refused"),
        ("POST", "/sparql", "DROP ALL", DIRECT, 400, "updates are refused"),
        ("POST", "/sparql", "DROP ALL", {"Content-Type": "application/sparql-update"}, 400, "updates are refused"),
        ("POST", "/sparql", "SELECT * {\n ?s ?p }", DIRECT, 400, "line 2, column "),
        ("POST", "/sparql", "ASK {}", {}, 415, "Content-Type must be"),
        ("POST", "/sparql", "x", {"Content-Type": "application/sparql-query; charset=utf-16"}, 415, "UTF-8"),
        pytest.param("POST", "/sparql", " " * (2**20 + 1), DIRECT, 413, "1,048,576 bytes", id="too-large"),
        ("GET", f"/sparql?{ASK}", None, {"Accept": "image/png"}, 406, "text/csv"),
        ("GET", f"/sparql?{ASK}", None, {"Accept": "text/turtle"}, 406, "text/csv"),
        ("POST", "/sparql", "SELECT ('\\u0001' AS ?c) {}", DIRECT | {"Accept": "application/xml"}, 406, "XML cannot"),
        ("GET", f"/sparql?{ASK}", None, {"Host": "localhost.example.org"}, 403, "Host header"),
        ("GET", f"/sparql?{ASK}", None, {"Host": "127.0.0.1.example.org:80"}, 403, "Host header"),
    ],
)
def test_a_refusal_is_plain_text_that_says_why(endpoint, method, target, body, headers, status, words):
    response = endpoint.send(method, target, body, headers)()
    assert (response.status, response.headers.get_content_type()) == (status, "text/plain")
    assert words in response.text
    assert response.headers["X-Content-Type-Options"] == "nosniff"
    assert ("POST" in response.headers.get("Allow", "")) == (status == 405)


@pytest.mark.parametrize("host", ["localhost", "LOCALHOST:80", "[::1]:7878", "127.0.0.1"])
def test_loopback_host_headers_and_an_empty_dataset_parameter_are_taken(endpoint, host):
    assert endpoint.send("GET", f"/sparql?default-graph-uri=&{ASK}", headers={"Host": host})().status == 200


def test_service_is_refused_and_calls_nobody(endpoint):
    with socket.create_server(("127.0.0.1", 0)) as own:
        own.setblocking(False)
        response = endpoint.ask(f"ASK {{ SERVICE <http://127.0.0.1:{own.getsockname()[1]}/> {{ ?s ?p ?o }} }}")
        assert (response.status, response.text.split(":")[0]) == (400, "SERVICE is refused")
        with pytest.raises(BlockingIOError):
            own.accept()


def test_deep_nesting_is_explained_and_the_next_query_is_served(endpoint):
    response = endpoint.ask("ASK " + "{" * 100_000 + "}" * 100_000)
    assert response.status == 400
    assert "too deeply nested" in response.text
    assert endpoint.ask("ASK {}", "text/csv").text == "true"
