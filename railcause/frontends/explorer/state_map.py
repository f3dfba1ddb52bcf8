"""Accidents by state and province, on a grid of tiles."""

from collections.abc import Callable

from railcause.frontends.explorer.markup import Html, show, tag
from railcause.presentation.labels import counted, label
from railcause.research.figures.maps import tile_colours, tiles_for


def state_map(accidents: dict[str, int], href: Callable[[str], str]) -> None:
    most = max(accidents.values())

    def tile(code: str) -> Html:
        if code not in accidents:
            return tag("span") if code == "." else tag("span.tile", code, title=label("state", code))
        count = accidents[code]
        fill, ink = tile_colours(count, most)
        return tag(
            "a.tile",
            code,
            tag("b", count if count < 1000 else f"{count / 1000:.0f}k"),
            href=href(code),
            title=f"{label('state', code)}: {counted(count, 'accident')}",
            style=f"background:{fill};color:{ink}",
        )

    show(tag("div.map", *(tile(code) for row in tiles_for(accidents) for code in row)))
