import os

import pytest

from invented import write_reports
from railreports import read_paths
from railreports.parallel import WorkerDied, Workers


def test_answers_come_in_order_from_other_processes():
    with Workers(2) as workers:
        answers = list(workers.map(lambda n: (workers.call(pow, n, 2), workers.call(os.getpid)), range(50)))
    assert [square for square, _ in answers] == [n * n for n in range(50)]
    for pid in {pid for _, pid in answers}:
        with pytest.raises(ProcessLookupError):
            os.kill(pid, 0)


def test_a_crash_costs_one_call_and_printing_none():
    with Workers(1) as workers:
        with pytest.raises(WorkerDied):
            workers.call(os._exit, 1)
        assert workers.call(os.write, 1, b"noise") == 5


def test_a_large_batch_reads_as_its_files_do_one_by_one(tmp_path):
    paths = write_reports(tmp_path, 40)
    paths[7].write_bytes(b"")
    alone = [item for path in paths for item in read_paths(path)]
    together = list(read_paths(*paths))
    assert list(map(str, together)) == list(map(str, alone))
    assert "empty" in together[7].reason
