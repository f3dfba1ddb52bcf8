"""The web addresses from which files came. `railcause fetch` notes them in a ledger in each folder that it fills."""

import json
import os
from contextlib import suppress
from functools import lru_cache
from urllib.parse import urlsplit

LEDGER = ".fetched.jsonl"
_LONGEST = 2000


def web_address(text: object) -> str | None:
    """None for anything that is not safe to show as a link. A user's name and password are dropped."""
    if not isinstance(text, str) or len(text) > _LONGEST or not text.isprintable():
        return None
    try:
        parts = urlsplit(text.strip().replace(" ", "%20"))
    except ValueError:
        return None
    if parts.scheme not in ("http", "https") or not parts.hostname:
        return None
    return parts._replace(netloc=parts.netloc.rpartition("@")[2]).geturl()


def address_of(path: str) -> str | None:
    folder, name = os.path.split(path)
    try:
        status = os.stat(ledger := os.path.join(folder, LEDGER))
        return _addresses(ledger, status.st_mtime_ns, status.st_size).get(name)
    except OSError:
        return None


@lru_cache(maxsize=8)
def _addresses(ledger: str, *_version: int) -> dict[str, str | None]:
    """By file name. The last line for a file counts, and one that a kill has torn is skipped."""
    addresses = {}
    with open(ledger, "rb") as lines:
        for line in lines:
            with suppress(ValueError, KeyError, TypeError):
                entry = json.loads(line)
                addresses[entry["file"]] = web_address(entry["url"])
    return addresses
