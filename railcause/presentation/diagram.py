"""One accident's why-because diagram, and the network of modes, in Graphviz's DOT language."""

import textwrap
from collections.abc import Callable
from typing import TYPE_CHECKING

from railcause.common.wording import accident_title, standing
from railcause.graph.vocabulary import failure_modes
from railcause.presentation.palette import INK, mode_colour, tint
from railreports.records import Factor, Report

if TYPE_CHECKING:
    import networkx

_STYLE = (
    'graph [rankdir=LR, bgcolor=transparent, fontname="Helvetica", fontsize=11, nodesep=0.25, ranksep=0.35];',
    f'node [shape=box, fontname="Helvetica", fontsize=11, fontcolor="{INK}", margin="0.1,0.08"];',
    f'edge [color="#6b7785", arrowsize=0.8, fontname="Helvetica", fontsize=10, fontcolor="{INK}"];',
)
_NETWORK_NODES = 'node [style="rounded,filled", fontsize=13, height=0.3, margin="0.08,0.05"];'
_BORDERS = {"probable": "dashed", "possible": "dashed", "inferred": "dotted"}
LEGEND = (
    "A heavy border marks a primary cause, a dashed one a hedged finding, and a dotted one railcause's own inference. "
    "A solid arrow rests on the report's words, a dashed one on a rule of railroading."
)


def dot_string(*lines: str, width: int = 26) -> str:
    """Text that Graphviz shows as typed: it would expand backslash escapes and HTML entities."""
    wrapped = (piece for line in lines for piece in textwrap.wrap(line, width))
    escaped = (piece.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") for piece in wrapped)
    return '"' + "\\n".join(escaped) + '"'


def to_dot(report: Report) -> str:
    by_rule = {(link.cause, link.effect) for link in report.links if link.support == "rule"}
    drawn = _drawn_as(report)
    factors = [factor for factor in report.factors if drawn[factor.id] == factor.id]
    arrows = {}
    for cause, effect in report.causal_steps():
        style = "dashed" if effect and (cause.id, effect.id) in by_rule else "solid"
        arrows[dot_string(drawn[cause.id]), dot_string(drawn[effect.id]) if effect else "accident"] = style
    lines = [
        'digraph "why-because" {',
        *_STYLE,
        *_aside([factor for factor in factors if not factor.is_causal and factor.finding is None]),
        f'accident [label={dot_string(accident_title(report))}, style=filled, fillcolor="{INK}", fontcolor=white];',
        *(_causal_node(factor) for factor in factors if factor.is_causal),
        *(f"{start} -> {end} [style={style}];" for (start, end), style in arrows.items() if start != end),
    ]
    return "\n  ".join(lines) + "\n}\n"


def _drawn_as(report: Report) -> dict[str, str]:
    """The factor that stands for each. Of the causes that several findings give one mode, the firmest is drawn."""
    firmest: dict[str, str] = {}
    for factor in sorted(report.factors, key=lambda factor: (factor.role != "primary", factor.basis in _BORDERS)):
        if factor.finding and factor.is_causal:
            firmest.setdefault(factor.mode, factor.id)
    return {one.id: firmest[one.mode] if one.finding and one.is_causal else one.id for one in report.factors}


def network_dot(network: "networkx.DiGraph[str]", link: Callable[[str], str]) -> str:
    """`link` gives the URL of a mode. An arrow is dashed where no report's own words state it."""
    lines = ['digraph "Causes that lead to causes" {', *_STYLE, "graph [nodesep=0.18];", _NETWORK_NODES]
    for mode, about in network.nodes(data=True):
        colour, url = mode_colour(mode), link(mode).replace("&", "&amp;")
        lines.append(
            f'"{mode}" [label={dot_string(about["label"], width=15)}, color="{colour}", '
            f'fillcolor="{tint(colour)}", href="{url}", tooltip="{about["label"]}"];'
        )
    most = max((about["accidents"] for *_, about in network.edges(data=True)), default=1)
    for cause, effect, about in network.edges(data=True):
        count, stated = about["accidents"], about["stated"]
        lines.append(
            f'"{cause}" -> "{effect}" [label=" {count} ", style={"solid" if stated else "dashed"}, fontsize=12, '
            f'penwidth={0.8 + 2.2 * count / most:.1f}, tooltip="{stated} of {count} in the words of the report"];'
        )
    return "\n  ".join(lines) + "\n}\n"


def _aside(factors: list[Factor]) -> list[str]:
    if not factors:
        return []
    return [
        'graph [pack=30, packmode="array_i1"];',  # beside the causes, not among them
        'subgraph cluster_aside { label="Not counted as causes"; color="#c9ced4"; style=rounded; fontcolor="#5b6672";',
        *(f'{_node(factor)}, style=rounded, color="#a3a7ad", fontcolor="#5b6672"];' for factor in factors),
        "}",
    ]


def _node(factor: Factor) -> str:
    return f"{dot_string(factor.id)} [label={dot_string(failure_modes()[factor.mode].label, f'({standing(factor)})')}"


def _causal_node(factor: Factor) -> str:
    colour = mode_colour(factor.mode)
    style = f"rounded,filled,{_BORDERS.get(factor.basis, 'solid')}"
    width = 3 if factor.role == "primary" else 1.4
    return f'{_node(factor)}, style="{style}", color="{colour}", fillcolor="{tint(colour)}", penwidth={width}];'
