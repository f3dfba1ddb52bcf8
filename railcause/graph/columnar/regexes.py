"""The regular expressions that mean the same to Oxigraph (Rust's regex) and to DuckDB (RE2)."""

import re

from pyoxigraph import Store

from railcause.graph.columnar.syntax import Unsupported
from railcause.graph.columnar.values import quoted, unless
from railcause.graph.terms import literal

_ESCAPED_SIGN = r"\\[.\\+*?()|\[\]{}^$/ :#'\"-]"
_IN_CLASS = rf"[A-Za-z0-9]-[A-Za-z0-9]|\\[dwsnt]|{_ESCAPED_SIGN}|[^\\\[\]^&~-]"
_ATOM = rf"\[\^?-?(?:{_IN_CLASS})++-?\]|\\[dwsDWSnt]|{_ESCAPED_SIGN}|[^\\\[\]{{}}()*+?^$|]|\)"
_REPEAT = r"(?:[*+?]|\{[0-9]{1,2}(?:,[0-9]{0,2})?\})\??"
_SHARED = re.compile(rf"(?:\(\?i\))?(?:(?:{_ATOM})(?:{_REPEAT})?|\((?:\?:)?|\\b|[$^|])*+", re.DOTALL)
# Rust reads \w, \d, \s and \b by Unicode and RE2 by ASCII. On all other characters they agree.
_CLASS_ESCAPE = re.compile(r"\\[dwsbDWS]")
_DISPUTED = "[^\t\n\r -~¡-©«-´¶-¹»-¿‐-‧‰-‾€→\ufffd]"
_REPLACEMENT = re.compile(r"(?:[^$\\]|\$[1-9](?!\w))*")


def is_not_plain(text: str, disputed: str) -> str:
    """SQL that tests for any of a class of characters. ASCII, which is told far sooner, must be outside it."""
    return f"(strlen({text}) <> length({text}) AND regexp_matches({text}, {quoted(disputed)}))"


def _checked(pattern: str, flags: str) -> str:
    """The pattern as SQL, with its flags inside it."""
    is_folded = "i" in flags or pattern.startswith("(?i)")
    if not re.fullmatch("[ims]*", flags):
        raise Unsupported(f"the flags {flags[:10]!r}")
    is_shared = _SHARED.fullmatch(pattern) and "--" not in pattern and not (is_folded and max(pattern or " ") > "ÿ")
    if not is_shared or not pattern.isprintable() or not _compiles(pattern, flags):
        raise Unsupported(f"the regular expression {pattern[:40]!r}")
    return quoted(f"(?{flags}){pattern}" if flags else pattern)


def _compiles(pattern: str, flags: str) -> bool:
    return bool(Store().query(f'ASK {{ FILTER (isLiteral(REGEX("", {literal(pattern)}, {literal(flags)}))) }}'))


def _guarded(sql: str, text: str, pattern: str) -> str:
    if not _CLASS_ESCAPE.search(pattern):
        return sql
    is_disputed = f"{is_not_plain(text, _DISPUTED)} OR contains({text}, chr(11))"
    return unless(is_disputed, r"\w, \d, \s or \b on text beyond ASCII", sql)


def matches(text: str, pattern: str, flags: str) -> str:
    return _guarded(f"regexp_matches({text}, {_checked(pattern, flags)})", text, pattern)


def replaced(text: str, pattern: str, replacement: str, flags: str) -> str:
    checked = _checked(pattern, flags)
    # The two differ in what a repeated group captures, and in what a missing group gives.
    groups = len(re.findall(r"\((?!\?)", re.sub(r"\\.|\[(?:\\.|[^\]])*\]", "", pattern)))
    wanted = max(map(int, re.findall(r"\$([1-9])", replacement)), default=0)
    if not _REPLACEMENT.fullmatch(replacement) or wanted > groups or re.search(r"\)[*+{]", pattern):
        raise Unsupported(f"replacing {pattern[:40]!r} with {replacement[:40]!r}")
    rewritten = quoted(replacement.replace("$", "\\"))
    return _guarded(f"regexp_replace({text}, {checked}, {rewritten}, 'g')", text, pattern)
