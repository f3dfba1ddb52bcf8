"""A diagram in DOT as an Altair chart. Graphviz lays it out, and each of its drawing operations becomes a mark."""

import json
import subprocess
import sys
from collections.abc import Iterator
from typing import Any

from railcause.common.errors import RailcauseError

# In a process of its own: Graphviz is not safe in threads, and its font library grumbles on stderr.
_LAY_OUT = (
    "import sys, pygraphviz; graph = pygraphviz.AGraph(string=sys.stdin.buffer.read().decode());"
    "sys.stdout.buffer.write(graph.draw(format='json', prog='dot'))"
)
_DASHES = {"solid": [1, 0], "dashed": [5, 3], "dotted": [1.5, 3]}
_SCALE = 1.2  # pixels to a point


def chart_of(dot: str) -> Any:
    import altair as alt

    graph = _laid_out(dot)
    *_, width, height = (_SCALE * float(edge) for edge in graph["bb"].split(","))
    parts = [*graph.get("objects", ()), *graph.get("edges", ())]
    marks = [mark for part in parts for name in ("_draw_", "_hdraw_", "_ldraw_") for mark in _marks(part.get(name, ()))]

    def layer(kind: str, *fields: str, **fixed: object) -> Any:
        own = alt.InlineData([mark for mark in marks if fields[0] in mark])
        from_data = {name: alt.ExprRef(f"datum.{name}") for name in (*fields, "x", "fill")}
        mark: Any = {"type": kind, "y": alt.ExprRef("height + datum.y"), **from_data, **fixed}
        return alt.Chart(own, mark=mark)

    # A symbol of size 4 is drawn at the size of its path.
    shapes = layer("point", "shape", "stroke", "strokeWidth", "strokeDash", size=4, opacity=1)
    words = layer("text", "text", "fontSize", baseline="alphabetic")
    return alt.layer(shapes, words).properties(width=width, height=height)


def _laid_out(dot: str) -> Any:
    done = subprocess.run([sys.executable, "-P", "-c", _LAY_OUT], input=dot.encode(), capture_output=True)
    if done.returncode:
        reason = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        raise RailcauseError(f"Graphviz could not lay out the diagram: {reason}")
    return json.loads(done.stdout, strict=False)


def _marks(operations: list[dict[str, Any]]) -> Iterator[dict[str, Any]]:
    """The operations are those of https://graphviz.org/docs/outputs/canon/#xdot, whose y runs upwards."""
    pen: dict[str, Any] = {"strokeWidth": 1, "strokeDash": _DASHES["solid"]}
    fill, size = None, 0
    for step in operations:
        match step["op"]:
            case "c":
                pen["stroke"] = step["color"]
            case "C":
                fill = step["color"]
            case "F":
                size = _SCALE * step["size"]
            case "S" if step["style"] in _DASHES:
                pen["strokeDash"] = _DASHES[step["style"]]
            case "S" if step["style"].startswith("setlinewidth"):
                pen["strokeWidth"] = float(step["style"].removeprefix("setlinewidth").strip("()"))
            case "T":
                (x, y), text = step["pt"], step["text"].replace("\\\\", "\\")
                yield {"text": text, "x": _SCALE * x, "y": -_SCALE * y, "fill": pen["stroke"], "fontSize": size}
            case "b" | "B" | "p" | "P" as kind:
                start, *rest = (f"{_SCALE * x:.1f},{-_SCALE * y:.1f}" for x, y in step["points"])
                path = f"M{start}C{' '.join(rest)}" if kind in "bB" else f"M{start}L{' '.join(rest)}Z"
                yield {"shape": path, "x": 0, "y": 0, "fill": fill if kind.isupper() else None, **pen}
