"""Fuzzes one parser for a bounded time. Needs `pip install atheris`.

    python scripts/fuzz.py report|board|file|table|cells|query|sparql|question|corrections SCRATCH_FOLDER [SECONDS]

An input is saved in the scratch folder if a parser raises anything but its own refusal, or the two engines disagree.
"""

import gzip
import importlib
import json
import pkgutil
import re
import sys
import tempfile
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

import atheris
from pyoxigraph import RdfFormat, parse

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "tests" / "support"))

with atheris.instrument_imports(include=["railreports", "railcause"]):
    import form54
    import railreports
    from board_reports import ntsb_text, raib_text, tsb_text
    from file_formats import as_docx, as_html, as_zip
    from invented import report_text
    from query_grammar import GRAPH, PROLOGUE
    from railcause.api.store import open_store
    from railcause.common.errors import RailcauseError
    from railcause.common.resources import QUERIES, SAMPLES
    from railcause.graph.columnar.syntax import Unsupported
    from railcause.graph.mapping import to_ntriples
    from railcause.research.questions.understanding import understand
    from railcause.sparql import guard
    from railcause.sparql.library import find_query
    from two_engines import assert_same, generation_of, on_duckdb, on_oxigraph

    for module in pkgutil.walk_packages(railreports.__path__, "railreports."):
        importlib.import_module(module.name)

_LEFT_TO_THE_ENGINE = re.compile("(?i)LIMIT|OFFSET|SAMPLE|GROUP_CONCAT|REDUCED")
_SPARQL = [
    "SELECT ?x ?t { ?x :s ?s OPTIONAL { ?x :r ?r FILTER (?r != :rail) } OPTIONAL { ?r :s ?t } } ORDER BY DESC(?t)",
    "SELECT ?s (COUNT(DISTINCT ?x) AS ?c) (AVG(?n) AS ?a) { ?x :s ?s ; :n ?n } GROUP BY ?s HAVING (SUM(?n) > -2.5)",
    "SELECT * { ?x a ?c ; :n ?n FILTER NOT EXISTS { ?y :n ?m FILTER (?m > ?n * 2) } MINUS { ?x :d [] } }",
    "SELECT DISTINCT ?c { { :rail :up*/^:up ?c } UNION { VALUES (?c ?d) { (1 'a'@en) (UNDEF 2e0) } } }",
    "SELECT (UCASE(SUBSTR(?s, 2, 3)) AS ?u) { ?x :s|:t ?s FILTER REGEX(?s, '^[a-z]+(e|l)?.{1,3}$', 'i') }",
    "SELECT ?b { { SELECT ?n { ?x :n ?n } } BIND (IF(?n IN (3, 10), xsd:double(?n) / 7, ROUND(-?n)) AS ?b) }",
    "ASK { ?x ?p ?o FILTER (isLiteral(?o) && STRSTARTS(REPLACE(STR(?o), 'r', ''), 'E') || !BOUND(?z)) }",
]


def read_file(name: str, data: bytes) -> None:
    for item in railreports.read_paths((name, data)):
        if isinstance(item, railreports.Report):
            list(parse(to_ntriples(item), RdfFormat.N_TRIPLES))
        elif "unexpected fault" in item.reason:
            raise AssertionError(item.reason)


def read_cells(data: bytes) -> None:
    """The bytes are one row's cells, so that the file around them is always sound and is known for Form 54."""
    cells = re.sub(r"[\x00-\x1f\ufffe\uffff]", "", data.decode("utf-8", "ignore")).split("|")
    row = form54.API | dict(zip(form54.API, cells, strict=False))
    read_file("a.parquet", form54.as_parquet(row))
    read_file("a.xlsx", form54.as_workbook(row))
    for name, cell in row.items():
        with suppress(ValueError):
            row[name] = json.loads(cell)
    read_file("a.json", json.dumps([row]).encode())


def translate(generation: str, data: bytes) -> None:
    query = PROLOGUE + data.decode("utf-8", "ignore")
    if guard.mentions_service(query):
        return
    with suppress(Unsupported, RailcauseError, RuntimeError):  # the last is Oxigraph's, for an unknown function
        ours = on_duckdb(generation, query)
        if not _LEFT_TO_THE_ENGINE.search(query):
            assert_same(ours, on_oxigraph(generation, query))


def ask(data: bytes) -> None:
    try:
        understood = understand(data.decode("utf-8", "replace"))
    except RailcauseError:
        return
    guard.check(understood.sparql)
    assert understood.in_words and understood.command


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
    if name == "board":
        return partial(read_file, "a.txt"), [board().encode() for board in (tsb_text, raib_text, ntsb_text)]
    if name == "file":
        seeds = [as_html(text), as_docx(text), as_zip({"a.txt": text}, 0), gzip.compress(text.encode())]
        return lambda data: read_file("a.html", data), [*seeds, text.encode("utf-16")]
    if name == "table":
        seeds = [form54.table(form54.LEAD, form54.SECOND), form54.table(form54.PORTAL, separator=";")]
        others = [json.dumps([form54.API]).encode(), form54.as_parquet(form54.API), form54.as_workbook(form54.LEAD)]
        return lambda data: read_file("a.csv", data), seeds + others
    if name == "cells":
        return read_cells, ["|".join(form54.API.values()).encode()]
    if name == "sparql":
        graph = Path(tempfile.mkdtemp(dir=scratch))
        return partial(translate, generation_of(graph, GRAPH)), [query.encode() for query in _SPARQL]
    if name == "question":
        lines = (ROOT / "tests" / "labelled" / "questions" / "tuned.jsonl").read_text("utf-8").splitlines()
        return ask, [json.loads(line)["question"].encode() for line in lines]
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
