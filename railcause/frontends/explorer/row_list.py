"""A list whose rows are settled one by one. A settled row stays, so that the next never slides under the pointer."""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

import streamlit as st

from railcause.frontends.explorer import writing
from railcause.frontends.explorer.markup import Html, show
from railcause.frontends.explorer.navigation import paged
from railcause.frontends.explorer.writing import Told

Item = TypeVar("Item")


@dataclass(frozen=True)
class Row(Generic[Item]):
    place: int
    item: Item
    words: Html

    @property
    def form(self) -> str:
        return hashlib.sha256(repr(self.item).encode()).hexdigest()[:16]

    def button(self, label: str, change: Callable[[], Told], *, disabled: bool = False) -> None:
        def settle() -> Told:
            return replace(change(), row=self)

        writing.button(label, self.form, settle, disabled=disabled)


def show_rows(
    items: Sequence[Item], words: Callable[[Item], Html], controls: Callable[[Row[Item]], None] | None
) -> None:
    outcomes = writing.outcomes()
    settled: dict[Item, Row[Item]] = {told.row.item: told.row for told in outcomes.values() if told.row}
    listed = [item for item in items if item not in settled]
    for row in sorted(settled.values(), key=lambda row: row.place):
        listed.insert(row.place, row.item)
    shown, pager = paged(list(enumerate(listed)), 20)
    for place, item in shown:
        row = settled.get(item) or Row(place, item, words(item))
        told = outcomes.get(row.form)
        with st.container(border=True, key=f"row-{row.form}"):
            show(row.words)
            with st.container(horizontal=True, vertical_alignment="center"):
                if controls and item not in settled:
                    controls(row)
                writing.tell(row.form)
                if told and told.undo:  # at the far end from the button that was just clicked
                    writing.button("Undo", row.form, told.undo)
    show(pager)
