import os
import re
import subprocess
import sys
import time
from pathlib import Path

import pytest

from invented import report_text, write_reports
from railreports import read_paths, read_text
from railreports.parallel import OutOfTime, WorkerDied, Workers

ENDLESS = (re.match, "(a*)*b", "a" * 99)


def test_answers_come_in_order_from_other_processes():
    with Workers(2, 30) as workers:
        answers = list(workers.map(lambda n: (workers.call(pow, n, 2), workers.call(os.getpid)), range(50)))
    assert [square for square, _ in answers] == [n * n for n in range(50)]
    for pid in {pid for _, pid in answers}:
        with pytest.raises(ProcessLookupError):
            os.kill(pid, 0)


def test_a_crash_costs_one_call_and_printing_none():
    with Workers(1, 30) as workers:
        with pytest.raises(WorkerDied):
            workers.call(os._exit, 1)
        assert workers.call(os.write, 1, b"noise") == 5


def test_a_call_that_never_ends_is_stopped_and_the_next_is_answered():
    with Workers(1, 0.3) as workers:
        with pytest.raises(OutOfTime):
            workers.call(*ENDLESS)
        assert workers.call(pow, 3, 2) == 9


def test_a_file_over_the_time_limit_is_refused_by_name(monkeypatch):
    monkeypatch.setenv("RAILCAUSE_FILE_SECONDS", "0.01")
    refusals = list(read_paths(("one.txt", report_text().encode()), ("two.txt", report_text().encode())))
    assert [(one.file, "limit of 0.01 seconds" in one.reason) for one in refusals] == [
        ("one.txt", True),
        ("two.txt", True),
    ]


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's /proc")
def test_a_stalled_worker_ends_with_its_killed_parent():
    program = (
        "import os, re; from railreports.parallel import Workers; workers = Workers(1, 600);"
        "print(workers.call(os.getpid), flush=True); workers.call(re.match, '(a*)*b', 'a' * 99)"
    )
    with subprocess.Popen([sys.executable, "-c", program], stdout=subprocess.PIPE) as parent:
        worker = Path(f"/proc/{int(parent.stdout.readline())}/stat")

        def wait_for(states):
            for _ in range(600):
                try:
                    state = worker.read_text().split()[2]
                except OSError:
                    state = "Z"
                if state in states:
                    return True
                time.sleep(0.05)
            return False

        assert wait_for("R")
        parent.kill()
    assert wait_for("ZX")


def test_long_recommendations_are_compared_by_their_openings():
    opening = "It is recommended that the carrier " + "look to its rails and its ties, " * 12
    tails = " ".join(f"{opening}{word * 4000}." for word in ("soon ", "now "))
    assert len(read_text(report_text(discussion=tails)).recommendations) == 1


def test_a_large_batch_reads_as_its_files_do_one_by_one(tmp_path, monkeypatch):
    monkeypatch.setattr("railreports.batch.core_count", lambda: 2)
    paths = write_reports(tmp_path, 40)
    paths[7].write_bytes(b"")
    alone = [item for path in paths for item in read_paths(path)]
    together = list(read_paths(*paths))
    assert list(map(str, together)) == list(map(str, alone))
    assert "empty" in together[7].reason
