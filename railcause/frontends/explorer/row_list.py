"""A list whose rows are settled one by one. A settled row stays, so that the next never slides under the pointer."""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Generic, TypeVar, cast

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

    @property
    def form(self) -> str:
        return hashlib.sha256(repr(self.item).encode()).hexdigest()[:16]

    def button(self, label: str, change: Callable[[], Told], *, disabled: bool = False) -> None:
        def settle() -> Told:
            return replace(change(), row=(self.place, self.item))

        writing.button(label, self.form, settle, disabled=disabled)


def show_rows(
    items: Sequence[Item], words: Callable[[Item], Html], controls: Callable[[Row[Item]], None] | None
) -> None:
    outcomes = writing.outcomes()
    settled = {told.row[1]: told.row[0] for told in outcomes.values() if told.row}
    listed = [item for item in items if item not in settled]
    for item, place in sorted(settled.items(), key=lambda pair: pair[1]):
        listed.insert(place, cast(Item, item))
    shown, pager = paged(list(enumerate(listed)), 20)
    for row in (Row(*pair) for pair in shown):
        told = outcomes.get(row.form)
        with st.container(border=True, key=f"row-{row.form}"):
            show(words(row.item))
            with st.container(horizontal=True, vertical_alignment="center"):
                if controls and not (told and told.row):
                    controls(row)
                writing.tell(row.form)
                if told and told.undo:  # at the far end from the button that was just clicked
                    writing.button("Undo", row.form, told.undo)
    show(pager)
