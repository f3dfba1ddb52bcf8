"""Signals, rules, crews and safeguards, across accidents."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial

import streamlit as st

from railcause.common.wording import capitalised
from railcause.frontends.explorer import address, charts, fact_rows
from railcause.frontends.explorer.fact_rows import Cause
from railcause.frontends.explorer.html_tables import as_shown, result_table
from railcause.frontends.explorer.markup import empty, note, section, show, tag, title
from railcause.frontends.explorer.navigation import chips, tabs
from railcause.frontends.explorer.view import Row, View
from railcause.graph.vocabulary import concepts
from railcause.presentation.labels import counted, heading, label
from railcause.sparql.results import table_of
from railreports.records import Report


@dataclass(frozen=True)
class Listing:
    name: str
    query: str
    what: str
    lead: str
    only: tuple[str, str] | None = None  # the column by which the user can narrow it, and that column's scheme
    from_record: Callable[[Report, Cause | None], Iterable[Row]] | None = None  # where the query gives no quotes


_LISTINGS = {
    "sightings": Listing("What crews saw", "signal-observations", "accounts of signals",
        "What each witness said that a signal showed, against what the report finds.", ("said", "indication")),
    "misread": Listing("Misread aspects", "misread-aspects", "misread aspects",
        "What the signal showed, and what the crew took it for."),
    "signals": Listing("Signals", "signals", "signals",
        "Click a signal for the approach to it, aspect by aspect.", ("function", "function"), fact_rows.signals),
    "overruns": Listing("Overruns", "signal-overruns", "overruns",
        "Signals passed at stop. Where no overrun was read, a cause that says a signal was not obeyed stands in."),
    "rules": Listing("Rules", "rule-citations", "cited rules",
        "Being cited is not being broken. The query rules-broken adds the FRA’s coded breaches.",
        ("standard", "standard"), fact_rows.rules),
    "crews": Listing("Crews", "crews", "crew members",
        "Being named is not being blamed. Namesakes in different reports are never taken for one person.",
        ("job", "crew"), fact_rows.people),
    "hours": Listing("Hours", "crew-hours", "crews' hours",
        "Hours on duty and awake, with and without a finding of fatigue.", ("job", "crew")),
    "safeguards": Listing("Safeguards", "safeguard-gap-accidents", "safeguards",
        "An absence that a report mentions is not always a cause.", ("safeguard", "safeguard")),
}  # fmt: skip
# A bar may narrow a tab's list by a second column.
_NARROWINGS = {
    "rules": ("breach", ("stated", "inferred")),
    "safeguards": ("condition", ("present", "absent", "ineffective", "recommended")),
}
_RANKINGS = {
    "violated": ("Breaches that the report states", "stated"),
    "inferred": ("Breaches inferred from a cause", "inferred"),
    "accidents": ("Cited, broken or not", None),
}


def render(view: View) -> None:
    title("Signals, rules and crews", "What the investigation reports describe, across accidents.")
    tab = tabs({key: listing.name for key, listing in _LISTINGS.items()})
    listing, cause = _LISTINGS[tab], fact_rows.chosen_cause(view)
    note(listing.lead)
    result = view.ask(listing.query)
    rows: list[Row] = [row for row in result.rows if not cause or row["id"] in cause.factors]
    if tab == "safeguards" and cause:
        rows = _safeguards_of(view, cause)
    elif listing.from_record:
        rows = [row for report in fact_rows.reports(view, rows) for row in listing.from_record(report, cause)]
    if tab == "rules" and not (cause or address.value("only")):
        _rank_rules(view)
    if rows or cause:
        rows = _list(view, tab, rows, cause)
    else:
        view.say_none(listing.what)
    if not result.notes:
        note("This is what was read from the reports. What was not read may still have happened.")
    shown = replace(table_of(list(rows[0]) if rows else result.columns, rows), sparql=result.sparql, notes=result.notes)
    charts.offer(as_shown(shown), listing.query, "These rows, and the SPARQL of the whole list")


def _safeguards_of(view: View, cause: Cause) -> list[Row]:
    """In every condition, as the cause's page counts them. Records of a source that has none are not opened."""
    sources = [s for s in view.sources() if view.ask("safeguards-by-cause", mode=cause.mode, source=s).bindings]
    params = fact_rows.cause_params(view, cause.mode)
    found: list[Row] = [
        row for s in sources for row in view.store.query("accidents-by-cause", params | {"source": s}, limit=None).rows
    ]
    reports = fact_rows.reports(view, (row for row in found if row["id"] in cause.factors))
    return [row for report in reports for row in fact_rows.safeguards(report, cause)]


def _rank_rules(view: View) -> None:
    result = view.ask("rules-cited")
    rows: list[Row] = result.rows
    if not rows:
        return
    for cell, (count, (name, breach)) in zip(st.columns(3, gap="medium"), _RANKINGS.items(), strict=True):
        bars = [
            charts.Bar(
                capitalised(row["label"]), row[count], address.here(only=row["standard"], breach=breach, page=None)
            )
            for row in sorted(rows, key=lambda row: -row[count])
            if row[count]
        ]
        with cell:
            section(name, "Accidents, by standard rule.")
            if bars:
                charts.ranking(view, name, bars, replace(result, notes=[]), f"rules-{count}", 6)
            else:
                empty("None was read.")
    charts.notes(result)


def _list(view: View, tab: str, rows: list[Row], cause: Cause | None) -> list[Row]:
    """Shows and returns the rows that the address leaves, under a chip for each narrowing that a bar brought along."""
    listing, narrowings = _LISTINGS[tab], {}
    if cause:
        lead = "Named by the cause" if tab == "crews" else "In accidents with the cause"
        narrowings[f"{lead}: {label('mode', cause.mode)}"] = address.here(mode=None, exact=None, page=None)
    if tab in _NARROWINGS and (wanted := address.choice(*_NARROWINGS[tab])):
        name = _NARROWINGS[tab][0]
        rows = [row for row in rows if row[name] == wanted]
        narrowings[f"{heading(name)}: {wanted}"] = address.here(**{name: None, "page": None})
    if listing.only:
        column, scheme = listing.only
        only = address.choice("only", concepts(scheme))
        words, chosen = partial(label, column), address.bound("only", only or None)
        st.selectbox(heading(column), list(concepts(scheme)), None, words, placeholder="Any", width=320, **chosen)
        rows = [row for row in rows if not only or row[column] == only]
    chips(narrowings)
    if rows:
        accidents = counted(len({row["id"] for row in rows}), "accident")
        show(tag("p.tally", tag("b", accidents), f", {counted(len(rows), 'row')}"))
        filled = [column for column in rows[0] if any(row[column] not in (None, "") for row in rows)]
        result_table(view, rows, [column for column in filled if column not in ("source", "date")])
    else:
        empty(f"No such {listing.what} were read. That does not show that there were none.")
    return rows
