"""Writes a generation's DuckDB file, a batch of N-Triples at a time."""

import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb

from railcause.columnar import staging
from railcause.columnar.catalogue import (
    IS_ONLY_PREDICATE,
    STORED_TYPES,
    VOCABULARY,
    Catalogue,
    Kind,
    Property,
    column,
    database_path,
    flag,
    key_of,
    kind_of,
    pair_table,
    read_catalogue,
    wide_table,
    write_catalogue,
)
from railcause.columnar.values import SQL_TYPES, node, quoted
from railcause.graph.terms import ID, RDF

_MEMORY = "350MB"
_TYPED = ", ".join(f'"{kind}"' for kind in STORED_TYPES)


@contextmanager
def writing(generation: Path) -> Iterator["Writer"]:
    """Make the file, or change the copy that is there. Raises OSError if it is damaged or cannot be written."""
    path = database_path(generation)
    is_new = not path.exists()
    path.parent.mkdir(exist_ok=True)
    catalogue = Catalogue() if is_new else read_catalogue(generation)
    catalogue.patches += not is_new
    settings: dict[str, Any] = {"autoinstall_known_extensions": False, "memory_limit": _MEMORY, "threads": 1}
    try:
        with duckdb.connect(path.absolute(), config=settings) as connection:
            writer = Writer(connection, catalogue)
            yield writer
            writer.finish()
    except duckdb.Error as error:
        raise OSError(str(error)) from error
    write_catalogue(generation, catalogue)


class Writer:
    def __init__(self, connection: duckdb.DuckDBPyConnection, catalogue: Catalogue) -> None:
        self._run, self._kinds, self._turn = connection.execute, catalogue.kinds, threading.Lock()
        typed = ", ".join(f'"{kind}" {SQL_TYPES[kind]}' for kind in STORED_TYPES)
        self._run("SET enable_progress_bar = false")
        self._run(f"CREATE TABLE IF NOT EXISTS triples (s UBIGINT, p UBIGINT, {typed})")
        self._run("CREATE TEMP TABLE shared_lines (subject VARCHAR, verb VARCHAR, o VARCHAR)")
        self._run("CREATE TEMP TABLE vocabulary (s UBIGINT, iri VARCHAR, is_node BOOLEAN)")

    def remove(self, subjects: Iterable[str]) -> None:
        iris = list(subjects)
        among = f"s IN (SELECT unnest(string_split('{' '.join(str(key_of(iri)) for iri in iris)}', ' '))::UBIGINT)"
        tables = ["triples"] if iris else []
        for kind in self._kinds.keys() & set(map(kind_of, iris)):
            properties = self._kinds[kind].properties
            tables += [wide_table(kind), *(pair_table(kind, p) for p in properties if not properties[p].is_column)]
        for table in tables:
            self._run(f"DELETE FROM {table} WHERE {among}")

    def add(self, batch: Path) -> None:
        """An accident's own triples are all in one batch. Those of what accidents share wait until the end."""
        is_own = f"starts_with(subject, '<{ID}accident/')"
        with self._turn:
            self._run(f"CREATE OR REPLACE TEMP TABLE lines AS {staging.lines_of(batch)}")
            self._run(f"INSERT INTO shared_lines SELECT DISTINCT * FROM lines WHERE NOT {is_own}")
            self._take_in(f"(FROM lines WHERE {is_own})")

    def finish(self) -> None:
        self._take_in("(SELECT DISTINCT * FROM shared_lines)")
        # So that every node has its text, also those of which nothing is said.
        names = wide_table(VOCABULARY)
        self._run(
            f"""ALTER TABLE {names} ADD COLUMN IF NOT EXISTS {IS_ONLY_PREDICATE} BOOLEAN;
                INSERT INTO {names} (s, iri, {IS_ONLY_PREDICATE}) SELECT s, iri, nullif(NOT bool_or(is_node), false)
                FROM vocabulary ANTI JOIN {names} USING (s) GROUP BY s, iri"""
        )
        self._run("CHECKPOINT")

    def _take_in(self, lines: str) -> None:
        self._run(f"CREATE OR REPLACE TEMP TABLE terms AS {staging.terms_in(lines)}")
        self._run(f"CREATE OR REPLACE TEMP TABLE batch AS {staging.triples_in(lines)}")
        self._run(f"INSERT INTO vocabulary SELECT key, iri, is_node FROM terms WHERE kind = '{VOCABULARY}'")
        for name, kind in self._survey().items():
            self._widen(name, kind)
            self._insert(name, kind)
        self._run(f"INSERT INTO triples SELECT s, p, {_TYPED} FROM batch")

    def _survey(self) -> dict[str, Kind]:
        iris = dict(self._run(f"SELECT key, iri FROM terms WHERE kind = '{VOCABULARY}'").fetchall())
        seen: dict[str, Kind] = {}
        counts = ", ".join(f'count("{kind}")' for kind in STORED_TYPES)
        for kind, predicate, target, class_key, *numbers in self._run(
            f"""SELECT kind, p, target_kind, CASE WHEN p = {node(f"{RDF}type")} THEN node END, {counts}
                FROM batch GROUP BY ALL ORDER BY ALL"""
        ).fetchall():
            held = seen.setdefault(kind, Kind()).properties.setdefault(iris[predicate], Property())
            held.types.update(own for own, number in zip(STORED_TYPES, numbers, strict=True) if number)
            held.targets.update([target] if target else [])
            seen[kind].classes.update([iris[class_key]] if class_key else [])
        repeated = "SELECT DISTINCT kind, p FROM terms JOIN (SELECT s, p FROM batch GROUP BY ALL HAVING count(*) > 1)"
        for kind, predicate in self._run(f"{repeated} ON s = key").fetchall():
            seen[kind].properties[iris[predicate]].repeats = True
        return seen

    def _widen(self, name: str, seen: Kind) -> None:
        """Make room for what the batch has and the file has not had."""
        table, new = wide_table(name), []
        kind = self._kinds.get(name, Kind())
        for predicate, added in seen.properties.items():
            before = kind.properties.get(predicate, Property())
            held = Property(before.types | added.types, before.targets | added.targets, before.repeats or added.repeats)
            kind.properties[predicate] = held
            if held.is_column and not before.types:
                new.append(f"{column(predicate)} {SQL_TYPES[min(held.types)]}")
            elif not held.is_column and (before.is_column or before.types != held.types):
                earlier = f"p = {node(predicate)} AND s IN (SELECT s FROM {table})" if before.types else "false"
                rows = f"SELECT s, {_columns(held)} FROM triples WHERE {earlier}"
                self._run(f"CREATE OR REPLACE TABLE {pair_table(name, predicate)} AS {rows}")
        new += [f"{flag(iri)} BOOLEAN" for iri in sorted(seen.classes - kind.classes)]
        kind.classes |= seen.classes
        if name not in self._kinds:
            self._run(f"CREATE TABLE {table} ({', '.join(['s UBIGINT', 'iri VARCHAR', *new])})")
            self._kinds[name] = kind
        else:
            for definition in new:
                self._run(f"ALTER TABLE {table} ADD COLUMN {definition}")

    def _insert(self, name: str, seen: Kind) -> None:
        cells, rows = ["s"], f"FROM batch WHERE kind = {quoted(name)}"
        for predicate in seen.properties:
            held, is_so = self._kinds[name].properties[predicate], f"p = {node(predicate)}"
            if held.is_column:
                cells.append(f"any_value(CASE WHEN {is_so} THEN {_columns(held)} END) AS {column(predicate)}")
            else:
                self._run(f"INSERT INTO {pair_table(name, predicate)} SELECT s, {_columns(held)} {rows} AND {is_so}")
        is_type = f"p = {node(f'{RDF}type')}"
        cells += [f"bool_or(node = {node(iri)} AND {is_type}) AS {flag(iri)}" for iri in seen.classes]
        self._run(
            f"""INSERT INTO {wide_table(name)} BY NAME
                SELECT wide.*, iri FROM (SELECT {", ".join(cells)} {rows} GROUP BY s) AS wide JOIN terms ON key = s"""
        )


def _columns(held: Property) -> str:
    return ", ".join(f'"{kind}"' for kind in sorted(held.types))
