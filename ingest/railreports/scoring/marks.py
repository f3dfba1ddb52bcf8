"""The verdict on one label, or on one thing that a record gives."""

from typing import NamedTuple


class Mark(NamedTuple):
    measure: str
    right: bool
    miss: str = ""
