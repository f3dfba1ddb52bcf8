"""The likely slip in a query that does not parse. The parser tells only the last thing that it tried."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise

from railcause.common.wording import did_you_mean
from railcause.graph.columnar.parser import parse
from railcause.graph.columnar.syntax import Aggregate, Bind, Exists, Select, Unsupported, Variable, walk
from railcause.graph.columnar.tokens import Token, tokens_of
from railcause.graph.terms import PREFIXES

_KEYWORDS = """BASE PREFIX SELECT DISTINCT REDUCED AS CONSTRUCT WHERE DESCRIBE ASK FROM NAMED GROUP BY HAVING ORDER ASC
DESC LIMIT OFFSET VALUES OPTIONAL GRAPH SERVICE SILENT BIND UNDEF MINUS UNION FILTER IN NOT EXISTS STR LANG LANGMATCHES
DATATYPE BOUND IRI URI BNODE RAND ABS CEIL FLOOR ROUND CONCAT STRLEN UCASE LCASE ENCODE_FOR_URI CONTAINS STRSTARTS
STRENDS STRBEFORE STRAFTER YEAR MONTH DAY HOURS MINUTES SECONDS TIMEZONE TZ NOW UUID STRUUID MD5 SHA1 SHA256 SHA384
SHA512 COALESCE IF STRLANG STRDT SAMETERM ISIRI ISURI ISBLANK ISLITERAL ISNUMERIC REGEX SUBSTR REPLACE COUNT SUM MIN MAX
AVG SAMPLE GROUP_CONCAT SEPARATOR LATERAL ADJUST"""
_SMALL_WORDS = ("a", "true", "false")
_OPERATORS = {"AND": "&&", "OR": "||"}
_TERMS = ("variable", "iri", "name", "blank", "string", "integer", "decimal", "double")
_TERMS_AFTER = {"{": 3, "}": 3, ".": 3, ";": 2, ",": 1}
_LONGEST_SHOWN = 40


def likely_slip(query: str) -> str:
    """A sentence, or nothing. The query is only read, never run."""
    tokens = list(tokens_of(query))
    for slips in (_quotes(tokens), _words(tokens), _prefixes(tokens), _brackets(tokens), _stops(tokens), _keys(query)):
        if slip := next(slips, ""):
            return slip
    return ""


def _shown(text: str) -> str:
    return text if len(text) <= _LONGEST_SHOWN else f"{text[:_LONGEST_SHOWN]}…"


def _quotes(tokens: Sequence[Token]) -> Iterator[str]:
    for kind, text in tokens:
        if kind == "sign" and text in ('"', "'"):
            yield f"A string that opens with {text} is not closed on its line."


def _words(tokens: Sequence[Token]) -> Iterator[str]:
    keywords = _KEYWORDS.split()
    for word in (text for kind, text in tokens if kind == "word" and text not in _SMALL_WORDS):
        if word.lower() in _SMALL_WORDS:
            yield f"Write {word} in small letters: {word.lower()}."
        elif word.upper() in _OPERATORS:
            yield f"Write {word} as {_OPERATORS[word.upper()]}."
        elif word.upper() not in keywords:
            near = [keyword for keyword in keywords if abs(len(keyword) - len(word)) < 2]
            advice = did_you_mean(word, near) or " A variable starts with ?, a term has a prefix, and text has quotes."
            yield f"{_shown(word)} is not a word of SPARQL.{advice}"


def _prefixes(tokens: Sequence[Token]) -> Iterator[str]:
    known = {*PREFIXES, *(name.text[:-1] for word, name in pairwise(tokens) if word.text.upper() == "PREFIX")}
    for kind, text in tokens:
        if kind == "name" and (prefix := text.partition(":")[0]) not in known:
            advice = did_you_mean(prefix, known) or f" Declare it with PREFIX, or use one of {', '.join(PREFIXES)}."
            yield f"The prefix {_shown(prefix)}: is not declared.{advice}"


def _brackets(tokens: Sequence[Token]) -> Iterator[str]:
    signs = [text for kind, text in tokens if kind == "sign"]
    for opening, closing in ("{}", "()", "[]"):
        if surplus := signs.count(opening) - signs.count(closing):
            yield f"A {opening} is never closed." if surplus > 0 else f"A {closing} closes nothing."


def _stops(tokens: Sequence[Token]) -> Iterator[str]:
    """Finds a term that follows a whole triple. Expressions, lists and the rows of VALUES are passed over."""
    room: int | None = None  # for terms in this triple; None outside one
    braces = brackets = 0
    in_values = False
    for before, (kind, text) in pairwise([Token("", ""), *tokens]):
        braces += (text == "{") - (text == "}")
        brackets += (text in ("(", "[")) - (text in (")", "]"))
        in_values = text.upper() == "VALUES" or (in_values and text != "}")
        if in_values or brackets or not braces:
            room = None
        elif text in _TERMS_AFTER:
            room = _TERMS_AFTER[text]
        elif kind in _TERMS or text in _SMALL_WORDS:
            if room is None or before.text in ("/", "|", "^^") or (before.text == "^" and room == 1):
                continue
            if room == 0:
                yield f"A full stop or semicolon is probably missing between {_shown(before.text)} and {_shown(text)}."
            room -= 1
        elif kind == "word":
            room = None


def _keys(query: str) -> Iterator[str]:
    with suppress(Unsupported, RecursionError):
        for select in (node for node in walk(parse(query)) if isinstance(node, Select)):
            parts = walk((select.items, select.having, select.order), stop_at=(Exists,))
            if not select.keys and not any(isinstance(part, Aggregate) for part in parts):
                continue
            made = (*select.keys, *(item for item in select.items or () if isinstance(item, Bind)))
            grouped = {item.variable if isinstance(item, Bind) else item for item in made}
            used = walk(select.items, stop_at=(Aggregate, Exists))
            loose = dict.fromkeys(f"?{one.name}" for one in used if isinstance(one, Variable) and one not in grouped)
            if names := " ".join(loose):
                mend = f"add {names} to GROUP BY" if select.keys else f"add GROUP BY {names} after the closing brace"
                yield f"Beside an aggregate, SELECT can show only what is grouped: {mend}."
