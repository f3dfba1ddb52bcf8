import os
import re
import signal
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import pytest

from form54 import LEAD, table
from invented import report_text, write_reports
from railreports import Refused, batch, parallel, read_paths, read_text
from railreports.parallel import PROCESSOR_TIME, WALL_TIME, Closed, OutOfTime, WorkerDied, Workers

ENDLESS = (re.match, "(a*)*b", "a" * 99)


def test_answers_come_in_order_from_other_processes():
    with Workers(2) as workers:
        call = partial(workers.call, seconds=30)
        answers = list(workers.map(lambda n: (call(pow, n, 2), call(os.getpid)), range(50), 4))
    assert [square for square, _ in answers] == [n * n for n in range(50)]
    pids = {pid for _, pid in answers}
    assert len(pids) <= 2
    for pid in pids:
        with pytest.raises(ProcessLookupError):
            os.kill(pid, 0)


def test_a_crash_costs_one_call_and_printing_none():
    with Workers(1) as workers:
        with pytest.raises(WorkerDied) as death:
            workers.call(os._exit, 3, seconds=30)
        assert death.value.status == 3
        assert workers.call(os.write, 1, b"noise", seconds=30) == 5


def test_a_process_that_died_while_idle_costs_no_call():
    with Workers(1) as workers:
        os.kill(pid := workers.call(os.getpid, seconds=30), signal.SIGKILL)
        os.waitid(os.P_PID, pid, os.WEXITED | os.WNOWAIT)
        assert workers.call(os.getpid, seconds=30) != pid


@pytest.mark.parametrize(("call", "clock"), [(ENDLESS, PROCESSOR_TIME), ((time.sleep, 600), WALL_TIME)])
def test_a_call_that_never_ends_is_stopped_and_the_next_is_answered(call, clock):
    with Workers(1) as workers:
        with pytest.raises(OutOfTime):
            workers.call(*call, seconds=0.3, clock=clock)
        assert workers.call(pow, 3, 2, seconds=30) == 9


def test_a_fork_neither_uses_nor_ends_its_parents_process():
    program = """if True:
        import os
        from railreports.parallel import Workers
        workers = Workers(1)
        first = workers.call(os.getpid, seconds=30)
        if not os.fork():
            assert workers.call(os.getpid, seconds=30) != first
            raise SystemExit(workers.close())
        assert os.wait()[1] == 0 and workers.call(os.getpid, seconds=30) == first"""
    subprocess.run([sys.executable, "-c", program], check=True)


def test_a_closed_pool_starts_no_process():
    workers = Workers(1)
    workers.close()
    with pytest.raises(Closed):
        workers.call(os.getpid, seconds=30)


@pytest.fixture
def mixed_batch(monkeypatch):
    """Reports and two tables, of which a few count as enough for two processes."""
    monkeypatch.setattr("railreports.batch.core_count", lambda: 2)
    monkeypatch.setattr("railreports.parallel.core_count", lambda: 2)
    for name, value in {"_PARALLEL_FILES": 8, "_PARALLEL_ACCIDENTS": 4, "_SHARE": 2}.items():
        monkeypatch.setattr(batch, name, value)
    rows = [LEAD | {"INCDTNO": f"A{n}", "INCDTNO3": f"A{n}"} for n in range(12)]
    reports = [(f"{n}.txt", report_text(number=8101 + n, date=f"June {n + 1}, 1948").encode()) for n in range(8)]
    return [("a.csv", table(*rows[:7])), *reports, ("b.csv", table(*rows[5:]))]


def test_reports_and_tables_share_their_processes(mixed_batch, store, monkeypatch):
    asked, ask = set(), parallel._Worker.ask
    monkeypatch.setattr(parallel._Worker, "ask", lambda *call: asked.add(call[:2]) or ask(*call))
    store.ingest(*mixed_batch)
    assert store.counts() == {"icc": 8, "fra": 12}
    assert {function.__name__ for _, function in asked} == {"_read_prose", "_read_share"}
    assert len({worker for worker, _ in asked}) <= 2


def test_tables_read_alike_in_other_processes(mixed_batch, monkeypatch):
    together = list(read_paths(mixed_batch[0], mixed_batch[-1]))
    monkeypatch.setattr("railreports.batch.core_count", lambda: 1)
    assert together == list(read_paths(mixed_batch[0], mixed_batch[-1]))


def test_a_table_whose_reader_crashes_is_refused_and_the_rest_go_in(mixed_batch, store, monkeypatch):
    monkeypatch.setattr(batch, "_read_share", sys.exit)
    refused, added = store.ingest(*mixed_batch[:2])
    assert (refused.status, refused.reason) == ("refused", "the process that was reading it crashed")
    assert store.ids() == list(added.accidents)
    assert [type(item) for item in read_paths(mixed_batch[0])] == [Refused]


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
        "import os, re; from railreports.parallel import Workers; workers = Workers(1);"
        "print(workers.call(os.getpid, seconds=600), flush=True);"
        "workers.call(re.match, '(a*)*b', 'a' * 99, seconds=600)"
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
