"""`railcause correct`, `railcause remove` and `railcause review`."""

from pathlib import Path
from typing import Annotated

import typer

from railcause.frontends.cli.terminal import AccidentArgument, StoreOption, complain, open_and_announce, printable
from railcause.frontends.cli.text_tables import print_table
from railcause.storage.corrections.fields import FIELDS
from railcause.storage.corrections.model import Correction, Standing

correct = typer.Typer(
    no_args_is_help=True,
    help="""Overrule the reader. Corrections survive a new ingest and a rebuild.

    \b
    Examples:
      railcause correct reject icc-3192 disputed-aspect --note "The report does not dispute it."
      railcause correct set icc-2499 injured 2
      railcause correct dismiss other-2012-011 "without a profile"
      railcause correct list
    """,
)

FactorArgument = Annotated[str, typer.Argument(metavar="FACTOR", help="The factor's id, such as f2, or its mode.")]
ModeArgument = Annotated[str, typer.Argument(metavar="MODE", help="A failure mode's id.")]
FileArgument = Annotated[Path, typer.Argument(metavar="FILE", help="A JSON file of corrections.")]
ItemArgument = Annotated[
    str, typer.Argument(metavar="ITEM", help="Its reason in `railcause review`, or some words of its detail.")
]
NoteOption = Annotated[str, typer.Option(metavar="TEXT", help="Why.")]
_ROLE_HELP = "primary, contributing, ruled-out or noted."


def _tell(correction: Correction) -> None:
    undone = ", now undone" if correction.undone else ""
    print(printable(f"Correction {correction.id} to {correction.accident}: {correction.summary}{undone}."))


def _print_standings(standings: list[Standing]) -> None:
    rows = [(c.id, c.accident, c.time, c.summary, s.status, c.note) for s in standings for c in [s.correction]]
    print_table(["correction", "accident", "time", "change", "status", "note"], rows)


@correct.command()
def confirm(
    accident: AccidentArgument, factor: FactorArgument, note: NoteOption = "", store: StoreOption = None
) -> None:
    """Record that a factor was read rightly."""
    _tell(open_and_announce(store).corrections.confirm(accident, factor, note=note))


@correct.command()
def reject(
    accident: AccidentArgument, factor: FactorArgument, note: NoteOption = "", store: StoreOption = None
) -> None:
    """Take a factor out of every count."""
    _tell(open_and_announce(store).corrections.reject(accident, factor, note=note))


@correct.command()
def reclassify(
    accident: AccidentArgument,
    factor: FactorArgument,
    mode: ModeArgument,
    role: Annotated[str | None, typer.Option(help=_ROLE_HELP)] = None,
    note: NoteOption = "",
    store: StoreOption = None,
) -> None:
    """Give a factor another mode or role."""
    _tell(open_and_announce(store).corrections.reclassify(accident, factor, mode, role=role, note=note))


@correct.command()
def add(
    accident: AccidentArgument,
    mode: ModeArgument,
    quote: Annotated[str, typer.Option(metavar="TEXT", help="The report's words, exactly.")],
    role: Annotated[str, typer.Option(help=_ROLE_HELP)] = "contributing",
    note: NoteOption = "",
    store: StoreOption = None,
) -> None:
    """Add a factor, with its quote."""
    _tell(open_and_announce(store).corrections.add(accident, mode, quote, role=role, note=note))


@correct.command()
def accept(accident: AccidentArgument, mode: ModeArgument, note: NoteOption = "", store: StoreOption = None) -> None:
    """Count a cause that `railcause review` suggests."""
    _tell(open_and_announce(store).corrections.accept(accident, mode, note=note))


@correct.command()
def classify(
    accident: AccidentArgument,
    item: ItemArgument,
    mode: ModeArgument,
    role: Annotated[str | None, typer.Option(help=_ROLE_HELP)] = None,
    note: NoteOption = "",
    store: StoreOption = None,
) -> None:
    """Give a mode to a finding or an unclassified cause that `railcause review` lists."""
    _tell(open_and_announce(store).corrections.classify(accident, item, mode, role=role, note=note))


@correct.command()
def dismiss(accident: AccidentArgument, item: ItemArgument, note: NoteOption = "", store: StoreOption = None) -> None:
    """Take an item off the list of `railcause review`. `undo` brings it back."""
    _tell(open_and_announce(store).corrections.dismiss(accident, item, note=note))


@correct.command("set")
def set_field(
    accident: AccidentArgument,
    field: Annotated[str, typer.Argument(metavar="FIELD", help=f"{', '.join(FIELDS)}.")],
    value: Annotated[str, typer.Argument(metavar="VALUE", help='"" for unknown.')],
    note: NoteOption = "",
    store: StoreOption = None,
) -> None:
    """Fix a field."""
    _tell(open_and_announce(store).corrections.set_field(accident, field, value, note=note))


@correct.command()
def undo(
    correction: Annotated[str, typer.Argument(metavar="CORRECTION", help="A correction's id.")],
    store: StoreOption = None,
) -> None:
    """Undo a correction."""
    _tell(open_and_announce(store).corrections.undo(correction))


@correct.command("list")
def list_corrections(
    accident: Annotated[str | None, typer.Argument(metavar="[ID]", help="Only this accident's.")] = None,
    store: StoreOption = None,
) -> None:
    """List corrections, and whether each still applies."""
    _print_standings(open_and_announce(store).corrections.standings(accident))


@correct.command("export")
def export_file(file: FileArgument, store: StoreOption = None) -> None:
    """Write all corrections to a file that can be shared."""
    open_and_announce(store).corrections.export_file(file)
    complain(f"Wrote {file}.")


@correct.command("import")
def import_file(file: FileArgument, store: StoreOption = None) -> None:
    """Take in corrections from such a file, and list those that were new."""
    _print_standings(open_and_announce(store).corrections.import_file(file))


def remove(accident: AccidentArgument, store: StoreOption = None) -> None:
    """Remove an accident and its stored texts. Its corrections are kept, in case it is ingested again.

    \b
    Example:
      railcause remove icc-2499
    """
    open_and_announce(store).remove(accident)
    print(printable(f"Removed {accident}."))


def review(
    accident: Annotated[str | None, typer.Argument(metavar="[ID]", help="Only this accident's.")] = None,
    store: StoreOption = None,
) -> None:
    """List what needs a human eye: unclassified and suggested causes first.

    `railcause correct` can accept, classify or dismiss each item.

    \b
    Example:
      railcause review
    """
    items = open_and_announce(store).review(accident)
    print_table(["accident", "reason", "detail"], [(item.accident, item.reason, item.detail) for item in items])
