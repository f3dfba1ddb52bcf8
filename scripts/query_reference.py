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
        "Give a filter as `--param NAME=VALUE`. Nearly every query takes the filters from `railroad` to `weather`,",
        "which select accidents. The last five select causes, and [the library](#the-library) shows which queries take",
        "them. Separate several values with commas. Write a range as `0`, `5..`, `..20` or `5..20`; an unknown value",
        "matches no range.",
        "",
        "`mode` chooses which causes are counted or listed. In contrast, `causes`, `either` and `without` select whole",
        "accidents by their counted causes, and ignore `hedged`, `inferred` and `narrated`.",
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
