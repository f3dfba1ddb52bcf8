"""A parsed query."""

from collections.abc import Iterator
from dataclasses import dataclass, fields, is_dataclass
from typing import Literal

# A node is an IRI or a blank node. An "other" literal is held as its language or datatype, a space, and its text.
Type = Literal["node", "string", "integer", "decimal", "float", "double", "boolean", "other"]
HIDDEN = "_:"  # starts the names of blank nodes and of the translator's own variables


class Unsupported(Exception):
    """There is no exact translation, so Oxigraph must run the query. The message names what it uses."""


@dataclass(frozen=True)
class Variable:
    name: str


@dataclass(frozen=True)
class Constant:
    type: Type
    text: str


@dataclass(frozen=True)
class Call:
    """An operator, a function in capitals, or a cast by its IRI."""

    name: str
    arguments: tuple["Expression", ...]


@dataclass(frozen=True)
class Exists:
    group: "Group"


@dataclass(frozen=True)
class Aggregate:
    name: str
    is_distinct: bool
    argument: "Expression | None"  # None for *
    separator: str


@dataclass(frozen=True)
class Path:
    operator: str  # one of | / ^ * + ?
    parts: tuple["Path | Constant", ...]


Term = Variable | Constant
Expression = Term | Call | Exists | Aggregate


@dataclass(frozen=True)
class Triple:
    subject: Term
    predicate: Term | Path
    object: Term


@dataclass(frozen=True)
class Triples:
    triples: tuple[Triple, ...]


@dataclass(frozen=True)
class Optional:
    group: "Group"


@dataclass(frozen=True)
class Minus:
    group: "Group"


@dataclass(frozen=True)
class Union:
    """A plain nested group is a union of one."""

    groups: tuple["Group", ...]


@dataclass(frozen=True)
class Bind:
    expression: Expression
    variable: Variable


@dataclass(frozen=True)
class Values:
    variables: tuple[Variable, ...]
    rows: tuple[tuple[Constant | None, ...], ...]


@dataclass(frozen=True)
class SortKey:
    expression: Expression
    is_descending: bool


@dataclass(frozen=True)
class Select:
    items: tuple[Variable | Bind, ...] | None  # None for *
    is_distinct: bool
    where: "Group"
    keys: tuple[Variable | Bind, ...]
    having: tuple[Expression, ...]
    order: tuple[SortKey, ...]
    limit: int | None
    offset: int
    values: Values | None


Part = Triples | Optional | Minus | Union | Bind | Values | Select


@dataclass(frozen=True)
class Group:
    parts: tuple[Part, ...]
    filters: tuple[Expression, ...] = ()


def walk(tree: object, *, stop_at: tuple[type, ...] = ()) -> Iterator[object]:
    """The tree and all that is in it, except what is inside the nodes of the classes `stop_at`."""
    yield tree
    if isinstance(tree, (Variable, Constant, *stop_at)):
        return
    if isinstance(tree, tuple):
        for branch in tree:
            yield from walk(branch, stop_at=stop_at)
    elif is_dataclass(tree):
        for field in fields(tree):
            yield from walk(getattr(tree, field.name), stop_at=stop_at)


def names_in(tree: object) -> set[str]:
    return {node.name for node in walk(tree) if isinstance(node, Variable)}
