"""Rewrites a query so that a product or quotient on which Oxigraph fails is worked out by `arithmetic`.

`?a * 2 / ?b` becomes `COALESCE(?a * 2 / ?b, <function>("*/", ?a, 2, ?b))`. The text is otherwise kept, and its validity
is not judged: Oxigraph does that.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

from railcause.graph.columnar.tokens import token_at
from railcause.sparql.arithmetic import FUNCTION

_AGGREGATES = ("COUNT", "SUM", "MIN", "MAX", "AVG", "SAMPLE", "GROUP_CONCAT")
_RANDOM = ("RAND", "UUID", "STRUUID", "BNODE")
_NAMES = ("iri", "name", "rare_name", "word")
_DISTINCT = re.compile(r"DISTINCT(?![\w.-]*:)", re.IGNORECASE)  # no space need follow it
_MAY_MULTIPLY = re.compile(r"[*/]|AVG", re.IGNORECASE)
_TRIPLE_TERM = "<<("


class _Text(NamedTuple):
    """A part of an expression, in two forms. Only the first repeats operands, so nesting does not double the length."""

    quick: str  # tries Oxigraph's own operators first
    plain: str  # always calls the function
    is_repeatable: bool = True  # a random number would be drawn again, and a blank node's label may not recur


def _kept(text: str, *, is_repeatable: bool = True) -> _Text:
    return _Text(text, text, is_repeatable)


def _joined(parts: Iterable[_Text]) -> _Text:
    quick, plain, are_repeatable = zip(*parts, strict=True)
    return _Text("".join(quick), "".join(plain), all(are_repeatable))


def with_exact_products(query: str) -> str:
    return _Rewriter(query).patterns("", has_clauses=True) if _MAY_MULTIPLY.search(query) else query


class _Rewriter:
    def __init__(self, query: str) -> None:
        self._query = query
        self._move_to(0)

    def _move_to(self, place: int) -> None:
        self._place = place
        self._token, self._end = token_at(self._query, place)
        self._start = self._end - len(self._token.text)

    def _take(self, length: int | None = None) -> str:
        """The next token, or so many characters from its start, with the space and comments before it."""
        end = self._end if length is None else self._start + length
        text = self._query[self._place : end]
        self._move_to(end)
        return text

    def patterns(self, closing: str, *, has_clauses: bool = False) -> str:
        """Up to and with `closing`. Among triples, brackets hold a path or a list, except after FILTER or BIND."""
        parts, expects_expression = [], False
        while self._token.text not in (closing, ""):
            kind, text = self._token
            if text == "{":
                parts.append(self._take() + self.patterns("}"))
            elif text == "(" and (has_clauses or expects_expression):
                parts.append(self._brackets().quick)
            else:
                parts.append(self._take())
            if kind == "word":
                has_clauses |= "SELECT" in text.upper()
                expects_expression |= "FILTER" in text.upper() or "BIND" in text.upper()
            elif text in ("{", "("):
                expects_expression = False
        return "".join(parts) + self._take()

    def _brackets(self) -> _Text:
        """Products, and between each two a looser operator, a comma or a keyword."""
        parts = [_kept(self._take())]
        if _DISTINCT.match(self._query, self._start):
            parts.append(_kept(self._take(len("DISTINCT"))))
        while self._token.text not in (")", ""):
            parts.append(self._product())
            if self._token.kind == "iri":  # no IRI can stand here: it is a comparison, as in ?a<2*?b&&?c>1
                parts.append(_kept(self._take(2 if self._token.text.startswith("<=") else 1)))
            elif self._token.text != ")":
                parts.append(_kept(self._take()))
        return _joined([*parts, _kept(self._take())])

    def _product(self) -> _Text:
        parts, operators = [self._operand()], ""
        while self._token.text in ("*", "/"):
            operators += self._token.text
            parts += [_kept(self._take()), self._operand()]
        whole = _joined(parts)
        if not operators:
            return whole
        call = f' {FUNCTION}("{operators}", {", ".join(operand.plain for operand in parts[::2])})'
        if not whole.is_repeatable:
            return _kept(call, is_repeatable=False)
        return _Text(f" COALESCE({whole.quick},{call})", call)

    def _operand(self) -> _Text:
        before = ""
        while self._token.text.upper() in ("+", "-", "!", "NOT"):
            before += self._take()
        return _joined([_kept(before), self._primary()])

    def _primary(self) -> _Text:
        if self._token.text == "(":
            return self._brackets()
        if self._query.startswith(_TRIPLE_TERM, self._start):
            return _kept(self._triple_term())
        kind, name = self._token.kind, self._token.text.upper()
        text = self._take()
        if kind == "string" and self._token.text == "^^":
            return _kept(text + self._take() + self._take())
        if kind == "string" and self._token.kind == "language":
            return _kept(text + self._take())
        if self._token.text == "{":  # after EXISTS
            return _kept(text + self._take() + self.patterns("}"), is_repeatable=False)
        if kind not in _NAMES or self._token.text != "(":
            return _kept(text)
        arguments = self._brackets()
        call = _joined([_kept(text, is_repeatable=name not in _RANDOM), arguments])
        if name == "AVG" and call.is_repeatable:  # Oxigraph fails on some means that are zero to 18 places
            return _kept(f' COALESCE({call.quick}, {FUNCTION}("*", SUM{arguments.quick}, 0.0))')
        # Oxigraph computes an aggregate once if it is written the same each time.
        return call._replace(plain=call.quick) if name in _AGGREGATES else call

    def _triple_term(self) -> str:
        text = self._take(len(_TRIPLE_TERM))
        while self._token.text not in (")", ""):
            text += self._triple_term() if self._query.startswith(_TRIPLE_TERM, self._start) else self._take()
        return text + self._take(len(")>>") if self._token.text else 0)
