"""Links: the accidents and quotes behind a box, an arrow or a chain of the network."""

from itertools import groupby, pairwise

from railcause.frontends.explorer import address, charts
from railcause.frontends.explorer.cards import link_lines
from railcause.frontends.explorer.links import accident_link
from railcause.frontends.explorer.markup import Html, empty, join, note, show, tag, title
from railcause.frontends.explorer.navigation import paged
from railcause.frontends.explorer.view import Row, View
from railcause.graph.joins import causal_links
from railcause.graph.vocabulary import failure_modes
from railcause.presentation.labels import counted, label, links_in_words
from railcause.presentation.palette import mode_colour
from railcause.sparql.results import Result

_QUERY = "accidents-by-link"


def render(view: View) -> None:
    path = address.value("path").split(",")
    if not set(path) <= failure_modes().keys():
        title("Links")
        empty("This address names no cause. ", address.link(address.url("network"), "Choose one in the Network"), ".")
        return
    leads = {1: "The accidents in which it has a link.", 2: "The accidents in which the one led to the other."}
    lead = leads.get(len(path), "The accidents whose report holds the whole chain.")
    title(" → ".join(label("mode", mode) for mode in path) + (": its links" if len(path) == 1 else ""), lead)
    for mode in dict.fromkeys(path):
        neighbours = address.link(address.url("network", mode=mode), "with its neighbours")
        every = address.link(address.url("cause", mode=mode), "all its accidents, linked or not")
        note(f"{label('mode', mode)}: ", join(neighbours, every, between=" · "))
    result = _rows_along(view, path)
    accidents: list[list[Row]] = [list(rows) for _, rows in groupby(result.rows, key=lambda row: row["id"])]
    if not accidents:
        view.say_none("such links")
        charts.notes(result)
        return
    show(tag("p.tally", tag("b", counted(len(accidents), "accident")), _footings(path, accidents)))
    shown, pager = paged(accidents, 15)
    show(*(_accident(view, path, rows) for rows in shown), pager)
    charts.offer(result, "-".join((*path, "links")))


def _rows_along(view: View, path: list[str]) -> Result:
    """Of these very modes, as the network counts them: the filter `mode` also takes in narrower ones."""
    asked = dict(zip(("cause", "effect"), path, strict=True)) if len(path) == 2 else {"mode": ",".join(path)}
    result = view.store.query(_QUERY, {**view.params(_QUERY), **asked}, limit=None)
    if len(path) == 1:
        return result.only(lambda row: path[0] in (row["cause"], row["effect"]))
    held, steps = {(row["id"], row["cause"], row["effect"]) for row in result.rows}, list(pairwise(path))
    return result.only(
        lambda row: (row["cause"], row["effect"]) in steps and all((row["id"], *step) in held for step in steps)
    )


def _footings(path: list[str], accidents: list[list[Row]]) -> str:
    if len(path) == 1:
        return f", {counted(sum(map(len, accidents)), 'link')}"
    told = [[row for row in rows if row["support"] == "text"] for rows in accidents]
    stated = [rows for rows in told if len({row["cause"] for row in rows}) == len(path) - 1]
    if len(path) > 2:
        return f": {len(stated):,} wholly in the report's words"
    return f": {links_in_words(len(accidents), len(stated), sum(all(row['hedge'] for row in rows) for rows in stated))}"


def _accident(view: View, path: list[str], rows: list[Row]) -> Html:
    """The record has each passage with its place, and the rows say which of its links the filters leave."""
    report = view.find_report(rows[0]["id"])
    lines = [tag("p", accident_link(report))]
    if report:
        kept = {(row["cause"], row["effect"], row["support"], row["hedge"]) for row in rows}
        links = [(link, cause.mode, effect.mode) for link, cause, effect in causal_links(report)]
        for link, cause, effect in sorted(links, key=lambda one: path.index(one[1]) if one[1] in path else -1):
            if (cause, effect, link.support, link.hedge) in kept:
                lines += link_lines(report, link, cause, effect)
    return tag("div.card", *lines, style=f"border-color:{mode_colour(path[0])}")
