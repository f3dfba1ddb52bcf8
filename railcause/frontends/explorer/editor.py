"""The SPARQL editor, with highlighting, line numbers and completion that need no network."""

from collections.abc import Callable
from pathlib import Path

import streamlit as st
from streamlit.components.v2 import component

from railcause.graph.vocabulary import term_names

_STATIC = Path(__file__).with_name("static")
_KEY = "editor"
_HTML = """<div class="sheet"><pre aria-hidden="true"></pre>
<textarea aria-label="SPARQL" spellcheck="false" aria-autocomplete="list" aria-controls="terms"></textarea>
<ul id="terms" role="listbox" aria-label="Terms" hidden></ul>
</div><button>Run query</button><small>or Ctrl+Enter. Type rc: for the terms.</small>
<button class="draft" hidden></button>"""
_OTHER_TERMS = (
    "rdfs:label",
    "rdfs:subClassOf",
    "rdf:type",
    "skos:definition",
    "skos:altLabel",
    "xsd:integer",
    "xsd:decimal",
)


def sparql_editor(text: str, run: Callable[[str], None]) -> None:
    """`run` gets the edited text before the page is drawn again, so that `text` is never an older one."""

    def on_run() -> None:
        if isinstance(asked := st.session_state[_KEY].get("run"), str):
            run(asked)

    css, js = ((_STATIC / f"editor.{kind}").read_text("utf-8") for kind in ("css", "js"))
    terms = [*sorted((f"rc:{name}" for name in term_names()), key=lambda term: (len(term), term)), *_OTHER_TERMS]
    mount = component("sparql_editor", html=_HTML, css=css, js=js)
    mount(data={"text": text, "terms": terms}, key=_KEY, on_run_change=on_run)
