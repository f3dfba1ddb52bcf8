"""Politeness and bounds, as a list of addresses meets them."""

import gzip
import threading
import time
from email.utils import formatdate
from pathlib import Path

import pytest

from mock_publishers import ERROR_PAGE, reply
from mock_server import mock_server
from railcause import __version__
from railcause.api.fetch import download
from railcause.fetching.addresses import Reach
from railcause.fetching.client import Client
from railcause.fetching.errors import Failure
from railcause.fetching.run import Request

PDF = b"%PDF-1.4 an invented file\n%%EOF\n"


@pytest.fixture
def two(site, get):
    """Fetches /a.pdf, which is as the test has made it, and /b.pdf, which is sound."""
    site.pages["/a.pdf"] = site.pages["/b.pdf"] = reply(PDF, "application/pdf")
    return lambda **options: get(urls=[f"{site.url}/a.pdf", f"{site.url}/b.pdf"], **options)


@pytest.fixture
def waits(monkeypatch):
    """The seconds that the client meant to wait before each request."""
    noted = []
    monkeypatch.setattr(Client, "_sleep", lambda client, seconds: noted.append(seconds))
    return noted


def test_it_says_who_it_is_and_sends_no_credentials(site, two, monkeypatch):
    Path("netrc").write_text("machine 127.0.0.1 login ann password invented\n")
    monkeypatch.setenv("NETRC", "netrc")
    assert two().new == {"urls": 2}
    assert site.asked() == ["/robots.txt", "/a.pdf", "/b.pdf"]
    assert {(r.headers["User-Agent"], r.headers["Authorization"]) for r in site.received} == {
        (f"railcause/{__version__}", None)
    }


@pytest.mark.parametrize(("publisher", "seconds"), [("raib", 2), ("tsb", 6)])
def test_each_publisher_has_its_pause_except_on_loopback(site, get, waits, monkeypatch, publisher, seconds):
    site.stock()
    get(publisher)
    assert set(waits) == {0}
    monkeypatch.setattr("railcause.fetching.run.is_own_computer", lambda url: False)
    waits.clear()
    get(publisher)
    assert waits[1:] == [pytest.approx(seconds, abs=1)]


def test_robots_txt_is_obeyed_with_its_delay(site, two, waits):
    site.pages["/robots.txt"] = reply(b"User-agent: *\nCrawl-delay: 30\nDisallow: /a*.pdf$\n", "text/plain")
    (failure,) = two().failures
    assert "robots.txt asks programs not to fetch" in failure
    assert site.asked() == ["/robots.txt", "/b.pdf"]
    assert waits[-1] > 20


def test_nothing_is_asked_while_robots_txt_fails(site, two):
    site.pages["/robots.txt"] = reply(status=503)
    assert "until robots.txt can be read" in two().failures[0]
    assert set(site.asked()) == {"/robots.txt"}


@pytest.mark.parametrize("status", [202, 429, 503])
@pytest.mark.parametrize("as_date", [False, True])
def test_a_busy_server_is_asked_again_when_it_says(site, two, waits, status, as_date):
    when = formatdate(time.time() + 90, usegmt=True) if as_date else "90"
    site.trouble["/a.pdf"] = [reply(status=status, Retry_After=when)]
    assert two().new == {"urls": 2}
    assert site.asked(".pdf") == ["/a.pdf", "/a.pdf", "/b.pdf"]
    assert waits[2] > 60


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (reply(status=403), "save them or their PDFs into a folder, and run `railcause ingest FOLDER`"),
        (reply(status=429), "it wants fewer requests"),
        (reply(status=503, Retry_After="86400"), "asks for a wait of over 10 minutes"),
    ],
)
def test_a_server_that_says_no_is_asked_nothing_more(site, two, answer, words):
    site.pages["/a.pdf"] = answer
    fetched = two()
    assert [words in failure for failure in fetched.failures] == [True]
    assert (site.asked("b.pdf"), fetched.summaries) == ([], ["urls: the fetch failed, and nothing came."])


def test_a_refusal_does_not_stop_another_server(site, monkeypatch):
    site.pages["/a.pdf"] = reply(status=403)
    monkeypatch.delenv("RAILCAUSE_BASE_URL")  # both addresses are this test's own
    with mock_server(lambda request: reply(PDF)) as (other, _):
        fetched = download(Request([], [f"{site.url}/a.pdf", f"{other}/c.pdf"], pause=0), Path("store"))
    assert (len(fetched.failures), fetched.new) == (1, {"urls": 1})


def test_a_server_that_keeps_failing_is_left_alone(site, get):
    site.pages |= {f"/{number}.pdf": reply(status=500) for number in range(9)}
    assert "5 addresses in a row" in get(urls=[f"{site.url}/{number}.pdf" for number in range(9)]).failures[-1]
    assert len(set(site.asked(".pdf"))) == 5


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (reply(ERROR_PAGE), "gave a web page where a PDF was expected"),
        (reply(b"", "application/pdf"), "gave an empty answer"),
        (reply(status=404), "answered HTTP 404"),
        (reply(status=500), "answered HTTP 500 (tried 4 times)"),
        (reply(PDF, Content_Length="900"), "no whole HTTP answer came"),
        ((200, {}, [PDF[:15]]), "cut short"),
        (reply(PDF, Content_Length="5000"), "over the limit"),
        ((200, {}, [PDF * 100]), "over the limit"),
        (reply(gzip.compress(PDF * 100), Content_Encoding="gzip"), "over the limit"),
        (reply(status=302, Location="/a.pdf"), "redirects more than 5 times"),
        (reply(status=302, Location="file:///a.pdf"), "is no http or https address"),
    ],
)
def test_a_bad_answer_is_told_keeps_no_file_and_stops_nothing_else(site, two, monkeypatch, answer, words):
    monkeypatch.setattr("railcause.fetching.publishers.urls.LARGEST_FILE", 1000)
    site.pages["/a.pdf"] = answer
    fetched = two()
    assert [words in failure for failure in fetched.failures] == [True], fetched.failures
    assert [path.read_bytes() for path in Path("got/urls").glob("[!.]*")] == [PDF]
    assert fetched.summaries == ["urls: 1 new or changed file downloaded, but the fetch is incomplete."]
    site.pages["/a.pdf"] = reply(PDF)
    assert two().new == {"urls": 1}


def test_a_publishers_links_and_redirects_stay_on_its_hosts(site, get):
    with mock_server(lambda request: reply(PDF)) as (other, received):
        elsewhere = other.replace("127.0.0.1", "localhost")
        site.add_raib("linked", files={f"{elsewhere}/R012019.pdf": PDF})
        site.add_raib("moved", files={"R022019.pdf": PDF})
        site.pages["/media/moved/R022019.pdf"] = reply(status=302, Location=f"{elsewhere}/R022019.pdf")
        failures = get("raib").failures
    assert (["not on the publisher's own hosts" in failure for failure in failures], received) == ([True, True], [])


def test_a_redirect_leads_neither_out_of_https_nor_into_a_private_network(site, monkeypatch):
    monkeypatch.setattr(
        "socket.getaddrinfo", lambda host, _: [(0, 0, 0, "", (host.replace("example.org", "1.2.3.4"),))]
    )
    with pytest.raises(Failure, match="not encrypted"):
        Reach().redirected("https://example.org/a", "http://example.org/a")
    with pytest.raises(Failure, match="private network"):
        Reach().redirected("http://example.org/a", site.url)


def test_a_servers_names_choose_no_path(site, get, ledger):
    site.pages["/x/../../up/.evil\n.pdf"] = reply(PDF, Content_Disposition='attachment; filename="../../evil.pdf"')
    site.add_raib("a", files={"..%2F..%2FR012019.pdf": PDF})
    site.raib["a"]["link"] = "/raib-reports/..%2F..%2Fa"
    site.pages["/api/content/raib-reports/../../a"] = site.pages["/api/content/raib-reports/a"]
    fetched = get("raib", urls=[f"{site.url}/x/..%2F..%2Fup%2F.evil%0A.pdf"])
    assert [path.parent for path in fetched.files] == [Path("got/raib"), Path("got/urls")]
    assert sorted(Path().rglob("*.pdf")) == fetched.files


def test_a_listed_address_gets_its_type_from_its_name_or_its_answer(site, get, ledger):
    site.pages = {
        "/view": reply(PDF, "application/octet-stream"), "/page.aspx": reply(ERROR_PAGE),
        "/rows.csv.gz": reply(gzip.compress(b"a,b")), "/rows.csv": reply(ERROR_PAGE), "/run.exe": reply(b"MZ", "x/y"),
    }  # fmt: skip
    fetched = get(urls=[*(f"https://example.org{path}" for path in site.pages), "https://ann:secret@example.org/", "x"])
    assert [path.name.partition(".")[2] for path in fetched.files] == ["pdf", "html", "csv.gz"]
    assert ledger("urls")[fetched.files[0].name] == f"{site.url}/view"
    assert len(fetched.failures) == 4
    assert "secret" not in str(fetched.failures)


def test_a_fetch_can_be_stopped(site, two):
    cancel = threading.Event()
    site.trouble["/b.pdf"] = [cancel.set]
    assert two(cancel=cancel).summaries == ["urls: 1 new or changed file downloaded; there may be more."]
