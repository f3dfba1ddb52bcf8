"""The SPARQL editor, with highlighting that needs no network."""

from pathlib import Path

from streamlit.components.v2 import component

_STATIC = Path(__file__).with_name("static")
_HTML = """<div class="sheet"><pre aria-hidden="true"></pre><textarea aria-label="SPARQL" spellcheck="false"></textarea>
</div><button>Run query</button><small>or Ctrl+Enter</small>"""


def sparql_editor(text: str) -> str | None:
    """Returns the edited text when the user asks to run it."""
    css, js = ((_STATIC / f"editor.{kind}").read_text("utf-8") for kind in ("css", "js"))
    mount = component("sparql_editor", html=_HTML, css=css, js=js)
    asked = mount(data=text, key="editor", on_run_change=lambda: None).get("run")
    return asked if isinstance(asked, str) else None
