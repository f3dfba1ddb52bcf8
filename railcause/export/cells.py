"""Values as the text formats write them."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from railcause.spreadsheet import SafeWriter

# XML cannot carry these, and a NUL ends a CSV cell in pandas. A space keeps a quote as long as its span.
_UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def plain(value: object) -> object:
    if isinstance(value, str):
        return _UNSAFE.sub(" ", value)
    return str(value).lower() if isinstance(value, bool) else value


@contextmanager
def csv_file(
    path: Path, columns: Sequence[str], *, for_excel: bool = False
) -> Iterator[Callable[[Iterable[object]], None]]:
    """Yields a function that writes one row."""
    with path.open("w", encoding="utf-8-sig" if for_excel else "utf-8", newline="") as file:
        writer = SafeWriter(file, columns)
        yield lambda row: writer.write([map(plain, row)])
