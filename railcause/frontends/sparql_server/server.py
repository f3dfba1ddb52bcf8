"""Listens, serves, and stops cleanly."""

import asyncio
import os
import re
import socket
from collections.abc import Callable, Sequence
from types import FrameType

import uvicorn

from railcause.api.store import Store
from railcause.common.errors import RailcauseError, UsageError
from railcause.frontends.sparql_server.application import PATH, build_application
from railcause.frontends.sparql_server.protocol import LARGEST_REQUEST
from railcause.sharing.remote.addresses import is_loopback
from railcause.sparql import pool
from railcause.sparql.runner import Limits

_GRACE_SECONDS = 2


class _Server(uvicorn.Server):
    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        """Unlike uvicorn's, this does not raise the signal again once the server has stopped."""
        self.should_exit = True

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        """Waits neither for a runaway nor for a client that has stalled."""
        pool.close()
        asyncio.get_running_loop().call_later(_GRACE_SECONDS, self._hang_up)
        await super().shutdown(sockets)

    def _hang_up(self) -> None:
        for connection in list(self.server_state.connections):
            connection.transport.abort()


def serve(
    store: Store, host: str, port: int, limits: Limits, origins: Sequence[str], say: Callable[[str], None]
) -> None:
    """Serve until Ctrl-C or SIGTERM. After that, this process can run no more queries."""
    origins = list(map(_checked_origin, origins))
    pool.memory_limit()  # a wrong setting is reported here, not to each client
    with _listen(host, port) as listener:
        address = listener.getsockname()[0]
        loopback_only = is_loopback(address)
        config = uvicorn.Config(
            build_application(store, limits, loopback_only=loopback_only, origins=origins),
            http="h11",
            h11_max_incomplete_event_size=LARGEST_REQUEST,
            ws="none",
            lifespan="off",
            log_level="error",
            access_log=False,
            server_header=False,
        )
        if not loopback_only:
            say(f"warning: {address} is beyond loopback: whoever can reach this port can read the whole graph")
        if "*" in origins:
            say("warning: any web page that you open can read the whole graph")
        say(f"SPARQL endpoint: http://{f'[{address}]' if ':' in address else address}:{port}{PATH} (Ctrl-C stops it)")
        _Server(config).run([listener])


def _checked_origin(origin: str) -> str:
    if not re.fullmatch(r"\*|https?://(?:[\w.-]+|\[[0-9a-f:]+\])(?::[0-9]+)?/?", origin, re.ASCII | re.IGNORECASE):
        raise UsageError(f"an origin is a site's address without a path, such as https://example.org, not {origin!r}")
    return origin.lower().removesuffix("/")


def _listen(host: str, port: int) -> socket.socket:
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
    except (socket.gaierror, UnicodeError):
        raise UsageError(f"cannot listen on {host!r}: it is neither an address nor a known host name") from None
    family, *_, address = min(found, key=lambda entry: entry[0] != socket.AF_INET)
    try:
        return socket.create_server(address, family=family)
    except OSError as error:
        reason = os.strerror(error.errno).lower() if error.errno else error
        raise RailcauseError(f"cannot listen on {host} port {port}: {reason}; try another --port or --host") from None
