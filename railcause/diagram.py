"""One accident's why-because diagram, in Graphviz's DOT language."""

import textwrap

from railcause.graph.vocabulary import failure_modes
from railcause.palette import FAMILY_COLOURS, INK, tint
from railcause.wording import accident_title, standing
from railreports.records import Factor, Report

_BORDERS = {"probable": "dashed", "possible": "dashed", "inferred": "dotted"}
LEGEND = (
    "A heavy border marks a primary cause, a dashed one a hedged finding, and a dotted one railcause's own inference. "
    "A solid arrow rests on the report's words, a dashed one on a rule of railroading."
)


def dot_string(*lines: str) -> str:
    """Text that Graphviz shows as typed: it would expand backslash escapes and HTML entities."""
    wrapped = (piece for line in lines for piece in textwrap.wrap(line, 26))
    escaped = (piece.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") for piece in wrapped)
    return '"' + "\\n".join(escaped) + '"'


def to_dot(report: Report) -> str:
    by_rule = {(link.cause, link.effect) for link in report.links if link.support == "rule"}
    lines = [
        'digraph "why-because" {',
        'graph [rankdir=LR, bgcolor=transparent, fontname="Helvetica", fontsize=11, nodesep=0.25, ranksep=0.45];',
        f'node [shape=box, fontname="Helvetica", fontsize=11, fontcolor="{INK}", margin="0.18,0.1"];',
        'edge [color="#6b7785", arrowsize=0.8];',
        f'accident [label={dot_string(accident_title(report))}, style=filled, fillcolor="{INK}", fontcolor=white];',
        *(_causal_node(factor) for factor in report.factors if factor.is_causal),
    ]
    for cause, effect in report.causal_steps():
        style = "dashed" if effect and (cause.id, effect.id) in by_rule else "solid"
        lines.append(f"{dot_string(cause.id)} -> {dot_string(effect.id) if effect else 'accident'} [style={style}];")
    if aside := [factor for factor in report.factors if not factor.is_causal]:
        lines += [
            'subgraph cluster_aside { label="Not counted as causes"; color="#c9ced4"; fontcolor="#5b6672";',
            *(f'{_node(factor)}, style=rounded, color="#a3a7ad", fontcolor="#5b6672"];' for factor in aside),
            "}",
        ]
    return "\n  ".join(lines) + "\n}\n"


def _node(factor: Factor) -> str:
    return f"{dot_string(factor.id)} [label={dot_string(failure_modes()[factor.mode].label, f'({standing(factor)})')}"


def _causal_node(factor: Factor) -> str:
    colour = FAMILY_COLOURS[failure_modes()[factor.mode].family]
    style = f"rounded,filled,{_BORDERS.get(factor.basis, 'solid')}"
    width = 3 if factor.role == "primary" else 1.4
    return f'{_node(factor)}, style="{style}", color="{colour}", fillcolor="{tint(colour)}", penwidth={width}];'
