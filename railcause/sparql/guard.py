"""Refuses updates and SERVICE before a query runs.

A home-made tokeniser could be led to disagree with the engine about where a string ends. So the engine's own parser
decides: with every "service" misspelt, the text still parses if the word was only in strings, names and comments.
"""

import re
import unicodedata

from pyoxigraph import Store

from railcause.common.errors import QueryError
from railcause.graph.terms import PREFIXES
from railcause.sparql.slips import likely_slip

_ESCAPED_LETTER = re.compile(r"\\(?:u00|U000000)([46][1-9a-fA-F]|[57][0-9aA])")
_SERVICE = re.compile(r"(ser)(v)(ice)", re.IGNORECASE)
_SERVICE_CLAUSE = re.compile(r"service(?:\s*silent)?", re.IGNORECASE)
_OPENING_COMMENTS = re.compile(r"\A(?:#[^\r\n\\]*+\n)++")  # no string can have begun, and no escape can end a line
_POSITION = re.compile(r"error at (\d+):(\d+): (.*)", re.DOTALL)
_PROLOGUE = r"(?:\s|#[^\n]*+|BASE\s*<[^>]*>|PREFIX\s*[^\s:]*:\s*<[^>]*>)*+"
_UPDATE = re.compile(rf"{_PROLOGUE}(?:INSERT|DELETE|LOAD|CLEAR|CREATE|DROP|COPY|MOVE|ADD|WITH)", re.IGNORECASE)
# What web pages and word processors put into copied text, outside strings, IRIs and comments.
_PASTED = re.compile(r""""[^"\n]*"|'[^'\n]*'|<[^\s<>]*>|#.*|([\xa0\u200b“”‘’])""")
_LONGEST_HINT = 80
_LAST_TRIED = re.compile(r"expected (?:[A-Z_]+$|one of )")  # says nothing of what the writer meant

READ_ONLY = "updates are refused: the graph is read-only"


def mentions_service(query: str) -> bool:
    return bool(_SERVICE.search(_unescape(_OPENING_COMMENTS.sub("", query))))


def check(query: str) -> None:
    """Raise QueryError unless this is a well-formed query without SERVICE.

    Oxigraph cannot parse without starting to evaluate, so this too belongs under the time limit.
    """
    harmless = _SERVICE.sub(lambda word: word[1] + ("Q" if word[2] == "V" else "q") + word[3], _unescape(query))
    try:
        Store().query(harmless, prefixes=PREFIXES)
    except SyntaxError as error:
        if mentions_service(query) and _parses(_SERVICE_CLAUSE.sub("GRAPH", _unescape(query))):
            raise QueryError("SERVICE is refused: a query may not call other servers") from None
        raise explain(query, error) from None


def explain(query: str, error: SyntaxError) -> QueryError:
    if _UPDATE.match(_unescape(query)):
        return QueryError(READ_ONLY)
    if not (position := _POSITION.search(str(error))):
        return QueryError(f"syntax error: {error}")
    line, column, hint = position.groups()
    hint = f": {hint}" if len(hint) <= _LONGEST_HINT and not _LAST_TRIED.match(hint) else ""
    if pasted := next((found for found in _PASTED.finditer(query) if found[1]), None):
        name, place = unicodedata.name(pasted[0]).lower(), query.count("\n", 0, pasted.start()) + 1
        hint += f". Line {place} has a {name}, which SPARQL takes only inside a string"
    elif slip := likely_slip(query):
        hint = f". {slip}"
    return QueryError(f"syntax error at line {line}, column {column}{hint}")


def _unescape(query: str) -> str:
    return _ESCAPED_LETTER.sub(lambda escape: chr(int(escape[1], 16)), query)


def _parses(query: str) -> bool:
    try:
        Store().query(query, prefixes=PREFIXES)
    except SyntaxError:
        return False
    return True
