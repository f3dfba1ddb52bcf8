"""The graph in DuckDB: one table of subjects and objects for each predicate, with IRIs as 64-bit hashes."""

import glob
from pathlib import Path

import duckdb

from railcause.columnar import files
from railcause.columnar.sql import Type, key_of, node, quoted

_OBJECT_AS: dict[Type, str] = {
    "node": "node",
    # The escapes of N-Triples that occur here are also JSON's.
    "string": r"CASE WHEN contains(literal, '\') THEN json_extract_string(literal, '$') ELSE literal[2:-2] END",
    "integer": """split_part(literal, '"', 2)::BIGINT""",
    "boolean": """starts_with(literal, '"true"')""",
}
_LONGEST_LINE = 32_000_000


def _connect() -> duckdb.DuckDBPyConnection:
    connection = duckdb.connect(config={"autoinstall_known_extensions": False, "temp_directory": ""})
    connection.execute("SET enable_progress_bar = false")
    return connection


def _base(connection: duckdb.DuckDBPyConnection, generation: Path) -> Path:
    """The stem of the base's files. It names the hash function, so that another DuckDB does not misread them."""
    (sample,) = connection.execute(f"SELECT {node('urn:railcause:sample')}").fetchall()[0]
    return generation / files.FOLDER / f"base-{sample:x}"


def _triples(paths: list[Path], wanted: frozenset[str]) -> str:
    """SQL that splits N-Triples lines."""
    return f"""
        SELECT file, p[2:-2] AS p, {key_of("s[2:-2]")} AS s,
               CASE WHEN NOT starts_with(o, '"') THEN {key_of("o[2:-4]")} END AS node,
               CASE WHEN starts_with(o, '"') THEN o[:-3] END AS literal
        FROM (SELECT file, s, p, line[length(s) + length(p) + 3:] AS o
              FROM (SELECT filename AS file, line, split_part(line, ' ', 1) AS s, split_part(line, ' ', 2) AS p
                    FROM read_csv([{", ".join(_exactly(path) for path in paths)}], columns = {{'line': 'VARCHAR'}},
                                  delim = chr(1), quote = '', escape = '', header = false, auto_detect = false,
                                  filename = true, hive_partitioning = false, max_line_size = {_LONGEST_LINE}))
              WHERE p IN ({", ".join(quoted(f"<{predicate}>") for predicate in wanted)}))"""


def _exactly(path: Path) -> str:
    """DuckDB reads a path as a pattern."""
    return quoted(glob.escape(str(path.absolute())))


def write_base(generation: Path, batch: Path) -> None:
    """One file of the base, from one batch of triples."""
    (generation / files.FOLDER).mkdir(exist_ok=True)
    with _connect() as connection:
        target = f"{_base(connection, generation).absolute()}-{batch.stem}.parquet"
        connection.execute(
            f"""COPY (SELECT p, s, node, literal FROM ({_triples([batch], files.predicates())}) ORDER BY p)
                TO {quoted(target)} (FORMAT parquet, ROW_GROUP_SIZE 50000)"""
        )


class Tables:
    """Each predicate's table is loaded into memory when a query first needs it."""

    def __init__(self, generation: Path) -> None:
        self.connection = _connect()
        self._loaded: set[str] = set()
        self._matches: dict[tuple[str, str | None], bool] = {}
        base = quoted(f"{glob.escape(str(_base(self.connection, generation).absolute()))}-*.parquet")
        triples = f"SELECT * FROM read_parquet({base}, hive_partitioning = false)"
        if patches := files.patches(generation):
            self.connection.execute(
                f"""CREATE TABLE patched AS SELECT * FROM ({_triples(patches, files.predicates() | {files.TOUCHED})})
                    QUALIFY file = max(file) OVER (PARTITION BY s)"""
            )
            triples += " ANTI JOIN patched USING (s) UNION ALL SELECT p, s, node, literal FROM patched"
        self.connection.execute(f"CREATE VIEW triples AS {triples}")

    def load(self, predicate: str, kind: Type) -> None:
        if predicate not in self._loaded:
            self.connection.execute(
                f"""CREATE TABLE "{predicate}" AS
                    SELECT DISTINCT s, {_OBJECT_AS[kind]} AS o FROM triples WHERE p = {quoted(predicate)}"""
            )
            self._loaded.add(predicate)

    def has(self, predicate: str, value: str | None) -> bool:
        """Whether any triple has this predicate and, if one is given, this IRI as its object."""
        if (predicate, value) not in self._matches:
            test = f"p = {quoted(predicate)}" + (f" AND node = {node(value)}" if value else "")
            found = self.connection.execute(f"SELECT 1 FROM triples WHERE {test} LIMIT 1").fetchall()
            self._matches[predicate, value] = bool(found)
        return self._matches[predicate, value]
