"""`railcause show` and `railcause search`."""

import sys
from typing import TYPE_CHECKING, Annotated

import typer

from railcause.frontends.cli.query import ParamOption, parse_params
from railcause.frontends.cli.terminal import AccidentArgument, RowLimitOption, StoreOption, complain, open_and_announce
from railcause.frontends.cli.text_tables import print_table

if TYPE_CHECKING:
    from railcause.storage.search import Hit


def show(accident: AccidentArgument, store: StoreOption = None) -> None:
    """Show one accident, with its causal chain, its links, its facts and the quotes behind them.

    \b
    Example:
      railcause show icc-2499
    """
    from railcause.frontends.cli.accident_sheet import print_accident

    opened = open_and_announce(store)
    print_accident(opened.accident(accident), opened.text(accident))


def search(
    words: Annotated[list[str], typer.Argument(metavar="WORDS...", help='Words, or a "phrase in double quotes".')],
    param: ParamOption = None,
    limit: RowLimitOption = 50,
    store: StoreOption = None,
) -> None:
    """Find the reports that hold all of these words, the best match first. --param takes the filters.

    \b
    Examples:
      railcause search fusee '"flag protection"'
      railcause search derailed --param source=icc --param from=1940
    """
    hits = open_and_announce(store).search(" ".join(words), parse_params(param), limit=limit or None)
    complain(f"Reports that match: {hits.total:,}.")
    print_table(
        ["id", "passage"], [(hit.accident, _marked(hit) if sys.stdout.isatty() else hit.snippet) for hit in hits]
    )
    if len(hits) < hits.total:
        complain(f"Only the first {limit} are shown; --limit 0 shows all.")


def _marked(hit: "Hit") -> str:
    text = hit.snippet
    for start, end in reversed(hit.marks):
        text = f"{text[:start]}«{text[start:end]}»{text[end:]}"
    return text
