"""A program written against any release keeps working."""

import subprocess
import sys
from pathlib import Path

import pytest

from public_surface import surface
from store_state import restored

HERE = Path(__file__).parent
# This level shared its label with rc:CausalFactor, which keeps it because a released query returns it.
RELABELLED = {"iri #level-causal a FindingLevel causal factor": "iri #level-causal a FindingLevel causal finding"}


def test_every_name_argument_flag_parameter_column_and_iri_is_still_offered():
    today = set(surface())
    for released in HERE.glob("surface-*.txt"):
        lines = released.read_text("utf-8").splitlines()
        assert [line for line in lines if RELABELLED.get(line, line) not in today] == []
    assert released


@pytest.mark.parametrize(("client", "dump"), [("client_of_1_0_0.py", 1), ("client_of_1_1_0.py", "3-of-1.1.0")])
def test_a_client_of_each_release(tmp_path, client, dump):
    command = [sys.executable, HERE / client, restored(dump, tmp_path / "store").path]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
