"""What `data/cues.toml` says of a failure mode, apart from its cues."""

from functools import cache

from railreports.tables import load_table


def family_of(mode: str) -> str:
    return str(load_table("cues")["modes"][mode]["family"])


@cache
def has_trait(mode: str, trait: str) -> bool:
    return trait in load_table("cues")["modes"][mode].get("traits", ())
