"""Measures every speed target in one run, and prints the tables of docs/performance.md."""

import argparse
import compileall
import os
import shutil
import tempfile
from pathlib import Path

import railcause
import railreports
from benchmarks import synthetic
from benchmarks.earlier_release import against_earlier_release
from benchmarks.explorer import filter_change
from benchmarks.measure import Cost, apart, command, heading, python, verdict
from benchmarks.peers import PEERS, UNPLANNED, Data
from benchmarks.precedents import precedents
from benchmarks.queries import LIBRARY, TYPED, Timings, print_timings, speed_up, time_engines
from benchmarks.whole_download import whole_download
from railcause.common.resources import SAMPLES

REPORTS = 4000
WORKLOADS = ["release", "fra", "download", "pdfs", "reports", "precedents"]
_ONE_MORE = "icc-openings/1951-willow-lake.txt"
_DESCRIPTION = b"<https://w3id.org/railcause/id/dataset"
_EXTRACT = """import pathlib, sys, pypdfium2
for path in pathlib.Path(sys.argv[1]).glob("*.pdf"):
    [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path)]"""


def accidents(store: Path) -> int:
    return railcause.open_store(store).count()


def build(what: str, inputs: Path, tenth: list[Path], folder: Path, one_more: Path) -> tuple[Cost, Data]:
    """Ingest and export, with the targets that need no other engine."""
    folder.mkdir()
    data, small = Data(folder / "store", folder / "graph.nt"), folder / "tenth"
    part, whole = command("ingest", *tenth, "--store", small), command("ingest", inputs, "--store", data.store)
    growth = accidents(data.store) / accidents(small)
    figures = f"{part.seconds:.1f} s, then {whole.seconds:.1f} s for {growth:.1f} times the accidents"
    verdict(f"{what}: ten times the input", figures, whole.seconds / part.seconds * 10 / growth, 12)

    grown = shutil.copytree(data.store, folder / "grown")  # so that queries are timed on the input alone
    os.sync()
    for change, path in (("the unchanged folder again", inputs), ("one more report", one_more)):
        seconds = command("ingest", path, "--store", grown).seconds
        verdict(f"{what}: {change}", f"{seconds:.2f} s", 100 * seconds / whole.seconds, 5, "%")
    shutil.rmtree(grown)

    peaks = [command("export", "-o", data.ntriples, "--store", store).megabytes for store in (small, data.store)]
    figures = f"{peaks[0]:.0f} MB, then {peaks[1]:.0f} MB"
    verdict(f"{what}: export memory, ten times the graph", figures, peaks[1] / peaks[0], 1.5)
    drop_description(data.ntriples)
    return whole, data


def drop_description(ntriples: Path) -> None:
    """An export describes itself in VoID and a store does not, but every engine must have the same triples."""
    with ntriples.open("rb") as exported, (kept := ntriples.with_suffix(".kept")).open("wb") as file:
        file.writelines(line for line in exported if not line.startswith(_DESCRIPTION))
    kept.replace(ntriples)


def compare(what: str, ingest: Cost, share: float, timings: dict[str, Timings], data: Data) -> None:
    if "rdflib" in timings:
        with data.ntriples.open("rb") as file:
            triples = sum(1 for _ in file)
        parse = timings["rdflib"].load_seconds
        figures = (
            f"{ingest.seconds:.1f} s against {parse:.1f} s; {accidents(data.store):,} accidents, {triples:,} triples"
        )
        verdict(f"{what}: ingest against rdflib's parse", figures, ingest.seconds / parse, share)
    faster_than(f"{what}: the library", timings, rdflib=10, owlready2=1)


def faster_than(what: str, timings: dict[str, Timings], **targets: float) -> None:
    for engine, target in targets.items():
        if engine in timings:
            figures = f"{len(timings[engine].seconds)} queries"
            verdict(f"{what}, faster than {engine}", figures, speed_up(timings, engine), target, at_least=True)
            if engine in ("maplib", "Oxigraph"):
                first = speed_up(timings, engine, UNPLANNED)
                verdict(f"{what}, faster than {engine} on a first run", figures, first, target, at_least=True)


def interactive(store: Path, scratch: Path) -> None:
    command("ingest", SAMPLES, "--store", scratch / "samples")
    small, large = apart(filter_change, scratch / "samples", 1938), apart(filter_change, store, 2002)
    verdict("a filter change in the explorer", f"{large:.2f} s on FRA, {small:.2f} s on the samples", large / small, 3)
    floor = min(python("-c", "import pyoxigraph").seconds for _ in range(10))
    cached = min(command("query", "recurring-causes", "--store", store).seconds for _ in range(10))
    verdict("`railcause query`, cached", f"`import pyoxigraph` takes {floor:.3f} s", cached, 5 * floor + 0.2, " s")


def pdfs(folder: Path) -> None:
    """Both on one core, so that reading gains nothing from its second."""
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    extracting, reading = python("-c", _EXTRACT, folder).seconds, command("read", folder).seconds
    os.sched_setaffinity(0, cores)
    figures = f"{reading:.1f} s against {extracting:.1f} s; {len(list(folder.glob('*.pdf')))} files"
    verdict("RAIB PDFs: reading against pypdfium2's extraction", figures, reading / extracting, 4)


def reports(corpus: Path, scratch: Path, engines: list[str]) -> None:
    texts = scratch / "texts"
    synthetic.write_reports(corpus / "icc-full", texts, REPORTS)
    tenth = sorted(texts.iterdir())[: REPORTS // 10]
    ingest, data = build("reports", texts, tenth, scratch / "reports", corpus / _ONE_MORE)
    timings = time_engines(data, engines, [])[LIBRARY]
    compare("reports", ingest, 1, timings, data)
    faster_than("reports: the library", timings, maplib=1.5, Oxigraph=14.9)
    print_timings(f"{REPORTS:,} synthetic reports: library queries", timings)


def fra(corpus: Path, scratch: Path, engines: list[str], typed: list[Path]) -> None:
    legacy = corpus / "fra" / "legacy"
    ingest, data = build("FRA", legacy, sorted(legacy.iterdir())[5:7], scratch / "fra", corpus / _ONE_MORE)
    verdict("FRA: ingest memory", "peak resident", ingest.megabytes / 1024, 1.5, " GB")
    interactive(data.store, scratch)
    sets = time_engines(data, engines, typed)
    compare("FRA", ingest, 0.5, sets[LIBRARY], data)
    faster_than("FRA: the library", sets[LIBRARY], maplib=1, Oxigraph=32.3)
    for folder in typed:
        faster_than(f"FRA: {folder.name} queries", sets[folder.name], Oxigraph=9.3, maplib=1.5)
    for name, timings in sets.items():
        print_timings(f"FRA: {name} queries", timings)


def run(workload: str, corpus: Path, scratch: Path, engines: list[str], typed: list[Path]) -> None:
    heading(f"Targets: {workload}", "", "measured", "result", "target", "")
    match workload:
        case "release":
            against_earlier_release(corpus / "fra" / "legacy", scratch)
        case "reports":
            reports(corpus, scratch, engines)
        case "fra":
            fra(corpus, scratch, engines, typed)
        case "download":
            whole_download(corpus / "fra" / "legacy", scratch)
        case "pdfs":
            pdfs(corpus / "raib")
        case "precedents":
            precedents(corpus, scratch)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--workloads", nargs="+", choices=WORKLOADS, default=WORKLOADS)
    parser.add_argument("--peers", nargs="*", choices=list(PEERS)[2:], default=list(PEERS)[2:])
    parser.add_argument("--queries", nargs="+", type=Path, default=[], help="further folders of .rq files, for FRA")
    options = parser.parse_args()
    corpus = Path(os.environ.get("RAILCAUSE_CORPUS", "")).resolve()
    if not (corpus / "icc-full").is_dir():
        parser.error("set RAILCAUSE_CORPUS to the test corpus: docs/performance.md says what it holds")
    if "Virtuoso" in options.peers and not shutil.which("virtuoso-t"):
        print("Virtuoso is left out: install Debian's virtuoso-opensource-7-bin.")
        options.peers.remove("Virtuoso")
    for package in (railcause, railreports):  # as an installed wheel is
        compileall.compile_dir(package.__path__[0], quiet=1)
    for workload in options.workloads:
        with tempfile.TemporaryDirectory(prefix="railcause-bench-") as scratch:
            run(workload, corpus, Path(scratch), ["railcause", UNPLANNED, *options.peers], [TYPED, *options.queries])


if __name__ == "__main__":
    main()
