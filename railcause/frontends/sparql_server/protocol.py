"""Takes the query out of a request, as the SPARQL 1.1 Protocol lays down."""

from email.message import Message
from http import HTTPStatus
from urllib.parse import parse_qs

from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request

from railcause.common.errors import QueryError
from railcause.sharing.remote.addresses import DEFAULT_GRAPH
from railcause.sparql.guard import READ_ONLY

LARGEST_REQUEST = 2**20
_FORM, _QUERY, _UPDATE = "application/x-www-form-urlencoded", "application/sparql-query", "application/sparql-update"
# By parameter, the names that stand for all that there is. rdflib's SPARQLStore sends one of its own.
_WHOLE_DATASET = {"default-graph-uri": {"", "urn:x-rdflib:default", DEFAULT_GRAPH}, "named-graph-uri": {""}}

USAGE = f"""railcause's read-only SPARQL 1.1 endpoint is at /sparql. Send it one query:
  GET  /sparql?query=...
  POST /sparql as {_FORM}, with query=...
  POST /sparql as {_QUERY}, with the query as the body
The Accept header chooses the format. Try: SELECT ?id {{ ?accident a rc:Accident ; rc:id ?id }}"""


async def read_query(request: Request) -> tuple[str, str]:
    """The query and the engine asked for. Other parameters, such as `format` and `output`, are passed over."""
    try:
        parameters = await _parameters(request)
    except UnicodeError:
        raise QueryError("the request is not UTF-8 text") from None
    except ClientDisconnect:
        raise QueryError("the request broke off") from None
    if "update" in parameters:
        raise QueryError(READ_ONLY)
    for name, allowed in _WHOLE_DATASET.items():
        if not allowed.issuperset(parameters.get(name, ())):
            raise QueryError(f"{name} is refused: all data is in the default graph, so leave the parameter out")
    queries = parameters.get("query", [])
    if len(queries) > 1:
        raise QueryError(f"a request takes one query, not {len(queries)}")
    if not queries or not queries[0].strip():
        raise QueryError(f"no query was given\n{USAGE}")
    return queries[0], parameters.get("engine", ["auto"])[-1]


async def _parameters(request: Request) -> dict[str, list[str]]:
    in_url = request.scope["query_string"]
    if request.method != "POST":
        return _decode_form(in_url)
    if _body_type(request) == _FORM:
        return _decode_form(in_url + b"&" + await _body(request))
    parameters = _decode_form(in_url)
    parameters.setdefault("query", []).append((await _body(request)).decode("utf-8-sig"))
    return parameters


def _decode_form(form: bytes) -> dict[str, list[str]]:
    return parse_qs(form.decode(), keep_blank_values=True, errors="strict")


def _body_type(request: Request) -> str:
    header = Message()
    header["content-type"] = request.headers.get("content-type", "")
    if (media_type := header.get_content_type()) == _UPDATE:
        raise QueryError(READ_ONLY)
    if media_type not in (_FORM, _QUERY):
        raise HTTPException(HTTPStatus.UNSUPPORTED_MEDIA_TYPE, f"the Content-Type must be {_FORM} or {_QUERY}")
    if media_type == _QUERY and header.get_content_charset("utf-8") not in ("utf-8", "utf8", "us-ascii"):
        raise HTTPException(HTTPStatus.UNSUPPORTED_MEDIA_TYPE, "the charset of a query must be UTF-8")
    return media_type


async def _body(request: Request) -> bytes:
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > LARGEST_REQUEST:
            raise HTTPException(413, f"a request may hold at most {LARGEST_REQUEST:,} bytes")
    return bytes(body)
