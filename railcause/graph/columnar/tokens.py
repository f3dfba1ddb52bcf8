"""Splits a query into tokens, and reads its terms."""

import re
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from railcause.graph.columnar.syntax import HIDDEN, Constant, Type, Unsupported, Variable
from railcause.graph.terms import PREFIXES, XSD

_LETTER = r"[^\x00-/:-@\[-^`{-\xb6]"  # what a well-formed name may hold, apart from its punctuation
_TOKEN = re.compile(
    r"""(?:[ \t\r\n]+|\#[^\r\n]*)*+(?:
      (?P<variable>[?$]LETTER+)
    | (?P<iri><[^<>"{}|^`\\\x00-\x20]*>)
    | (?P<blank>_:\w+(?:[.-]+\w+)*)
    | (?P<name>(?:[A-Za-z][\w-]*)?:(?:\w(?:[\w.-]*[\w-])?)?)(?!LETTER|[:%\\-]|\.+[%\\])
    | (?P<rare_name>(?:(?![0-9_])LETTER(?:LETTER|[.-]){0,99}+)?:(?:\.*+(?:LETTER|[:%-]|\\.))*+)
    | (?P<word>[A-Za-z]\w*)
    | (?P<double>(?:[0-9]+\.?[0-9]*|\.[0-9]+)[eE][+-]?[0-9]+)
    | (?P<decimal>[0-9]*\.[0-9]+)
    | (?P<integer>[0-9]+)
    | (?P<string>"{3}(?:"{0,2}(?:[^"\\]|\\.))*+"{3}|'{3}(?:'{0,2}(?:[^'\\]|\\.))*+'{3}
                 |"(?:[^"\\\r\n]|\\.)*+"|'(?:[^'\\\r\n]|\\.)*+')
    | (?P<language>@[A-Za-z]+(?:-[A-Za-z0-9]+)*)
    | (?P<sign>\^\^|&&|\|\||[<>!]=|.)
    | (?P<end>\Z))""".replace("LETTER", _LETTER),
    re.VERBOSE | re.DOTALL,
)
_ESCAPE = re.compile(r"\\(u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|.)", re.DOTALL)
_ESCAPED = {"t": "\t", "n": "\n", "r": "\r", "b": "\b", "f": "\f", '"': '"', "'": "'", "\\": "\\"}
_NUMBERS: dict[str, Type] = {"integer": "integer", "decimal": "decimal", "double": "double"}
_DATATYPES: dict[str, Type] = {
    f"{XSD}{name}": name for name in ("string", "integer", "decimal", "float", "double", "boolean")
}


class Token(NamedTuple):
    kind: str  # the name of a group of _TOKEN
    text: str


def token_at(query: str, place: int) -> tuple[Token, int]:
    """The next token, and the place where it ends."""
    match = _TOKEN.match(query, place)
    assert match
    kind = str(match.lastgroup)
    return Token(kind, match[kind]), match.end()


def tokens_of(query: str) -> Iterator[Token]:
    """The last is of the kind "end"."""
    kind, place = "", 0
    while kind != "end":
        token, place = token_at(query, place)
        kind = token.kind
        yield token


class Reader:
    """A place in a query. Keywords are given in capitals."""

    def __init__(self, query: str) -> None:
        self._tokens = list(tokens_of(query))
        self._keys = [text.upper() if kind == "word" else text if kind == "sign" else "" for kind, text in self._tokens]
        self._place = 0
        self._blanks = count()
        self._prefixes = dict(PREFIXES)
        while self.take("PREFIX"):
            prefix = self.next().text
            self._prefixes[prefix[:-1]] = self.next().text[1:-1]

    @property
    def kind(self) -> str:
        return self._tokens[self._place].kind

    @property
    def key(self) -> str:
        """The next keyword or sign; empty before anything else."""
        return self._keys[self._place]

    def next(self) -> Token:
        if self.kind == "end":
            raise self.unexpected()
        self._place += 1
        return self._tokens[self._place - 1]

    def take(self, *keys: str) -> str:
        """Move past the next token if it is one of these, and return it."""
        if (key := self._keys[self._place]) not in keys:
            return ""
        self._place += 1
        return key

    def expect(self, key: str) -> None:
        if not self.take(key):
            raise self.unexpected()

    def unexpected(self) -> Unsupported:
        return Unsupported(self.key or self._tokens[self._place].text[:40] or "an unfinished form")

    def at_number(self) -> bool:
        return self.kind in _NUMBERS

    def new_variable(self) -> Variable:
        return Variable(f"{HIDDEN}#{next(self._blanks)}")

    def variable(self) -> Variable:
        if self.kind != "variable":
            raise self.unexpected()
        return Variable(self.next().text[1:])

    def iri(self) -> Constant:
        if self.kind == "iri":
            return Constant("node", self.next().text[1:-1])
        prefix, _, local = self._tokens[self._place].text.partition(":")
        if self.kind != "name" or prefix not in self._prefixes:
            raise self.unexpected()
        self.next()
        return Constant("node", self._prefixes[prefix] + local)

    def string(self) -> str:
        if self.kind != "string":
            raise self.unexpected()
        text = self.next().text
        quotes = 3 if text[:3] in ('"""', "'''") else 1
        return _ESCAPE.sub(_unescaped, text[quotes:-quotes])

    def constant(self) -> Constant:
        if self.kind == "string":
            return self._literal(self.string())
        if word := self.take("TRUE", "FALSE"):
            return Constant("boolean", word.lower())
        if (sign := self.take("+", "-")) or self.at_number():
            if not self.at_number():
                raise self.unexpected()
            number = self.next()
            return Constant(_NUMBERS[number.kind], sign + number.text)
        return self.iri()

    def _literal(self, text: str) -> Constant:
        if self.kind == "language":
            return Constant("other", f"{self.next().text.lower()} {text}")
        if not self.take("^^"):
            return Constant("string", text)
        if (datatype := self.iri().text) not in _DATATYPES:
            raise Unsupported(f"a literal of the type <{datatype}>")
        return Constant(_DATATYPES[datatype], text)


def _unescaped(escape: re.Match[str]) -> str:
    if escape[1] in _ESCAPED:
        return _ESCAPED[escape[1]]
    if len(escape[1]) == 1 or (code := int(escape[1][1:], 16)) > 0x10FFFF or 0xD800 <= code <= 0xDFFF:
        raise Unsupported(f"the escape {escape[0]}")
    return chr(code)
