"""A CSV file of an export."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from railcause.common.cells import SafeWriter, plain


@contextmanager
def csv_file(
    path: Path, columns: Sequence[str], *, for_excel: bool = False
) -> Iterator[Callable[[Iterable[object]], None]]:
    """Yields a function that writes one row."""
    with path.open("w", encoding="utf-8-sig" if for_excel else "utf-8", newline="") as file:
        writer = SafeWriter(file, columns)
        yield lambda row: writer.write([map(plain, row)])
