"""Accidents on the map, and on a grid of states."""

from collections import Counter
from collections.abc import Collection
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any

from railcause.presentation.labels import label
from railcause.presentation.palette import ACCENT, INK, tint
from railcause.research.figures.figure import WIDTH, Drawing
from railcause.research.figures.marks import family_colours, frame
from railcause.sparql.results import Result, table_of
from railreports.names.countries import country_name
from railreports.names.states import country_of
from railreports.sources import GENERAL, source_named

# The provinces stand above the states.
_TILES = [row.split() for row in """
.  YT NT NU .  .  .  .  NL PE .
AK BC AB SK MB .  ON QC NB NS ME
.  .  .  .  .  WI .  .  .  VT NH
WA ID MT ND MN IL MI .  NY MA .
OR NV WY SD IA IN OH PA NJ CT RI
CA UT CO NE MO KY WV VA MD DE .
.  AZ NM KS AR TN NC SC DC .  .
.  .  .  OK LA MS AL GA .  .  .
HI .  .  TX .  .  .  .  FL .  .
""".strip().splitlines()]  # fmt: skip
_NEAR = 1.5  # degrees beyond the accidents, within which a state is drawn


def has_tile(code: str | None) -> bool:
    return any(code in row for row in _TILES)


def tiles_for(codes: Collection[str]) -> list[list[str]]:
    """The provinces are there only if one of them has an accident."""
    if any(country_of(code) == "CA" for code in codes):
        return _TILES
    return [[code if country_of(code) == "US" else "." for code in row] for row in _TILES[1:]]


def tile_colours(count: int, most: int) -> tuple[str, str]:
    """The fill and the lettering. No fill is in the middle range, where neither dark nor white letters stand out."""
    share = count / most
    return (tint(ACCENT, 0.72 + 0.28 * share), "#ffffff") if share > 0.5 else (tint(ACCENT, 0.14 + 0.72 * share), INK)


def state_tiles(title: str, accidents: dict[str, int], result: Result, notes: list[str]) -> Drawing:
    data = table_of(["state", "accidents"], ({"state": code, "accidents": n} for code, n in accidents.items()))
    data.sparql, data.notes = result.sparql, notes

    def draw() -> Any:
        import altair as alt

        most, tiles = max(accidents.values()), tiles_for(accidents)
        rows = [
            {
                "x": x,
                "y": y,
                "text": f"{code} {accidents[code]:,}" if code in accidents else code,
                "fill": fill,
                "ink": ink,
            }
            for y, row in enumerate(tiles)
            for x, code in enumerate(row)
            if code != "."
            for fill, ink in [tile_colours(accidents[code], most) if code in accidents else ("#f3f5f7", "#5b6672")]
        ]
        base = alt.Chart(frame(rows), width=WIDTH, height=WIDTH * len(tiles) // len(tiles[0]))
        base = base.encode(x=alt.X("x:O", axis=None), y=alt.Y("y:O", axis=None))
        return alt.layer(
            base.mark_rect(stroke="white", strokeWidth=3).encode(fill=alt.Fill("fill:N", scale=None)),
            base.mark_text(lineBreak=" ", dy=-5).encode(text="text:N", color=alt.Color("ink:N", scale=None)),
        )

    return Drawing(title, data, draw)


@cache
def _outlines() -> list[list[tuple[float, float]]]:
    lines = Path(__file__).with_name("outlines.txt").read_text("ascii").splitlines()
    rings = (line.split()[1:] for line in lines if not line.startswith("#"))
    return [[(float(x), float(y)) for x, y in (point.split(",") for point in ring)] for ring in rings]


def _borders(cells: Collection[Any]) -> list[dict[str, float]]:
    """Of the states near the accidents, to which the map then fits itself."""
    west, east = min(cell["west"] for cell in cells) - _NEAR, max(cell["west"] for cell in cells) + _NEAR
    south, north = min(cell["south"] for cell in cells) - _NEAR, max(cell["south"] for cell in cells) + _NEAR
    points = []
    for number, ring in enumerate(_outlines()):
        xs, ys = zip(*ring, strict=True)
        if min(xs) < east and max(xs) > west and min(ys) < north and max(ys) > south:
            points += [{"ring": number, "step": step, "x": x, "y": y} for step, (x, y) in enumerate(ring)]
    return points


def unmapped(places: Result) -> list[str]:
    """What `places-known` tells of the accidents that the map cannot show."""
    lacking: Counter[tuple[str, str]] = Counter()
    rows: list[Any] = places.rows
    for row in rows:
        country = row["country"] or "" if row["source"] != GENERAL else ""
        lacking[row["source"], country] += row["accidents"] - row["located"]
    parts = [
        f"{count:,} of the {source_named(source).short}" + (f" in {_in(country)}" if country not in ("US", "") else "")
        for (source, country), count in lacking.most_common()
        if count
    ]
    return [f"Not on the map, for lack of coordinates: {', '.join(parts)}."] if parts else []


def stateless(places: Result) -> list[str]:
    """Likewise, of those that the grid of states cannot show."""
    lacking = Counter[str]()
    rows: list[Any] = places.rows
    for row in (row for row in rows if not has_tile(row["state"])):
        lacking[label("state", row["state"]) or _in(row["country"] or "an unknown country")] += row["accidents"]
    parts = [f"{count:,} in {where}" for where, count in lacking.most_common()]
    return [f"On no tile, for lack of a North American state or province: {', '.join(parts)}."] if parts else []


def _in(country: str) -> str:
    return f"the {country_name(country)}" if country in ("US", "GB", "NL") else country_name(country)


def dot_map(title: str, result: Result, squares: int, notes: list[str]) -> Drawing:
    """Of `accidents-by-location`, whose rows give each square's commonest family first."""
    rows: list[Any] = result.rows
    cells = [next(same) for _, same in groupby(rows, key=lambda row: (row["south"], row["west"]))]
    data = table_of(result.columns, cells)
    data.sparql, data.notes = result.sparql, [*result.notes, *notes]

    def draw() -> Any:
        import altair as alt

        half = 0.5 / squares
        dots = frame(
            c | {"x": c["west"] + half, "y": c["south"] + half, "label": label("family", c["family"])} for c in cells
        )
        largest = alt.ExprRef("min(width, 900) * 0.55")
        size = alt.Size("accidents:Q", scale=alt.Scale(range=[10, largest], zero=False), legend=None)
        circles = alt.Chart(dots).mark_circle(opacity=0.8, stroke="white", strokeWidth=0.4, cursor="pointer")
        circles = circles.encode(
            longitude="x:Q", latitude="y:Q", size=size, color=family_colours(cell["family"] for cell in cells),
            tooltip=["accidents:Q", alt.Tooltip("label:N", title="commonest"), "south:Q", "west:Q"],
        ).add_params(alt.selection_point("picked", fields=["south", "west"], clear=False))  # fmt: skip
        lines = alt.Chart(frame(_borders(cells))).mark_line(color="#aab2bb", strokeWidth=0.7, aria=False)
        lines = lines.encode(longitude="x:Q", latitude="y:Q", detail="ring:N", order="step:Q")
        return alt.layer(lines, circles).project("albersUsa").properties(height=440)

    most = max(cell["accidents"] for cell in cells)
    key = (
        f"A dot stands for a square of {1 / squares:g}°. Its area grows with the accidents there, up to {most:,}, and "
        "its colour is their commonest family of causes."
    )
    return Drawing(title, data, draw, key)


def squares_for(filters: Collection[str]) -> int:
    return 20 if "area" in filters else 4 if "state" in filters else 1
