"""The records as nodes and edges with attributes: the one graph behind GraphML, GEXF, Neo4j and networkx."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from railcause.common.wording import accident_title, link_text, person_title, rule_title, signal_title, train_title
from railcause.graph.terms import segment
from railcause.graph.vocabulary import concepts, failure_modes
from railcause.presentation.facts import overrun_in_words
from railcause.sharing.export.seen import first_sightings
from railreports.records import Evidence, Report
from railreports.sources import issuer_of

Value = str | int | float | bool
Attributes = dict[str, Value]

CONDITIONS: dict[str, type] = {
    **dict.fromkeys(
        (
            "speed",
            "highest_speed",
            "tons",
            "cars_derailed",
            "hazardous_cars",
            "cars_releasing",
            "evacuated",
            "temperature",
            "positive_alcohol_tests",
            "positive_drug_tests",
        ),
        int,
    ),
    **dict.fromkeys(("engineer_hours", "conductor_hours", "latitude", "longitude"), float),
    **dict.fromkeys(("signalled", "remote_control"), bool),
    **dict.fromkeys(
        ("track_type", "track_class", "train_control", "light", "milepost", "subdivision", "operation"), str
    ),
}
NODE_ATTRIBUTES: dict[str, type] = {
    **dict.fromkeys(("label", "type", "accident", "source", "date", "time", "place", "state", "kind"), str),
    **dict.fromkeys(("year", "killed", "injured"), int),
    **dict.fromkeys(("weather", "cause", "mode", "role", "basis", "injury", "shown", "by", "status", "quote"), str),
    **dict.fromkeys(("retelling", "causal", "violated"), bool),
    **dict.fromkeys(("country", "issuer", "level", "method", "number"), str),
    "confidence": float,
    **dict.fromkeys(("breach", "hedge"), str),
    **CONDITIONS,
    **dict.fromkeys(("distance_m", "experience_years", "hours_on_duty", "hours_awake"), float),
    **dict.fromkeys(("experience_quote", "on_duty_quote", "awake_quote", "addressee", "book"), str),
    "position": int,
    "reiterated": bool,
}
EDGE_ATTRIBUTES: dict[str, type] = dict.fromkeys(("label", "type", "support", "rule", "quote", "hedge", "text"), str)


class Node(NamedTuple):
    id: str
    attributes: Attributes


class Edge(NamedTuple):
    source: str
    target: str
    attributes: Attributes

    @property
    def id(self) -> str:
        """Unique, since at most one edge runs from one node to another."""
        return f"{self.source}|{self.target}"


def elements(reports: Iterable[Report]) -> Iterator[Node | Edge]:
    """Every node and edge once. An edge comes after both of its nodes."""
    with first_sightings() as is_new:
        for report in reports:
            graph = _Accident(report, is_new)
            _add_trains_and_people(graph, report)
            _add_signals(graph, report)
            _add_rules_and_remedies(graph, report)
            _add_findings(graph, report)
            _add_factors(graph, report)
            yield from graph.nodes.values()
            yield from graph.edges.values()


def _known(attributes: dict[str, Value | None]) -> Attributes:
    return {name: value for name, value in attributes.items() if value is not None}


def _quote(evidence: list[Evidence]) -> str | None:
    return evidence[0].quote if evidence else None


class _Accident:
    """One accident's nodes and edges, with those of the shared nodes that no earlier accident named."""

    def __init__(self, report: Report, is_new: Callable[[str], bool]) -> None:
        self.nodes: dict[str, Node] = {}
        self.edges: dict[tuple[str, str], Edge] = {}
        self.id = f"accident/{segment(report.id)}"
        self._accident = report.id
        self._is_new = is_new
        self._node(
            self.id, "Accident", accident_title(report), accident=report.id, source=report.source, date=report.date,
            year=int(report.date[:4]) if report.date else None, time=report.time, place=report.place,
            state=report.state, kind=report.kind, killed=report.killed, injured=report.injured, weather=report.weather,
            cause=report.cause, retelling=report.retelling, country=report.country, number=report.reference,
            issuer=issuer_of(report),
            **{name: getattr(report, name) for name in CONDITIONS},
        )  # fmt: skip

    def part(self, node_type: str, key: str | int, label: str, **attributes: Value | None) -> str:
        node = self._part_id(node_type, str(key))
        self._node(node, node_type, label, accident=self._accident, **attributes)
        self.edge(self.id, f"HAS_{node_type.upper()}", node)
        return node

    def find(self, node_type: str, key: str | None) -> str | None:
        node = self._part_id(node_type, key) if key else None
        return node if node in self.nodes else None

    def shared(self, node_type: str, key: str, label: str, **attributes: Value | None) -> str:
        node = f"{node_type.lower()}/{segment(key)}"
        if self._is_new(node):
            self._node(node, node_type, label, **attributes)
        return node

    def railroad(self, name: str | None) -> str | None:
        return self.shared("Railroad", name, name) if name else None

    def mode(self, mode_id: str) -> str:
        mode = failure_modes()[mode_id]
        is_family = mode_id in concepts("family")
        node = self.shared("Family" if is_family else "Mode", mode_id, mode.label, mode=mode_id)
        if node in self.nodes and not is_family:
            self.edge(node, "IN_FAMILY", self.mode(mode.family))
        return node

    def edge(self, source: str | None, edge_type: str, target: str | None, **attributes: Value | None) -> None:
        if source and target:
            label = edge_type.lower().replace("_", " ")
            self.edges[source, target] = Edge(source, target, _known({"label": label, "type": edge_type, **attributes}))

    def _node(self, node: str, node_type: str, label: str, **attributes: Value | None) -> None:
        self.nodes[node] = Node(node, _known({"label": label, "type": node_type, **attributes}))

    def _part_id(self, node_type: str, key: str) -> str:
        return f"{self.id}/{node_type.lower()}/{segment(key)}"


def _add_trains_and_people(graph: _Accident, report: Report) -> None:
    for railroad in report.railroads:
        graph.edge(graph.id, "ON_RAILROAD", graph.railroad(railroad.name))
    for position, train in enumerate(report.trains, 1):
        key = train.number if train.number and not graph.find("Train", train.number) else f"unnamed {position}"
        node = graph.part("Train", key, train_title(train), kind=train.service, quote=_quote(train.evidence))
        graph.edge(node, "BELONGS_TO", graph.railroad(train.railroad))
    for person in report.people:
        node = graph.part(
            "Person", person.id, person_title(person), role=person.role, injury=person.injury,
            quote=_quote(person.evidence), experience_years=person.experience_years,
            experience_quote=_quote(person.experience_evidence), hours_on_duty=person.hours_on_duty,
            on_duty_quote=_quote(person.on_duty_evidence), hours_awake=person.hours_awake,
            awake_quote=_quote(person.awake_evidence),
        )  # fmt: skip
        graph.edge(node, "ON_TRAIN", graph.find("Train", person.train))


def _add_signals(graph: _Accident, report: Report) -> None:
    for signal in report.signals:
        node = graph.part(
            "Signal", signal.name, signal_title(signal.name), kind=signal.type, role=signal.function,
            quote=_quote(signal.evidence),
        )  # fmt: skip
        graph.edge(node, "BELONGS_TO", graph.railroad(signal.railroad))
    for position, seen in enumerate(report.observations, 1):
        label = f"{seen.shown}, according to {'a witness' if seen.by == 'witness' else 'the report'}"
        node = graph.part(
            "Observation", position, label, shown=seen.shown, by=seen.by, hedge=seen.hedge, position=position,
            quote=_quote(seen.evidence),
        )  # fmt: skip
        graph.edge(node, "OF_SIGNAL", graph.find("Signal", seen.signal))
        graph.edge(node, "WITNESS", graph.find("Person", seen.witness))
        graph.edge(node, "SHOWN_TO", graph.find("Train", seen.train))
    for position, overrun in enumerate(report.overruns, 1):
        node = graph.part(
            "Overrun",
            position,
            overrun_in_words(overrun),
            distance_m=overrun.distance_m,
            quote=_quote(overrun.evidence),
        )
        graph.edge(node, "PASSED_SIGNAL", graph.find("Signal", overrun.signal))
        graph.edge(node, "PASSED_BY", graph.find("Train", overrun.train))


def _add_rules_and_remedies(graph: _Accident, report: Report) -> None:
    for rule in report.rules:
        node = graph.part(
            "Rule", rule.id, rule_title(rule), violated=rule.violated, breach=rule.breach, book=rule.book,
            quote=_quote(rule.evidence),
        )  # fmt: skip
        graph.edge(node, "BELONGS_TO", graph.railroad(rule.railroad))
        if rule.standard:
            label = concepts("standard")[rule.standard].label
            graph.edge(node, "STANDARD_RULE", graph.shared("StandardRule", rule.standard, label))
    for position, guard in enumerate(report.safeguards, 1):
        label = f"{guard.kind.replace('-', ' ')} ({guard.state})"
        graph.part("Safeguard", position, label, kind=guard.kind, status=guard.state, quote=_quote(guard.evidence))
    for position, advice in enumerate((*report.recommendations, *report.reiterated), 1):
        node = graph.part(
            "Recommendation", position, advice.text, number=advice.number, addressee=advice.addressee,
            reiterated=position > len(report.recommendations), quote=_quote(advice.evidence),
        )  # fmt: skip
        for mode in advice.modes:
            graph.edge(node, "ADDRESSES", graph.mode(mode))


def _add_findings(graph: _Accident, report: Report) -> None:
    for finding in report.findings:
        node = graph.part("Finding", finding.id, finding.text, level=finding.level, quote=_quote(finding.evidence))
        graph.edge(node, "LISTED_UNDER", graph.find("Finding", finding.parent))


def _add_factors(graph: _Accident, report: Report) -> None:
    for factor in report.factors:
        mode = graph.mode(factor.mode)
        node = graph.part(
            "Factor", factor.id, failure_modes()[factor.mode].label, mode=factor.mode, role=factor.role,
            basis=factor.basis, causal=factor.is_counted, quote=_quote(factor.evidence), method=factor.method,
            confidence=factor.confidence,
        )  # fmt: skip
        graph.edge(node, "FROM_FINDING", graph.find("Finding", factor.finding))
        for name in factor.railroads:
            graph.edge(node, "FAILURE_OF", graph.railroad(name))
        graph.edge(node, "OF_MODE", mode)
        if factor.is_counted:
            graph.edge(graph.id, "CAUSAL_MODE", mode)
        involved = {"Person": factor.people, "Signal": factor.signals, "Rule": factor.rules, "Train": factor.trains}
        for node_type, keys in involved.items():
            for key in keys:
                graph.edge(node, "INVOLVES", graph.find(node_type, key))
    links = {(link.cause, link.effect): link for link in report.links}
    for cause, effect in report.causal_steps():
        source = graph.find("Factor", cause.id)
        if effect is None:
            graph.edge(source, "LEADS_TO", graph.id)
        else:
            link, target = links[cause.id, effect.id], graph.find("Factor", effect.id)
            graph.edge(
                source, "LEADS_TO", target, support=link.support, rule=link.rule, quote=_quote(link.evidence),
                hedge=link.hedge, text=link_text(link),
            )  # fmt: skip
