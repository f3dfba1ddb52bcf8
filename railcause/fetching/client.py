"""The one polite client: a request at a time, with pauses, robots.txt, retries and bounds."""

import threading
import time
from collections import Counter
from collections.abc import Callable, Mapping
from contextlib import suppress
from http import HTTPStatus

import msgspec
import requests
from protego import Protego
from urllib3.exceptions import HTTPError, InvalidHeader
from urllib3.util import Retry

from railcause.common.http import Session, media_type, root_cause
from railcause.fetching.addresses import Reach, origin_of
from railcause.fetching.errors import Cancelled, Failure, Stop
from railcause.fetching.reply import Reply

LARGEST_FILE, LARGEST_PAGE = 300_000_000, 20_000_000
MOST_REDIRECTS, TRIES = 5, 4
LONGEST_WAIT = 600  # seconds that a server may ask for
_SILENCE_SECONDS, _REPLY_SECONDS = 120, 1800
_MOST_FAILURES_IN_A_ROW = 5
_LARGEST_ROBOTS, _LARGEST_ERROR = 512_000, 20_000
_AGENT = "railcause"  # as robots.txt would name it
_REDIRECTS = (301, 302, 303, 307, 308)
_BY_HAND = (
    "railcause does not pose as a browser, so it has stopped. Open the pages in your own browser, save them or their "
    "PDFs into a folder, and run `railcause ingest FOLDER`"
)


class Client:
    """Keeps what it learns of each server from one publisher to the next."""

    def __init__(self, tell: Callable[[str], None], cancel: threading.Event) -> None:
        self.reach, self.pause = Reach(), 0.0
        self._tell, self._cancel = tell, cancel
        self._session = Session()
        self._robots: dict[str, Protego] = {}
        self._failures: Counter[str] = Counter()
        self._last_ended = float("-inf")
        self._asked_to_wait: dict[str, float] = {}

    def close(self) -> None:
        self._session.close()

    def get(self, url: str, *, largest: int = LARGEST_PAGE, headers: Mapping[str, str] | None = None) -> Reply:
        """`headers` go to the first server only."""
        return self._follow("GET", self.reach.place(url), largest, headers or {})

    def look(self, url: str) -> Reply:
        """As `get`, without the body."""
        try:
            return self._follow("HEAD", self.reach.place(url), 0, {})
        except Failure as failure:
            if failure.status not in (HTTPStatus.METHOD_NOT_ALLOWED, HTTPStatus.NOT_IMPLEMENTED):
                raise
        return self._follow("GET", self.reach.place(url), 0, {})

    def _follow(
        self, method: str, url: str, largest: int, headers: Mapping[str, str], is_robots: bool = False
    ) -> Reply:
        target = url
        for _ in range(MOST_REDIRECTS + 1):
            if not is_robots and not self._robots_of(target).can_fetch(target, _AGENT):
                raise Failure(f"the server's robots.txt asks programs not to fetch {target}; save it in your browser")
            own = headers if origin_of(target) == origin_of(url) else {}
            response, body = self._persist(method, target, largest, own)
            status, given = response.status_code, response.headers
            if status == HTTPStatus.OK:
                is_whole = "Content-Length" in given or "chunked" in given.get("Transfer-Encoding", "").lower()
                return Reply(url, target, media_type(given.get("Content-Type", "")), body, is_whole)
            if status == HTTPStatus.FORBIDDEN and not is_robots:
                raise Stop(f"{target} is refused to programs (HTTP 403). {_BY_HAND}")
            if status not in _REDIRECTS or not given.get("Location"):
                raise Failure(f"{target} answered HTTP {status}{_reason(body)}", status)
            target = self.reach.redirected(target, given["Location"])
        raise Failure(f"{url} redirects more than {MOST_REDIRECTS} times")

    def _robots_of(self, url: str) -> Protego:
        if (origin := origin_of(url)) not in self._robots:
            try:
                body = self._follow("GET", f"{origin}/robots.txt", _LARGEST_ROBOTS, {}, is_robots=True).body
            except _Unavailable as failure:  # by RFC 9309, its rules may then forbid everything
                raise Stop(f"{failure}. Nothing is fetched until robots.txt can be read; try again later") from None
            except Failure:
                body = b""
            self._robots[origin] = Protego.parse(body.decode("utf-8-sig", "replace"))
        return self._robots[origin]

    def _persist(
        self, method: str, url: str, largest: int, headers: Mapping[str, str]
    ) -> tuple[requests.Response, bytes]:
        """Tries again while the server is busy or out of reach."""
        origin, status = origin_of(url), None
        for attempt in range(TRIES):
            self._wait_for_turn(origin, self.pause * 2**attempt)
            try:
                response, body = self._exchange(method, url, largest, headers)
            except (OSError, HTTPError, ValueError) as error:
                status, fault = None, f"the connection to {url} failed: {root_cause(error)}"
                continue
            if not _is_busy(status := response.status_code):
                del self._failures[origin]
                return response, body
            fault = f"{url} answered HTTP {status}{_reason(body)}"
            with suppress(InvalidHeader, ValueError, OverflowError):
                wait = Retry().parse_retry_after(response.headers.get("Retry-After", "0"))
                self._asked_to_wait[origin] = time.monotonic() + wait
                if 0 < wait <= LONGEST_WAIT:
                    self._tell(f"{origin} is busy, and asks for a wait of {wait:.0f} s")
        self._failures[origin] += 1
        if status == HTTPStatus.TOO_MANY_REQUESTS:
            raise Stop(f"{fault}: it wants fewer requests. Fetch again later, or with a longer --pause")
        if self._failures[origin] >= _MOST_FAILURES_IN_A_ROW:
            raise Stop(f"{fault}. {_MOST_FAILURES_IN_A_ROW} addresses in a row have failed so; fetch again later")
        raise _Unavailable(f"{fault} (tried {TRIES} times)", status)

    def _wait_for_turn(self, origin: str, pause: float) -> None:
        delay = (origin in self._robots and self._robots[origin].crawl_delay(_AGENT)) or 0
        now = time.monotonic()
        asked = max(self._asked_to_wait.get(origin, now), self._last_ended + delay) - now
        if asked > LONGEST_WAIT:
            raise Stop(f"{origin} asks for a wait of over {LONGEST_WAIT // 60} minutes; fetch again later")
        if self._sleep(max(0, asked, self._last_ended + pause - now)):
            raise Cancelled

    def _sleep(self, seconds: float) -> bool:
        return self._cancel.wait(seconds)

    def _exchange(
        self, method: str, url: str, largest: int, headers: Mapping[str, str]
    ) -> tuple[requests.Response, bytes]:
        try:
            with self._session.request(method, url, headers=headers, timeout=_SILENCE_SECONDS, stream=True) as response:
                if response.status_code != HTTPStatus.OK:
                    return response, next(response.iter_content(_LARGEST_ERROR), b"")
                return response, self._read(url, response, largest) if largest else b""
        finally:
            self._last_ended = time.monotonic()

    def _read(self, url: str, response: requests.Response, largest: int) -> bytes:
        too_large = Failure(f"{url} is over the limit of {largest / 1e6:g} MB")
        if int(response.headers.get("Content-Length", 0)) > largest:
            raise too_large
        chunks, size, deadline = [], 0, time.monotonic() + _REPLY_SECONDS
        while chunk := response.raw.read1(2**16, decode_content=True):  # which returns however little has come
            chunks.append(chunk)
            if (size := size + len(chunk)) > largest:
                raise too_large
            if time.monotonic() > deadline:
                raise Failure(f"{url} did not come within {_REPLY_SECONDS // 60} minutes")
            if self._cancel.is_set():
                raise Cancelled
        return b"".join(chunks)


class _Unavailable(Failure):
    """Every try failed."""


def _is_busy(status: int) -> bool:
    is_fault = status >= HTTPStatus.INTERNAL_SERVER_ERROR and status != HTTPStatus.NOT_IMPLEMENTED
    return is_fault or status in (HTTPStatus.ACCEPTED, HTTPStatus.TOO_MANY_REQUESTS)


class _Error(msgspec.Struct):
    message: str


def _reason(body: bytes) -> str:
    try:
        return f": {' '.join(msgspec.json.decode(body, type=_Error).message.split())[:200]}"
    except (ValueError, RecursionError):
        return ""
