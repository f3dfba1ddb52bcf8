"""Publishing to Oxigraph and Virtuoso, and asking them."""

import re
from urllib.parse import parse_qs, urlsplit

import pytest
import requests
from msgspec.structs import replace
from pyoxigraph import Store
from requests.auth import HTTPDigestAuth

from commands import RAILCAUSE, free_port, listening, query_rows
from commands import railcause as run
from form55 import CSX, UP, accidents, every_month, miles_file
from four_accidents import REPORTS, store_of
from library_calls import NARROWINGS, library_calls, table
from mock_server import mock_server
from odd_accident import ODD
from railcause import Endpoint, NotFound, QueryError, QueryTimeout, ServerError, UsageError
from railcause.api.samples import SAMPLES_NOTICE
from railcause.graph.terms import PREFIXES
from railcause.sharing.remote import protocol, publishing
from railcause.sharing.remote.addresses import DEFAULT_GRAPH
from railcause.sharing.remote.connection import Deadline
from railcause.sharing.remote.protocol import with_prefixes
from railcause.sparql.hints import pooled_notice
from servers import OXIGRAPH, oxigraph_server, virtuoso_server

BY_DATE_ALONE = [{"from": "1945"}, {"to": "1948-03-07"}]


def our_graphs(server):
    """The number of triples in each graph but the server's own."""
    query = "SELECT ?g (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } } GROUP BY ?g"
    answer = requests.post(server.query_url, {"query": query}, headers={"Accept": "application/sparql-results+json"})
    counts = {row["g"]["value"]: int(row["n"]["value"]) for row in answer.json()["results"]["bindings"]}
    return {graph: count for graph, count in counts.items() if re.match("urn:(test|railcause)|https://w3id", graph)}


def proxy(server, interfere):
    """Passes requests on to the server, unless `interfere` gives an answer of its own."""

    def answer(request):
        if own := interfere(request):
            return own
        reply = requests.post(
            f"http://{urlsplit(server.query_url).netloc}{request.path}", request.body,
            headers={name: request.headers[name] for name in ("Accept", "Content-Type")},
            auth=server.account and HTTPDigestAuth(*server.account),
        )  # fmt: skip
        return reply.status_code, {"Content-Type": reply.headers.get("Content-Type", "")}, [reply.content]

    return mock_server(answer)


def test_every_library_query_gives_the_local_rows(server, varied, monkeypatch):
    varied.publish(server.graph_store_url)
    replies, request = {}, protocol.request

    def request_once(url, query, graph, deadline):
        """Every call asks again where the graph is, and which sources it holds."""
        if (query, graph) not in replies:
            replies[query, graph] = request(url, query, graph, deadline)
        return replies[query, graph]

    monkeypatch.setattr(protocol, "request", request_once)
    endpoint = Endpoint(server.query_url)
    for query, params in library_calls("icc-1", "icc-3171", narrowings=[*NARROWINGS, *BY_DATE_ALONE]):
        there, here = endpoint.query(query, params), varied.query(query, params)
        assert (there.columns, table(there), there.notes) == (here.columns, table(here), here.notes), (query, params)


def test_a_server_gives_the_local_rates(server, tmp_path):
    store = store_of(tmp_path / "store", accidents(2010, (2, 11), 2, UP, CSX) + accidents(2010, [5], 1, CSX, mode=None))
    store.ingest(miles_file(*every_month("UP", [2010], 1000), *every_month("CSX", [2010], 500)))
    store.publish(server.graph_store_url)
    for params in ({}, {"railroad": "CSX", "mode": "broken-rail"}):
        there, here = Endpoint(server.query_url).query("rates", params), store.query("rates", params)
        assert (table(there), there.notes) == (table(here), here.notes)
        assert there.rows[0]["accidents"] == 4 + (not params)


def test_small_batches_carry_what_the_export_holds(server, four, tmp_path, monkeypatch):
    monkeypatch.setattr(publishing, "BATCH_TRIPLES", 50)
    four.export(tmp_path / "graph.nt", "ntriples")
    exported, steps = Store(), []
    exported.load(path=tmp_path / "graph.nt")
    assert four.publish(server.graph_store_url, progress=lambda *step: steps.append(step)) == len(exported)
    assert our_graphs(server) == {DEFAULT_GRAPH: len(exported)}
    assert steps == [(1, 4), (2, 4), (3, 4), (4, 4)]
    restrictions = "SELECT (COUNT(*) AS ?n) { ?c owl:equivalentClass ?d . ?d owl:intersectionOf ?l . ?l rdf:first ?f }"
    count = int(next(exported.query(restrictions, prefixes=PREFIXES))["n"].value)
    assert count > 0
    assert table(Endpoint(server.query_url).sparql(restrictions)) == [(count,)]


def test_odd_text_and_every_form_of_query(server, tmp_path):
    store = store_of(tmp_path / "store", [*REPORTS, ODD])
    store.publish(server.graph_store_url)
    for query in (
        "# add\nSELECT ?name ?q { ?a rc:id 'icc-9' ; rc:railroadNames ?name ; rc:statedCause ?q } # construct",
        "PREFIX rc: <urn:test:> SELECT (rc:own AS ?iri) {}",
        "SELECT DISTINCT ?flag { ?citation rc:isViolated ?flag } ORDER BY ?flag",
        "ASK { ?a rc:id 'icc-1' }",
        "ASK { ?a rc:id 'icc-99' }",
        "PREFIX select: <urn:test:> construct { ?a select:p ?n } { ?a rc:id 'icc-1' ; rc:killed ?n }",
    ):
        assert Endpoint(server.query_url).sparql(query) == store.sparql(query)


def test_publishing_again_replaces_one_graph_and_no_other(server, four, tmp_path):
    whole = four.publish(server.graph_store_url, "urn:test:one")
    assert len(Endpoint(server.query_url).query("accidents").rows) == 4
    four.publish(server.graph_store_url, "urn:test:two")
    smaller = store_of(tmp_path / "store", REPORTS[:1]).publish(server.graph_store_url, "urn:test:one")
    assert our_graphs(server) == {"urn:test:one": smaller, "urn:test:two": whole}
    assert [row["id"] for row in Endpoint(server.query_url, "urn:test:one").query("accidents").rows] == ["icc-1"]
    with pytest.raises(UsageError, match="choose one with --graph: urn:test:one, urn:test:two"):
        Endpoint(server.query_url).query("accidents")
    with pytest.raises(NotFound, match="holds no graph <urn:test:three>"):
        Endpoint(server.query_url, "urn:test:three").query("accidents")


@pytest.mark.parametrize(
    ("sign", "status", "message"),
    [
        ('"icc-2499"', 507, "HTTP 507: no room"),
        ('"icc-2499"', 204, "of the [0-9,]+ triples that were sent"),
        ("update=MOVE", 403, "HTTP 403: no room"),
    ],
)
def test_a_failure_part_way_leaves_the_earlier_graph(server, four, samples, monkeypatch, sign, status, message):
    earlier = four.publish(server.graph_store_url)
    monkeypatch.setattr(publishing, "BATCH_TRIPLES", 500)
    with (
        proxy(server, lambda request: sign.encode() in request.body and (status, {}, [b"no room"])) as (address, _),
        pytest.raises(ServerError, match=f"{message}.*Nothing was published"),
    ):
        samples.publish(address + urlsplit(server.graph_store_url).path)
    assert our_graphs(server) == {DEFAULT_GRAPH: earlier}


def test_a_graph_too_large_for_one_of_virtuosos_transactions(virtuoso, four, tmp_path, monkeypatch):
    def fail_to_copy(request):
        return b"ADD+" in request.body and (500, {}, [b"disk full"])

    large = store_of(tmp_path / "store", [replace(REPORTS[0], id=f"icc-{number}") for number in range(300)])
    monkeypatch.setattr(publishing, "BATCH_TRIPLES", 500)
    with virtuoso_server(tmp_path, transaction_bytes=10**6) as server:
        earlier = four.publish(server.graph_store_url)
        with proxy(server, fail_to_copy) as (url, _), pytest.raises(ServerError, match="disk full") as raised:
            large.publish(f"{url}/sparql-graph-crud-auth")
        (staged,) = our_graphs(server).values()
        assert f"had {earlier:,} triples" in str(raised.value)
        assert f"now holds 0, and is not whole; the staged copy holds {staged:,}." in str(raised.value)
        protocol.update(server.update_url, str(raised.value).rpartition("with: ")[2], Deadline(60))
        four.publish(server.graph_store_url)
        assert large.publish(server.graph_store_url) == staged
        assert our_graphs(server) == {DEFAULT_GRAPH: staged}


def test_an_interruption_leaves_nothing_behind(oxigraph, four):
    def interrupt(*_):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        four.publish(oxigraph.graph_store_url, progress=interrupt)
    assert our_graphs(oxigraph) == {}


def test_a_swap_whose_answer_is_lost_can_be_finished_by_hand(oxigraph, four):
    def break_off(request):
        return b"update=MOVE" in request.body and (200, {"Content-Length": "9"}, [])

    with (
        proxy(oxigraph, break_off) as (address, _),
        pytest.raises(ServerError, match="now holds 0; the staged copy holds") as raised,
    ):
        four.publish(f"{address}/store")
    requests.post(oxigraph.update_url, {"update": str(raised.value).rpartition("job: ")[2]}).raise_for_status()
    assert list(our_graphs(oxigraph)) == [DEFAULT_GRAPH]


def test_data_in_the_default_graph(oxigraph, four, tmp_path):
    endpoint = Endpoint(oxigraph.query_url)
    assert "No railcause graph was found" in endpoint.query("totals").notes[0]
    four.export(tmp_path / "graph.ttl")
    body, headers = (tmp_path / "graph.ttl").read_bytes(), {"Content-Type": "text/turtle"}
    requests.post(f"{oxigraph.graph_store_url}?default", body, headers=headers).raise_for_status()
    assert endpoint.query("recurring-causes") == four.query("recurring-causes")


def test_the_commands(server, elsewhere):
    done = run("publish", server.graph_store_url)
    assert done.stderr.startswith(SAMPLES_NOTICE)
    assert f"Published {our_graphs(server)[DEFAULT_GRAPH]:,} triples" in done.stderr
    arguments = ("recurring-causes", "--param", "from=1945")
    assert query_rows(*arguments, "--endpoint", server.query_url) == query_rows(*arguments) != []
    named = run("query", "totals", "--endpoint", server.query_url, "--graph", DEFAULT_GRAPH)
    assert named.stderr == "(+1?) means that the sum lacks 1 accident, whose number is unknown.\n"


def test_a_wrong_or_missing_password(virtuoso, log_in, elsewhere):
    log_in("dba", "open-sesame")
    done = run("publish", virtuoso.graph_store_url, expect=1)
    assert "refused the user and password" in done.stderr
    assert "open-sesame" not in done.stderr + done.stdout
    log_in("", "")
    assert "set $RAILCAUSE_ENDPOINT_USER" in run("publish", virtuoso.graph_store_url, expect=1).stderr
    assert our_graphs(virtuoso) == {}


def test_what_virtuoso_cuts_short_or_refuses_is_reported(virtuoso, four):
    four.publish(virtuoso.graph_store_url)
    endpoint = Endpoint(virtuoso.query_url)
    for query in ("SELECT * { ?s ?p ?o }", "CONSTRUCT { ?s ?p ?o } { ?s ?p ?o }"):
        result = endpoint.sparql(query)
        assert result.truncated
        assert result.notes[0].startswith("The result is truncated: the server stopped at its limit of 1,00")
        assert not endpoint.sparql(f"{query} LIMIT 999").truncated
    assert "first 5 rows" in endpoint.sparql("SELECT * { ?s ?p ?o }", limit=5).notes[0]
    with pytest.raises(QueryError, match=r"the server refused the query.*SP031"):
        endpoint.sparql("SELECT ?s { ?s <bif:contains> 'a' }")
    endless = "SELECT (COUNT(*) AS ?n) { ?s ?p ?o . ?a ?b ?c . ?d ?e ?f FILTER (STR(?o) < CONCAT(STR(?c), STR(?f))) }"
    with pytest.raises(QueryTimeout, match="partial answer"):
        Endpoint(f"{virtuoso.query_url}?timeout=1000").sparql(endless)


def test_our_own_server_is_an_endpoint_too(four):
    port = free_port()
    with listening([*RAILCAUSE, "serve", "--store", four.path, "--port", port, "--limit", 20], port) as address:
        endpoint = Endpoint(f"{address}/sparql")
        result = endpoint.query("recurring-causes")
        assert (result, result.notes) == (four.query("recurring-causes"), [pooled_notice(["icc", "fra"])])
        for query in ("SELECT * { ?s ?p ?o }", "CONSTRUCT WHERE { ?s ?p ?o }"):
            assert endpoint.sparql(query).notes == [
                "The result is truncated: the server stopped at its limit of 20 rows."
            ]


@pytest.mark.skipif(not OXIGRAPH, reason="Oxigraph's server is not installed: pip install oxigraph")
def test_a_default_graph_that_is_the_union_of_two_is_not_counted(four, tmp_path):
    with oxigraph_server(tmp_path, "--union-default-graph") as server:
        four.publish(server.graph_store_url, "urn:test:one")
        assert table(Endpoint(server.query_url).query("totals")) == table(four.query("totals"))
        four.publish(server.graph_store_url, "urn:test:two")
        with pytest.raises(UsageError, match="--graph: urn:test:one, urn:test:two"):
            Endpoint(server.query_url).query("totals")
        assert table(Endpoint(server.query_url, "urn:test:two").query("totals")) == table(four.query("totals"))
        four.publish(server.graph_store_url)
        assert table(Endpoint(server.query_url).query("totals")) == table(four.query("totals"))


@pytest.mark.parametrize(
    ("path", "options"),
    [
        ("/repo/rdf-graphs/service", {}),
        ("/other", {"--update-url": "/repo/statements"}),
        ("/other", {"--update-url": "/change", "--query-url": "/repo"}),
    ],
)
def test_a_server_as_strict_as_rdf4j(oxigraph, four, path, options):
    def as_rdf4j(request):
        url, form = urlsplit(request.path), parse_qs(request.body.decode())
        prefixes = re.findall(r"PREFIX (\w+):", form.get("query", [""])[0])
        if ("query" in form and url.path != "/repo") or len(prefixes) > len(set(prefixes)):
            return 415, {}, []
        own = {"/repo": "/query", "/repo/statements": "/update", "/change": "/update", path: "/store"}[url.path]
        request.path = url._replace(path=own).geturl()
        return None

    with proxy(oxigraph, as_rdf4j) as (address, _):
        given = [part for option, end in options.items() for part in (option, address + end)]
        run("publish", address + path, *given, "--store", four.path)
        assert table(Endpoint(f"{address}/repo").query("totals")) == table(four.query("totals"))


def test_missing_prefixes_follow_the_querys_own_declarations():
    own = "# PREFIX owl: <a:>\nbase <http://b/#c>\nprefix rc:<r:> PREFIX # no\n xsd: <x:>\n"
    added = "".join(f"PREFIX {prefix}: <{iri}> " for prefix, iri in PREFIXES.items() if prefix not in ("rc", "xsd"))
    assert with_prefixes(f"{own}ASK {{}}") == f"{own}{added}ASK {{}}"


def test_later_accidents_are_told_by_their_dates(server, samples, tmp_path):
    earlier = samples.accident("icc-3171")
    years = range(1900, 2000)
    copies = [
        replace(earlier, id=f"icc-{year}", number=year, date=f"{year}-06-01", recommendations=[]) for year in years
    ]
    store_of(tmp_path / "store", [earlier, *copies]).publish(server.graph_store_url)
    endpoint, later = Endpoint(server.query_url), len(range(1948, 2000))
    rows = endpoint.query("recommendations", {"mode": "missing-switch-locking"}).rows
    assert [row["later_icc"] for row in rows] == [later]
    assert len({row["later"] for row in endpoint.query("later-accidents", {"id": earlier.id}).rows}) == later
