"""What the DuckDB file holds, and under which names.

Nodes are of kinds, by the shape of their IRIs: accident, factor, railroad and so on. Each kind has a wide table with
a row for each node, a column for each predicate that never has two values, and a flag for each class. Every other
predicate has a table of its own. A part's row also names the accident that has it, which saves the commonest join.
The table `triples` holds everything once more, for variable predicates.
"""

import hashlib
from functools import lru_cache
from pathlib import Path

import msgspec

from railcause.graph.columnar.syntax import Type
from railcause.graph.terms import ID

FOLDER = "columns"
ACCIDENT = "accident"
VOCABULARY = "vocabulary"  # the kind of every node that is not data
BLANK = " "  # starts a blank node's text, which so sorts before every IRI
IS_ONLY_PREDICATE = "is_only_predicate"  # a flag in the vocabulary's table: no path starts at such a term
STORED_TYPES: tuple[Type, ...] = ("node", "string", "integer", "decimal", "boolean", "other")


class Property(msgspec.Struct):
    """One predicate of one kind. After a removal it may tell of more than there is, but never of less."""

    types: set[Type] = set()
    targets: set[str] = set()  # the kinds of its objects
    repeats: bool = False
    shared: set[str] = set()  # of an accident's predicate: the targets that are not each one accident's own parts

    @property
    def is_column(self) -> bool:
        return len(self.types) == 1 and not self.repeats


class Kind(msgspec.Struct):
    properties: dict[str, Property] = {}
    classes: set[str] = set()


class Catalogue(msgspec.Struct):
    kinds: dict[str, Kind] = {}
    patches: int = 0  # small changes since the file was written afresh


def database_path(generation: Path) -> Path:
    return generation / FOLDER / "graph.duckdb"


def read_catalogue(generation: Path) -> Catalogue:
    try:
        return msgspec.json.decode((generation / FOLDER / "catalogue.json").read_bytes(), type=Catalogue)
    except (msgspec.DecodeError, UnicodeError) as error:
        raise OSError(f"the catalogue of the columns is damaged: {error}") from error


def write_catalogue(generation: Path, catalogue: Catalogue) -> None:
    (generation / FOLDER / "catalogue.json").write_bytes(msgspec.json.encode(catalogue))


@lru_cache(maxsize=4096)
def key_of(iri: str) -> int:
    """64 bits of MD5. DuckDB's own hash() is quicker, but gives IRIs that differ in two letters the same key."""
    return int(hashlib.md5(iri.encode(), usedforsecurity=False).hexdigest()[:16], 16)


def key_sql(iri: str) -> str:
    return f"('0x' || left(md5({iri}), 16))::UBIGINT"


def kind_of(iri: str) -> str:
    if not iri.startswith(ID):
        return VOCABULARY
    steps = [*iri.removeprefix(ID).split("/"), "", ""]
    return steps[2] if steps[0] == ACCIDENT and steps[2] else steps[0]


def kind_sql(iri: str) -> str:
    first, third = (f"split_part({iri}, '/', {ID.count('/') + step})" for step in (1, 3))
    return f"""CASE WHEN NOT starts_with({iri}, '{ID}') THEN '{VOCABULARY}'
                    WHEN {first} = '{ACCIDENT}' AND {third} <> '' THEN {third} ELSE {first} END"""


# Names are made of keys, since SQL ignores their case and no text of a query may become one.
def wide_table(kind: str) -> str:
    return f"k{key_of(kind):x}"


def column(predicate: str) -> str:
    return f"p{key_of(predicate):x}"


def owner_column(predicate: str) -> str:
    return f"o{key_of(predicate):x}"


def flag(class_iri: str) -> str:
    return f"a{key_of(class_iri):x}"


def pair_table(kind: str, predicate: str) -> str:
    return f"{wide_table(kind)}_{column(predicate)}"
