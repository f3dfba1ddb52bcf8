"""The whole library, and queries of the sort that users type, on every engine."""

import os
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import partial
from itertools import product
from pathlib import Path
from statistics import geometric_mean

import railcause
from benchmarks.measure import apart, heading, row, timed
from benchmarks.peers import CAP_SECONDS, PEERS, UNPLANNED, Ask, Call, Data
from railcause.sharing.remote.protocol import with_prefixes
from railcause.sparql.pool import QueryStopped

LIBRARY = "library"
TYPED = Path(__file__).with_name("typed")
# They take turns at each query, as a machine's speed drifts more than they differ.
_CLOSE = ("railcause", UNPLANNED, "maplib")
_OXIGRAPH_SECONDS = 30
_SHOWN = ("recurring-causes", "causes-by-decade", "accidents", "deadliest", "narrative-regex", "one-accident")


@dataclass
class Timings:
    """By query. One that the engine cannot run, or answers with another number of rows, is left out."""

    load_seconds: float
    seconds: dict[str, float] = field(default_factory=dict)
    rows: dict[str, int] = field(default_factory=dict)  # lacks those that were stopped at the cap


def time_engines(data: Data, engines: list[str], typed: list[Path]) -> dict[str, dict[str, Timings]]:
    """By set of queries and by engine. `typed` are folders of `.rq` files.

    A query with no rows is left out, as it measures only how soon an engine starts.
    """
    sets = {LIBRARY: library_calls(data.store)} | {folder.name: _typed_calls(folder) for folder in typed}
    store = railcause.open_store(data.store)
    sets = {name: [call for call in calls if store.sparql(call.sparql, limit=1).rows] for name, calls in sets.items()}
    timings: dict[str, dict[str, Timings]] = {name: {} for name in sets}
    together = [engine for engine in engines if engine in _CLOSE]
    for group in (together, *([engine] for engine in engines if engine not in together)):
        own_sets = _that_oxigraph_finishes(data.store, sets) if group == ["Oxigraph"] else sets
        for (engine, name), mine in apart(_time_in_turn, group, data, own_sets).items():
            timings[name][engine] = mine
            for query, rows in mine.rows.items():
                if rows != timings[name]["railcause"].rows[query]:
                    if engine == "Oxigraph":  # the reference: here the fault is railcause's own
                        raise RuntimeError(f"the columnar engine and Oxigraph disagree on {query}")
                    del mine.seconds[query]
    return timings


def _that_oxigraph_finishes(path: Path, sets: dict[str, list[Call]]) -> dict[str, list[Call]]:
    """It cannot be stopped where it is timed, so each query is first tried in one of railcause's workers."""
    store = railcause.open_store(path)

    def finishes(call: Call) -> bool:
        try:
            store.sparql(call.sparql, timeout=_OXIGRAPH_SECONDS, limit=1, engine="oxigraph")
        except (railcause.QueryTimeout, QueryStopped):
            print(f"Oxigraph does not finish `{call.name}`, which is left out of its mean.")
            return False
        return True

    return {name: list(filter(finishes, calls)) for name, calls in sets.items()}


def speed_up(timings: dict[str, Timings], engine: str, ours: str = "railcause") -> float:
    """How many times faster railcause is: the geometric mean over the queries that the engine can run."""
    theirs = timings[engine].seconds
    return geometric_mean(theirs[name] / timings[ours].seconds[name] for name in theirs)


def print_timings(title: str, timings: dict[str, Timings]) -> None:
    def cell(mine: Timings, name: str) -> str:
        if name not in mine.seconds:
            return "cannot"
        return f"{mine.seconds[name] * 1000:,.1f}" if name in mine.rows else f"over {CAP_SECONDS * 1000:,.0f}"

    heading(f"{title}, in milliseconds", "", *timings)
    for name in timings["railcause"].seconds:
        if name in _SHOWN or os.environ.get("BENCH_EVERY_QUERY"):
            row(f"`{name}`", *(cell(mine, name) for mine in timings.values()))
    row("queries that it can run", *(len(mine.seconds) for mine in timings.values()))
    row("of those, stopped at the cap", *(len(mine.seconds.keys() - mine.rows.keys()) for mine in timings.values()))
    row("its time over railcause's, geometric mean", *(f"{speed_up(timings, engine):.3g}×" for engine in timings))


def library_calls(path: Path) -> list[Call]:
    store = railcause.open_store(path)
    recommending = store.sparql("SELECT ?id { ?a rc:recommendation ?r ; rc:id ?id } ORDER BY ?id LIMIT 1").rows
    accident = str(recommending[0]["id"]) if recommending else store.ids()[0]
    calls = []
    for query in railcause.list_queries():
        params = {parameter.name: accident for parameter in query.parameters if parameter.required}
        calls.append(Call(query.name, params, query.bind(params)))
    return calls


def _typed_calls(folder: Path) -> list[Call]:
    return [Call(path.stem, None, with_prefixes(path.read_text("utf-8"))) for path in sorted(folder.glob("*.rq"))]


def slowest_in_library(path: Path) -> tuple[str, float]:
    """With the usual limits. Raises the error of a query that meets one."""
    os.environ["RAILCAUSE_NO_CACHE"] = "1"
    store = railcause.open_store(path)
    seconds = {call.name: timed(partial(store.query, call.name, call.params))[0] for call in library_calls(path)}
    return max(seconds.items(), key=lambda item: item[1])


def _time_in_turn(engines: list[str], data: Data, sets: dict[str, list[Call]]) -> dict[tuple[str, str], Timings]:
    """By engine and set of queries."""
    os.environ["RAILCAUSE_NO_CACHE"] = "1"
    with ExitStack() as stack:
        loaded = {engine: timed(partial(stack.enter_context, PEERS[engine](data))) for engine in engines}
        timings = {(engine, name): Timings(loaded[engine][0]) for engine in engines for name in sets}
        for name, calls in sets.items():
            for call, engine in product(calls, engines):
                _time_call(loaded[engine][1], call, timings[engine, name])
    return timings


def _time_call(ask: Ask, call: Call, timings: Timings) -> None:
    """The best of up to nine runs, as many as start within two seconds."""

    def attempt() -> int | None:
        try:
            return ask(call)
        except Exception:
            return None

    try:
        runs = [timed(attempt)]
    except KeyboardInterrupt:
        raise
    except BaseException:  # a panic in an engine's Rust is no Exception
        return
    while len(runs) < 9 and runs[-1][1] is not None and sum(seconds for seconds, _ in runs) < 2:
        runs.append(timed(attempt))
    seconds, rows = min(runs, key=lambda run: run[0])
    if rows is not None:
        timings.seconds[call.name], timings.rows[call.name] = seconds, rows
    elif seconds >= CAP_SECONDS:
        timings.seconds[call.name] = CAP_SECONDS
