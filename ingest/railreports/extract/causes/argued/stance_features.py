"""The features by which the stance model judges each sentence of an argument."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from railreports.extract.causes.argued.assertion import SentenceReading
from railreports.models.stances import Features

_TOKEN = re.compile(r"[A-Za-z]+|\d[\d,.:]*\d|\d|[\"“”;:]")
_YEAR = re.compile(r"1[89]\d\d")
_PRESENT = frozenset({"is", "are", "has", "does", "must", "shall", "will", "may", "can"})
_PAST = frozenset({"was", "were", "had", "did"})
_MOST_TOKENS, _STEM, _USUAL_LENGTH = 120, 5, 16


def _tokens(text: str) -> list[str]:
    """Names and figures differ from report to report, so each stands for its kind."""
    tokens = []
    for at, token in enumerate(_TOKEN.findall(text)[:_MOST_TOKENS]):
        if token[0].isdigit():
            tokens.append("YEAR" if _YEAR.fullmatch(token) else "0")
        elif at and token[0].isupper() and tokens[-1] not in '":':
            tokens += ["NAME"] if tokens[-1] != "NAME" else []
        else:
            tokens.append('"' if token in "“”" else token.lower())
    return tokens


def _signs(reading: SentenceReading, tokens: list[str]) -> set[str]:
    """What the rules make of a sentence, and its tense."""
    signs = {f"marker:{marker}" for marker in reading.markers}
    signs |= {f"rule:{one.role}:{one.weight.name}" for one in reading.mentions}
    signs |= {f"cue:{match.kind}" for clause in reading.clauses for match in clause.matches}
    is_past = not _PAST.isdisjoint(tokens) or any(token.endswith("ed") for token in tokens)
    signs.add(f"tense:{is_past:d}{not _PRESENT.isdisjoint(tokens):d}")
    flags = {"formula": reading.names_cause, "witness": reading.by_witness, "year": "YEAR" in tokens}
    return signs | {flag for flag, is_set in flags.items() if is_set} | ({"quote"} if '"' in tokens else set())


def features_of(readings: Sequence[SentenceReading]) -> Iterator[Features]:
    tokens = [_tokens(reading.text) for reading in readings]
    signs = [{"start"}, *map(_signs, readings, tokens), {"end"}]
    formulas = sum(reading.names_cause for reading in readings)
    is_quoted = False
    for at, words in enumerate(tokens):
        wording = {
            *words,
            *(f"{word[:_STEM]}-" for word in words if len(word) > _STEM),
            *map(" ".join, pairwise(words)),
        }
        features = dict.fromkeys(wording, (_USUAL_LENGTH / max(len(words), _USUAL_LENGTH / 2)) ** 0.5)
        features |= {f"opens:{' '.join(words[:count])}": 1.0 for count in (1, 2, 3)}
        setting = (f"quoted:{is_quoted}", f"formula elsewhere:{formulas > readings[at].names_cause}")
        features |= dict.fromkeys((*signs[at + 1], "any", *setting), 1.0)
        features |= {f"after:{sign}": 0.5 for sign in signs[at]} | {f"before:{sign}": 0.5 for sign in signs[at + 2]}
        is_quoted = is_quoted ^ (words.count('"') % 2 == 1)
        yield features
