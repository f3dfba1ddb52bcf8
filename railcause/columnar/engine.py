"""Answers a query from a generation's DuckDB file."""

from collections.abc import Callable
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

import duckdb

from railcause.columnar.catalogue import BLANK, VOCABULARY, database_path, read_catalogue
from railcause.columnar.syntax import Select, Type, Unsupported
from railcause.columnar.translator import Translator, iri_table
from railcause.columnar.values import DOUBT, ONE
from railcause.graph.terms import XSD, json_literal

Term = dict[str, str]  # as in the W3C JSON results format
_MEMORY_SHARE = 0.6  # of the process's limit; the rest is for the rows as Python holds them


class _File:
    def __init__(self, generation: Path, megabytes: int) -> None:
        self.catalogue = read_catalogue(generation)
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
        self.connection.execute("SET enable_progress_bar = false; SET lock_configuration = true")

    def fetch(self, sql: str) -> list[tuple[Any, ...]]:
        """Errors are told apart by their classes, since their messages may repeat a query's words."""
        try:
            return self.connection.execute(sql).fetchall()
        except duckdb.OutOfMemoryException:
            raise MemoryError from None
        except (duckdb.IOException, duckdb.SerializationException) as error:
            raise OSError(str(error)) from error
        except duckdb.Error as error:
            if isinstance(error, duckdb.InternalException | duckdb.FatalException):
                self.connection.close()
                _open.cache_clear()
            message = str(error).partition("\n")[0]
            is_doubt = isinstance(error, duckdb.InvalidInputException) and DOUBT in message
            raise Unsupported(message.partition(DOUBT)[2] if is_doubt else f"what DuckDB refuses ({message})") from None

    @cached_property
    def vocabulary(self) -> dict[int, str]:
        return dict(self.fetch(iri_table(self.catalogue, [VOCABULARY])))

    def texts(self, keys: set[int], kinds: frozenset[str]) -> dict[int, str]:
        found = {key: self.vocabulary[key] for key in keys & self.vocabulary.keys()} if VOCABULARY in kinds else {}
        if missing := " ".join(map(str, keys - found.keys())):
            wanted = f"SELECT unnest(string_split('{missing}', ' '))::UBIGINT"
            found.update(self.fetch(f"FROM ({iri_table(self.catalogue, kinds - {VOCABULARY})}) WHERE s IN ({wanted})"))
        return found


@lru_cache(maxsize=1)
def _open(generation: str, megabytes: int) -> _File:
    return _File(Path(generation), megabytes)


def solutions(generation: str, query: Select, most: int | None, megabytes: int) -> list[dict[str, Term]]:
    """Raises `Unsupported` if Oxigraph must answer, OSError if the file is damaged, and MemoryError at the limit."""
    file = _open(generation, megabytes)
    translator = Translator(file.catalogue)
    sql, scope = translator.select(query)
    rows = file.fetch(sql if most is None else f"FROM ({sql}) LIMIT {most}")
    bindings: list[dict[str, Term]] = [{} for _ in rows]
    columns = ((name, value, kind) for name, value in scope.items() for kind in value.sql)
    for (name, value, kind), cells in zip(columns, zip(*rows, strict=True), strict=False):
        distinct = set(cells) - {None}
        if kind == "node":
            texts = translator.own_iris | file.texts(distinct, value.kinds)
            terms = {key: _node(texts[key]) for key in distinct}
        else:
            terms = {cell: _LITERALS[kind](cell) for cell in distinct}
        for binding, cell in zip(bindings, cells, strict=True):
            if cell is not None:
                binding[name] = terms[cell]
    return bindings


def _node(text: str) -> Term:
    return {"type": "bnode", "value": text[1:]} if text.startswith(BLANK) else {"type": "uri", "value": text}


def _decimal(scaled: int) -> Term:
    whole, fraction = divmod(abs(scaled), ONE)
    return json_literal(f"{'-' * (scaled < 0)}{whole}.{fraction:018}".rstrip("0").rstrip("."), f"{XSD}decimal")


def _floating(kind: Type) -> Callable[[float], Term]:
    """With the fewest digits that tell the number from its neighbours, and no exponent."""

    def write(number: float) -> Term:
        import numpy

        exact = numpy.float32(number) if kind == "float" else numpy.float64(number)
        return json_literal(numpy.format_float_positional(exact, trim="-"), f"{XSD}{kind}")

    return write


def _other(cell: str) -> Term:
    mark, _, text = cell.partition(" ")
    return {"type": "literal", "value": text, "xml:lang": mark[1:]} if mark[0] == "@" else json_literal(text, mark)


_LITERALS: dict[Type, Callable[[Any], Term]] = {
    "string": lambda cell: {"type": "literal", "value": cell},
    "integer": lambda cell: json_literal(str(cell), f"{XSD}integer"),
    "boolean": lambda cell: json_literal(str(cell).lower(), f"{XSD}boolean"),
    "decimal": _decimal,
    "float": _floating("float"),
    "double": _floating("double"),
    "other": _other,
}
