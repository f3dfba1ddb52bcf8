"""One large Form 54 table, as the portal gives it: the corpus's accidents, copied under new keys."""

import csv
import gzip
import shutil
from pathlib import Path

import railcause
from benchmarks.measure import apart, command, megabytes_on_disk, verdict
from benchmarks.queries import slowest_in_library
from railcause.sparql.runner import DEFAULT_TIMEOUT

_NUMBERS = ("INCDTNO", "INCDTNO2", "INCDTNO3")
_MOST_GIGABYTES = 1.5


def write_table(legacy: Path, path: Path, copies: int) -> None:
    rows: list[dict[str, str]] = []
    for year in sorted(legacy.iterdir()):
        with gzip.open(year, "rt", encoding="cp1252", errors="replace", newline="") as file:
            rows += csv.DictReader(line.replace("\0", "") for line in file)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, [name for name in rows[-1] if name], extrasaction="ignore")
        writer.writeheader()
        for copy in range(copies):
            writer.writerows(row | {name: f"C{copy}-{row[name]}" for name in _NUMBERS if row[name]} for row in rows)


def whole_download(legacy: Path, scratch: Path) -> None:
    seconds = []
    for copies in (1, 10):
        table, store = scratch / "form54.csv", scratch / "download"
        apart(write_table, legacy, table, copies)
        cost = command("ingest", table, "--store", store)
        disk = megabytes_on_disk(store) / 1024
        what = f"one table of {railcause.open_store(store).count():,} accidents: ingest memory"
        verdict(what, f"{cost.seconds:.0f} s, {disk:.1f} GB on disk", cost.megabytes / 1024, _MOST_GIGABYTES, " GB")
        name, slowest = apart(slowest_in_library, store)
        verdict(f"{what.partition(':')[0]}: the slowest library query", f"`{name}`", slowest, DEFAULT_TIMEOUT, " s")
        seconds.append(cost.seconds)
        shutil.rmtree(store)
    verdict(
        "one table, ten times as large", f"{seconds[0]:.0f} s, then {seconds[1]:.0f} s", seconds[1] / seconds[0], 12
    )
