"""`railcause network` and `railcause coverage`."""

from railcause.frontends.cli.query import ParamOption, parse_params
from railcause.frontends.cli.terminal import StoreOption, complain, open_and_announce
from railcause.frontends.cli.text_tables import print_table


def network(param: ParamOption = None, store: StoreOption = None) -> None:
    """Rank the failure modes by how central they are among modes that lead to modes.

    \b
    Example:
      railcause network --param source=icc
    """
    from railcause.research.networks import central_modes

    modes = open_and_announce(store).mode_network(parse_params(param))
    columns = ["mode", "causes", "effects", "degree", "betweenness"]
    print_table(columns, [[row[column] for column in columns] for row in central_modes(modes)])
    for note in modes.graph["notes"]:
        complain(note)


def coverage(param: ParamOption = None, store: StoreOption = None) -> None:
    """Find the smallest sets of safeguards that touch the most accidents.

    \b
    Example:
      railcause coverage --param from=1936
    """
    result = open_and_announce(store).safeguard_coverage(parse_params(param))
    rows = [(", ".join(cover.safeguards), cover.accidents, f"{cover.share:.0%}") for cover in result.covers]
    print_table(["safeguards", "accidents", "of those that any touches"], rows)
    for note in result.notes:
        complain(note)
