"""OWL reasoning with HermiT, which owlready2 bundles and Java runs."""

import os
import shutil
import subprocess
from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

import owlready2
from pyoxigraph import RdfFormat, parse, serialize

from railcause.graph.owlready_view import owlready_world
from railcause.graph.vocabulary import ontology_quads

_HERMIT = Path(owlready2.__file__).parent / "hermit"
_CLASS_PATH = f"{_HERMIT}{os.pathsep}{_HERMIT / 'HermiT.jar'}"


class ReasonerFailure(Exception):
    """HermiT gave no answer, which says nothing about the data."""

    def __init__(self, output: str) -> None:
        lines = output.removeprefix("Java error message is:").strip().splitlines()
        super().__init__(lines[0] if lines else "Java stopped without a message")


def has_java() -> bool:
    return shutil.which(owlready2.JAVA_EXE) is not None


def _rdfxml(ntriples: Iterable[str]) -> bytes:
    data = parse("".join(ntriples), RdfFormat.N_TRIPLES)
    return serialize([*ontology_quads(), *data], format=RdfFormat.RDF_XML) or b""


def classify(ntriples: Iterable[str] = ()) -> owlready2.World | None:
    """The ontology and the data with the classes that HermiT infers, or None if they are inconsistent."""
    world = owlready_world(_rdfxml(ntriples)).world
    try:
        owlready2.sync_reasoner_hermit(world, debug=0)
    except owlready2.OwlReadyInconsistentOntologyError:
        return None
    except (owlready2.OwlReadyJavaError, OSError) as error:
        raise ReasonerFailure(str(error)) from error
    return world


def ontology_faults() -> list[str]:
    world = classify()
    if world is None:
        return ["the ontology contradicts itself"]
    empty = set(world.inconsistent_classes()) - {owlready2.Nothing}
    return sorted(f"the ontology's class rc:{owl_class.name} can have no members" for owl_class in empty)


def is_consistent(ntriples: Iterable[str]) -> bool:
    """Asks HermiT this alone: owlready2 would also have it classify every individual, which takes 20 times as long."""
    with TemporaryDirectory() as folder:
        graph = Path(folder) / "graph.rdf"
        graph.write_bytes(_rdfxml(ntriples))
        command = [owlready2.JAVA_EXE, "-cp", _CLASS_PATH, "org.semanticweb.HermiT.cli.CommandLine", "--consistency"]
        try:
            done = subprocess.run([*command, graph.as_uri()], capture_output=True, text=True, errors="replace")
        except OSError as error:
            raise ReasonerFailure(str(error)) from error
    if "Thing is satisfiable" in done.stdout:
        return True
    if "Thing is not satisfiable" in done.stdout or "InconsistentOntologyException" in done.stderr:
        return False
    raise ReasonerFailure(done.stderr or done.stdout)


def contradiction(graphs: dict[str, str]) -> list[str]:
    """The ids behind the first contradiction, narrowed by halving; none if the graphs are consistent."""

    def inconsistent(ids: list[str]) -> bool:
        return not is_consistent(graphs[accident] for accident in ids)

    suspects = list(graphs)
    if not inconsistent(suspects):
        return []
    while len(suspects) > 1:
        middle = len(suspects) // 2
        guilty = next(filter(inconsistent, (suspects[:middle], suspects[middle:])), None)
        if guilty is None:
            break
        suspects = guilty
    return suspects
