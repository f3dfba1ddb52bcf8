"""What a terminal would obey never reaches it."""

import io
import json
from contextlib import redirect_stdout

import msgspec
import pytest

from commands import railcause
from invented import write_report
from railcause.frontends.cli.terminal import print_csv
from railreports import read_paths

CONTROLS = "\x7f\x9b\x9d\u202e"


def test_read_escapes_controls_and_gives_the_same_record(tmp_path):
    file = write_report(tmp_path, cause=f"a broken rail {CONTROLS} near the café")
    printed = railcause("read", file).stdout
    assert set(printed).isdisjoint(CONTROLS)
    assert "\\u009b" in printed
    assert "café" in printed
    assert [json.loads(printed)] == json.loads(msgspec.json.encode(list(read_paths(file))))


def test_a_querys_json_escapes_them_too(four):
    query = f'SELECT ?x {{ BIND("a{CONTROLS}" AS ?x) }}'
    printed = railcause("query", "--sparql", query, "--format", "json", "--store", four.path).stdout
    assert set(printed).isdisjoint(CONTROLS)
    assert json.loads(printed)["results"]["bindings"][0]["x"]["value"] == f"a{CONTROLS}"


@pytest.mark.parametrize(("is_terminal", "printed"), [(True, "a [2J ,b\n"), (False, "a\x1b[2J\x9b,b\r\n")])
def test_csv_loses_them_only_on_a_terminal(is_terminal, printed):
    class Screen(io.BytesIO):
        def isatty(self):
            return is_terminal

    with redirect_stdout(io.TextIOWrapper(Screen())) as output:
        print_csv("a\x1b[2J\x9b,b\r\n")
    assert output.buffer.getvalue().decode() == printed
