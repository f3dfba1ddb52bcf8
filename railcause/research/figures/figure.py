"""A chart with all that a reader needs to trust it, and its files."""

import os
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from railcause.common.cells import plain
from railcause.common.errors import UsageError
from railcause.common.safe_writing import replacing
from railcause.presentation.palette import INK
from railcause.sparql.results import Result

if TYPE_CHECKING:
    import altair

MEDIA_TYPES = {"svg": "image/svg+xml", "png": "image/png", "csv": "text/csv"}
WIDTH = 620
_LINE = 120  # characters


@dataclass(frozen=True)
class Drawing:
    title: str
    data: Result  # exactly what is drawn
    draw: Callable[[], Any]  # gives an Altair chart
    key: str = ""  # how to read it
    choices: str = ""  # what it depends on besides the filters, for the citation
    sources: str = ""  # where they are not just the accidents that the filters leave


@dataclass(frozen=True)
class Figure:
    drawing: Drawing
    filters: str
    sources: str
    citation: str

    @property
    def title(self) -> str:
        return self.drawing.title

    @property
    def data(self) -> Result:
        return self.drawing.data

    def to_altair(self) -> "altair.TopLevelMixin":
        import altair

        told = (self.drawing.key, *self.data.notes, f"Filters: {self.filters}.", f"Sources: {self.sources}.")
        lines = [line for text in (self.data.summary, *told) for line in textwrap.wrap(str(plain(text)), _LINE)]
        heading = altair.TitleParams(
            textwrap.wrap(str(plain(self.title)), _LINE * 2 // 3), subtitle=lines, anchor="start", fontSize=16,
            color=INK, subtitleFontSize=11, subtitleLineHeight=14, subtitleColor="#4a5561", offset=14,
        )  # fmt: skip
        drawn = self.drawing.draw()
        drawn = drawn.properties(width=WIDTH) if drawn.width is altair.Undefined else drawn
        chart: altair.TopLevelMixin = drawn.properties(title=heading, padding=16).configure_view(stroke=None)
        return chart

    def to_bytes(self, format: str) -> bytes:
        if format not in MEDIA_TYPES:
            raise UsageError(f"a figure is written as {', '.join(MEDIA_TYPES)}, not {format!r}")
        if format == "csv":
            return self.data.to_csv(for_excel=True).encode()
        import vl_convert

        spec = self.to_altair().to_dict()
        if format == "svg":
            return vl_convert.vegalite_to_svg(spec, allowed_base_urls=[]).encode()
        return vl_convert.vegalite_to_png(spec, scale=300 / 96, ppi=96, allowed_base_urls=[])

    def save(self, path: str | os.PathLike[str]) -> None:
        """The extension chooses the format."""
        content = self.to_bytes(Path(path).suffix.lower().removeprefix("."))
        with replacing(Path(path)) as file:
            file.write(content)
