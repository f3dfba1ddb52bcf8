"""SHACL validation."""

import pyshacl
from rdflib import SH, Graph, URIRef

from railcause.common.resources import SHAPES
from railcause.graph.terms import ID, RC


def shape_violations(graph: Graph) -> list[str]:
    """What is wrong with a graph that holds both ontology and data, one line for each fault."""
    _, report, _ = pyshacl.validate(graph, shacl_graph=Graph().parse(SHAPES, format="turtle"))
    faults = []
    for result in report.objects(None, SH.result):
        path = report.value(result, SH.resultPath)
        where = str(report.value(result, SH.focusNode)).removeprefix(ID)
        about = f" rc:{path.removeprefix(RC)}" if isinstance(path, URIRef) and path.startswith(RC) else ""
        faults.append(f"{where}{about}: {report.value(result, SH.resultMessage)}")
    return sorted(faults)
