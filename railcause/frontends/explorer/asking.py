"""The box for questions in plain words. A question leads to the page that answers it, with its filters set."""

from typing import TYPE_CHECKING

import streamlit as st

from railcause.common.errors import NotUnderstood
from railcause.frontends.explorer import address
from railcause.frontends.explorer.markup import join, show, tag

if TYPE_CHECKING:
    from railcause.research.questions.understanding import Interpretation

_BOX, _PENDING = "question", "question-pending"
_ON_THE_MAP = ("accidents-by-state", "accidents-by-location")


def ask_box() -> None:
    pending = st.session_state.pop(_PENDING, "")
    st.session_state[_BOX] = pending or address.value("asked")
    st.text_input(
        "Ask in plain words", key=_BOX, label_visibility="collapsed", max_chars=500,
        placeholder="Ask in plain words, such as: why do trains derail in Texas?",
        on_change=lambda: st.session_state.update({_PENDING: st.session_state[_BOX].strip()}),
    )  # fmt: skip
    with st.container():
        if question := pending or address.value("asked"):
            _respond(question, is_new=bool(pending))


def _respond(question: str, *, is_new: bool) -> None:
    from railcause.research.questions.understanding import understand

    try:
        understood = understand(question)
    except NotUnderstood as error:
        near = []
        for other in error.suggestions:
            page, state = _destination(other, understand(other))
            near.append(tag("li", address.link(address.url(page, **state), other)))
        why = str(error).removeprefix("the question was not answered: ")
        show(tag("div.notice", tag("p", f"Not answered: {why}. You could ask:"), tag("ul", *near), role="status"))
        return
    if is_new:
        page, state = _destination(question, understood)
        address.go(page, **state)
    sparql = understood.sparql
    told = join(tag("b", "Understood as: "), understood.in_words, " Adjust it with the filters and choices below.")
    show(tag("div.notice", tag("p", told), tag("details", tag("summary", "SPARQL"), tag("pre", sparql, tabindex="0"))))


def _destination(question: str, understood: "Interpretation") -> tuple[str, dict[str, object]]:
    """The page and its address. The question's filters take the place of all others."""
    query, texts = understood.query, understood.texts
    state: dict[str, object] = {name: texts.pop(name, None) for name in address.FILTER_NAMES}
    state["asked"] = question
    if query in ("compare", "trend"):
        return query, state | texts
    if "id" not in texts and (query in _ON_THE_MAP or (query == "causes-by-state" and "mode" in texts)):
        return "map", state | texts
    return "query", state | {"name": query} | {f"with-{name}": text for name, text in texts.items()}
