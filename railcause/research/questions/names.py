"""The railroads, states and provinces that a question names."""

import re
from collections.abc import Sequence
from functools import cache

from railcause.research.questions.lexicon import Meaning, known_words, small_words, table
from railreports.data_files import load_table
from railreports.names.railroads import canonical_railroad, railroad_key

_CORPORATE = ("railroad", "railway", "rr", "ry")
_ALSO_WORDS = {
    "reading", "southern", "western", "via", "up", "go", "bar", "soo", "mon", "rut", "sal", "ice", "am", "pal",
}  # fmt: skip


@cache
def _railroads() -> dict[str, str]:
    coded = {railroad_key(name): name for name in load_table("sources/fra/railroads")["marks"].values()}
    listed = load_table("names/railroads")["railroads"]
    nicknames = {railroad_key(nickname): canonical_railroad(name) for nickname, name in table()["railroads"].items()}
    return coded | nicknames | {railroad_key(form): name for name, forms in listed.items() for form in (name, *forms)}


@cache
def _states() -> dict[str, str]:
    """By name in lower case, without spaces."""
    lists = load_table("names/states")
    forms = {code: names for part in ("states", "provinces") for code, names in lists[part].items()}
    return {re.sub(r"\W", "", name.lower()): code for code, names in forms.items() for name in (code, *names)} | {
        "washingtondc": "DC", "washingtonstate": "WA",
    }  # fmt: skip


@cache
def name_words() -> frozenset[str]:
    lists = load_table("names/states")
    places = [names[0] for part in ("states", "provinces") for names in lists[part].values()]
    return frozenset(re.findall(r"[a-z]+", " ".join((*places, *_railroads().values(), *table()["railroads"])).lower()))


def name_in(words: Sequence[str], start: int, end: int) -> Meaning | None:
    """What those words name, if anything. They are as typed: capitals tell "IN" from "in"."""
    typed = words[start:end]
    plain = [word.lower() for word in typed]
    before, after = " ".join(words[max(start - 2, 0) : start]).lower(), " ".join(words[end : end + 1])
    is_marked = typed[0].isupper() and len(typed[0]) > 1
    if (
        end - start > 1
        and (plain[0] in (*small_words(), *_CORPORATE) or plain[-1] in small_words())
        and len(plain[0]) > 1
    ):
        return None
    if end - start > 1 and any(word in small_words() and word not in ("and", "of") and len(word) > 1 for word in plain):
        return None
    if end - start > 1 and not railroad_key(plain[0]):
        return None  # the key of "end up" is that of "UP"
    state, railroad = _states().get(re.sub(r"\W", "", "".join(plain))), _railroads().get(railroad_key(" ".join(plain)))
    follows_in, follows_on = (
        bool(re.search(r"\bin$", before)),
        bool(re.search(r"\b(?:on|at|for)(?: the)?$|\bthe$", before)),
    )
    if (
        len(plain) == 1
        and not is_marked
        and (plain[0] in known_words() or plain[0] in _ALSO_WORDS or len(plain[0]) < 2)
    ):
        is_name = plain[0] in _ALSO_WORDS and (
            bool(re.search(r"\bon(?: the)?$", before)) or (typed[0].istitle() and start > 0)
        )
        return Meaning("railroad", railroad) if railroad and is_name and plain[0] != "go" else None
    if (
        railroad
        and plain[-1] in _CORPORATE
        and _states().get("".join(plain[:-1]))
        and not follows_on
        and typed[-1].islower()
    ):
        return None  # "Pennsylvania railroad accidents" may be those of the state
    if state and railroad:
        is_railroad = "&" in typed[0] or before.endswith(("on", "on the")) or (state == "NS" and not follows_in)
        return Meaning("railroad", railroad) if is_railroad and after.lower() != "state" else Meaning("state", state)
    if state and "&" not in typed[0]:
        return Meaning("state", state)
    return Meaning("railroad", railroad) if railroad else None
