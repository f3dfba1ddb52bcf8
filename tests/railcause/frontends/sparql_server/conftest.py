from contextlib import contextmanager
from http.client import HTTPConnection
from urllib.parse import urlencode

import pytest

from commands import RAILCAUSE, free_port, listening


class Client:
    def __init__(self, port):
        self.port, self.url = port, f"http://127.0.0.1:{port}/sparql"

    def send(self, method, target="/sparql", body=None, headers=None):
        """Returns a function that waits for the response."""
        connection = HTTPConnection("127.0.0.1", self.port, timeout=120)
        connection.request(method, target, body, headers or {})

        def receive():
            response = connection.getresponse()
            response.text = response.read().decode()
            connection.close()
            return response

        return receive

    def start(self, query, accept="*/*"):
        headers = {"Content-Type": "application/x-www-form-urlencoded", "Accept": accept}
        return self.send("POST", body=urlencode({"query": query}), headers=headers)

    def ask(self, query, accept="*/*"):
        return self.start(query, accept)()


@pytest.fixture(scope="session")
def serving():
    """Runs `railcause serve` on a store for the length of a block."""

    @contextmanager
    def serve(store, *arguments, **options):
        port = free_port()
        with listening([*RAILCAUSE, "serve", "--port", port, "--store", store.path, *arguments], port, **options):
            yield Client(port)

    return serve


@pytest.fixture(scope="session")
def client_on():
    return Client


@pytest.fixture(scope="module")
def endpoint(serving, four):
    with serving(four, "--limit", 5) as client:
        yield client
