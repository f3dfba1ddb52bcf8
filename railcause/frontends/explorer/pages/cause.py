"""Cause: one failure mode or family, its accidents and quotes, and what goes with it."""

from collections.abc import Callable
from itertools import groupby

import streamlit as st

from railcause.common.wording import capitalised
from railcause.frontends.explorer import address, charts
from railcause.frontends.explorer.cards import badges
from railcause.frontends.explorer.charts import Bar
from railcause.frontends.explorer.count_links import exactly
from railcause.frontends.explorer.fact_rows import cause_params
from railcause.frontends.explorer.history import across_a_century
from railcause.frontends.explorer.links import accident_link, cause_link, quoted
from railcause.frontends.explorer.markup import Html, empty, join, note, section, show, tag, title
from railcause.frontends.explorer.navigation import chips, paged, tabs, tally
from railcause.frontends.explorer.pages.trend import shares_by_year
from railcause.frontends.explorer.picker import pick_cause
from railcause.frontends.explorer.view import Row, View
from railcause.graph.vocabulary import Concept, concepts, failure_modes, modes_under
from railcause.presentation.labels import counted, exact_label, label
from railcause.presentation.palette import mode_colour
from railcause.sparql.hints import not_recorded
from railcause.sparql.results import Result

_MOST_QUOTES = 5000


def render(view: View) -> None:
    modes = failure_modes()
    mode = modes[address.choice("mode", modes) or _commonest(view)]
    members = [other.id for other in modes_under(mode.id)]
    heading, chooser = st.columns([2, 1], gap="large", vertical_alignment="center")
    with heading:
        title(mode.label, mode.definition)
    with chooser:
        pick_cause(mode.id, is_required=True)
    kin = [cause_link(other) for other in members if other != mode.id]
    holds = "This family holds:" if mode.id == mode.family else "This includes:"
    show(tag("p.legend.quiet", *((holds, *kin) if kin else ("Part of:", cause_link(mode.broader or mode.family)))))
    if (beside := address.choice("beside", modes)) or address.value("exact"):
        _narrowed(view, mode.id, beside)
        return
    if not (total := _headline(view, mode)):
        view.say_none("accidents with this cause")
        _narrated(view, mode.id, 0)
        return
    tab = tabs({"accidents": "Accidents and quotes", "history": "Across a century", "context": "What goes with it"})
    if tab == "context":
        _context(view, mode.id, members)
    elif tab == "history":
        across_a_century(view, mode.id)
    else:
        quotes, trend = st.columns([3, 2], gap="large")
        with quotes:
            listed = view.store.query("accidents-by-cause", cause_params(view, mode.id), limit=_MOST_QUOTES)
            _quotes(view, mode.id, listed, total)
            _narrated(view, mode.id, total)
        with trend:
            section("Year by year")
            shares_by_year(view, mode.id)


def _commonest(view: View) -> str:
    ranked = view.ask("recurring-causes").rows
    return str(ranked[0]["mode"]) if ranked else next(iter(concepts("family")))


def _headline(view: View, mode: Concept) -> int:
    """The figures of each source. Returns the number of all their accidents."""
    query = "causes-by-family"  # under the filter, its one row counts an accident once for all the narrower modes
    sources = view.sources()
    found: dict[str, Row] = {s: row for s in sources for row in view.ask(query, mode=mode.id, source=s).rows}
    charts.figures(found, named=len(sources) > 1)
    if silent := not_recorded([mode.id], [source for source in sources if source not in found]):
        note(" ".join(silent))
    return sum(row["accidents"] for row in found.values())


def _narrated(view: View, mode: str, total: int) -> None:
    """The accidents that no count on the page takes in."""
    if "narrated" not in view.filters:
        rows: list[Row] = view.ask("accidents-with-a-cause", mode=mode, narrated="true").rows
        if more := sum(row["accidents"] for row in rows) - total:
            told = f"Not counted: {counted(more, 'accident')} in which only an FRA narrative tells of this cause. "
            note(told, address.link(address.here(narrated="true", page=None), "Count narrated causes too"))


def _narrowed(view: View, mode: str, beside: str) -> None:
    """The accidents of a count that is narrower than the page's own figures, which are therefore left out."""

    def rows_of(one: str, *, is_exact: bool) -> Result:
        result = view.store.query("accidents-by-cause", cause_params(view, one), limit=None)
        return result.only(lambda row: row["mode"] == one) if is_exact else result

    is_exact = bool(address.value("exact"))
    result, shown = rows_of(mode, is_exact=is_exact), {}
    if is_exact:
        shown["Without its narrower causes"] = address.here(exact=None, page=None)
    if beside:
        ids = {row["id"] for row in rows_of(beside, is_exact=True).rows}
        result = result.only(lambda row: row["id"] in ids)
        shown[f"Together with: {exact_label(beside)}"] = address.here(beside=None, page=None)
    chips(shown)
    if result.bindings:
        _quotes(view, mode, result)
    else:
        view.say_none("such accidents")


def _quotes(view: View, mode: str, result: Result, total: int = 0) -> None:
    section("Where the record says so", "Click a quote to read it in its report.")
    accidents = [list(rows) for _, rows in groupby(result.rows, key=lambda row: row["id"])]
    tally(total if result.truncated else len(accidents), len(accidents), "oldest")
    shown, pager = paged(accidents, 15)
    show(*(_accident(view, mode, rows) for rows in shown), pager)
    charts.offer(result, f"{mode}-accidents")


def _accident(view: View, chosen: str, rows: list[Row]) -> Html:
    report = view.find_report(rows[0]["id"])
    lines = [tag("p", accident_link(report))]
    for (mode, role, basis), same in groupby(rows, key=lambda row: (row["mode"], row["role"], row["basis"])):
        lines.append(tag("p", join(None if mode == chosen else cause_link(mode), badges(role, basis), between=" ")))
        lines += [quoted(report, row["quote"]) for row in same]
    return tag("div.card", *lines, style=f"border-color:{mode_colour(chosen)}")


def _context(view: View, mode: str, members: list[str]) -> None:
    is_family = len(members) > 1

    def related(row: Row, own: str, other: str) -> Bar | None:
        if row[own] not in members:
            return None
        name = exact_label(row[other]) + (f" ({label('mode', row[own]).lower()})" if is_family else "")
        href = address.url("cause", **exactly(row[other]), beside=row[own])
        return Bar(name, row["accidents"], href, mode_colour(row[other]))

    def linked(row: Row, own: str, other: str) -> Bar | None:
        return charts.link_bar(row, other, names_both=is_family) if row[own] in members else None

    def job(row: Row) -> Bar:
        name = capitalised(label("job", row["job"])) + (f" ({label('mode', row['mode']).lower()})" if is_family else "")
        href = address.url("browse", tab="crews", only=row["job"], **exactly(row["mode"]))
        return Bar(name, row["accidents"], href)

    def rule(row: Row) -> Bar:
        href = address.url("browse", tab="rules", only=row["standard"], mode=mode)
        return Bar(capitalised(row["label"]), row["accidents"], href)

    def safeguard(row: Row) -> Bar:
        href = address.url("browse", tab="safeguards", only=row["safeguard"], condition=row["condition"], mode=mode)
        return Bar(f"{capitalised(row['label'])}: {label('condition', row['condition'])}", row["accidents"], href)

    links = view.ask("causal-links", mode=mode)
    panels: list[tuple[str, str, Result, Callable[[Row], Bar | None]]] = [
        ("What leads to it", charts.LINK_BARS, links, lambda row: linked(row, "effect", "cause")),
        ("What follows from it", charts.LINK_BARS, links, lambda row: linked(row, "cause", "effect")),
        ("What occurs with it", "Causes of the same accidents.", view.ask("co-occurring-causes", mode=mode),
         lambda row: related(row, "mode", "other") or related(row, "other", "mode")),
        ("Rules cited", "Being cited is not being violated.", view.ask("rules-by-cause", mode=mode), rule),
        ("Jobs named", "Being named is not being blamed.", view.ask("crew-roles", mode=mode), job),
        ("Safeguards", "As the reports describe them.", view.ask("safeguards-by-cause", mode=mode), safeguard),
    ]  # fmt: skip
    cells = [cell for _ in range(len(panels) // 2) for cell in st.columns(2, gap="large")]
    for cell, (name, lead, result, to_bar) in zip(cells, panels, strict=True):
        with cell:
            section(name, lead)
            if items := list(filter(None, map(to_bar, result.rows))):
                file, solid = f"{mode}-{name.lower().replace(' ', '-')}", "stated" if result is links else ""
                shown = result.only(to_bar)
                charts.ranking(view, f"{label('mode', mode)}: {name.lower()}", items, shown, file, 6, solid, mode=mode)
            else:
                empty("None was read for these accidents. That does not show that there were none.")
                charts.notes(result)
