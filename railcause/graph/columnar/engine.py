"""Answers a query from a generation's DuckDB file."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from decimal import Decimal
from functools import cached_property, lru_cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import duckdb

from railcause.graph.columnar.catalogue import BLANK, VOCABULARY, database_path, read_catalogue
from railcause.graph.columnar.syntax import Select, Type, Unsupported
from railcause.graph.columnar.translator import Translator, iri_table
from railcause.graph.columnar.values import DOUBT, ONE
from railcause.graph.columns import Column, as_list
from railcause.graph.terms import XSD

if TYPE_CHECKING:
    import pyarrow

_MEMORY_SHARE = 0.6  # of the process's limit; the rest is for the rows as Python holds them
_LONG = 2048  # rows
_LEAST_MEGABYTES_FOR_ARROW = 1024
_AS_THEY_ARE = ("string", "integer", "boolean")


class _File:
    def __init__(self, generation: Path, megabytes: int) -> None:
        self.catalogue = read_catalogue(generation)
        # Arrow takes longer to load than one long result takes without it, so it is used from the second on.
        self.uses_arrow, self._has_room_for_arrow = False, megabytes >= _LEAST_MEGABYTES_FOR_ARROW
        settings: dict[str, Any] = {
            "enable_external_access": False, "autoinstall_known_extensions": False,
            "autoload_known_extensions": False, "python_enable_replacements": False, "temp_directory": "",
            "memory_limit": f"{int(megabytes * _MEMORY_SHARE)}MiB",
        }  # fmt: skip
        try:
            self.connection = duckdb.connect(database_path(generation).absolute(), read_only=True, config=settings)
        except duckdb.OutOfMemoryException:
            raise MemoryError from None
        except duckdb.Error as error:
            raise OSError(str(error)) from error
        # In DuckDB 2.0 it mixes up the columns of a UNION's like branches. Early releases lack it.
        if self.connection.execute("FROM duckdb_optimizers() WHERE name = 'common_subplan'").fetchone():
            self.connection.execute("SET disabled_optimizers = 'common_subplan'")
        self.connection.execute("SET enable_progress_bar = false; SET lock_configuration = true")

    def fetch(self, sql: str) -> list[list[Any]]:
        """By columns."""
        with self._faults():
            columns: list[list[Any]] = [[] for _ in self.connection.execute(sql).description]
            while rows := self.connection.fetchmany(_LONG):
                for column, cells in zip(columns, zip(*rows, strict=True), strict=True):
                    column += cells
        self.uses_arrow |= self._has_room_for_arrow and len(columns[0]) > _LONG
        return columns

    def fetch_arrow(self, sql: str) -> "pyarrow.Table":
        with self._faults():
            return self.connection.sql(sql).to_arrow_table()

    @contextmanager
    def _faults(self) -> Iterator[None]:
        """Errors are told apart by their classes and first words, since the rest may repeat a query's."""
        try:
            yield
        except duckdb.OutOfMemoryException:
            raise MemoryError from None
        except duckdb.Error as error:
            if isinstance(error, duckdb.IOException | duckdb.SerializationException) or str(error).startswith(
                "Corrupt"
            ):
                raise OSError(str(error)) from error
            if isinstance(error, duckdb.InternalException | duckdb.FatalException):
                self.connection.close()
                _open.cache_clear()
            message = str(error).partition("\n")[0]
            is_doubt = isinstance(error, duckdb.InvalidInputException) and DOUBT in message
            raise Unsupported(message.partition(DOUBT)[2] if is_doubt else f"what DuckDB refuses ({message})") from None

    @cached_property
    def vocabulary(self) -> dict[int, str]:
        return self._mapping(iri_table(self.catalogue, [VOCABULARY]))

    def _mapping(self, sql: str) -> dict[int, str]:
        return dict(zip(*self.fetch(sql), strict=True))

    def texts(self, keys: set[int], kinds: frozenset[str]) -> dict[int, str]:
        found = {key: self.vocabulary[key] for key in keys & self.vocabulary.keys()} if VOCABULARY in kinds else {}
        if missing := " ".join(map(str, keys - found.keys())):
            wanted = f"SELECT unnest(string_split('{missing}', ' '))::UBIGINT"
            found |= self._mapping(f"FROM ({iri_table(self.catalogue, kinds - {VOCABULARY})}) WHERE s IN ({wanted})")
        return found


@lru_cache(maxsize=1)
def _open(generation: str, megabytes: int) -> _File:
    return _File(Path(generation), megabytes)


def solutions(generation: str, query: Select, limit: int | None, megabytes: int) -> tuple[int, bool, list[Column]]:
    """The number of rows, whether the limit left any out, and their columns.

    Raises `Unsupported` if Oxigraph must answer, OSError if the file is damaged, and MemoryError at the limit.
    """
    file = _open(generation, megabytes)
    translator = Translator(file.catalogue)
    sql, scope = translator.select(query)
    sql = sql if limit is None else f"FROM ({sql}) LIMIT {limit + 1}"
    table = file.fetch_arrow(sql) if file.uses_arrow else None
    fetched = file.fetch(sql) if table is None else []
    found = len(fetched[0] if table is None else table)
    length = found if limit is None else min(found, limit)
    columns: list[Column] = []
    for place, (name, value, kind) in enumerate((n, v, kind) for n, v in scope.items() for kind in v.sql):
        if table is not None and length > _LONG and kind in _AS_THEY_ARE:
            columns.append(Column.of_arrow(name, f"{XSD}{kind}", table.select([place]).slice(0, length)))
            continue
        cells = (fetched[place] if table is None else as_list(table.column(place)))[:length]
        if kind == "node":
            texts = translator.own_iris | file.texts(set(cells) - {None}, value.kinds)
            marked = {key: ("bnode", text[1:]) if text[0] == BLANK else ("uri", text) for key, text in texts.items()}
            columns += _by_mark(name, cells, marked)
        elif kind == "other":
            columns += _by_mark(name, cells, {cell: cell.partition(" ")[::2] for cell in cells if cell})
        else:
            if kind in _WRITERS:
                cells = list(map({cell: _WRITERS[kind](cell) for cell in set(cells) - {None}}.get, cells))
            columns.append(Column(name, f"{XSD}{kind}", cells))
    return length, found > length, columns


def _by_mark(name: str, cells: list[Any], marked: Mapping[Any, tuple[str, str]]) -> Iterator[Column]:
    for mark in {mark for mark, _ in marked.values()}:
        texts = {cell: text for cell, (own, text) in marked.items() if own == mark}
        yield Column(name, mark, list(map(texts.get, cells)))


def _decimal(scaled: int | Decimal) -> str:
    whole, fraction = divmod(abs(int(scaled)), ONE)
    return f"{'-' * (scaled < 0)}{whole}.{fraction:018}".rstrip("0").rstrip(".")


def _floating(width: str, number: float) -> str:
    """With the fewest digits that tell the number from its neighbours, and no exponent."""
    import numpy

    return numpy.format_float_positional(numpy.dtype(width).type(number), trim="-")


_WRITERS: dict[Type, Callable[[Any], str]] = {
    "decimal": _decimal, "float": partial(_floating, "float32"), "double": partial(_floating, "float64"),
}  # fmt: skip
