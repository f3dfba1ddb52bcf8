"""`railcause precedents`."""

import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from railcause.common.errors import RailcauseError, UsageError
from railcause.frontends.cli.query import Format, FormatOption, ParamOption, parse_params, print_result
from railcause.frontends.cli.terminal import RowLimitOption, StoreOption, complain, open_and_announce, printable
from railcause.frontends.cli.text_tables import room

if TYPE_CHECKING:
    from railcause.research.precedents.results import Precedent, Precedents

_MOST_RECOMMENDATIONS, _LONGEST_RECOMMENDATION = 3, 400  # characters


def precedents(
    text: Annotated[list[str] | None, typer.Argument(metavar="[TEXT]", help="What happened, in your words.")] = None,
    file: Annotated[
        Path | None, typer.Option("--file", metavar="FILE", help="A draft report, as text, HTML, DOCX or PDF.")
    ] = None,
    param: ParamOption = None,
    limit: RowLimitOption = 10,
    format: FormatOption = Format.table,
    store: StoreOption = None,
) -> None:
    """Has this happened before, and what was recommended? --param takes the filters.

    \b
    Examples:
      railcause precedents "a train passed a red signal after the driver's attention wandered"
      railcause precedents --file draft.docx --param from=1990 --format csv
    """
    if bool(text) == bool(file):
        raise UsageError("give an account as TEXT, or a draft report with --file, but not both")
    opened, params = open_and_announce(store), parse_params(param)
    found = opened.precedents(_text_of(file) if file else " ".join(text or ()), params, limit=limit or None)
    if format is not Format.table:
        complain("\n".join(_summary(found)))
        print_result(found.table, format)
        return
    for line in (*_summary(found), "", *found.notes):
        _print(line, hanging=4 * line.startswith(" "))
    for rank, hit in enumerate(found.hits, 1):
        print()
        for line in _hit_lines(rank, hit):
            _print(line, hanging=5)


def _text_of(path: Path) -> str:
    from railreports.batch import decode_file
    from railreports.errors import Refused
    from railreports.files.discover import find_files
    from railreports.files.found import TABLE_SUFFIXES, InputFile, suffix

    files = [] if path.is_dir() or suffix(path.name) in TABLE_SUFFIXES else list(find_files([path]))
    if len(files) != 1:
        raise UsageError(f"{path}: --file takes one draft report, and not a table, a folder or an archive of several")
    (file,) = files
    text = decode_file(file) if isinstance(file, InputFile) else Refused(file.file, file.reason)
    if isinstance(text, Refused):
        raise RailcauseError(str(text))
    return text


def _print(line: str, hanging: int) -> None:
    print(textwrap.fill(printable(line), room(), subsequent_indent=" " * hanging, break_on_hyphens=False))


def _summary(found: "Precedents") -> Iterator[str]:
    from railcause.presentation.labels import label

    yield str(found.understood)
    yield found.tally
    ranks = {hit.id: rank for rank, hit in enumerate(found.hits, 1)}

    def line(mode: str, ids: list[str]) -> str:
        return f"  {label('mode', mode)}: {len(ids)} of {len(ranks)} (no. {', '.join(str(ranks[one]) for one in ids)})"

    if causes := found.shared_causes:
        yield from ("", "Causes that they share:", *map(line, causes, causes.values()))
    if aims := found.shared_recommendations:
        yield from ("", "They have recommendations aimed at:")
    for mode, ids in aims.items():
        yield line(mode, ids)
        if mode in found.matched_modes:
            hit, example = found.recommended_against(mode)
            yield f"    No. {ranks[hit.id]}: {_shortened(example.text)}"


def _shortened(recommendation: str) -> str:
    return f"“{textwrap.shorten(recommendation, _LONGEST_RECOMMENDATION, placeholder=' …')}”"


def _hit_lines(rank: int, hit: "Precedent") -> Iterator[str]:
    from railcause.common.wording import accident_title
    from railcause.research.precedents.results import causes_in_words

    yield f"{rank}. {hit.id}: {accident_title(hit.report)}"
    yield f"   Why: {hit.why}"
    yield f"   Quote: “{hit.quote}”" if hit.quote else "   The record has no narrative to quote."
    if hit.causes:
        yield f"   All its causes: {causes_in_words(hit.causes)}."
    shown = min(hit.aimed or 1, _MOST_RECOMMENDATIONS)
    for one in hit.recommendations[:shown]:
        yield f"   {hit.heading(one)}: {_shortened(one.text)}"
    if rest := hit.recommendations[shown:]:
        aims = causes_in_words(dict.fromkeys(mode for one in rest for mode in one.modes))
        yield f"   … and {len(rest)} more{aims and f', aimed at {aims}'}. --format csv gives them all."
    elif not hit.recommendations:
        yield f"   {hit.without_recommendations}"
