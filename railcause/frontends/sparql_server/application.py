"""The web application: one route, and the status that each error gets."""

import asyncio
import re
import string
from collections.abc import Sequence
from http import HTTPStatus
from urllib.parse import quote

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route

from railcause.api.store import Store
from railcause.common.errors import QueryTimeout, RailcauseError, UsageError
from railcause.frontends.sparql_server.description import service_description
from railcause.frontends.sparql_server.formats import NotAcceptable, check_acceptable, render
from railcause.frontends.sparql_server.protocol import USAGE, read_query
from railcause.sharing.remote.addresses import is_loopback
from railcause.sparql import pool
from railcause.sparql.pool import QueryStopped
from railcause.sparql.runner import Limits
from railreports.parallel import Cancellation

PATH = "/sparql"
_HOST = re.compile(r"(?:\[(?P<ipv6>[^\]]+)\]|(?P<name>[^:]+))(?::[0-9]*)?")
# A query decides what a response holds, so a browser must never run one as a page.
_HEADERS = {
    "X-Content-Type-Options": "nosniff",
    "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; sandbox",
    "Vary": "Accept",
}
_ANNOUNCED = ("X-Row-Limit", "X-Truncated", "X-Engine", "X-Engine-Why", "X-Notes")
_HEADER_SAFE, _LONGEST_HEADER = f" {string.punctuation.replace('%', '')}", 600  # the rest is percent-encoded
_STATUSES = (
    (NotAcceptable, HTTPStatus.NOT_ACCEPTABLE),
    (UsageError, HTTPStatus.BAD_REQUEST),
    (QueryTimeout, HTTPStatus.SERVICE_UNAVAILABLE),
    (QueryStopped, HTTPStatus.SERVICE_UNAVAILABLE),
    (RailcauseError, HTTPStatus.INTERNAL_SERVER_ERROR),
)


def build_application(store: Store, limits: Limits, *, loopback_only: bool, origins: Sequence[str] = ()) -> Starlette:
    def answer(query: str, engine: str, accept: str) -> Response:
        result = store.sparql(query, timeout=limits.timeout, limit=limits.rows, engine=engine)
        body, media_type = render(result, accept)
        announced = (str(limits.rows or "none"), str(result.truncated).lower(), result.engine, result.why)
        headers = dict(zip(_ANNOUNCED, (*announced, " ".join(result.notes)), strict=True))
        shown = {
            name: quote(text[:_LONGEST_HEADER].strip(), _HEADER_SAFE, errors="replace")
            for name, text in headers.items()
            if text
        }
        return Response(body, media_type=media_type, headers=_HEADERS | shown)

    async def sparql(request: Request) -> Response:
        if loopback_only:
            _check_host(request)
        accept = ",".join(request.headers.getlist("accept"))
        if request.method != "POST" and not request.scope["query_string"]:
            return _describe(request, accept)
        query, engine = await read_query(request)
        check_acceptable(accept)
        pool.cancellation.set(cancellation := Cancellation())
        watch = asyncio.create_task(_cancel_on_hang_up(request, cancellation))
        try:
            return await run_in_threadpool(answer, query, engine, accept)
        finally:
            watch.cancel()

    sharing = Middleware(
        CORSMiddleware, allow_origins=origins, allow_methods=["GET", "POST"], expose_headers=_ANNOUNCED,
        allow_private_network=True,
    )  # fmt: skip
    application = Starlette(
        routes=[Route(PATH, sparql, methods=["GET", "POST"])],
        middleware=[sharing] if origins else [],
        exception_handlers=dict.fromkeys((HTTPException, RailcauseError, Exception), _error_response),
    )
    application.router.redirect_slashes = False
    return application


async def _cancel_on_hang_up(request: Request, cancellation: Cancellation) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass
    cancellation.cancel()


def _describe(request: Request, accept: str) -> Response:
    try:
        description = service_description(str(request.url))
    except ValueError:
        raise HTTPException(HTTPStatus.BAD_REQUEST, "the Host header is malformed") from None
    if "text/html" in accept:  # a browser would only offer to save Turtle
        return PlainTextResponse(render(description, "text/turtle")[0], headers=_HEADERS)
    body, media_type = render(description, accept)
    return Response(body, media_type=media_type, headers=_HEADERS)


def _check_host(request: Request) -> None:
    """A web page can point its own name at 127.0.0.1 (DNS rebinding), but that name is then in the Host header."""
    host = _HOST.fullmatch(request.headers.get("host", ""))
    name = (host["ipv6"] or host["name"]) if host else ""
    if name.lower() not in ("localhost", "localhost.") and not is_loopback(name):
        raise HTTPException(HTTPStatus.FORBIDDEN, "the Host header must be localhost or a loopback address")


async def _error_response(_request: Request, error: Exception) -> Response:
    headers = dict(_HEADERS)
    if isinstance(error, HTTPException):
        status, message = error.status_code, error.detail
        headers |= error.headers or {}
        if status in (HTTPStatus.NOT_FOUND, HTTPStatus.METHOD_NOT_ALLOWED):
            message += f"\n{USAGE}"
    elif isinstance(error, RailcauseError):
        status, message = next(code for kind, code in _STATUSES if isinstance(error, kind)), str(error)
    else:
        status, message = HTTPStatus.INTERNAL_SERVER_ERROR, "the server failed; its error output says why"
    return PlainTextResponse(f"{message}\n".encode(errors="replace"), status, headers)
