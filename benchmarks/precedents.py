"""A precedent search against a search for words, in a process that has made both before."""

from functools import partial
from pathlib import Path
from statistics import median

import railcause
from benchmarks.measure import apart, command, row, timed, verdict

REPORTS = ("icc-full", "icc-openings", "icc-rough", "tsb", "raib", "ntsb", "any-board")
# Each account, and the words that someone would search for instead.
_PAIRS = {
    "a train left the station against a red signal after the driver's attention wandered": "red signal",
    "a broken rail derailed a freight train on a cold night": "broken rail",
    "cars left without enough hand brakes rolled out of a siding": "hand brakes rolled",
    "an overheated bearing burned off and the train derailed": "overheated bearing",
    "a truck drove onto the crossing in front of a passenger train": "truck crossing",
    "the switch was left lined for the siding and the train ran into standing cars": "switch lined siding",
    "the driver fell asleep at the end of a long night shift": "fell asleep",
    "heavy rain washed out the embankment under the track": "rain washout",
    "the train took the curve too fast and overturned": "speed curve",
}
_SEARCH_LIMITS = {"its default limit": 1000, "the command's limit of 50": 50}


def precedents(corpus: Path, scratch: Path) -> None:
    store = scratch / "store"
    command("ingest", *(corpus / name for name in (*REPORTS, "fra/legacy")), "--store", store)
    against_search(store)


def against_search(store: Path) -> None:
    ours, searches = apart(_warm_seconds, store)
    held = f"{railcause.open_store(store).count():,} accidents"
    for name, theirs in zip(_SEARCH_LIMITS, searches, strict=True):
        figures = f"{ours * 1000:.0f} ms against {theirs * 1000:.0f} ms; {held}"
        verdict(f"`precedents` against `search` with {name}", figures, ours / theirs, 3)
    cold = min(command("precedents", account, "--store", store).seconds for account in list(_PAIRS)[:3])
    row("`railcause precedents`, a whole process", held, f"{cold:.2g} s", "", "")


def _warm_seconds(path: Path) -> tuple[float, list[float]]:
    """The mean over the pairs of the median of five runs. No account comes twice, as the models keep their answers."""
    store = railcause.open_store(path)
    store.precedents("a wheel broke")
    store.search("wheel")
    ours, theirs = 0.0, [0.0] * len(_SEARCH_LIMITS)
    for account, words in _PAIRS.items():
        ours += median(timed(partial(store.precedents, f"{account} at {hour}:00"))[0] for hour in range(1, 6))
        for place, limit in enumerate(_SEARCH_LIMITS.values()):
            theirs[place] += median(timed(partial(store.search, words, limit=limit))[0] for _ in range(5))
    return ours / len(_PAIRS), [seconds / len(_PAIRS) for seconds in theirs]
