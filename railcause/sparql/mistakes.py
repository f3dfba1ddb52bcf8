"""Hints on a user's own query, for the mistakes that give no error but an empty answer."""

import re
from collections.abc import Iterator
from contextlib import suppress

from railcause.common.wording import did_you_mean
from railcause.graph.columnar.parser import parse
from railcause.graph.columnar.syntax import Bind, Select, Unsupported, names_in, walk
from railcause.graph.columnar.tokens import tokens_of
from railcause.graph.terms import PREFIXES, RC, XSD

_MOST_TERMS = 5
_DATE = rf"<{RC}date> (\?\w+)"
_DATE_TYPE = rf"<{XSD}(?:date|dateTime|gYear|gYearMonth)>"


def likely_mistakes(query: str) -> list[str]:
    words = " ".join(_spelt_out(query))
    return [*_unknown_terms(words), *_dates(words), *_names_in_having(query)]


def _spelt_out(query: str) -> Iterator[str]:
    """The tokens, with IRIs in full and nothing left of strings and comments."""
    prefixes, tokens = dict(PREFIXES), tokens_of(query)
    for kind, text in tokens:
        if kind == "word" and text.upper() == "PREFIX":
            name, iri = (next(tokens, ("", ""))[1] for _ in range(2))
            prefixes[name[:-1]] = iri[1:-1]
        elif kind == "name":
            prefix, _, local = text.partition(":")
            yield f"<{prefixes.get(prefix, '')}{local}>"
        else:
            yield {"string": '""', "variable": f"?{text[1:]}", "word": text.upper()}.get(kind, text)


def _unknown_terms(words: str) -> Iterator[str]:
    if used := dict.fromkeys(re.findall(rf"<{RC}([^>]+)>", words)):
        from railcause.graph.vocabulary import term_names

        for name in [name for name in used if name not in term_names()][:_MOST_TERMS]:
            offer = re.sub(r"(?<=mean )|(?<= or )", "rc:", did_you_mean(name, term_names()))
            yield f"The ontology has no term rc:{name}.{offer}"


def _dates(words: str) -> Iterator[str]:
    dates = "|".join(map(re.escape, re.findall(_DATE, words))) or "(?!)"
    if re.search(rf"\b(?:YEAR|MONTH|DAY) \( (?:{dates}) \)", words):
        yield 'rc:date is text, such as "1948-03-07", so YEAR() and MONTH() of it fail: use rc:year and rc:month.'
    typed = rf'(?:"" \^\^ {_DATE_TYPE}|{_DATE_TYPE} \( "" \)|NOW \( \))'
    compared = rf"(?:{dates}) [<>!]?=? {typed}|{typed} [<>!]?=? (?:{dates})\b|<{RC}date> {typed}"
    if re.search(compared, words):
        yield 'rc:date is text and not an xsd:date, so compare it with text: FILTER (?date >= "1948-03-07").'


def _names_in_having(query: str) -> Iterator[str]:
    if "having" not in query.lower():
        return
    with suppress(Unsupported, RecursionError):
        for select in walk(parse(query)[0]):
            if isinstance(select, Select):
                made = {item.variable.name for item in select.items or () if isinstance(item, Bind)}
                for name in sorted(made & names_in(select.having)):
                    yield f"HAVING cannot see ?{name}, which SELECT names later: repeat its expression in HAVING."
