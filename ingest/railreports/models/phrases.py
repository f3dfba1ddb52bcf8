"""Words as cues see them, and the notation that spells out a part of a cue.

`a|b` is either, `(a b)?` is optional, `{name}` is a fragment, and `fail*` adds the forms in -ed and -ing.
"""

import re
from collections.abc import Mapping
from functools import cache, lru_cache

from railreports.patterns import pattern

Phrase = tuple[str, ...]

# Leaving these out lets one phrase stand for "was not obeyed", "not being obeyed" and "not obeyed".
_SKIPPED = frozenset(
    {"a", "an", "the", "his", "her", "its", "their", "is", "are", "was", "were", "be", "been", "being", "having", "s"}
)
_WORD = pattern(
    r"""
    \bnos?\b[.,]? ?\d\w*  # a number is skipped together with its "No.", which is no negation
    |\d\w*+(?<!rule 99)  # Rule 99 alone is known by its number
    |([a-z]+|99)  # what is kept
    """,
    re.ASCII,
    matches=["no. 4", "flagman"],
    rejects=["--"],
)
_NOTHING: set[Phrase] = {()}
_SYNTAX = re.compile(r"\)\?|[()|]|\{\w+\}|\w+\*?|\S")


@lru_cache(maxsize=20_000)
def _plain(word: str) -> str:
    """Lower case and singular, or empty for a word that is skipped."""
    word = word.lower()
    if word in _SKIPPED:
        return ""
    if len(word) <= 3 or not word.endswith("s") or word.endswith("ss"):
        return word
    return word[:-2] if word.endswith(("ches", "shes", "xes", "sses", "edoes")) else word[:-1]


def words_of(text: str) -> list[str]:
    return list(filter(None, map(_plain, _WORD.findall(text.lower()))))


def _inflect(verb: str) -> set[str]:
    if verb.endswith("e"):
        return {verb, verb + "d", verb[:-1] + "ing", verb + "ing"}
    if re.search("[^aeiou]y$", verb):
        return {verb, verb[:-1] + "ied", verb + "ing"}
    stems = [verb, verb + verb[-1]] if re.search("(?:qu|[^aeiou])[aeiou][^aeiouwxy]$", verb) else [verb]
    return {verb, *(stem + ending for stem in stems for ending in ("ed", "ing"))}


@cache
def _forms(token: str) -> set[Phrase]:
    if not token[0].isalnum():
        raise ValueError(f"stray {token!r} in a cue")
    forms = _inflect(token[:-1]) if token.endswith("*") else {token}
    return {(plain,) if (plain := _plain(form)) else () for form in forms}


class Speller:
    """Spells out every phrase that a part allows."""

    def __init__(self, fragments: Mapping[str, str]) -> None:
        self._fragments = fragments
        self._spelled: dict[str, set[Phrase]] = {}

    def spell(self, part: str) -> set[Phrase]:
        if part not in self._spelled:
            tokens = _SYNTAX.findall(part)[::-1]
            self._spelled[part] = self._alternatives(tokens)
            if tokens:
                raise ValueError(f"unbalanced brackets in cue: {part}")
        return self._spelled[part]

    def _alternatives(self, tokens: list[str]) -> set[Phrase]:
        done: set[Phrase] = set()
        current = _NOTHING
        while tokens and tokens[-1] not in (")", ")?"):
            token = tokens.pop()
            if token == "|":
                done |= current
                current = _NOTHING
            else:
                endings = self._item(token, tokens)
                current = endings if current == _NOTHING else {start + end for start in current for end in endings}
        return done | current

    def _item(self, token: str, tokens: list[str]) -> set[Phrase]:
        if token == "(":
            inner = self._alternatives(tokens)
            return inner | {()} if tokens.pop() == ")?" else inner
        if token.startswith("{"):
            return self.spell(self._fragments[token[1:-1]])
        return _forms(token)
