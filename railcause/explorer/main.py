"""The explorer: recurring causes, one accident, and a SPARQL box."""

from html import escape

import altair as alt
import streamlit as st

from railcause.diagram import LEGEND, to_dot
from railcause.errors import RailcauseError
from railcause.graph.vocabulary import failure_modes
from railcause.narrative import summary_fields
from railcause.palette import FAMILY_COLOURS
from railcause.samples import SAMPLES_NOTICE, open_for_reading
from railcause.wording import accident_title, one_line, standing, whereabouts


def _causes() -> None:
    st.title("Recurring causes")
    causes = open_for_reading().query("recurring-causes").to_dataframe()
    causes["colour"] = [FAMILY_COLOURS[failure_modes()[mode].family] for mode in causes["mode"]]
    st.altair_chart(
        alt.Chart(causes)
        .mark_bar()
        .encode(
            x=alt.X("accidents:Q", axis=alt.Axis(tickMinStep=1)),
            y=alt.Y("label:N", sort=None, title=None, axis=alt.Axis(labelLimit=300)),
            color=alt.Color("colour:N", scale=None),
        )
    )


def _accident() -> None:
    store = open_for_reading()
    if not (chosen := st.selectbox("Accident", store.ids())):
        return
    report = store.accident(chosen)
    st.html(f"<h2>{escape(accident_title(report))}</h2>")
    for label, value in summary_fields(report).items():
        st.text(f"{label}: {value}")
    st.graphviz_chart(to_dot(report))
    st.caption(LEGEND)
    for factor in report.factors:
        st.subheader(f"{failure_modes()[factor.mode].label} ({standing(factor)})")
        for evidence in factor.evidence:
            st.text(f"“{one_line(evidence.quote)}” ({whereabouts(evidence)})")


def _sparql() -> None:
    st.title("SPARQL")
    query = st.text_area("Query", "SELECT ?id ?cause { ?accident rc:id ?id ; rc:statedCause ?cause }")
    st.dataframe(open_for_reading().sparql(query).to_dataframe())


def main() -> None:
    st.set_page_config(page_title="railcause", layout="wide")
    pages = {"Recurring causes": _causes, "Accident": _accident, "SPARQL": _sparql}
    page = st.navigation([st.Page(show, title=title) for title, show in pages.items()])
    try:
        if open_for_reading().is_samples:
            st.info(SAMPLES_NOTICE)
        page.run()
    except RailcauseError as error:
        st.text(str(error))
