"""Checks an export request, and sends the chosen format to a file, a folder or a stream."""

import tempfile
import zipfile
from collections.abc import Iterable
from itertools import islice
from pathlib import Path
from typing import BinaryIO

from railcause.common.cells import plain
from railcause.common.errors import UsageError
from railcause.common.safe_writing import filling, refuse_store_files, replacing, write_faults
from railcause.presentation.diagram import to_dot
from railcause.sharing.export.formats import CONTENTS, FORMATS, find_format
from railcause.sharing.export.graph_files import write_gexf, write_graphml, write_neo4j
from railcause.sharing.export.rdf import write_rdf
from railcause.sharing.export.tidy_tables import write_csv
from railreports.records import Report


def write_export(target: Path | BinaryIO, name: str, content: str, reports: Iterable[Report], store: Path) -> None:
    format = find_format(name)
    if content not in CONTENTS:
        raise UsageError(f"the content cannot be {content!r}; choose from {', '.join(CONTENTS)}")
    if content == "ontology" and not format.is_rdf:
        rdf = ", ".join(other for other in FORMATS if FORMATS[other].is_rdf)
        raise UsageError(f"{name} holds only data; the ontology can be written as {rdf}")
    if format.needs_one_accident and len(reports := list(islice(reports, 2))) != 1:
        raise UsageError(f"{name} shows exactly one accident: give its id")
    if not isinstance(target, Path):
        with write_faults("the export"):
            _write_stream(target, name, content, reports)
            target.flush()
        return
    refuse_store_files(target, store.resolve() / "index")
    if format.has_several_files and target.suffix.lower() != ".zip":
        with filling(target) as folder:
            _write_folder(folder, name, reports)
    else:
        with replacing(target) as file:
            _write_stream(file, name, content, reports)


def _write_stream(file: BinaryIO, name: str, content: str, reports: Iterable[Report]) -> None:
    if FORMATS[name].is_rdf:
        write_rdf(file, name, reports, content)
    elif FORMATS[name].has_several_files:
        with tempfile.TemporaryDirectory() as scratch:
            _write_folder(Path(scratch), name, reports)
            with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
                for path in sorted(Path(scratch).iterdir()):
                    archive.write(path, path.name)
    else:
        {"graphml": write_graphml, "gexf": write_gexf, "dot": _write_dot}[name](file, reports)


def _write_folder(folder: Path, name: str, reports: Iterable[Report]) -> None:
    if name == "parquet":
        from railcause.sharing.export.parquet import write_parquet  # pyarrow is slow to load

        write_parquet(folder, reports)
    elif name == "neo4j":
        write_neo4j(folder, reports)
    else:
        write_csv(folder, reports, for_excel=name == "excel-csv")


def _write_dot(file: BinaryIO, reports: Iterable[Report]) -> None:
    (report,) = reports
    file.write(str(plain(to_dot(report))).encode())
