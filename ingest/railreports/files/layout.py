"""Lays out the text of marked-up documents."""

from typing import Literal

Gap = Literal["", " ", "\n", "\n\n", "\t"]
_STRENGTH: tuple[Gap, ...] = ("", " ", "\n", "\n\n")


class Layout:
    """Collects text: a blank line between paragraphs, a line for each table row, a tab between cells."""

    def __init__(self) -> None:
        self._parts: list[str] = []
        self._gap: Gap = ""
        self._at_cell_start = False
        self._at_row_start = False

    def write(self, text: str) -> None:
        if text:
            self._parts += [self._gap, text] if self._parts else [text]
            self._gap = ""
            self._at_cell_start = self._at_row_start = False

    def separate(self, gap: Gap) -> None:
        """Of several gaps in a row the widest counts, but the first paragraph of a cell stays on its row."""
        if not self._at_cell_start:
            self._gap = max(self._gap, gap, key=_STRENGTH.index)

    def start_row(self) -> None:
        self._gap = "\n"
        self._at_cell_start = self._at_row_start = True

    def start_cell(self) -> None:
        if not self._at_row_start:
            self._gap = "\t"
        self._at_cell_start = True

    def end_table(self) -> None:
        self._gap = "\n\n"
        self._at_cell_start = self._at_row_start = False

    def text(self) -> str:
        return "".join(self._parts) + "\n"
