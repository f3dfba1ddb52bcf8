"""Chooses a media type from an Accept header, as RFC 9110 section 12.5.1 describes."""

import re
from collections.abc import Iterable

# Wider than the RFC's grammar: Java's default header has "q=.2".
_QUALITY = re.compile(r";\s*q\s*=\s*(0?\.[0-9]+|[01]\.?0*)\s*(?:;|$)")


def choose(accept: str, offered: Iterable[str]) -> str | None:
    """The offer that the client likes best. Ties go to one that it names outright, then to the earlier offer."""
    qualities = _qualities(accept.lower().strip() or "*/*")

    def rank(offer: str) -> tuple[float, int]:
        ranges = (offer, f"{offer.partition('/')[0]}/*", "*/*")
        return next(((qualities[name], -width) for width, name in enumerate(ranges) if name in qualities), (0, 0))

    return max((offer for offer in offered if rank(offer)[0] > 0), key=rank, default=None)


def _qualities(accept: str) -> dict[str, float]:
    qualities: dict[str, float] = {}
    for entry in accept.split(","):
        name, quality = entry.partition(";")[0].strip(), _QUALITY.search(entry)
        qualities[name] = max(qualities.get(name, 0), float(quality[1]) if quality else 1)
    return qualities
