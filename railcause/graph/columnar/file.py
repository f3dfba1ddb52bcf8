"""A generation's DuckDB file, open for reading: runs SQL on it, and tells its faults apart."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property, lru_cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import duckdb

from railcause.graph.columnar.catalogue import VOCABULARY, Catalogue, database_path, read_catalogue
from railcause.graph.columnar.parser import parse
from railcause.graph.columnar.syntax import Aggregate, Unsupported, walk
from railcause.graph.columnar.translator import Translator, iri_table
from railcause.graph.columnar.values import DOUBT, Scope

if TYPE_CHECKING:
    import pyarrow

LONG = 2048  # rows
_MOST_PLANS = 64
_MEMORY_SHARE = 0.6  # of the process's limit; the rest is for the rows as Python holds them
_LEAST_MEGABYTES_FOR_ARROW = 1024


class Translation(NamedTuple):
    sql: str
    scope: Scope  # what its columns stand for
    own_iris: dict[int, str]  # those that it may give though the store lacks them
    may_be_long: bool  # or else Arrow would cost more than it saves


def _translate(catalogue: Catalogue, query: str) -> Translation:
    translator, select = Translator(catalogue), parse(query)
    is_summary = any(isinstance(part, Aggregate) for part in walk(select.items))
    may_be_long = not is_summary and (select.limit is None or select.limit > LONG)
    return Translation(*translator.select(select), translator.own_iris, may_be_long)


class File:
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
        # common_subplan mixes up the columns of a UNION's like branches.
        self.connection.execute(
            "SET disabled_optimizers = 'common_subplan'; SET enable_progress_bar = false; SET lock_configuration = true"
        )
        # Not of a method: in a reference cycle, the file of a past generation would keep its memory.
        self.translation = lru_cache(_MOST_PLANS)(partial(_translate, self.catalogue))
        # By SQL, the number of its prepared statement, or None if it has come only once. The last used comes last.
        self._plans: dict[str, int | None] = {}

    def _statement_for(self, sql: str) -> str:
        """Planning is a third of a short query's time, so the plan of one that comes again is kept."""
        is_known, number = sql in self._plans, self._plans.pop(sql, None)
        if len(self._plans) >= _MOST_PLANS:
            del self._plans[next(iter(self._plans))]
        if is_known and number is None:
            number = min(set(range(_MOST_PLANS)).difference(self._plans.values()))
            self.connection.execute(f"PREPARE plan_{number} AS {sql}")
        self._plans[sql] = number
        return sql if number is None else f"EXECUTE plan_{number}"

    def fetch(self, sql: str) -> list[list[Any]]:
        """By columns."""
        with self._faults():
            columns: list[list[Any]] = [[] for _ in self.connection.execute(self._statement_for(sql)).description]
            while rows := self.connection.fetchmany(LONG):
                for column, cells in zip(columns, zip(*rows, strict=True), strict=True):
                    column += cells
        self.uses_arrow |= self._has_room_for_arrow and len(columns[0]) > LONG
        return columns

    def fetch_arrow(self, sql: str) -> "pyarrow.Table":
        with self._faults(), warnings.catch_warnings(action="ignore"):  # of a copy, which a prepared statement needs
            return self.connection.execute(self._statement_for(sql)).to_arrow_table()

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
                open_file.cache_clear()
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
        if missing := " ".join(map(str, sorted(keys - found.keys()))):
            wanted = f"SELECT unnest(string_split('{missing}', ' '))::UBIGINT"
            found |= self._mapping(f"FROM ({iri_table(self.catalogue, kinds - {VOCABULARY})}) WHERE s IN ({wanted})")
        return found


@lru_cache(maxsize=1)
def open_file(generation: str, megabytes: int) -> File:
    return File(Path(generation), megabytes)
