"""Real processes, stopped at seeded moments."""

import os
import random
import shutil
import signal
import subprocess
import time
from contextlib import suppress

import pytest

import railcause
from commands import RAILCAUSE
from store_state import contents, generations

MOMENTS = 20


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


@pytest.mark.parametrize(("stop", "count"), [(signal.SIGKILL, MOMENTS), (signal.SIGINT, 8)], ids=["kill -9", "Ctrl-C"])
def test_an_interrupted_ingest(held, batch, stop, count):
    before = contents(held)
    copies = interrupted_copies(held.path, ["ingest", batch], stop, count)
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


@pytest.mark.parametrize(("stop", "count"), [(signal.SIGKILL, MOMENTS), (signal.SIGINT, 8)], ids=["kill -9", "Ctrl-C"])
def test_an_interrupted_correction(held, stop, count):
    arguments = ["correct", "reclassify", "icc-8101", "f1", "truck-defect"]
    copies = interrupted_copies(held.path, arguments, stop, count)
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
    copies = interrupted_copies(tmp_path / "empty", ["ingest", next(batch.iterdir())], signal.SIGKILL, 6)
    next(copies)
    for folder, _ in copies:
        store = railcause.open_store(folder, create=True)
        store.ingest(next(batch.iterdir()))
        assert len(contents(store)) == 1
