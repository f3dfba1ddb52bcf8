"""Rewrites docs/terms.md from the ontology."""

from collections.abc import Iterable
from pathlib import Path

from railcause.graph.glossary import classes, properties
from railcause.graph.vocabulary import concepts

PAGE = Path(__file__).parents[1] / "docs" / "terms.md"
_HEAD = """# The ontology's terms

This page lists the ontology's classes, properties and failure modes, for looking up when you write SPARQL. Names
without a prefix are in `rc:`. For example, this query uses the class `Derailment`, the property `causalMode` and the
failure mode `mode-signal-not-obeyed`:

```sh
railcause query --sparql 'SELECT ?id { ?a a rc:Derailment ; rc:causalMode rc:mode-signal-not-obeyed ; rc:id ?id }'
```

[The ontology](ontology.md) explains how the terms fit together, and `railcause export -o ontology.html` documents each
one with its axioms and synonyms. `python scripts/term_reference.py` generates this page from the ontology.
"""


def _table(title: str, header: list[str], rows: Iterable[list[str]]) -> str:
    lines = (f"| {' | '.join(row)} |\n" for row in (header, ["---"] * len(header), *rows))
    return f"## {title}\n\n{''.join(lines)}"


def reference() -> str:
    def rows(*, defined: bool) -> Iterable[list[str]]:
        chosen = (one for one in sorted(classes(), key=lambda one: one.name) if bool(one.equivalent_to) == defined)
        return ([f"`{one.name}`", one.parent and f"`{one.parent}`", one.definition] for one in chosen)

    modes = ([f"`mode-{m.id}`", f"`family-{m.family}`", m.definition] for m in concepts("mode").values())
    described = ([f"`{p.name}`", f"`{p.domain}`", f"`{p.range}`", p.definition] for p in properties())
    lists = (
        [f"`{one.name}`", ", ".join(f"`{member.name}`" for member in one.members)]
        for one in classes()
        if one.members and one.name != "FailureMode"
    )
    return "\n".join([
        _HEAD,
        _table("Classes that an axiom defines", ["class", "narrows", "meaning"], rows(defined=True)),
        _table("Other classes", ["class", "subclass of", "meaning"], rows(defined=False)),
        _table("Properties", ["property", "of", "value", "meaning"], described),
        _table("Failure modes", ["mode", "family", "meaning"], modes),
        _table("Other fixed lists", ["class", "members"], lists),
    ])  # fmt: skip


if __name__ == "__main__":
    PAGE.write_text(reference(), "utf-8")
