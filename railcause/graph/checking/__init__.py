"""Checks accidents against the shapes and the ontology. The slow libraries load only when a check runs."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from railreports.records import Report


@dataclass
class CheckReport:
    """What a check found, and how much it covered."""

    total: int
    validated: int = 0  # accidents that SHACL saw
    reasoned: int = 0  # accidents that HermiT saw
    batches: int = 0
    has_java: bool = True
    violations: list[str] = field(default_factory=list)
    inconsistencies: list[str] = field(default_factory=list)
    reasoner_failure: str | None = None  # HermiT gave no answer, which is no fault of the data

    @property
    def passed(self) -> bool:
        return not (self.violations or self.inconsistencies or self.reasoner_failure)

    def summary(self) -> list[str]:
        lines = [
            f"SHACL: {self.validated:,} of {self.total:,} accidents checked; violations: {len(self.violations):,}.",
            self._reasoner_summary(),
        ]
        if self.validated < self.total:
            lines.append(
                f"Not checked: {self.total - self.validated:,} accidents. Those checked are a fixed sample of "
                "each source, drawn by a hash of the id; --all checks every one."
            )
        if self.batches > 1:
            lines.append(f"Checked in {self.batches:,} batches; accidents in different batches were not compared.")
        return lines

    def _reasoner_summary(self) -> str:
        if not self.has_java:
            return "HermiT: skipped, so OWL consistency was not checked. It needs `java` on the PATH."
        covered = f"{self.reasoned:,} of {self.total:,} accidents"
        if self.reasoner_failure:
            return f"HermiT: failed to run after {covered}, which says nothing about the data: {self.reasoner_failure}"
        if self.inconsistencies:
            return f"HermiT: {covered} checked; inconsistent. Only the first contradiction in a batch is named."
        return f"HermiT: the ontology and {covered} checked; consistent."


def check_reports(
    reports: Iterable[Report],
    total: int,
    progress: Callable[[int, int], None] | None = None,
    *,
    everything: bool = False,
) -> CheckReport:
    """Check the `total` reports or, if they are many and `everything` is not asked for, a fixed sample of them."""
    from railcause.graph.checking import reasoner, selection
    from railcause.graph.checking.shapes import shape_violations
    from railcause.graph.mapping import to_ntriples
    from railcause.graph.rdflib_view import rdflib_graph

    graphs: Iterable[selection.Graph]
    if everything:
        graphs, planned = ((report.id, to_ntriples(report)) for report in reports), total
    else:
        graphs = selection.sample(reports)
        planned = len(graphs)

    result = CheckReport(total, has_java=reasoner.has_java())
    if result.has_java:
        try:
            result.inconsistencies += reasoner.ontology_faults()
        except reasoner.ReasonerFailure as failure:
            result.reasoner_failure = str(failure)
    # Against a faulty ontology, sound accidents would be blamed.
    can_reason = result.has_java and result.passed

    for batch in selection.batches(graphs):
        result.violations += shape_violations(rdflib_graph(batch.values()))
        result.validated += len(batch)
        result.batches += 1
        if can_reason and not result.reasoner_failure:
            try:
                if ids := reasoner.contradiction(batch):
                    verb = "contradicts" if len(ids) == 1 else "together contradict"
                    result.inconsistencies.append(f"{', '.join(ids)}: {verb} the ontology")
                result.reasoned += len(batch)
            except reasoner.ReasonerFailure as failure:
                result.reasoner_failure = str(failure)
        if progress:
            progress(result.validated, planned)
    return result
