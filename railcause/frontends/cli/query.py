"""`railcause query`."""

import json
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from railcause.api.store import Store
from railcause.common.errors import UsageError
from railcause.frontends.cli.terminal import (
    RowLimitOption,
    StoreOption,
    TimeoutOption,
    complain,
    open_and_announce,
    print_csv,
    print_json,
    printable,
)
from railcause.frontends.cli.text_tables import print_table
from railcause.sparql.library import LibraryQuery, find_query, list_queries
from railcause.sparql.results import Cell, Result
from railcause.sparql.runner import DEFAULT_ROW_LIMIT, DEFAULT_TIMEOUT

if TYPE_CHECKING:
    from railcause.sharing.remote.querying import Endpoint

GraphOption = Annotated[
    str | None, typer.Option(metavar="IRI", help="The endpoint's named graph. Default: the one with railcause's data.")
]
ParamOption = Annotated[
    list[str] | None, typer.Option("--param", "-p", metavar="K=V", help="A parameter; give one for each.")
]


class Format(StrEnum):
    table = "table"
    csv = "csv"
    excel = "excel-csv"
    json = "json"


FormatOption = Annotated[
    Format, typer.Option(help="excel-csv is CSV that Excel opens as UTF-8; json is the W3C results format.")
]


def query(
    name: Annotated[str | None, typer.Argument(metavar="[NAME|FILE.rq]", help="A library query or a file.")] = None,
    sparql: Annotated[str | None, typer.Option(metavar="TEXT", help="Run this SPARQL text.")] = None,
    param: ParamOption = None,
    format: FormatOption = Format.table,
    listing: Annotated[bool, typer.Option("--list", help="List the library, or one query's parameters.")] = False,
    queries: Annotated[
        list[Path] | None, typer.Option(metavar="DIR", help="A folder of your own queries, as is $RAILCAUSE_QUERIES.")
    ] = None,
    timeout: TimeoutOption = DEFAULT_TIMEOUT,
    limit: RowLimitOption = DEFAULT_ROW_LIMIT,
    endpoint: Annotated[
        str | None, typer.Option(metavar="URL", help="Ask this SPARQL server instead of a store.")
    ] = None,
    graph: GraphOption = None,
    engine: Annotated[str, typer.Option(metavar="auto|oxigraph", help="oxigraph keeps a query from DuckDB.")] = "auto",
    why: Annotated[bool, typer.Option("--why", help="Say why that engine answered.")] = False,
    store: StoreOption = None,
) -> None:
    """Ask the graph a question.

    \b
    Examples:
      railcause query --list
      railcause query recurring-causes --param railroad=Pennsylvania --param from=1940
      railcause query --sparql 'SELECT ?id { ?a a rc:Derailment ; rc:id ?id }' --format csv
      railcause query recurring-causes --endpoint http://localhost:8890/sparql
    """
    if endpoint and engine != "auto":
        raise UsageError("--engine is for a store: a server has its own")
    options: dict[str, Any] = {"timeout": timeout, "limit": limit or None} | ({} if endpoint else {"engine": engine})
    if listing and name:
        _describe(find_query(name, queries or ()))
    elif listing:
        print_table(["name", "question"], [(entry.name, entry.question) for entry in list_queries(*queries or ())])
        complain("`railcause query NAME --list` shows a query's parameters.")
    elif name and sparql is None:
        chosen, params = find_query(name, queries or ()), parse_params(param)
        print_result(_source(store, endpoint, graph).query(chosen, params, **options), format, why)
    elif sparql is not None and not name and not param:
        print_result(_source(store, endpoint, graph).sparql(sparql, **options), format, why)
    else:
        raise UsageError("give a query's NAME or FILE.rq, with any --param; or --sparql TEXT; or --list")


def _source(store: Path | None, endpoint: str | None, graph: str | None) -> "Store | Endpoint":
    if endpoint is None:
        if graph is not None:
            raise UsageError("--graph needs --endpoint: a store has only one graph")
        return open_and_announce(store)
    if store:
        raise UsageError("give --store or --endpoint, not both")
    from railcause.sharing.remote.querying import Endpoint

    return Endpoint(endpoint, graph)


def parse_params(pairs: list[str] | None) -> dict[str, list[str]]:
    params: dict[str, list[str]] = {}
    for pair in pairs or ():
        name, equals, value = pair.partition("=")
        if not equals:
            raise UsageError(f"write a parameter as name=value, not {pair!r}")
        params.setdefault(name, []).append(value)
    return params


def _describe(entry: LibraryQuery) -> None:
    print(printable(f"{entry.title}: {entry.question}\n"))
    print_table(["parameter", "type", "meaning"], [(p.name, p.signature, p.description) for p in entry.parameters])


def print_result(result: Result, format: Format, why: bool = False) -> None:
    if format is Format.json:
        print_json(json.dumps(result.to_json(), ensure_ascii=False))
    elif format is not Format.table:
        print_csv(result.to_csv(for_excel=format is Format.excel))
    else:
        _print_rows(result)
    for note in result.notes:
        complain(note)
    if result.engine and (why or format is Format.table):
        complain(f"{result.answered_by} {result.why}" if why else result.answered_by)


def _print_rows(result: Result) -> None:
    """The count of a sum's unknown tolls stands beside it, since a terminal has no room for more columns."""
    rows = result.rows
    lacking = {column: other for column in result.columns if (other := f"{column}_unknown") in result.columns}
    columns = [column for column in result.columns if column not in lacking.values()]

    def cell(row: dict[str, Cell], column: str) -> Cell:
        unknown = column in lacking and row[lacking[column]]
        return f"{'' if row[column] is None else row[column]} (+{unknown}?)" if unknown else row[column]

    print_table(columns, [[cell(row, column) for column in columns] for row in rows])
    if any(row[other] for row in rows for other in lacking.values()):
        complain("(+1?) means that the sum lacks 1 accident, whose number is unknown.")
