"""A cause across a century: its share of each source, its first and last quotes, its causes and its remedies."""

import streamlit as st

from railcause.frontends.explorer import charts
from railcause.frontends.explorer.cards import badges
from railcause.frontends.explorer.html_tables import as_shown, result_table, table
from railcause.frontends.explorer.links import accident_link, quoted
from railcause.frontends.explorer.markup import Html, empty, section, show, tag, years
from railcause.frontends.explorer.view import Row, View
from railcause.presentation.labels import label
from railcause.presentation.palette import mode_colour
from railcause.research.figures.intervals import shares_by_source
from railreports.sources import source_named


def across_a_century(view: View, mode: str) -> None:
    with st.spinner("Counting…"):
        history = view.store.history(mode, view.filters)
    shares, leads = st.columns([3, 2], gap="large")
    with shares:
        section("Its share in each source")
        show(table(("Source", "Share", "95% interval", "Accidents", "Years"), map(_share, history.shares.rows)))
        charts.draw(drawing := shares_by_source(history.shares), "shares")
        charts.offer_figure(view, drawing, f"{mode}-by-source", mode=mode)
    with leads:
        section("What leads to it", charts.LINK_BARS)
        if bars := [
            charts.link_bar(row, "cause", names_both=row["effect"] != mode) for row in history.leads_to_it.rows
        ]:
            title = f"{label('mode', mode)}: what leads to it"
            charts.ranking(view, title, bars, history.leads_to_it, f"{mode}-causes", 6, "stated", mode=mode)
        else:
            empty("These accidents record none.")
    section("The earliest and the latest", "In each source. Click a quote to read it in its report.")
    show(tag("div.pairs", *(_quote(view, row) for row in history.quotes.rows)))
    section("Recommendations aimed at it", "The later accidents are those in this store, on any railroad.")
    if rows := history.recommendations.rows:
        result_table(view, rows, history.recommendations.columns)
        charts.offer(as_shown(history.recommendations), f"{mode}-recommendations")
    else:
        empty("No report here makes one.")


def _share(row: Row) -> list[object]:
    if row["remark"]:
        return [source_named(row["source"]).label, tag("span.quiet", row["remark"]), None, None, None]
    interval, count = f"{row['low']:.1f}–{row['high']:.1f}%", f"{row['accidents']:,} of {row['of']:,}"
    return [
        source_named(row["source"]).label,
        f"{row['percent']:.1f}%",
        interval,
        count,
        years(row["first"], row["last"]),
    ]


def _quote(view: View, row: Row) -> Html:
    report = view.find_report(row["id"])
    return tag(
        "div.card", tag("h3", f"{label('source', row['source'])}: the {row['which']}"), tag("p", accident_link(report)),
        tag("p", badges(row["role"], row["basis"])), quoted(report, row["quote"]),
        style=f"border-color:{mode_colour(row['mode'])}",
    )  # fmt: skip
