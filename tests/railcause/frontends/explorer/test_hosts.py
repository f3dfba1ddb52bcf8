"""A web page cannot reach the explorer under a name of its own."""

import os
import sys
from http.client import HTTPConnection

import pytest

from commands import RAILCAUSE, free_port, listening
from railcause.common.resources import APP


def opens_a_session(port, name):
    headers = {
        "Host": f"{name}:{port}", "Origin": f"http://{name}:{port}", "Connection": "Upgrade", "Upgrade": "websocket",
        "Sec-WebSocket-Version": "13", "Sec-WebSocket-Key": "AAAAAAAAAAAAAAAAAAAAAA==",
    }  # fmt: skip
    connection = HTTPConnection("127.0.0.1", port, timeout=60)
    try:
        connection.request("GET", "/_stcore/stream", headers=headers)
        return connection.getresponse().status == 101
    finally:
        connection.close()


@pytest.mark.parametrize(
    ("command", "further"),
    [
        ([*RAILCAUSE, "app", "--port"], []),
        ([*RAILCAUSE, "app", "--allow-host", "proxy.test", "--port"], ["proxy.test"]),
        ([sys.executable, "-m", "streamlit", "run", APP, "--server.port"], []),
    ],
)
def test_only_known_names(command, further, tmp_path):
    port, names = free_port(), ["localhost", "127.0.0.1", "[::1]", "proxy.test", "rebound.test"]
    with listening([*command, port], port, cwd=tmp_path, env=os.environ | {"STREAMLIT_SERVER_HEADLESS": "true"}):
        assert [name for name in names if opens_a_session(port, name)] == [*names[:3], *further]
