"""Writes a generation's DuckDB file, a batch of N-Triples at a time."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb

from railcause.graph.columnar import staging
from railcause.graph.columnar.catalogue import (
    ACCIDENT,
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
    key_sql,
    kind_of,
    owner_column,
    pair_table,
    read_catalogue,
    wide_table,
    write_catalogue,
)
from railcause.graph.columnar.values import SQL_TYPES, node, quoted
from railcause.graph.terms import ID, RDF

_MEMORY = "500MB"
_ROW_GROUP = 30_720  # each core scans whole groups, and the usual 122,880 rows would leave most tables to one
_BLOCK = 65_536  # each of a hundred tables takes at least one, and the usual is four times as large
_WIDE_TYPES = SQL_TYPES | {"string": "VARCHAR USING COMPRESSION uncompressed"}  # unpacking would double a short query
_TYPED = ", ".join(f'"{kind}"' for kind in STORED_TYPES)


@contextmanager
def writing(generation: Path) -> Iterator["Writer"]:
    """Make the file, or change the copy that is there. Raises OSError if it is damaged or cannot be written."""
    path = database_path(generation)
    is_new = not path.exists()
    path.parent.mkdir(exist_ok=True)
    catalogue = Catalogue() if is_new else read_catalogue(generation)
    catalogue.patches += not is_new
    settings: dict[str, Any] = {
        "autoinstall_known_extensions": False,
        "memory_limit": _MEMORY,
        "threads": 2,
        "temp_directory": str(generation.absolute() / "spill"),
    }
    try:
        with duckdb.connect(config=settings) as connection:
            file = quoted(str(path.absolute()))
            connection.execute(
                f"ATTACH {file} AS graph (ROW_GROUP_SIZE {_ROW_GROUP}, BLOCK_SIZE {_BLOCK}); USE graph; BEGIN"
            )
            writer = Writer(connection, catalogue)
            yield writer
            writer.finish()
    except duckdb.Error as error:
        raise OSError(str(error)) from error
    write_catalogue(generation, catalogue)


class Writer:
    def __init__(self, connection: duckdb.DuckDBPyConnection, catalogue: Catalogue) -> None:
        self._run, self._kinds = connection.execute, catalogue.kinds
        typed = ", ".join(f'"{kind}" {SQL_TYPES[kind]}' for kind in STORED_TYPES)
        self._run("SET enable_progress_bar = false")
        self._run(f"CREATE TABLE IF NOT EXISTS triples (s UBIGINT, p UBIGINT, {typed})")
        # What accidents share is kept as text too, since a later accident may have more to say of it.
        self._run("CREATE TABLE IF NOT EXISTS shared_lines (subject VARCHAR, verb VARCHAR, o VARCHAR)")
        self._run("CREATE TEMP TABLE new_shared_lines AS FROM shared_lines LIMIT 0")
        self._run("CREATE TEMP TABLE once_named (s UBIGINT)")  # the nodes that removed triples pointed to
        self._run("CREATE TEMP TABLE vocabulary (s UBIGINT, iri VARCHAR, is_node BOOLEAN)")

    def remove(self, iris: list[str]) -> None:
        """Accidents with all their parts, or operating months."""
        whole = f"regexp_extract(iri, '^{ID}accident/[^/]*|.*')"
        self._run("CREATE OR REPLACE TEMP TABLE stale AS SELECT unnest(string_split(?, ' ')) AS iri", [" ".join(iris)])
        tables = (wide_table(kind) for kind in self._kinds if kind != VOCABULARY)
        nodes = " UNION ALL ".join(f"SELECT s, iri FROM {table}" for table in tables)
        self._delete(
            [iri for (iri,) in self._run(f"SELECT iri FROM ({nodes}) WHERE {whole} IN (FROM stale)").fetchall()]
        )

    def _delete(self, iris: list[str]) -> None:
        if not iris:
            return
        among = f"s IN (SELECT unnest(string_split('{' '.join(str(key_of(iri)) for iri in iris)}', ' '))::UBIGINT)"
        self._run(f"INSERT INTO once_named SELECT DISTINCT node FROM triples WHERE {among} AND node IS NOT NULL")
        tables = ["triples"]
        for kind in self._kinds.keys() & set(map(kind_of, iris)):
            properties = self._kinds[kind].properties
            tables += [wide_table(kind), *(pair_table(kind, p) for p in properties if not properties[p].is_column)]
        for table in tables:
            self._run(f"DELETE FROM {table} WHERE {among}")

    def add(self, batch: Path) -> None:
        """An accident's own triples are all in one batch. Those of what accidents share wait until the end."""
        is_own = f"(starts_with(subject, '<{ID}accident/') OR starts_with(subject, '<{ID}train-miles/'))"
        self._run(f"CREATE OR REPLACE TEMP TABLE lines AS {staging.lines_of(batch)}")
        self._run(f"INSERT INTO new_shared_lines SELECT DISTINCT * FROM lines WHERE NOT {is_own}")
        self._take_in(f"(FROM lines WHERE {is_own})")

    def _take_in_shared(self) -> None:
        """A node of which something new is said goes in again, whole."""
        self._run("CREATE TEMP TABLE news AS FROM new_shared_lines EXCEPT FROM shared_lines")
        is_renewed = "subject IN (SELECT subject FROM news)"
        self._delete(self._shared_iris(is_renewed))
        self._run("INSERT INTO shared_lines FROM news")
        self._take_in(f"(FROM shared_lines WHERE {is_renewed})")

    def _drop_unnamed(self) -> None:
        """A shared node goes with the last triple that points to it."""
        unnamed = "SELECT s FROM once_named ANTI JOIN triples ON node = once_named.s"
        is_unnamed = f"starts_with(subject, '<{ID}') AND {key_sql('subject[2:-2]')} IN ({unnamed})"
        while iris := self._shared_iris(is_unnamed):
            self._run(f"DELETE FROM shared_lines WHERE {is_unnamed}")
            self._delete(iris)

    def _shared_iris(self, condition: str) -> list[str]:
        found = self._run(f"SELECT DISTINCT subject[2:-2] FROM shared_lines WHERE {condition}").fetchall()
        return [iri for (iri,) in found]

    def finish(self) -> None:
        self._take_in_shared()
        self._drop_unnamed()
        # So that every node has its text, also those of which nothing is said.
        names = wide_table(VOCABULARY)
        self._run(
            f"""ALTER TABLE {names} ADD COLUMN IF NOT EXISTS {IS_ONLY_PREDICATE} BOOLEAN;
                INSERT INTO {names} (s, iri, {IS_ONLY_PREDICATE}) SELECT s, iri, nullif(NOT bool_or(is_node), false)
                FROM vocabulary ANTI JOIN {names} USING (s) GROUP BY s, iri"""
        )
        self._run("COMMIT; CHECKPOINT")

    def _take_in(self, lines: str) -> None:
        self._run(f"CREATE OR REPLACE TEMP TABLE terms AS {staging.terms_in(lines)}")
        self._run(f"CREATE OR REPLACE TEMP TABLE batch AS {staging.triples_in(lines)}")
        self._run(f"INSERT INTO vocabulary SELECT key, iri, is_node FROM terms WHERE kind = '{VOCABULARY}'")
        seen = self._survey()
        links = seen.get(ACCIDENT, Kind()).properties
        for name, kind in seen.items():
            owners = [predicate for predicate, held in links.items() if name in held.targets - held.shared]
            self._widen(name, kind, owners)
            self._insert(name, kind, owners)
        self._run(f"INSERT INTO triples SELECT s, p, {_TYPED} FROM batch ORDER BY s")  # so one node is soon found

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
        for predicate, target, is_named_twice in self._run(
            f"""SELECT p, target_kind, count(*) > count(DISTINCT node)
                FROM batch WHERE kind = '{ACCIDENT}' AND node IS NOT NULL GROUP BY ALL"""
        ).fetchall():
            if is_named_twice or target not in seen:
                seen[ACCIDENT].properties[iris[predicate]].shared.add(target)
        return seen

    def _widen(self, name: str, seen: Kind, owners: list[str]) -> None:
        """Make room for what the batch has and the file has not had."""
        table, kind = wide_table(name), self._kinds.get(name, Kind())
        columns = {"s": "UBIGINT", "iri": "VARCHAR"} | dict.fromkeys(map(owner_column, owners), "UBIGINT")
        for predicate, added in seen.properties.items():
            before = kind.properties.get(predicate, Property())
            kind.properties[predicate] = held = Property(
                before.types | added.types, before.targets | added.targets, before.repeats or added.repeats,
                before.shared | added.shared,
            )  # fmt: skip
            if held.is_column:
                columns[column(predicate)] = _WIDE_TYPES[min(held.types)]
            elif before.is_column or before.types != held.types:
                earlier = f"p = {node(predicate)} AND s IN (SELECT s FROM {table})" if before.types else "false"
                rows = f"SELECT s, {_columns(held)} FROM triples WHERE {earlier}"
                self._run(f"CREATE OR REPLACE TABLE {pair_table(name, predicate)} AS {rows}")
        kind.classes |= seen.classes
        columns |= dict.fromkeys(map(flag, sorted(kind.classes)), "BOOLEAN")
        self._kinds[name] = kind
        self._run(f"CREATE TABLE IF NOT EXISTS {table} ({', '.join(map(' '.join, columns.items()))})")
        for missing in columns.keys() - {entry[0] for entry in self._run(f"FROM {table} LIMIT 0").description}:
            self._run(f"ALTER TABLE {table} ADD COLUMN {missing} {columns[missing]}")

    def _insert(self, name: str, seen: Kind, owners: list[str]) -> None:
        cells, rows = ["s"], f"FROM batch WHERE kind = {quoted(name)}"
        for predicate in seen.properties:
            held = self._kinds[name].properties[predicate]
            if held.is_column:
                cells.append(f"{_of(predicate, _columns(held))} AS {column(predicate)}")
            else:
                pairs = f"SELECT s, {_columns(held)} {rows} AND p = {node(predicate)}"
                self._run(f"INSERT INTO {pair_table(name, predicate)} {pairs}")
        cells += [f"bool_or(node = {node(iri)} AND p = {node(f'{RDF}type')}) AS {flag(iri)}" for iri in seen.classes]
        owned = ["node AS s", *(f"{_of(predicate, 'batch.s')} AS {owner_column(predicate)}" for predicate in owners)]
        self._run(
            f"""INSERT INTO {wide_table(name)} BY NAME
                FROM (SELECT {", ".join(cells)} {rows} GROUP BY s)
                JOIN (SELECT key AS s, iri FROM terms) USING (s)
                LEFT JOIN (SELECT {", ".join(owned)} FROM batch
                           WHERE {bool(owners)} AND kind = '{ACCIDENT}' AND target_kind = {quoted(name)}
                           GROUP BY node) USING (s)"""
        )


def _of(predicate: str, cell: str) -> str:
    """Twice as quick as FILTER."""
    return f"any_value(CASE WHEN p = {node(predicate)} THEN {cell} END)"


def _columns(held: Property) -> str:
    return ", ".join(f'"{kind}"' for kind in sorted(held.types))
