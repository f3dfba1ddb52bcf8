"""What a cell of a coded column means, whether it holds the code or the words for it."""

import re
from functools import lru_cache
from typing import Any

from railreports.data_files import load_table
from railreports.names.states import state_code
from railreports.sources.fra.rows import plain_code

_FORM = load_table("sources/fra/form")
_STATES = _FORM["state"] | {code: code for code in _FORM["state"].values()}

CODED_FIELDS = ("state", *_FORM["words"])


@lru_cache(maxsize=4096)
def meaning(field: str, cell: str) -> Any:
    """None for a blank, and for what is not understood."""
    code = plain_code(cell)
    if field == "state":
        return _STATES.get(code) or _STATES.get(state_code(cell, mends=False))
    if code not in _FORM[field]:
        letters = re.sub(r"[^A-Z]", "", code)
        code = next((known for words, known in _FORM["words"][field].items() if letters.startswith(words)), "")
    return _FORM[field].get(code)


def is_understood(field: str, cell: str) -> bool:
    """Railroads enter 0 for a question that does not apply."""
    return plain_code(cell) in ("", "0") or meaning(field, cell) is not None
