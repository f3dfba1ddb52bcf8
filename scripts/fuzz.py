"""Fuzzes one parser for a bounded time. Needs `pip install atheris`.

    python scripts/fuzz.py report|file|table|query|corrections SCRATCH_FOLDER [SECONDS]

An input that makes a parser raise anything but its own refusal is saved in the scratch folder.
"""

import gzip
import importlib
import pkgutil
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import atheris
from pyoxigraph import RdfFormat, parse

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "tests" / "support"))

with atheris.instrument_imports(include=["railreports", "railcause"]):
    import form54
    import railreports
    from file_formats import as_docx, as_html, as_zip
    from invented import report_text
    from railcause.api.store import open_store
    from railcause.common.errors import RailcauseError
    from railcause.common.resources import QUERIES, SAMPLES
    from railcause.graph.mapping import to_ntriples
    from railcause.sparql.library import find_query

    for module in pkgutil.walk_packages(railreports.__path__, "railreports."):
        importlib.import_module(module.name)


def read_file(name: str, data: bytes) -> None:
    for item in railreports.read_paths((name, data)):
        if isinstance(item, railreports.Report):
            list(parse(to_ntriples(item), RdfFormat.N_TRIPLES))
        elif "unexpected fault" in item.reason:
            raise AssertionError(item.reason)


def read_query(scratch: Path, data: bytes) -> None:
    (scratch / "query.rq").write_bytes(data)
    with suppress(RailcauseError):
        query = find_query(scratch / "query.rq")
        query.bind({parameter.name: data[-9:].decode("utf-8", "replace") for parameter in query.parameters[:1]})


def import_corrections(scratch: Path, data: bytes) -> None:
    (scratch / "corrections.json").write_bytes(data)
    store = open_store(scratch / "store")
    with suppress(RailcauseError):
        for standing in store.corrections.import_file(scratch / "corrections.json"):
            store.corrections.undo(standing.correction.id)


def corrections_seed(scratch: Path) -> bytes:
    store = open_store(scratch / "store", create=True)
    store.ingest(("report.txt", report_text().encode()))
    store.corrections.add("icc-8101", "tampering", "on time")
    store.corrections.set_field("icc-8101", "date", "1950-01-02")
    store.corrections.export_file(scratch / "corrections.json")
    return (scratch / "corrections.json").read_bytes()


def target(name: str, scratch: Path) -> tuple[Callable[[bytes], None], list[bytes]]:
    """What to call, and the inputs to start from."""
    text = report_text()
    if name == "report":
        return lambda data: read_file("a.txt", data), [path.read_bytes() for path in SAMPLES.iterdir()]
    if name == "file":
        seeds = [as_html(text), as_docx(text), as_zip({"a.txt": text}, 0), gzip.compress(text.encode())]
        return lambda data: read_file("a.html", data), [*seeds, text.encode("utf-16")]
    if name == "table":
        seeds = [form54.table(form54.LEAD, form54.SECOND), form54.table(form54.PORTAL, separator=";")]
        return lambda data: read_file("a.csv", data), seeds
    if name == "query":
        return lambda data: read_query(scratch, data), [path.read_bytes() for path in QUERIES.iterdir()]
    return lambda data: import_corrections(scratch, data), [corrections_seed(scratch)]


def main(name: str, folder: str, seconds: str = "60") -> None:
    scratch = Path(folder) / name
    (scratch / "inputs").mkdir(parents=True, exist_ok=True)
    test, seeds = target(name, scratch)
    for number, seed in enumerate(seeds):
        (scratch / "inputs" / f"seed-{number}").write_bytes(seed)
    flags = [f"-max_total_time={seconds}", "-timeout=25", f"-artifact_prefix={scratch}/"]
    atheris.Setup([sys.argv[0], str(scratch / "inputs"), *flags], test)
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
