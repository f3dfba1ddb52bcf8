"""Job titles, and the names that are printed with them."""

import re
from collections.abc import Iterable
from itertools import groupby
from typing import cast

from railreports.data_files import load_table
from railreports.patterns import fragment
from railreports.records import CrewRole

_TABLE = load_table("names/job_titles")
ROLES = {title: cast(CrewRole, role) for role, titles in _TABLE["roles"].items() for title in titles}
SHORT_TITLES = frozenset(_TABLE["short"])
ON_TRAIN = frozenset(_TABLE["on_train"])


def any_title(titles: Iterable[str]) -> str:
    """One alternation, branched on the first letter so that most words fail at once."""

    def rest(title: str) -> str:
        return re.sub(r"man$", "m[ae]n", title[1:]).replace(" ", "[ -]")

    ordered = sorted(titles, key=lambda title: (title[0], -len(title)))
    branches = (
        f"[{letter}{letter.upper()}](?i:{'|'.join(map(rest, group))})"
        for letter, group in groupby(ordered, key=lambda title: title[0])
    )
    short = rf"(?:{'|'.join(sorted(map(str.title, SHORT_TITLES)))})(?<!Chief Inspector)(?= [A-Z][a-z])"
    return rf"(?:{'|'.join(branches)}|{short})s?(?![\w-])"


TITLE = any_title(ROLES)
NAME = fragment(rf"""
    (?:[A-Z]\. ?){{0,3}}  # initials
    (?!(?:{"|".join(_TABLE["not_names"].split())})\b)(?!{TITLE})
    (?:(?:Van|Von|De|La|Le|St\.) )?(?:[OD]['’])?
    [A-Z][a-z]+(?:-?[A-Z][a-z]+)?\b  # "Ash", "McAsh", "Ash-Tarn"
""")


def singular(title: str) -> str:
    """A printed title in the form of the table: "Head-Brakemen" is "head brakeman"."""
    plain = title.lower().replace("-", " ")
    return plain if plain in ROLES else re.sub(r"men$", "man", plain.removesuffix("s"))
