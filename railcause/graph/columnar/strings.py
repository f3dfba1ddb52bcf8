"""SPARQL's functions on strings, as SQL."""

from collections.abc import Callable

from railcause.graph.columnar import regexes
from railcause.graph.columnar.syntax import Type, Unsupported
from railcause.graph.columnar.values import UNBOUND, Typed, Value, by_type, computed, doubt, unless, where_bound

# Outside these, and for ß, İ and ŉ among them, the engines may change a letter's case differently.
CASE_DISPUTED = "[^\x01-Þà-įı-ňŊ-ſ\u2000-\u206f€→\ufffd]"
_TAGGED = "a function of strings on a literal with a language or a rare type"


def _of_strings(kind: Type, write: Callable[..., str]) -> Callable[..., Value]:
    def rule(*arguments: Typed) -> Typed | None:
        kinds = {own for own, _ in arguments}
        if kinds <= {"string"}:
            return kind, write(*(sql for _, sql in arguments))
        if not kinds <= {"string", "other"}:
            return None
        if kind == "string":
            raise Unsupported(_TAGGED)
        return where_bound(kind, doubt(_TAGGED), *arguments)

    return lambda *values: by_type(rule, *values)


def _in_case(function: str) -> Callable[..., Value]:
    def write(text: str) -> str:
        return unless(regexes.is_not_plain(text, CASE_DISPUTED), "the case of a rare letter", f"{function}({text})")

    return _of_strings("string", write)


def _concatenated(*values: Value) -> Value:
    if any("other" in value.sql for value in values):
        raise Unsupported(_TAGGED)
    return computed({"string": " || ".join(value.of("string") for value in values) or "''"})


def _substring(text: Value, start: Value, length: Value | None = None) -> Value:
    if any("integer" not in number.sql for number in (start, length) if number):
        return UNBOUND
    first = start.sql["integer"]
    is_odd = f"{first} < 1" + (f" OR {length.sql['integer']} < 0" if length else "")
    numbers = first + (f", {length.sql['integer']}" if length else "")

    def write(sql: str) -> str:
        return unless(is_odd, "SUBSTR from before the start", f"substring({sql}, {numbers})")

    return _of_strings("string", write)(text)


def _written(value: Value | None) -> str:
    if value is None:
        return ""
    if not value.constant or value.constant.type != "string":
        raise Unsupported("a regular expression that is not written out")
    return value.constant.text


def _regex(text: Value, pattern: Value, flags: Value | None = None) -> Value:
    return _of_strings("boolean", lambda sql: regexes.matches(sql, _written(pattern), _written(flags)))(text)


def _replace(text: Value, pattern: Value, replacement: Value, flags: Value | None = None) -> Value:
    written = _written(pattern), _written(replacement), _written(flags)
    return _of_strings("string", lambda sql: regexes.replaced(sql, *written))(text)


def _language_matches(tag: Value, wanted: Value) -> Value:
    def write(own: str, other: str) -> str:
        is_odd = f"regexp_matches({own} || {other}, '[^ -~]')"
        begins = f"starts_with(lower({own}) || '-', lower({other}) || '-')"
        return unless(is_odd, "a language beyond ASCII", f"CASE WHEN {other} = '*' THEN {own} <> '' ELSE {begins} END")

    return _of_strings("boolean", write)(tag, wanted)


_BEFORE = "left({0}, greatest(instr({0}, {1}), 1) - 1 + 0 * length({1}))"  # greatest() passes over a NULL
_AFTER = "CASE WHEN NOT contains({0}, {1}) THEN '' ELSE substring({0}, instr({0}, {1}) + length({1})) END"

FUNCTIONS: dict[str, Callable[..., Value]] = {
    "STRLEN": _of_strings("integer", "length({})".format),
    "CONTAINS": _of_strings("boolean", "contains({}, {})".format),
    "STRSTARTS": _of_strings("boolean", "starts_with({}, {})".format),
    "STRENDS": _of_strings("boolean", "ends_with({}, {})".format),
    "STRBEFORE": _of_strings("string", _BEFORE.format),
    "STRAFTER": _of_strings("string", _AFTER.format),
    "ENCODE_FOR_URI": _of_strings("string", "url_encode({})".format),
    "LCASE": _in_case("lower"),
    "UCASE": _in_case("upper"),
    "CONCAT": _concatenated,
    "SUBSTR": _substring,
    "REGEX": _regex,
    "REPLACE": _replace,
    "LANGMATCHES": _language_matches,
}
