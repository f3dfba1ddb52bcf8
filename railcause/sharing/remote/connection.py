"""HTTP to a SPARQL server: logging in, time limits, and failures in plain words."""

import os
import threading
import time
from collections.abc import Mapping
from concurrent.futures import Future
from dataclasses import dataclass
from http import HTTPStatus

import requests
from requests.auth import AuthBase, HTTPBasicAuth, HTTPDigestAuth
from urllib3.exceptions import HTTPError

from railcause.common.errors import QueryTimeout, ServerError
from railcause.common.http import Session, media_type, root_cause
from railcause.sharing.remote.addresses import HOW_TO_LOG_IN, PASSWORD_VARIABLE, USER_VARIABLE, shown

_LARGEST_REPLY = 256 * 2**20
_LONGEST_REASON = 300


class Refusal(ServerError):
    """The server answered, and said no."""

    def __init__(self, message: str, status: int) -> None:
        super().__init__(message)
        self.status = status


@dataclass(frozen=True)
class Reply:
    url: str  # as it may be shown
    headers: Mapping[str, str]
    body: bytes

    @property
    def media_type(self) -> str:
        return media_type(self.headers.get("Content-Type", ""))

    @property
    def is_from_virtuoso(self) -> bool:
        return self.headers.get("Server", "").startswith("Virtuoso")


class Deadline:
    def __init__(self, seconds: float) -> None:
        self._seconds = seconds
        self._end = time.monotonic() + seconds

    def remaining(self) -> float:
        if (seconds := self._end - time.monotonic()) <= 0:
            raise self.missed()
        return seconds

    def missed(self) -> QueryTimeout:
        return QueryTimeout(f"the server did not answer within the time limit of {self._seconds:g} s")


def send(url: str, body: bytes, headers: Mapping[str, str], deadline: Deadline) -> Reply:
    """POST, and wait no longer than the deadline.

    A socket's time-out starts afresh with every byte, and does not cover looking up a name: hence the thread.
    """
    outcome: Future[Reply] = Future()

    def exchange() -> None:
        try:
            outcome.set_result(_exchange(url, body, headers, deadline))
        except Exception as error:
            outcome.set_exception(error)

    threading.Thread(target=exchange, daemon=True).start()
    try:
        return outcome.result(deadline.remaining())
    except TimeoutError:
        raise deadline.missed() from None


def _exchange(url: str, body: bytes, headers: Mapping[str, str], deadline: Deadline) -> Reply:
    def post(auth: AuthBase | None) -> requests.Response:
        return session.post(url, body, headers=headers, auth=auth, timeout=deadline.remaining(), stream=True)

    try:
        with Session() as session:  # so neither credentials nor data go anywhere but to the URL that was given
            response = post(None)
            if response.status_code == HTTPStatus.UNAUTHORIZED and (auth := _login(response)):
                response.close()
                response = post(auth)
            with response:
                reply = Reply(shown(url), response.headers, _read(response, deadline))
    except (OSError, HTTPError, ValueError) as error:
        deadline.remaining()
        raise ServerError(f"the connection to {shown(url)} failed: {root_cause(error)}") from None
    if response.status_code >= HTTPStatus.MULTIPLE_CHOICES:
        raise Refusal(_explain(reply, response.status_code), response.status_code)
    return reply


def _login(challenge: requests.Response) -> AuthBase | None:
    """The password is sent only when asked for, and never as Basic where Digest is on offer."""
    user, password = os.environ.get(USER_VARIABLE), os.environ.get(PASSWORD_VARIABLE, "")
    if not user:
        return None
    if "digest " in challenge.headers.get("WWW-Authenticate", "").lower():
        return HTTPDigestAuth(user, password)
    return HTTPBasicAuth(os.fsencode(user), os.fsencode(password))


def _read(response: requests.Response, deadline: Deadline) -> bytes:
    body = bytearray()
    for chunk in response.iter_content(2**16):
        deadline.remaining()
        body += chunk
        if len(body) > _LARGEST_REPLY:
            raise ServerError(f"the server's answer is over {_LARGEST_REPLY // 2**20} MB: give the query a LIMIT")
    return bytes(body)


def _explain(reply: Reply, status: int) -> str:
    if status == HTTPStatus.UNAUTHORIZED:
        if os.environ.get(USER_VARIABLE):
            return f"{reply.url} refused the user and password in ${USER_VARIABLE} and ${PASSWORD_VARIABLE} (HTTP 401)"
        return f"{reply.url} asks for a user and password (HTTP 401): {HOW_TO_LOG_IN}"
    if status == HTTPStatus.NOT_FOUND:
        return f"there is no SPARQL service at {reply.url} (HTTP 404): check the URL's path"
    if status < HTTPStatus.BAD_REQUEST:
        target = reply.headers.get("Location", "").partition("?")[0][:_LONGEST_REASON]
        return f"{reply.url} redirects to {target!r} (HTTP {status}); redirects are not followed, so give that URL"
    reason = "" if "html" in reply.media_type else reply.body.decode(errors="replace").strip().partition("\n\n")[0]
    return f"{reply.url} answered HTTP {status}: {' '.join(reason.split())[:_LONGEST_REASON] or 'no reason given'}"
