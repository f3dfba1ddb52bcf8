"""The ontology's documentation, as one page that needs no network."""

import re
from collections.abc import Iterable
from html import escape

from railcause.common.resources import COMPETENCY_QUESTIONS
from railcause.graph.glossary import OntologyClass, Term, classes, properties, subclasses
from railcause.graph.terms import OWL, PREFIXES, RC, SKOS
from railcause.graph.vocabulary import Concept, concepts, text_of, texts_of
from railcause.sparql.library import queries_in

_ONTOLOGY, _DCTERMS = RC.removesuffix("#"), PREFIXES["dcterms"]
_STYLE = """
body { font: 16px/1.5 system-ui, sans-serif; color: #22303c; max-width: 56rem; margin: 2rem auto; padding: 0 1rem; }
a { color: #2f5d8a; } nav a { margin-right: 1rem; } h2 { margin-top: 2.5rem; border-bottom: 1px solid #dfe4e9; }
h3 { font-size: 1rem; margin: 1rem 0 0; } h3 code { font-weight: 400; margin-left: 0.4rem; } p { margin: 0.1rem 0; }
section section { margin-left: min(1.5rem, 3vw); } :target > h3 { background: #fff6d6; }
.fact { color: #5b6672; font-size: 0.9rem; } body { overflow-wrap: anywhere; } details { margin: 0.4rem 0; }
pre { background: #f3f5f7; padding: 0.7rem; white-space: pre-wrap; }
"""


def documentation() -> str:
    parts = {
        "Classes": map(_class, subclasses()),
        "Properties": (
            _entry(
                one, {"Of": _linked(one.domain), "Value": _linked(one.range), "Also": _linked("; ".join(one.axioms))}
            )
            for one in properties()
        ),
        "Failure modes": map(_mode, concepts("family").values()),
        "Other lists": (
            f"<section><h3>{_linked(one.name)}</h3>{''.join(_entry(member, {}) for member in one.members)}</section>"
            for one in subclasses("Concept")
            if one.name != "FailureMode"
        ),
        "Competency questions": (
            f"<details><summary>{escape(query.question)}</summary><pre>{escape(query.text)}</pre></details>"
            for query in queries_in(COMPETENCY_QUESTIONS)
        ),
    }
    title = f"The {text_of(_ONTOLOGY, f'{_DCTERMS}title')} ontology"
    menu = "".join(f'<a href="#part-{place}">{name}</a> ' for place, name in enumerate(parts))
    body = "".join(f'<h2 id="part-{place}">{name}</h2>\n{"".join(parts[name])}' for place, name in enumerate(parts))
    return (
        f'<!doctype html>\n<html lang="en"><head><meta charset="utf-8"><title>{title}</title>'
        f'<meta name="viewport" content="width=device-width, initial-scale=1"><style>{_STYLE}</style></head>\n'
        f"<body><main><h1>{title}</h1>{_header()}<nav><p>{menu}</p></nav>\n{body}</main></body></html>\n"
    )


def _header() -> str:
    names = {
        "Version": f"{OWL}versionIRI", "Prior version": f"{OWL}priorVersion", "Creator": f"{_DCTERMS}creator",
        "Licence": f"{_DCTERMS}license",
    }  # fmt: skip
    facts = {"Namespace": f"rc: = {RC}"} | {name: escape(text_of(_ONTOLOGY, iri)) for name, iri in names.items()}
    return f"<p>{escape(text_of(_ONTOLOGY, f'{_DCTERMS}description'))}</p>{_facts(facts)}"


def _facts(facts: dict[str, str]) -> str:
    return "".join(f'<p class="fact">{name}: {markup}</p>' for name, markup in facts.items() if markup)


def _entry(term: Term, facts: dict[str, str], children: Iterable[str] = ()) -> str:
    return (
        f'<section id="{term.name}"><h3>{escape(term.label)} <code>rc:{term.name}</code></h3>'
        f"<p>{escape(term.definition)}</p>{_facts(facts)}{''.join(children)}</section>\n"
    )


def _class(entry: OntologyClass) -> str:
    own = ", ".join(one.name for one in properties() if entry.name in one.domain.split())
    members = ", ".join(member.name for member in entry.members if entry.name != "FailureMode")
    facts = {"Equivalent to": _linked(entry.equivalent_to), "Properties": _linked(own), "Members": _linked(members)}
    return _entry(entry, facts, map(_class, subclasses(entry.name)))


def _mode(mode: Concept) -> str:
    term = Term(mode.iri.removeprefix(RC), text_of(mode.iri, f"{SKOS}prefLabel"), mode.definition)
    facts = {
        "Also called": escape(", ".join(texts_of(mode.iri, f"{SKOS}altLabel"))),
        "HFACS level": _linked(text_of(mode.iri, f"{RC}hfacsLevel").removeprefix(RC)),
        "Not recorded by": ", ".join(texts_of(mode.iri, f"{RC}notRecordedBy")).upper(),
    }
    narrower = (one for one in concepts("mode").values() if (one.broader or one.family) == mode.id)
    return _entry(term, facts, map(_mode, narrower))


def _linked(text: str) -> str:
    """With each of the ontology's names as a link to its entry."""
    names = {one.name for one in (*classes(), *properties(), *(m for entry in classes() for m in entry.members))}
    return re.sub(
        r"(?<![\w:-])(?<!a )[\w-]+(?![\w:-])",
        lambda word: f'<a href="#{word[0]}">{word[0]}</a>' if word[0] in names else word[0],
        escape(text, quote=False),
    )
