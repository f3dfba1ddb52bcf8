"""Checks an export request, and sends the chosen format to a file, a folder or a stream."""

import tempfile
import textwrap
import zipfile
from collections.abc import Iterable
from pathlib import Path
from typing import BinaryIO

from railcause.common.cells import plain
from railcause.common.errors import UsageError
from railcause.common.safe_writing import filling, refuse_store_files, replacing, write_faults
from railcause.presentation.diagram import to_dot
from railcause.sharing.export.description import Dataset
from railcause.sharing.export.documentation import documentation
from railcause.sharing.export.formats import CONTENTS, FORMATS, find_format
from railcause.sharing.export.graph_files import write_gexf, write_graphml, write_neo4j
from railcause.sharing.export.rdf import write_rdf
from railcause.sharing.export.tidy_tables import write_csv
from railreports.records import Report


def write_export(target: Path | BinaryIO, name: str, content: str, dataset: Dataset, store: Path) -> None:
    format = find_format(name)
    if content not in CONTENTS:
        raise UsageError(f"the content cannot be {content!r}; choose from {', '.join(CONTENTS)}")
    if content not in format.contents:
        others = ", ".join(other for other in FORMATS if content in FORMATS[other].contents)
        held = "data; the ontology" if content == "ontology" else "the ontology; the data"
        raise UsageError(f"{name} holds only {held} can be written as {others}")
    if format.needs_one_accident and sum(dataset.counts.values()) != 1:
        raise UsageError(f"{name} shows exactly one accident: give its id")
    if not isinstance(target, Path):
        with write_faults("the export"):
            _write_stream(target, name, content, dataset)
            target.flush()
        return
    refuse_store_files(target, store.resolve() / "index")
    if format.has_several_files and target.suffix.lower() != ".zip":
        with filling(target) as folder:
            _write_folder(folder, name, dataset)
    else:
        with replacing(target) as file:
            _write_stream(file, name, content, dataset)


def _write_stream(file: BinaryIO, name: str, content: str, dataset: Dataset) -> None:
    if FORMATS[name].is_rdf:
        write_rdf(file, name, dataset, content)
    elif FORMATS[name].has_several_files:
        with tempfile.TemporaryDirectory() as scratch:
            _write_folder(Path(scratch), name, dataset)
            with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
                for path in sorted(Path(scratch).iterdir()):
                    archive.write(path, path.name)
    elif name == "html":
        file.write(documentation().encode())
    else:
        write = {"graphml": write_graphml, "gexf": write_gexf, "dot": _write_dot}[name]
        write(file, dataset.reports, dataset.description_as_turtle())


def _write_folder(folder: Path, name: str, dataset: Dataset) -> None:
    (folder / "void.ttl").write_text(dataset.description_as_turtle(), "utf-8")
    if name == "parquet":
        from railcause.sharing.export.parquet import write_parquet  # pyarrow is slow to load

        write_parquet(folder, dataset.reports)
    elif name == "neo4j":
        write_neo4j(folder, dataset.reports)
    else:
        write_csv(folder, dataset.reports, for_excel=name == "excel-csv")


def _write_dot(file: BinaryIO, reports: Iterable[Report], description: str) -> None:
    (report,) = reports
    file.write(f"{plain(to_dot(report))}{textwrap.indent(description, '// ')}".encode())
