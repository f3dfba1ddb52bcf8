"""Arithmetic in SQL. Decimals are cut off after 18 places. An overflow is an error in DuckDB, and so a fallback."""

from collections.abc import Callable
from fractions import Fraction

from railcause.graph.columnar.syntax import Type, Unsupported
from railcause.graph.columnar.values import ONE, SQL_TYPES, Typed, Value, by_type, unless

NUMERIC: tuple[Type, ...] = ("integer", "decimal", "float", "double")  # each is promoted to those after it
_ONE, _HALF = f"{ONE}::HUGEINT", f"{ONE // 2}::HUGEINT"
_ROOT = 10**9  # of ONE
_STEP = 10**6  # long division finds six places at a time, which leaves room for divisors up to 10**14
# A decimal as a double, by Oxigraph's steps: its digits without their last zeros, over a power of ten.
_PLACES = "greatest(18 - length(v.a::VARCHAR) + length(rtrim(v.a::VARCHAR, '0')), 0)"
_AS_DOUBLE = f"""CASE WHEN v.a % {_ROOT} = 0 AND abs(v.a) <= {2**53 * _ROOT}
    THEN (v.a // {_ROOT})::BIGINT::DOUBLE / {_ROOT}
    ELSE left(v.a::VARCHAR, length(v.a::VARCHAR) - 18 + {_PLACES})::DOUBLE / ('1e' || {_PLACES})::DOUBLE END"""
# The terms of each sum have one sign, so that to cut off the last is to cut off the whole.
_PRODUCT = f"v.a * (v.b // {ONE}) + (v.a // {ONE}) * (v.b % {ONE}) + (v.a % {ONE}) * (v.b % {ONE}) // {ONE}"
_QUOTIENT = f"v.a // v.b * {ONE} + " + " + ".join(
    f"v.a{f' % v.b * {_STEP}' * step} // v.b * {ONE // _STEP**step}" for step in (1, 2, 3)
)


def widest(*kinds: Type) -> Type:
    return max(kinds, key=NUMERIC.index)


def _applied(formula: str, **operands: str) -> str:
    """Each operand is written and computed once, however often the formula names it."""
    fields = ", ".join(f"{name} := {sql}" for name, sql in operands.items())
    return f"list_transform([struct_pack({fields})], lambda v: {formula})[1]"


def promoted(number: Typed, kind: Type) -> str:
    own, sql = number
    if own == kind:
        return sql
    if kind == "decimal":
        return f"({sql} * {_ONE})"
    if own == "decimal":
        sql = _applied(_AS_DOUBLE, a=sql)
    return f"({sql})::{SQL_TYPES[kind]}"


def _floating(kind: Type, sql: str) -> Typed:
    """DuckDB orders NaN and groups -0 in its own way."""
    return kind, unless(f"NOT isfinite({sql}) OR ({sql} = 0 AND signbit({sql}))", "an infinity or a negative zero", sql)


def _are_numbers(*arguments: Typed) -> bool:
    if any(kind == "other" for kind, _ in arguments):
        raise Unsupported("arithmetic on a literal with a language or a rare type")
    return all(kind in NUMERIC for kind, _ in arguments)


def _short_fraction(value: Value) -> Fraction | None:
    """A written decimal such as 1.609, which is quicker to apply as 1609 and 1000."""
    if not value.constant or value.constant.type != "decimal":
        return None
    fraction = Fraction(value.constant.text)
    return fraction if fraction and max(abs(fraction.numerator), fraction.denominator) <= _STEP else None


def arithmetic(operator: str, left: Value, right: Value) -> Value:
    def rule(one: Typed, other: Typed) -> Typed | None:
        if not _are_numbers(one, other):
            return None
        kind = widest(one[0], other[0])
        if kind in ("float", "double"):
            divisor = promoted(other, kind)
            if operator == "/":
                divisor = unless(f"{divisor} = 0", "a division by zero", divisor)
            return _floating(kind, f"({promoted(one, kind)} {operator} {divisor})")
        if operator in "+-":
            return kind, f"{promoted(one, kind)} {operator} {promoted(other, kind)}"
        if fraction := _short_fraction(right):
            return "decimal", _scaled(one, fraction if operator == "*" else 1 / fraction)
        if operator == "/":
            return "decimal", quotient(one, other)
        if fraction := _short_fraction(left):
            return "decimal", _scaled(other, fraction)
        if "integer" in (one[0], other[0]):
            return kind, f"{one[1]} * {other[1]}"
        return kind, _applied(_PRODUCT, a=one[1], b=other[1])

    return by_type(rule, left, right)


def _scaled(number: Typed, by: Fraction) -> str:
    return f"{promoted(number, 'decimal')} * ({by.numerator}) // {by.denominator}"


def quotient(one: Typed, other: Typed) -> str:
    dividend, divisor = promoted(one, "decimal"), f"nullif({other[1]}, 0)"
    return f"{dividend} // {divisor}" if other[0] == "integer" else _applied(_QUOTIENT, a=dividend, b=divisor)


def _floor(sql: str) -> str:
    return f"({sql} - ({sql} % {_ONE} + {_ONE}) % {_ONE})"


def _of_one_number(integer: str, decimal: Callable[[str], str], floating: str) -> Callable[[Value], Value]:
    def rule(number: Typed) -> Typed | None:
        kind, sql = number
        if not _are_numbers(number):
            return None
        if kind in ("float", "double"):
            return _floating(kind, f"({floating.format(sql)})::{SQL_TYPES[kind]}")
        return kind, integer.format(sql) if kind == "integer" else decimal(sql)

    return lambda value: by_type(rule, value)


FUNCTIONS: dict[str, Callable[..., Value]] = {
    "+": lambda left, right: arithmetic("+", left, right),
    "-": lambda left, right: arithmetic("-", left, right),
    "*": lambda left, right: arithmetic("*", left, right),
    "/": lambda left, right: arithmetic("/", left, right),
    "unary +": _of_one_number("{}", str, "{}"),
    "unary -": _of_one_number("- {}", "- {}".format, "- {}"),
    "ABS": _of_one_number("abs({})", "abs({})".format, "abs({})"),
    "FLOOR": _of_one_number("{}", _floor, "floor({})"),
    "CEIL": _of_one_number("{}", lambda sql: f"- {_floor(f'(- {sql})')}", "ceil({})"),
    # Below nought, DuckDB rounds halves the other way.
    "ROUND": _of_one_number(
        "{}", lambda sql: _floor(f"({sql} + {_HALF})"), unless("{0} < 0", "rounding a negative double", "round({0})")
    ),
}
