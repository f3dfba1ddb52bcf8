"""`railcause query`."""

import json
import sys
from enum import StrEnum
from typing import Annotated

import typer

from railcause.cli.tables import print_table
from railcause.cli.terminal import StoreOption, complain, open_and_announce
from railcause.errors import UsageError
from railcause.sparql.library import queries
from railcause.sparql.results import Result


class Format(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


def query(
    name: Annotated[str | None, typer.Argument(metavar="[NAME|FILE.rq]", help="A library query or a file.")] = None,
    sparql: Annotated[str | None, typer.Option(metavar="TEXT", help="Run this SPARQL text.")] = None,
    format: Annotated[Format, typer.Option(help="json is the W3C results format.")] = Format.table,
    list_queries: Annotated[bool, typer.Option("--list", help="List the library's queries.")] = False,
    store: StoreOption = None,
) -> None:
    """Ask the graph a question.

    \b
    Examples:
      railcause query recurring-causes
      railcause query --sparql 'SELECT ?id { ?a a rc:Derailment ; rc:id ?id }'
    """
    if list_queries:
        print_table(["name", "question"], [(entry.name, entry.question) for entry in queries().values()])
        return
    if (name is None) == (sparql is None):
        raise UsageError("give one of a query's name, a FILE.rq, --sparql TEXT or --list")
    source = open_and_announce(store)
    _print_result(source.query(name) if name else source.sparql(sparql or ""), format)


def _print_result(result: Result, format: Format) -> None:
    if format is Format.json:
        print(json.dumps(result.to_json(), ensure_ascii=False))
    elif format is Format.csv:
        sys.stdout.buffer.write(result.to_csv().encode())
    else:
        print_table(result.columns, [list(row.values()) for row in result.rows])
    for note in result.notes:
        complain(note)
