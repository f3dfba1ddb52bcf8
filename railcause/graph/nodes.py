"""A small builder that writes one accident's triples as N-Triples lines.

Tabs stand between the terms, and never inside one, so that DuckDB can read the lines as a table.
"""

from collections.abc import Iterable

from railcause.graph.defined_classes import TYPE, Thing, asked_properties, defined_classes
from railcause.graph.terms import OWL, RC, RDF, RDFS, accident_iri, literal, segment
from railreports.records import Evidence

Value = str | int | float | bool | None


class Node:
    """Each method adds triples about one subject. A value of None adds nothing."""

    __slots__ = ("_asked", "_facts", "_lines", "iri")

    def __init__(self, iri: str, lines: list[str]) -> None:
        self.iri = iri
        self._lines = lines
        self._asked = asked_properties()
        self._facts: list[tuple[str, Node | str]] = []  # those on which the defined classes depend

    def as_thing(self) -> Thing:
        return frozenset((name, value if isinstance(value, str) else value.as_thing()) for name, value in self._facts)

    def is_a(self, class_name: str) -> None:
        self._facts.append((TYPE, RC + class_name))
        self._lines.append(f"<{self.iri}>\t<{RDF}type>\t<{RC}{class_name}>\t.\n")

    def label(self, text: str) -> None:
        self._lines.append(f"<{self.iri}>\t<{RDFS}label>\t{literal(text)}\t.\n")

    def values(self, **properties: Value) -> None:
        for name, value in properties.items():
            if value is not None:
                self._lines.append(f"<{self.iri}>\t<{RC}{name}>\t{literal(value)}\t.\n")
                if name in self._asked:
                    self._facts.append((RC + name, literal(value)))

    def link(self, name: str, target: "Node | str | None") -> None:
        if target is not None:
            self._lines.append(
                f"<{self.iri}>\t<{RC}{name}>\t<{target if isinstance(target, str) else target.iri}>\t.\n"
            )
            if name in self._asked:
                self._facts.append((RC + name, target))

    def concept(self, name: str, scheme: str, concept_id: str | None) -> None:
        if concept_id is not None:
            self.link(name, f"{RC}{scheme}-{concept_id}")


def declared(iri: str, lines: list[str], class_name: str, label: str | None = None) -> Node:
    node = Node(iri, lines)
    node.is_a(class_name)
    # owlready2 lists only the individuals that are declared as such.
    lines.append(f"<{iri}>\t<{RDF}type>\t<{OWL}NamedIndividual>\t.\n")
    if label:
        node.label(label)
    return node


class AccidentGraph:
    """The triples of one accident, and of the shared things (railroads, places, rules) that it names."""

    def __init__(self, accident_id: str) -> None:
        self.lines: list[str] = []
        self._nodes: dict[str, Node] = {}
        self.accident = self.node(accident_iri(accident_id), "Accident")

    def node(self, iri: str, class_name: str, label: str | None = None) -> Node:
        if iri not in self._nodes:
            self._nodes[iri] = declared(iri, self.lines, class_name, label)
        return self._nodes[iri]

    def part(self, name: str, key: str | int, class_name: str, label: str | None = None) -> Node:
        """Something that only this accident has, hung on it by the property `name`."""
        node = self.node(self._part_iri(name, key), class_name, label)
        self.accident.link(name, node)
        return node

    def find(self, name: str, key: str | None) -> Node | None:
        return None if key is None else self._nodes.get(self._part_iri(name, key))

    def passage(self, evidence: Evidence) -> Node:
        iri = f"{self.accident.iri}/evidence/{evidence.start}-{evidence.end}"
        if iri not in self._nodes:
            self.node(iri, "Evidence").values(
                quote=evidence.quote, start=evidence.start, end=evidence.end, section=evidence.section,
                page=evidence.page,
            )  # fmt: skip
        return self._nodes[iri]

    def attest(self, node: Node, evidence: Iterable[Evidence], fact: str | None = None) -> None:
        """With `fact`, the passages support only that fact about the node: "awake" gives rc:awakeEvidence."""
        for position, passage in enumerate(evidence):
            node.link(f"{fact}Evidence" if fact else "evidence", self.passage(passage))
            if position == 0:
                node.values(**{f"{fact or 'main'}Quote": passage.quote})

    def add_defined_classes(self) -> None:
        for node, names in [(node, defined_classes(node.as_thing())) for node in self._nodes.values()]:
            for name in names:
                node.is_a(name)

    def _part_iri(self, name: str, key: str | int) -> str:
        return f"{self.accident.iri}/{name}/{segment(str(key))}"
