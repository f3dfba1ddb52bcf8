"""Wrong calls, and servers that misbehave."""

import base64
import itertools
import time

import pytest

from commands import free_port, railcause, railcause_process
from mock_server import mock_server
from railcause import Endpoint, QueryError, QueryTimeout, ServerError, UsageError
from railcause.sharing.remote.addresses import update_and_query_urls

JSON, HTML = {"Content-Type": "application/sparql-results+json"}, {"Content-Type": "text/html"}
NO_ROWS = 200, JSON, [b'{"head": {"vars": ["x"]}, "results": {"bindings": []}}']
CHALLENGE = 401, {"WWW-Authenticate": 'Basic realm="graph"'}, []


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        ((404, HTML, [b"<html>"]), "no SPARQL service at"),
        (CHALLENGE, "asks for a user and password"),
        ((200, HTML, [b"<html>Welcome"]), "a web page, not SPARQL results"),
        ((200, JSON, [NO_ROWS[2][0][:-3]]), "incomplete"),
        ((200, JSON, [b'{"head": {}}']), "not SPARQL results"),
        ((200, JSON | {"Content-Length": "999"}, NO_ROWS[2]), "no whole HTTP answer"),
        ((503, HTML, [b"<html>"]), "HTTP 503: no reason given"),
        ((500, {}, [b"Out of\nmemory\n\nthe query"]), "HTTP 500: Out of memory$"),
    ],
)
def test_each_failure_is_explained(answer, message):
    with mock_server(lambda _: answer) as (address, _), pytest.raises(ServerError, match=message) as raised:
        Endpoint(f"{address}/sparql?key=secret").query("totals")
    assert "secret" not in str(raised.value)


def test_a_refused_connection():
    url = f"http://127.0.0.1:{free_port()}/sparql"
    done = railcause("query", "totals", "--endpoint", url, expect=1)
    assert done.stderr == f"error: the connection to {url} failed: connection refused\n"


def test_the_time_limit_holds_against_an_answer_that_trickles():
    trickle = (time.sleep(0.05) or b" " for _ in itertools.count())
    with mock_server(lambda _: (200, JSON, trickle)) as (address, _), pytest.raises(QueryTimeout, match="of 2 s"):
        Endpoint(address).sparql("ASK {}", timeout=2)


def test_a_refused_query_is_never_sent():
    with mock_server(lambda _: NO_ROWS) as (address, received):
        for query in ("DROP ALL", "SELECT {", f"SELECT * {{ SERVICE <{address}> {{ ?s ?p ?o }} }}"):
            with pytest.raises(QueryError):
                Endpoint(address).sparql(query)
    assert received == []


def test_the_password_is_sent_when_asked_for_and_follows_no_redirect(log_in, four):
    log_in("reader", "pässword")
    with mock_server(lambda _: NO_ROWS) as (other, strays):
        redirect = 307, {"Location": other}, []
        with mock_server(lambda request: redirect if "Authorization" in request.headers else CHALLENGE) as (url, got):
            with pytest.raises(ServerError, match="redirects are not followed"):
                Endpoint(url).query("totals")
            with pytest.raises(ServerError, match="redirects are not followed"):
                four.publish(f"{url}/store")
    basic = "Basic " + base64.b64encode("reader:pässword".encode()).decode()
    assert ([request.headers["Authorization"] for request in got], strays) == ([None, basic, None, basic], [])


@pytest.mark.parametrize(
    "form",
    ["http://me:secret@{}/store", "http://me:secret/x@{}/store", "ftp://{}/secret", "{}/secret", "http://{}/a secret"],
)
def test_a_bad_url_is_refused_and_not_repeated(form, four):
    with mock_server(lambda _: NO_ROWS) as (address, received):
        url = form.format(address.removeprefix("http://"))
        for call in (Endpoint, four.publish, lambda url: four.publish(f"{address}/store", update_url=url)):
            with pytest.raises(UsageError, match="a server's URL") as raised:
                call(url)
            assert "secret" not in str(raised.value)
    assert received == []


def test_wrong_calls(four, elsewhere):
    with mock_server(lambda _: NO_ROWS) as (address, received):
        for arguments, message in (
            (("publish", f"{address}/store", "--graph", "urn:a> ; DROP ALL #"), "absolute IRI"),
            (("publish", address), "add --update-url"),
            (("query", "totals", "--graph", "urn:a"), "--graph needs --endpoint"),
            (("query", "totals", "--endpoint", address), "not both"),
            (("app", "--endpoint", "sparql"), "a server's URL"),
        ):
            assert message in railcause_process(*arguments, "--store", four.path, expect=2).stderr
    assert received == []


@pytest.mark.parametrize(
    ("path", "update", "expected"),
    [
        ("/ds/data/", None, ("/ds/update", "/ds/query")),
        ("/store", "/admin", ("/admin", "/query")),
        ("/graphs", "/ds/update", ("/ds/update", "/ds/query")),
        ("/graphs", "/both", ("/both", "/both")),
    ],
)
def test_the_urls_beside_a_graph_store(path, update, expected):
    assert update_and_query_urls(path, update, None) == expected
