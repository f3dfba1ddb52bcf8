import os

import pytest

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
