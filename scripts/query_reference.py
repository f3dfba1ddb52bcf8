"""Rewrites the tables in docs/queries.md from the queries' headers."""

import re
from pathlib import Path

from railcause import list_queries
from railcause.sparql.filters import FACTOR_FILTERS, FILTERS

PAGE = Path(__file__).parents[1] / "docs" / "queries.md"


def _row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def tables() -> str:
    lines = [
        "## Filters",
        "",
        "Nearly every query takes those down to `weather`. Several values have commas between them. A range is",
        "`0`, `5..`, `..20` or `5..20`, and an unknown figure is in none. `causes`, `either` and `without` pick whole",
        "accidents by their counted causes, whatever `hedged`, `inferred` and `narrated` say; `mode` picks the causes.",
        "",
    ]
    lines += [_row("filter", "type", "meaning"), "|---|---|---|"]
    lines += [_row(f"`{p.name}`", p.signature, p.description) for p in FILTERS.values()]
    lines += ["", "## The library", "", _row("query", "question", "further parameters"), "|---|---|---|"]
    for query in list_queries():
        own = [f"`{p.name}` ({p.signature})" for p in query.parameters if p is not FILTERS.get(p.name)]
        shared = [f"`{p.name}`" for p in query.parameters if p.name in FACTOR_FILTERS]
        lines.append(_row(f"`{query.name}`", query.question, ", ".join(own + shared)))
    return "\n".join(lines)


def updated(page: str) -> str:
    return re.sub(r"(?s)(?<=<!-- generated: library -->\n).*(?=<!-- end: library -->)", lambda _: f"{tables()}\n", page)


if __name__ == "__main__":
    PAGE.write_text(updated(PAGE.read_text("utf-8")), "utf-8")
