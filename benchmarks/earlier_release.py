"""Today's disk and time to a first answer, beside those of an earlier release, which is taken from git."""

import compileall
import os
import shutil
import subprocess
from pathlib import Path
from unittest import mock

from benchmarks.measure import command, megabytes_on_disk, verdict

RELEASE = "1b90424"
_ROUNDS = 2


def against_earlier_release(inputs: Path, scratch: Path) -> None:
    (old := scratch / "release").mkdir()
    archive = subprocess.run(["git", "archive", RELEASE], cwd=Path(__file__).parents[1], capture_output=True)
    if archive.returncode:
        print(f"Release {RELEASE} is left out: this is not a git clone that has it.")
        return
    subprocess.run(["tar", "-x", "-C", old], input=archive.stdout, check=True)
    compileall.compile_dir(old, quiet=2)
    theirs, ours = [], []
    for _ in range(_ROUNDS):  # in turns, since a machine's speed drifts
        with mock.patch.dict(os.environ, PYTHONPATH=f"{old}{os.pathsep}{old / 'ingest'}"):
            theirs.append(_first_answer(inputs, scratch / "store"))
        ours.append(_first_answer(inputs, scratch / "store"))
    (their_seconds, their_disk), (seconds, disk) = min(theirs), min(ours)
    verdict(
        f"FRA: disk, against release {RELEASE}", f"{disk:,.0f} MB against {their_disk:,.0f} MB", disk / their_disk, 0.5
    )
    figures = f"{seconds:.1f} s against {their_seconds:.1f} s"
    verdict(f"FRA: from files to a first answer, against release {RELEASE}", figures, seconds / their_seconds, 0.7)


def _first_answer(inputs: Path, store: Path) -> tuple[float, float]:
    """The seconds, and the megabytes of the store."""
    os.sync()
    steps = (("ingest", inputs), ("query", "recurring-causes"))
    cost = sum(command(*step, "--store", store).seconds for step in steps), megabytes_on_disk(store)
    shutil.rmtree(store)
    return cost
