"""The kind of accident: by its label or its title where that says, and else by the summary."""

import re
from typing import cast

from railreports.document import Document
from railreports.document.idioms import letters_of
from railreports.document.weighing import weigh
from railreports.extract.header.kind_signs import Signs
from railreports.names.states import has_states
from railreports.records import Kind

_SORTS = ("head-on collision", "rear-end collision", "side collision")
_CONSEQUENCES = re.compile(r"\b(?:result(?:ed|ing) in the (?:death|injur)|caused [bho]y\b)")
_BARE_COLLISION = re.compile(r"^Collision| a collision")
_HARM = re.compile(r"(?<!no )\b(?:killed|died|fatally)\b")
_OPENING_SENTENCES = 3


def read_kind(document: Document, cause: str, warnings: list[str]) -> Kind | None:
    if document.style.scanned:
        return _by_vote(document, warnings)
    front = document.front
    heading = Signs(" ".join([front.fields.get("kind", ""), *front.title.split("\n")]).strip())
    opening, summary = Signs(" ".join(front.summary[:_OPENING_SENTENCES])), Signs(" ".join(front.summary))
    kind = _kind(heading, opening, document.style.country)
    if kind is None and (heading.has("harm", "accident") or not front.title or document.style.country == "US"):
        whole = Signs(" ".join(sentence for account in front.accounts[:2] for sentence in account))
        kind = _kind(heading, whole, document.style.country)
    elif kind is None and front.title and front.summary and not _HARM.search(" ".join(front.summary)):
        return "incident" if summary.has("incident") or not summary.has("collision", "derailment", "blast") else None
    if kind == "other collision":  # which sort it was is often told only further on
        return _sort(heading) or _sort(summary) or _sort(Signs(cause)) or kind
    return kind


def kind_told(account: str) -> Kind | None:
    """Of a few sentences with no title, from any country."""
    signs = Signs(account)
    kind = _kind(Signs(""), signs, "")
    return (_sort(signs) or kind) if kind in ("other collision", None) else kind


def _by_vote(document: Document, warnings: list[str]) -> Kind | None:
    """In a scan, any one printing may be misread."""
    front = document.front
    printed = front.fields.get("kind", "")
    statements = [(printed, 3), (front.opening, 2.5), (front.title, 1), (front.catalogue.get("kind", ""), 1)]
    votes = [(_stated_kind(text, document.style.country), weight) for text, weight in statements]
    # A bare "collision" agrees with any particular one. In a poor scan, the word that tells which may be lost.
    is_particular = any(kind in (*_SORTS, "highway crossing") for kind, _ in votes)
    if is_particular or (document.is_rough and not _BARE_COLLISION.search(f"{printed}; {front.opening}")):
        votes = [vote for vote in votes if vote[0] != "other collision"]
    if "kind" in front.field_spans:
        source = " ".join(document.evidence(*front.field_spans["kind"]).quote.split())
        if letters_of(source.replace("_", "")) != letters_of(printed):
            warnings.append(f'kind of accident printed as "{source}", read as "{printed}"')
    is_named = len(printed.split()) > 1 and not document.is_rough and not any(kind for kind, _ in votes)
    return weigh("kind of accident", votes, warnings) or ("other" if is_named else None)


def _stated_kind(text: str, country: str) -> Kind | None:
    signs = Signs(_CONSEQUENCES.split(text)[0])
    kind = _kind(Signs(""), signs, country) if signs.has("collision", "derailment") else None
    if kind == "other collision":
        return _sort(signs) or kind
    return kind or _sort(signs) or ("other" if signs.has("blast") else None)


def _sort(signs: Signs) -> Kind | None:
    return cast(Kind | None, signs.first_of(*_SORTS))


def _kind(heading: Signs, account: Signs, country: str) -> Kind | None:
    titled, told = (signs.first_of("collision", "derailment") for signs in (heading, account))
    if heading.has("near miss") or (not titled and not heading.has("harm") and account.has("near miss")):
        return "incident"
    if heading.has("crossing accident") or _is_at_crossing(heading, account, country):
        return "highway crossing"
    is_person = heading.has("person struck") or account.has("person struck")
    is_crash = titled == "derailment" or heading.has(*_SORTS) or (not is_person and account.has("derailment", *_SORTS))
    if heading.has("harm") and not is_crash:
        return "person struck" if is_person or titled or told else None
    if titled == "collision" and heading.has("person struck") and not heading.has(*_SORTS):
        return "person struck"
    if event := titled or told:
        if event == "derailment":
            return "derailment"
        return "person struck" if is_person and not titled and not account.has(*_SORTS) else "other collision"
    if is_person and (account.has("caught") or not heading.has("incident")):
        return "person struck"
    if heading.has("incident"):
        return "incident"
    if heading.has("other") or account.has("blast"):
        return "other"
    return "incident" if account.has("incident") and not heading.has("accident") else None


def _is_at_crossing(heading: Signs, account: Signs, country: str) -> bool:
    titled, told = (signs.first_of("collision", "derailment") for signs in (heading, account))
    if heading.has("staff") or (titled == "derailment" and told != "collision"):
        return False
    if not (heading.has("crossing") or account.has("crossing")):
        # In North America that goes without saying. Elsewhere, reports also tell of trams, and of cars on the line.
        is_plain = has_states(country) and (titled or told) == "collision" and not account.has("staff", *_SORTS[:2])
        return is_plain and (heading.has("road vehicle") or account.has("road vehicle"))
    if heading.has("road user") or account.has("road user"):
        return True
    if heading.has("accident") and heading.has("crossing") and not (titled or told):
        return True
    is_harmful = heading.has("harm") or (titled == "collision" and heading.has("crossing"))
    return is_harmful and (heading.has("crossing") or not account.has("staff", "person struck"))
