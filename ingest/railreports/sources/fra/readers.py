"""Reads the accidents of a large table on all cores: their narratives take most of the time."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain, islice
from typing import Self

import msgspec

from railreports.files import limits
from railreports.parallel import Workers, core_count
from railreports.records import Report
from railreports.sources.fra.rows import Row

Accident = tuple[str, list[Row]]  # its id and rows

_PARALLEL_FROM = 1500  # accidents; for fewer, starting the processes costs more than it saves
_SHARE = 250  # accidents for each call
_MOST_WORKERS = 4
_encode = msgspec.msgpack.encode  # many times quicker than pickle
_decode_accidents = msgspec.msgpack.Decoder(list[Accident]).decode
_decode_records = msgspec.msgpack.Decoder(list[tuple[Report, str]]).decode


class AccidentReaders:
    """The processes start when they are first needed, and serve all the tables of one ingest."""

    def __init__(self) -> None:
        self._workers = Workers(min(core_count(), _MOST_WORKERS), limits.TABLE_SECONDS)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._workers.__exit__()

    def read(self, file: str, accidents: Iterable[Accident], at_most: int) -> Iterator[tuple[Report, str]]:
        """Each record with its text, in order."""
        if at_most < _PARALLEL_FROM or core_count() == 1:
            return _read(file, accidents)
        remaining = iter(accidents)
        shares = map(_encode, iter(lambda: list(islice(remaining, _SHARE)), []))
        answers = self._workers.map(partial(self._workers.call, _read_encoded, file), shares)
        return chain.from_iterable(map(_decode_records, answers))


def _read(file: str, accidents: Iterable[Accident]) -> Iterator[tuple[Report, str]]:
    from railreports.pipeline import read_accident  # slow to import, and only tables need it

    return (read_accident(accident_id, file, rows) for accident_id, rows in accidents)


def _read_encoded(file: str, accidents: bytes) -> bytes:
    return _encode(list(_read(file, _decode_accidents(accidents))))
