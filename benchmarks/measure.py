"""Timing of processes and calls, and the rows of the results table."""

import subprocess
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from multiprocessing import get_context
from pathlib import Path
from typing import TypeVar

Answer = TypeVar("Answer")
# A process's peak memory starts at that of its parent, so the parent must be a small one.
_LAUNCHER = """import resource, subprocess, sys, time
began = time.perf_counter()
subprocess.check_call([sys.executable, *sys.argv[1:]], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
print(time.perf_counter() - began, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024)"""


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float  # peak resident memory of the largest process


def python(*arguments: object) -> Cost:
    told = subprocess.check_output([sys.executable, "-c", _LAUNCHER, *map(str, arguments)])
    return Cost(*map(float, told.split()))


def command(*arguments: object) -> Cost:
    """A whole `railcause` process. With -P, the current folder cannot hide another release on $PYTHONPATH."""
    return python("-P", "-m", "railcause", *arguments)


def megabytes_on_disk(folder: Path) -> float:
    return sum(file.stat().st_size for file in folder.rglob("*") if file.is_file()) / 2**20


def apart(function: Callable[..., Answer], *arguments: object) -> Answer:
    """Call a function in a fresh process, so that its imports and its memory go with it."""
    with ProcessPoolExecutor(1, get_context("spawn")) as process:
        return process.submit(function, *arguments).result()


def timed(call: Callable[[], Answer]) -> tuple[float, Answer]:
    began = time.perf_counter()
    answer = call()
    return time.perf_counter() - began, answer


def row(*cells: object) -> None:
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def heading(title: str, *columns: str) -> None:
    print(f"\n## {title}\n")
    row(*columns)
    print("|---" * len(columns) + "|")


def verdict(what: str, figures: str, value: float, target: float, unit: str = "×", *, at_least: bool = False) -> None:
    met = value >= target if at_least else value <= target
    bound = f"{'at least' if at_least else 'at most'} {target:.3g}{unit}"
    row(what, figures, f"{value:.3g}{unit}", bound, "met" if met else "**missed**")
