"""Hints on a user's own query, for the mistakes that give no error but an empty answer."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import lru_cache

from railcause.common.wording import did_you_mean
from railcause.graph.columnar.parser import parse
from railcause.graph.columnar.syntax import (
    Aggregate,
    Bind,
    Exists,
    Minus,
    Select,
    Triple,
    Unsupported,
    Values,
    Variable,
    names_in,
    walk,
)
from railcause.graph.columnar.tokens import tokens_of
from railcause.graph.terms import PREFIXES, RC, XSD

_MOST_TERMS = 5
_DATE = rf"<{RC}date> (\?\w+)"
_DATE_TYPE = rf"<{XSD}(?:date|dateTime|gYear|gYearMonth)>"
_STANDARD_TERMS = {
    "rdf": "type Property Statement subject predicate object Bag Seq Alt value List nil first rest langString HTML "
    "XMLLiteral JSON PlainLiteral",
    "rdfs": "Resource Class Literal Datatype Container ContainerMembershipProperty subClassOf subPropertyOf domain "
    "range label comment member seeAlso isDefinedBy",
    "skos": "Concept ConceptScheme Collection OrderedCollection inScheme hasTopConcept topConceptOf prefLabel altLabel "
    "hiddenLabel notation note changeNote definition editorialNote example historyNote scopeNote semanticRelation "
    "broader narrower related broaderTransitive narrowerTransitive member memberList mappingRelation broadMatch "
    "narrowMatch relatedMatch exactMatch closeMatch",
}


@lru_cache(maxsize=64)
def likely_mistakes(query: str) -> tuple[str, ...]:
    words = " ".join(_spelt_out(query))
    return (*_unknown_terms(words), *_unknown_standard_terms(words), *_dates(words), *_variables(query))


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
            yield f"The ontology has no term rc:{name}.{_offer(name, term_names(), 'rc:')}"


def _unknown_standard_terms(words: str) -> Iterator[str]:
    for prefix, terms in _STANDARD_TERMS.items():
        used = dict.fromkeys(re.findall(rf"<{PREFIXES[prefix]}([A-Za-z][^>]*)>", words))
        for name in [name for name in used if name not in terms.split()][:_MOST_TERMS]:
            yield f"There is no term {prefix}:{name}.{_offer(name, terms.split(), f'{prefix}:')}"


def _offer(name: str, known: Iterable[str], start: str) -> str:
    return re.sub(r"(?<=mean )|(?<= or )", start, did_you_mean(name, known))


def _dates(words: str) -> Iterator[str]:
    dates = "|".join(map(re.escape, re.findall(_DATE, words))) or "(?!)"
    if re.search(rf"\b(?:YEAR|MONTH|DAY) \( (?:{dates}) \)", words):
        yield 'rc:date is text, such as "1948-03-07", so YEAR() and MONTH() of it fail: use rc:year and rc:month.'
    typed = rf'(?:"" \^\^ {_DATE_TYPE}|{_DATE_TYPE} \( "" \)|NOW \( \))'
    compared = rf"(?:{dates}) [<>!]?=? {typed}|{typed} [<>!]?=? (?:{dates})\b|<{RC}date> {typed}"
    if re.search(compared, words):
        yield 'rc:date is text and not an xsd:date, so compare it with text: FILTER (?date >= "1948-03-07").'


def _variables(query: str) -> Iterator[str]:
    with suppress(Unsupported, RecursionError):
        for select in walk(parse(query)):
            if isinstance(select, Select):
                made = {item.variable.name for item in select.items or () if isinstance(item, Bind)}
                for name in sorted(made & names_in(select.having)):
                    yield f"HAVING cannot see ?{name}, which SELECT names later: repeat its expression in HAVING."
                bound = _bound((select.where, select.keys, select.values))
                # In another expression, an unbound variable is the usual way to give no value.
                counted = [node.argument for node in walk(select.items) if isinstance(node, Aggregate)]
                shown = {node.name for node in (*(select.items or ()), *counted) if isinstance(node, Variable)}
                unbound = shown - bound - made
                for name in sorted(unbound)[:_MOST_TERMS]:
                    yield f"?{name} is selected, but nothing in WHERE gives it a value.{_offer(name, bound, '?')}"


def _bound(tree: object) -> set[str]:
    """The variables to which these patterns can give a value."""
    names = set()
    for node in walk(tree, stop_at=(Select, Exists, Minus)):
        if isinstance(node, Triple | Values):
            names |= names_in(node)
        elif isinstance(node, Bind):
            names.add(node.variable.name)
        elif isinstance(node, Select) and node.items is None:
            names |= _bound((node.where, node.values))
        elif isinstance(node, Select):
            names |= {(item.variable if isinstance(item, Bind) else item).name for item in node.items or ()}
    return names
