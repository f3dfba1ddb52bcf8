"""The whole library on every engine."""

import os
from contextlib import ExitStack
from dataclasses import dataclass, field
from statistics import geometric_mean

import railcause
from benchmarks.measure import apart, heading, row, timed
from benchmarks.peers import CAP_SECONDS, PEERS, Ask, Call, Data

_SHOWN = ("recurring-causes", "causes-by-decade", "co-occurring-causes", "misread-aspects", "causes-ruled-out")


@dataclass
class Timings:
    """By query. One that the engine cannot run, or answers with another number of rows, is left out."""

    load_seconds: float
    seconds: dict[str, float] = field(default_factory=dict)
    rows: dict[str, int] = field(default_factory=dict)  # lacks those that were stopped at the cap


def time_engines(data: Data, engines: list[str]) -> dict[str, Timings]:
    calls, timings = _calls(data), {}
    for engine in engines:
        timings[engine] = mine = apart(_time_engine, engine, data, calls)
        for name, rows in mine.rows.items():
            if rows != timings["railcause"].rows[name]:
                if engine == "Oxigraph":  # the reference: here the fault is railcause's own
                    raise RuntimeError(f"the columnar engine and Oxigraph disagree on {name}")
                del mine.seconds[name]
    return timings


def speed_up(timings: dict[str, Timings], engine: str) -> float:
    """How many times faster railcause is: the geometric mean over the queries that the engine can run."""
    theirs = timings[engine].seconds
    return geometric_mean(theirs[name] / timings["railcause"].seconds[name] for name in theirs)


def print_timings(title: str, timings: dict[str, Timings]) -> None:
    def cell(mine: Timings, name: str) -> str:
        if name not in mine.seconds:
            return "cannot"
        return f"{mine.seconds[name] * 1000:,.1f}" if name in mine.rows else f"over {CAP_SECONDS * 1000:,.0f}"

    heading(f"Queries on {title}, in milliseconds", "", *timings)
    for name in timings["railcause"].seconds if os.environ.get("BENCH_EVERY_QUERY") else _SHOWN:
        row(f"`{name}`", *(cell(mine, name) for mine in timings.values()))
    row("queries that it can run", *(len(mine.seconds) for mine in timings.values()))
    row("of those, stopped at the cap", *(len(mine.seconds.keys() - mine.rows.keys()) for mine in timings.values()))
    row("its time over railcause's, geometric mean", *(f"{speed_up(timings, engine):.3g}×" for engine in timings))


def _calls(data: Data) -> list[Call]:
    store = railcause.open_store(data.store)
    recommending = store.sparql("SELECT ?id { ?a rc:recommendation ?r ; rc:id ?id } ORDER BY ?id LIMIT 1").rows
    accident = str(recommending[0]["id"]) if recommending else store.ids()[0]
    calls = []
    for query in railcause.list_queries():
        params = {parameter.name: accident for parameter in query.parameters if parameter.required}
        calls.append(Call(query.name, params, query.bind(params)))
    return calls


def _time_engine(engine: str, data: Data, calls: list[Call]) -> Timings:
    os.environ["RAILCAUSE_NO_CACHE"] = "1"
    with ExitStack() as stack:
        load_seconds, ask = timed(lambda: stack.enter_context(PEERS[engine](data)))
        timings = Timings(load_seconds)
        for call in calls:
            _time_call(ask, call, timings)
    return timings


def _time_call(ask: Ask, call: Call, timings: Timings) -> None:
    """The best of three runs, or of fewer where they are slow."""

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
    while len(runs) < 3 and runs[-1][1] is not None and runs[-1][0] < 2:
        runs.append(timed(attempt))
    seconds, rows = min(runs, key=lambda run: run[0])
    if rows is not None:
        timings.seconds[call.name], timings.rows[call.name] = seconds, rows
    elif seconds >= CAP_SECONDS:
        timings.seconds[call.name] = CAP_SECONDS
