"""`railcause ask`, `compare`, `trend`, `history` and `figure`."""

import json
import textwrap
from pathlib import Path
from typing import Annotated

import typer

from railcause.common.errors import NotUnderstood
from railcause.frontends.cli.query import Format, FormatOption, ParamOption, parse_params, print_result
from railcause.frontends.cli.terminal import StoreOption, complain, open_and_announce, print_json, printable
from railcause.frontends.cli.text_tables import print_table, room
from railcause.sparql.results import Result, table_of

WithinOption = Annotated[
    list[str] | None, typer.Option(metavar="FILTER", help="A filter that holds for the rest too; may be repeated.")
]
_MOST_ROWS = 25


def ask(
    question: Annotated[list[str], typer.Argument(metavar="QUESTION", help="In plain English.")],
    explain: Annotated[
        bool, typer.Option("--explain", help="Print only the query and its parameters, as JSON.")
    ] = False,
    param: ParamOption = None,
    format: FormatOption = Format.table,
    store: StoreOption = None,
) -> None:
    """Ask in plain words. --param overrules what was understood, and one with no value removes it.

    \b
    Examples:
      railcause ask "why do trains derail in Texas"
      railcause ask "are SPADs getting rarer" --param from=1940
    """
    from railcause.research.questions.understanding import understand

    try:
        understood = understand(" ".join(question), parse_params(param))
    except NotUnderstood as error:
        complain("\n  ".join((f"error: {error}. You could ask:", *error.suggestions)))
        raise typer.Exit(1) from None
    if explain:
        print_json(json.dumps(understood.explained, ensure_ascii=False))
        return
    result = open_and_announce(store).ask(" ".join(question), parse_params(param)).result
    complain(f"Understood as: {understood.in_words}\nThe same, to adjust: {understood.command}\n")
    complain("\n".join(line for line in result.sparql.splitlines() if line and not line.startswith("#")) + "\n")
    _print_study(result, format)


def compare(
    param: ParamOption = None,
    within: WithinOption = None,
    format: FormatOption = Format.table,
    store: StoreOption = None,
) -> None:
    """Which causes are unusually common or rare under some filters, against the rest of the same source.

    \b
    Examples:
      railcause compare --param railroad=Pennsylvania
      railcause compare --param state=IN --param from=1940 --within from
    """
    opened = open_and_announce(store)
    _print_study(opened.compare(parse_params(param), within=within or ()), format)
    if opened.has_train_miles():
        complain("`railcause query rates --param by=railroad` compares railroads per million train-miles.")


def trend(param: ParamOption = None, format: FormatOption = Format.table, store: StoreOption = None) -> None:
    """A cause's share of its source's accidents year by year, and whether it is rising or falling.

    \b
    Example:
      railcause trend --param mode=signal-not-obeyed
    """
    opened = open_and_announce(store)
    _print_study(opened.trend(parse_params(param)), format)
    if opened.has_train_miles():
        complain("`railcause query rates --param by=year` with these parameters gives rates for the traffic.")


def history(
    mode: Annotated[str, typer.Argument(metavar="MODE", help="A failure mode or family, such as misread-aspect.")],
    param: ParamOption = None,
    store: StoreOption = None,
) -> None:
    """One cause across all sources: its shares, its first and last quotes, what leads to it, and recommendations.

    \b
    Example:
      railcause history signal-not-obeyed
    """
    found = open_and_announce(store).history(mode, parse_params(param))
    for title, result in {
        "Its share in each source": found.shares,
        "Its earliest and latest quotes": found.quotes,
        "What leads to it": found.leads_to_it,
        "Recommendations aimed at it": found.recommendations,
    }.items():
        rows = result.rows
        print(f"{title}{'' if rows else ': none'}\n")
        if rows:
            print_table(result.columns, [list(row.values()) for row in rows[:_MOST_ROWS]])
            print(f"… and {len(rows) - _MOST_ROWS:,} more\n" if rows[_MOST_ROWS:] else "")
    for note in found.shares.notes:
        complain(note)


def figure(
    name: Annotated[
        str, typer.Argument(metavar="NAME", help="compare, trend, history, map, why-because or a library query.")
    ],
    output: Annotated[
        list[Path], typer.Option("--output", "-o", metavar="FILE", help="Ends in .svg, .png or .csv; may be repeated.")
    ],
    param: ParamOption = None,
    within: WithinOption = None,
    store: StoreOption = None,
) -> None:
    """Draw a chart with its title, filters and sources, and print its citation.

    \b
    Examples:
      railcause figure recurring-causes --param source=icc -o causes.svg -o causes.csv
      railcause figure why-because --param id=icc-2499 -o diagram.svg -o diagram.png
    """
    drawn = open_and_announce(store).figure(name, parse_params(param), within=within or ())
    for path in output:
        drawn.save(path)
        complain(f"Wrote {path}.")
    print(printable(drawn.citation))


def _print_study(result: Result, format: Format) -> None:
    if format is not Format.table:
        if result.summary:
            complain(result.summary)
    elif result.summary:
        for sentence in result.summaries.values():
            print(textwrap.fill(printable(sentence), room()), end="\n\n")
        result = _in_brief(result)
    print_result(result, format)


def _in_brief(result: Result) -> Result:
    """Without the columns and rows that a terminal has no room for, or that the summary tells."""
    from railcause.research.comparison import TOO_FEW

    is_comparison = "verdict" in result.columns
    left_out = {"mode", "p", "rest_accidents", "rest_of", "of"} if is_comparison else {"mode", "direction"}
    rows = [row for row in result.rows if row.get("verdict") != TOO_FEW] or result.rows
    brief = table_of([name for name in result.columns if name not in left_out], rows)
    brief.notes = result.notes
    if untold := len(result.rows) - len(rows):
        brief.notes = [f"Rows with too few accidents to tell: {untold:,}. --format csv lists them.", *result.notes]
    return brief
