"""Loads the domain knowledge, which lies in TOML files beside the code that reads it."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

PACKAGE = Path(__file__).parent


@cache
def load_table(name: str) -> dict[str, Any]:
    """`name` is the file's path within the package, without its extension."""
    return tomllib.loads((PACKAGE / f"{name}.toml").read_text("utf-8"))


def table_names(pattern: str) -> list[str]:
    return sorted(path.relative_to(PACKAGE).with_suffix("").as_posix() for path in PACKAGE.glob(f"{pattern}.toml"))
