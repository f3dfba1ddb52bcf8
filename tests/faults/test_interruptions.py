"""Real processes, stopped at seeded moments.

A copy of a store whose writer is suspended is what `kill -9` would leave at that moment. So one run gives many such
stores, each in another state, and a few more runs are really killed.
"""

import os
import random
import shutil
import signal
import subprocess
import time
from contextlib import suppress
from functools import partial

import pytest

import railcause
from commands import RAILCAUSE
from store_state import contents, generations

MOMENTS = 20
KILLS = 3


def start_writing(arguments, folder):
    """Start the command, and return once it has opened the store: before that there is nothing to harm."""
    process = subprocess.Popen(
        [*RAILCAUSE, *map(str, arguments), "--store", folder],
        stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job starts with it ignored
    )  # fmt: skip
    untouched = folder.stat().st_mtime_ns
    while folder.stat().st_mtime_ns == untouched and process.poll() is None:
        time.sleep(0.001)
    return process


def suspend(process):
    """False if it has ended."""
    process.send_signal(signal.SIGSTOP)
    if process.returncode is None and not os.WIFSTOPPED(status := os.waitpid(process.pid, os.WUNTRACED)[1]):
        process.returncode = os.waitstatus_to_exitcode(status)
    return process.returncode is None


def suspended_copies(original, arguments):
    """A copy of the store in each state that the command was seen to leave it in."""
    folder, copies = shutil.copytree(original, original.with_name("watched")), {}
    process = start_writing(arguments, folder)
    while suspend(process):
        try:
            if (sizes := frozenset((path, path.stat().st_size) for path in folder.rglob("*"))) not in copies:
                copies[sizes] = shutil.copytree(folder, folder.with_name(f"suspended-{len(copies)}"))
        finally:
            process.send_signal(signal.SIGCONT)
        time.sleep(0.003)
    assert (process.communicate()[1], process.returncode) == ("", 0)
    assert len(copies) > 2, "no run was seen at work"
    return list(copies.values())


def interrupted_copies(original, arguments, stop, count):
    """Copies of a store, in each of which the command was stopped at another moment of its work."""
    whole = shutil.copytree(original, original.with_name("whole"))
    process = start_writing(arguments, whole)
    began = time.monotonic()
    assert process.wait() == 0
    duration, chance, stopped = time.monotonic() - began, random.Random(1911), 0
    yield railcause.open_store(whole), ""
    for moment in range(count):
        folder = shutil.copytree(original, original.with_name(f"copy-{moment}"))
        process = start_writing(arguments, folder)
        time.sleep(duration * (moment + chance.random()) / count)
        with suppress(ProcessLookupError):
            os.killpg(process.pid, stop)
        complaint = process.communicate()[1]
        stopped += process.returncode != 0
        yield folder, complaint
    assert stopped, "no run was interrupted"


def killed_copies(original, arguments, count=MOMENTS):
    yield from interrupted_copies(original, arguments, signal.SIGKILL, KILLS)
    suspended, chance = suspended_copies(original, arguments), random.Random(1911)
    places = {int(len(suspended) * (moment + chance.random()) / count) for moment in range(count)}
    yield from ((suspended[place], "") for place in sorted(places))


each_interruption = pytest.mark.parametrize(
    "interrupt", [killed_copies, partial(interrupted_copies, stop=signal.SIGINT, count=6)], ids=["kill -9", "Ctrl-C"]
)


@each_interruption
def test_an_interrupted_ingest(held, batch, interrupt):
    before = contents(held)
    copies = interrupt(held.path, ["ingest", batch])
    whole = contents(next(copies)[0])
    for folder, complaint in copies:
        assert complaint == ""
        store = railcause.open_store(folder)
        found = contents(store)
        assert found["icc-8101"] == before["icc-8101"]
        assert all(record == whole[accident] for accident, record in found.items())
        store.ingest(batch)
        assert contents(store) == whole
        assert len(generations(store)) == 1


@each_interruption
def test_an_interrupted_correction(held, interrupt):
    arguments = ["correct", "reclassify", "icc-8101", "f1", "truck-defect"]
    copies = interrupt(held.path, arguments)
    next(copies)
    for folder, complaint in copies:
        assert complaint == ""
        store = railcause.open_store(folder)
        record = contents(store)["icc-8101"]
        assert record.killed == 1
        assert (record.factors[0].mode, len(store.corrections.standings())) in [
            ("wheel-defect", 1),
            ("truck-defect", 2),
        ]
        store.corrections.reclassify(*arguments[2:])
        assert contents(store)["icc-8101"].factors[0].mode == "truck-defect"


def test_a_killed_first_ingest_leaves_a_folder_that_the_next_can_use(tmp_path, batch):
    (tmp_path / "empty").mkdir()
    copies = killed_copies(tmp_path / "empty", ["ingest", next(batch.iterdir())], 6)
    next(copies)
    for folder, _ in copies:
        store = railcause.open_store(folder, create=True)
        store.ingest(next(batch.iterdir()))
        assert len(contents(store)) == 1
