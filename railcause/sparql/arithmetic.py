"""Multiplies and divides as XPath does, for the rows on which Oxigraph gives up.

Oxigraph has no answer for a product with more than 18 places, for zero over a decimal with a fraction, for a large
number over a decimal with many digits, or for some quotients that are zero to 18 places. Its other answers are right.
"""

import math
import re
from ctypes import c_float
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from pyoxigraph import Literal, NamedNode

from railcause.common.errors import QueryError
from railcause.graph.terms import XSD

FUNCTION = NamedNode("urn:railcause:product")
_PLACES = 18
_ONE = 10**_PLACES
_INTEGER, _DECIMAL, _FLOAT, _DOUBLE = range(4)  # each is promoted to those after it
_DATATYPES = [NamedNode(f"{XSD}{name}") for name in ("integer", "decimal", "float", "double")]
_DIGITS = r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)"
_FLOATING = rf"{_DIGITS}(?:[eE][+-]?[0-9]+)?|[+-]?INF|NaN"
_LEXICAL_FORMS = [re.compile(form) for form in (r"[+-]?[0-9]+", _DIGITS, _FLOATING, _FLOATING)]


class _Number(NamedTuple):
    kind: int
    value: Fraction | float


class Arithmetic:
    """The custom function, for one query. Its arguments are the operators in one string, and then the operands."""

    def __init__(self) -> None:
        self._has_overflowed = False

    def __call__(self, operators: Literal, *operands: object) -> Literal | None:
        """None is SPARQL's error. Oxigraph would take an exception for the same, so an overflow waits for `check`."""
        numbers = [number for term in operands if (number := _number(term))]
        if len(numbers) < len(operands):
            return None
        result = numbers[0]
        try:
            for operator, number in zip(operators.value, numbers[1:], strict=True):
                result = _combined(result, operator, number)
        except ZeroDivisionError:
            return None
        except OverflowError:
            self._has_overflowed = True
            return None
        return Literal(_text(result), datatype=_DATATYPES[result.kind])

    def check(self) -> None:
        if self._has_overflowed:
            raise QueryError(
                "a product or quotient is too large: an integer may reach 9.2e18, and a decimal 1.7e20. "
                "Cast its first operand to a double, as in xsd:double(?x) * ?y"
            )


def _number(term: object) -> _Number | None:
    """Oxigraph hands over xsd:int and its like as xsd:integer."""
    if not isinstance(term, Literal) or term.datatype not in _DATATYPES:
        return None
    kind = _DATATYPES.index(term.datatype)
    if not _LEXICAL_FORMS[kind].fullmatch(term.value):
        return None
    return _Number(kind, Fraction(Decimal(term.value)) if kind < _FLOAT else _rounded(float(term.value), kind))


def _combined(one: _Number, operator: str, other: _Number) -> _Number:
    kind = max(one.kind, other.kind, _DECIMAL if operator == "/" else _INTEGER)
    if kind >= _FLOAT:
        left, right = (_rounded(_as_double(number.value), kind) for number in (one, other))
        if operator == "/" and right == 0:
            return _Number(kind, left * math.copysign(math.inf, right))
        return _Number(kind, _rounded(left * right if operator == "*" else left / right, kind))
    exact = one.value * other.value if operator == "*" else one.value / other.value
    scale, bound = (1, 2**63) if kind == _INTEGER else (_ONE, 2**127)
    if not -bound <= (scaled := int(exact * scale)) < bound:
        raise OverflowError
    return _Number(kind, Fraction(scaled, scale))


def _as_double(value: Fraction | float) -> float:
    """By Oxigraph's steps, which round twice: the digits without their last zeros, over a power of ten."""
    if isinstance(value, float):
        return value
    scale: int = next((10**places for places in range(_PLACES) if 10**places % value.denominator == 0), _ONE)
    return float(int(value * scale)) / scale


def _rounded(value: float, kind: int) -> float:
    return c_float(value).value if kind == _FLOAT else value


def _text(number: _Number) -> str:
    if number.kind >= _FLOAT:
        return repr(number.value).replace("inf", "INF").replace("nan", "NaN")
    if number.kind == _INTEGER:
        return str(number.value)
    whole, fraction = divmod(abs(int(number.value * _ONE)), _ONE)
    return f"{'-' * (number.value < 0)}{whole}.{fraction:018}"
