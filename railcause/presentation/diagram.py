"""One accident's why-because diagram, and the network of modes, in Graphviz's DOT language."""

import textwrap
from collections.abc import Callable, Collection
from typing import TYPE_CHECKING

from railcause.common.wording import accident_title, footing, standing
from railcause.graph.vocabulary import modes_under
from railcause.presentation.labels import label, links_in_words
from railcause.presentation.palette import INK, mode_colour, tint
from railcause.presentation.why_because import WhyBecause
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
_LINE = 20  # characters
_QUOTES = "Show the quotes"
_HEDGED = "#a8650a"
_ARROWS = (
    "A solid arrow rests on the report's words, an amber one with a hollow head on hedged words, and a dashed one only "
    "on a rule of railroading."
)
LEGEND = (
    "A heavy border marks a primary cause, a dashed one a hedged finding, and a dotted one railcause's own inference. "
    f"{_ARROWS}"
)
NETWORK_LEGEND = f"Numbers count accidents, and an arrow takes the style of the firmest. {_ARROWS}"

Url = Callable[..., str]  # of a box, given its id; or of an arrow, given those of its two boxes


def dot_string(*lines: str, width: int = 26) -> str:
    """Text that Graphviz shows as typed: it would expand backslash escapes and HTML entities."""
    wrapped = (piece for line in lines for piece in textwrap.wrap(line, width))
    escaped = (piece.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") for piece in wrapped)
    return '"' + "\\n".join(escaped) + '"'


def to_dot(report: Report, url: Url | None = None) -> str:
    graph, title = WhyBecause(report), dot_string(accident_title(report), width=_LINE)
    lines = [
        'digraph "why-because" {',
        *_STYLE,
        *_aside([factor for factor, *_ in graph.aside.values()], url),
        f'accident [label={title}, tooltip="The accident", style=filled, fillcolor="{INK}", fontcolor=white];',
        *(_causal_node(factor, url) for factor, *_ in graph.causes.values()),
    ]
    for (start, end), (link, *_) in graph.arrows.items():
        style = _arrow_style(is_stated=link.support == "text", is_hedged=link.hedge is not None)
        style += f', label="{link.hedge}"' if link.hedge else ""
        lines.append(f"{dot_string(start)} -> {dot_string(end)} [{style}{_href(url, footing(link), start, end)}];")
    lines += [f"{dot_string(box)} -> accident [style=solid{_href(url, _QUOTES, box)}];" for box in graph.last]
    return "\n  ".join(lines) + "\n}\n"


def network_dot(network: "networkx.DiGraph[str]", url: Url | None = None, chosen: Collection[str] = ()) -> str:
    """The `chosen` modes, and those under them, get a heavy border."""
    marked = {mode.id for mode in modes_under(*chosen)}
    spacing = f"graph [nodesep={0.35 if chosen else 0.18}];"  # arrows that meet in one box need room for their numbers
    lines = ['digraph "Causes that lead to causes" {', *_STYLE, spacing, _NETWORK_NODES]
    for mode, about in network.nodes(data=True):
        colour = mode_colour(mode)
        lines.append(
            f'"{mode}" [label={dot_string(about["label"], width=15)}, color="{colour}", fillcolor="{tint(colour)}", '
            f"penwidth={3 if mode in marked else 1}{_href(url, about['label'], mode)}];"
        )
    most = max([5, *(about["accidents"] for *_, about in network.edges(data=True))])  # an arrow of 1 is never heavy
    for cause, effect, about in network.edges(data=True):
        count, stated, hedged = about["accidents"], about["stated"], about["hedged"]
        mixed = f" \\n ({count - stated} by rule)" if 0 < stated < count else ""
        hint = f"{label('mode', cause)} → {label('mode', effect)}: {links_in_words(count, stated, hedged)}"
        lines.append(
            f'"{cause}" -> "{effect}" [label=" {count}{mixed} ", fontsize=12, '
            f"penwidth={0.8 + 2.2 * count / most:.1f}, "
            f"{_arrow_style(is_stated=stated > 0, is_hedged=hedged == stated)}{_href(url, hint, cause, effect)}];"
        )
    return "\n  ".join(lines) + "\n}\n"


def _arrow_style(*, is_stated: bool, is_hedged: bool) -> str:
    if not is_stated:
        return "style=dashed"
    return f'style=solid, arrowhead=empty, color="{_HEDGED}", fontcolor="{_HEDGED}"' if is_hedged else "style=solid"


def _href(url: Url | None, hint: str, *boxes: str) -> str:
    """`hint` is railcause's own wording. An address is percent-encoded, so it holds no quotation mark."""
    return f', href="{url(*boxes).replace("&", "&amp;")}", tooltip="{hint}", labeltooltip="{hint}"' if url else ""


def _aside(factors: list[Factor], url: Url | None) -> list[str]:
    if not factors:
        return []
    return [
        'graph [pack=30, packmode="array_i1"];',  # beside the causes, not among them
        'subgraph cluster_aside { label="Not counted as causes"; color="#c9ced4"; style=rounded; fontcolor="#5b6672";',
        *(f'{_node(factor, url)}, style=rounded, color="#a3a7ad", fontcolor="#5b6672"];' for factor in factors),
        "}",
    ]


def _node(factor: Factor, url: Url | None) -> str:
    words = dot_string(label("mode", factor.mode), f"({standing(factor)})", width=_LINE)
    return f"{dot_string(factor.id)} [label={words}{_href(url, _QUOTES, factor.id)}"


def _causal_node(factor: Factor, url: Url | None) -> str:
    colour = mode_colour(factor.mode)
    style = f"rounded,filled,{_BORDERS.get(factor.basis, 'solid')}"
    width = 3 if factor.role == "primary" else 1.4
    return f'{_node(factor, url)}, style="{style}", color="{colour}", fillcolor="{tint(colour)}", penwidth={width}];'
