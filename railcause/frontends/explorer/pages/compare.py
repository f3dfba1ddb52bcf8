"""Compare: the accidents that the filters leave, against the rest of their source."""

from functools import partial

import streamlit as st

from railcause.frontends.explorer import address, charts, rates
from railcause.frontends.explorer.count_links import list_url
from railcause.frontends.explorer.html_tables import as_shown, result_table
from railcause.frontends.explorer.markup import empty, note, section, show, tag, title
from railcause.frontends.explorer.picker import chosen_modes, pick_cause
from railcause.frontends.explorer.view import View
from railcause.presentation.labels import heading, label
from railcause.research.figures.intervals import ratios

_SHOWN = [
    "mode", "accidents", "percent", "rest_accidents", "rest_percent", "ratio", "low", "high", "adjusted_p", "verdict",
]  # fmt: skip


def render(view: View) -> None:
    from railcause.research.comparison import sets_apart

    mode = chosen_modes()
    words, chooser = st.columns([2, 1], gap="large", vertical_alignment="center")
    with words:
        title("What is unusual here?", "The accidents under the filters, against the rest of the same source.")
    with chooser:
        pick_cause(mode, "Only this cause")
    if rates.are_chosen(view):
        rates.by_railroad(view, mode)
        return
    filters = {name: text for name, text in view.filters.items() if name != "fault"}
    if not (apart := sets_apart(filters)):
        empty("Choose a railroad, state, period or other filter in the sidebar, or ask “What is unusual on CSX?”")
        return
    within = [name for name in address.value("within").split(",") if name in apart][: len(apart) - 1]
    if apart[1:]:
        st.multiselect(
            "Filters that hold for the rest too", apart, format_func=heading, max_selections=len(apart) - 1,
            placeholder="None", width=420, **address.bound("within", within),
        )  # fmt: skip
    if "fault" in view.filters:
        note("A comparison counts every cause of these accidents, whoever was at fault.")
    with st.spinner("Counting…"):
        comparison = view.store.compare({**filters, "mode": mode}, within=within)
    if not comparison.bindings:
        view.say_none("accidents with a cause")
    for source, sentence in comparison.summaries.items():
        section(label("source", source))
        show(tag("p.finding", sentence))
        if (drawing := ratios(comparison, source)).data.bindings:
            charts.draw(drawing, f"ratios-{source}")
            note(drawing.key)
            charts.offer_figure(
                View(view.store, filters, view.read_only), drawing, f"comparison-{source}", comparison, mode=mode
            )
    if comparison.bindings:
        section("Every cause")
        columns = ["source", *_SHOWN] if len(comparison.summaries) > 1 else _SHOWN
        result_table(view, comparison.rows, columns, partial(list_url, "compare", {"mode": mode}))
    charts.offer(as_shown(comparison), "comparison")
