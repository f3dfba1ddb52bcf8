"""Arithmetic in SQL, digit for digit as Oxigraph does it. An overflow is an error in DuckDB, and so a fallback."""

from collections.abc import Callable
from fractions import Fraction

from railcause.graph.columnar.syntax import Type, Unsupported
from railcause.graph.columnar.values import ONE, SQL_TYPES, Typed, Value, by_type, doubt, unless

NUMERIC: tuple[Type, ...] = ("integer", "decimal", "float", "double")  # each is promoted to those after it
_ONE, _HALF = f"{ONE}::HUGEINT", f"{ONE // 2}::HUGEINT"
_ROOT = 10**9  # of ONE
_DIGITS = "a decimal with too many digits"


def widest(*kinds: Type) -> Type:
    return max(kinds, key=NUMERIC.index)


def promoted(number: Typed, kind: Type) -> str:
    own, sql = number
    if own == kind:
        return sql
    if kind == "decimal":
        return f"({sql} * {_ONE})"
    if own == "decimal":  # exact while both sides of the division are
        is_long = f"{sql} % {_ROOT} <> 0 OR abs({sql}) > {2**53 * _ROOT}"
        sql = unless(is_long, _DIGITS, f"({sql} // {_ROOT})::BIGINT::DOUBLE / {_ROOT}")
    return f"({sql})::{SQL_TYPES[kind]}"


def _floating(kind: Type, sql: str) -> Typed:
    """DuckDB orders NaN and groups -0 in its own way."""
    return kind, unless(f"NOT isfinite({sql}) OR ({sql} = 0 AND signbit({sql}))", "an infinity or a negative zero", sql)


def _are_numbers(*arguments: Typed) -> bool:
    if any(kind == "other" for kind, _ in arguments):
        raise Unsupported("arithmetic on a literal with a language or a rare type")
    return all(kind in NUMERIC for kind, _ in arguments)


def _written_decimal(value: Value) -> Fraction | None:
    return Fraction(value.constant.text) if value.constant and value.constant.type == "decimal" else None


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
        one, other = _as_integer(one, left), _as_integer(other, right)
        if operator == "/":
            return "decimal", quotient(one, other)
        if kind == "decimal" and one[0] == other[0] == "integer":
            return kind, f"{promoted(one, kind)} * {other[1]}"
        return kind, _product(one, other)

    return by_type(rule, left, right)


def _as_integer(number: Typed, value: Value) -> Typed:
    """100.0 multiplies and divides as 100 does."""
    written = _written_decimal(value)
    return ("integer", f"({int(written)})::BIGINT") if written is not None and written.denominator == 1 else number


def _product(one: Typed, other: Typed) -> str:
    """Oxigraph gives an error, and does not round, where a product has more than 18 places."""
    (kind, left), (other_kind, right) = one, other
    if "integer" in (kind, other_kind):
        return f"{left} * {right}"
    return f"""CASE WHEN {left} % {_ROOT} <> 0 OR {right} % {_ROOT} <> 0 THEN {doubt(_DIGITS)}
                    ELSE ({left} // {_ROOT}) * ({right} // {_ROOT}) END"""


def quotient(one: Typed, other: Typed) -> str:
    """Cut off after 18 places. Oxigraph fails on some quotients that are nought in all of them."""
    left, right = promoted(one, "decimal"), other[1]
    if other[0] == "integer":
        exact = f"{left} // nullif({right}, 0)"
        return exact if one[0] == "integer" else unless(f"{exact} = 0 AND {left} <> 0", _DIGITS, exact)
    return f"""CASE WHEN {right} = 0 THEN NULL
                    WHEN {right} % {_ONE} = 0 AND {left} = 0 THEN 0
                    WHEN abs({left}) <= abs({right}) // {_ONE} THEN {doubt("a quotient of nought")}
                    WHEN {right} % {_ROOT} = 0 THEN {left} * {_ROOT} // ({right} // {_ROOT})
                    ELSE {left} * {_ONE} // {right} END"""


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
