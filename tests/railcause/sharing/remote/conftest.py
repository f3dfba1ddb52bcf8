import pytest

from servers import OXIGRAPH, VIRTUOSO, oxigraph_server, virtuoso_server


@pytest.fixture(autouse=True)
def _no_settings(monkeypatch):
    for name in ("", "_GRAPH", "_USER", "_PASSWORD"):
        monkeypatch.delenv(f"RAILCAUSE_ENDPOINT{name}", raising=False)
    monkeypatch.setenv("no_proxy", "127.0.0.1")


@pytest.fixture
def log_in(_no_settings, monkeypatch):
    def set_account(user, password):
        monkeypatch.setenv("RAILCAUSE_ENDPOINT_USER", user)
        monkeypatch.setenv("RAILCAUSE_ENDPOINT_PASSWORD", password)

    return set_account


@pytest.fixture
def oxigraph(tmp_path):
    if not OXIGRAPH:
        pytest.skip("Oxigraph's server is not installed: pip install oxigraph")
    with oxigraph_server(tmp_path / "oxigraph") as server:
        yield server


@pytest.fixture(scope="package")
def _running_virtuoso(tmp_path_factory):
    if not VIRTUOSO:
        pytest.skip("Virtuoso is not installed: apt-get install virtuoso-opensource-7-bin")
    with virtuoso_server(tmp_path_factory.mktemp("virtuoso"), result_cap=1000) as server:
        yield server


@pytest.fixture
def virtuoso(_running_virtuoso, log_in):
    """It is slow to start, so tests share one, and their graphs are removed."""
    log_in(*_running_virtuoso.account)
    yield _running_virtuoso
    graphs = ("https://w3id.org/railcause/graph", "urn:test:one", "urn:test:two")
    _running_virtuoso.sql("".join(f"SPARQL CLEAR GRAPH <{graph}>;\n" for graph in graphs))


@pytest.fixture(params=["oxigraph", "virtuoso"])
def server(request):
    return request.getfixturevalue(request.param)
