import io
import subprocess
import zipfile
from pathlib import Path

import pytest

from commands import RAILCAUSE, railcause
from four_accidents import REPORTS, store_of
from railcause.common.errors import NotFound, RailcauseError, UsageError
from railcause.sharing.export.description import Dataset
from railcause.sharing.export.formats import FORMATS
from railcause.sharing.export.writing import write_export

FOLDERS = [name for name, format in FORMATS.items() if format.has_several_files]


def contents(folder):
    return {path.relative_to(folder): path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@pytest.mark.parametrize(
    ("format", "name"),
    [(f, f"out{FORMATS[f].extension}") for f in FORMATS if f != "html"] + [(f, "out") for f in FOLDERS],
)
def test_a_failure_leaves_the_older_export_intact(five, tmp_path, format, name):
    def failing():
        yield REPORTS[0]
        raise RailcauseError("the store broke")

    five.export(tmp_path / name, format, ids=["icc-2"])
    before = contents(tmp_path)
    for target in (name, f"new-{name}"):
        with pytest.raises(RailcauseError, match="the store broke"):
            write_export(tmp_path / target, format, "all", Dataset(failing(), {"icc": 1}), five.path)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("format", FOLDERS)
def test_a_zip_holds_the_folder_and_a_folder_keeps_other_files(five, tmp_path, format):
    (tmp_path / "notes.txt").write_text("mine")
    five.export(tmp_path, format)
    five.export(download := io.BytesIO(), format)
    with zipfile.ZipFile(download) as archive:
        zipped = {Path(name): archive.read(name) for name in archive.namelist()}
    assert len(zipped) >= 2
    assert contents(tmp_path) == zipped | {Path("notes.txt"): b"mine"}


@pytest.mark.parametrize("format", [name for name in FORMATS if name != "dot"])
def test_an_empty_store_exports(store, format):
    store.export(file := io.BytesIO(), format)
    assert len(file.getvalue()) > 300


@pytest.mark.parametrize(
    ("options", "error", "message"),
    [
        ({"format": "pdf"}, UsageError, "no export format is named 'pdf'"),
        ({"content": "some"}, UsageError, "choose from all, ontology, data"),
        ({"format": "csv", "content": "ontology"}, UsageError, "holds only data"),
        ({"format": "dot"}, UsageError, "exactly one accident"),
        ({"ids": ["icc-1", "icc-77"]}, NotFound, "no accident 'icc-77'"),
    ],
)
def test_a_wrong_call_writes_nothing(five, tmp_path, options, error, message):
    for target in (tmp_path / "out", stream := io.BytesIO()):
        with pytest.raises(error, match=message):
            five.export(target, **options)
    assert (contents(tmp_path), stream.getvalue()) == ({}, b"")


def test_the_store_is_never_overwritten(tmp_path):
    store = store_of(tmp_path / "store")
    (tmp_path / "link.ttl").symlink_to(store.path / "railcause.sqlite")
    for name in ("store/railcause.sqlite", "store/railcause.sqlite-wal", "store/index/current", "link.ttl"):
        with pytest.raises(UsageError, match="part of a store"):
            store.export(tmp_path / name)
    assert len(store.ids()) == 4


def test_an_unusable_destination_is_named(five, tmp_path):
    (tmp_path / "one.csv").write_text("mine")
    (tmp_path / "rules.csv").mkdir()
    before = contents(tmp_path)
    for name, format, message in (
        ("one.csv", "csv", "one.csv: it is a file"),
        (".", "csv", "rules.csv: it is a folder"),
        ("missing/graph.ttl", "turtle", "graph.ttl: No such file"),
    ):
        with pytest.raises(RailcauseError, match=message):
            five.export(tmp_path / name, format)
    assert contents(tmp_path) == before


def test_the_command_takes_the_format_from_the_extension(five, tmp_path):
    railcause(
        "export", "-o", tmp_path / "g.NT", "--content", "data", "--id", "icc-1", "--id", "icc-3", "--store", five.path
    )
    five.export(expected := io.BytesIO(), "ntriples", content="data", ids=["icc-1", "icc-3"])
    assert (tmp_path / "g.NT").read_bytes() == expected.getvalue()
    assert "give --format" in railcause("export", "-o", tmp_path / "g.zip", "--store", five.path, expect=2).stderr


def test_the_command_prints_a_diagram(five):
    dot = railcause("export", "--format", "dot", "--id", "icc-9", "-o", "-", "--store", five.path).stdout
    assert dot.startswith("digraph")
    assert '"f1" -> accident' in dot
    assert "\x07" not in dot


def test_a_closed_pipe_is_no_error_to_report(five):
    command = [*RAILCAUSE, "export", "--format", "ntriples", "-o", "-", "--store", five.path]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.read(1) == b"<"
        process.stdout.close()
        assert process.stderr.read() == b""


def test_the_help_and_the_manual_name_every_format():
    shown = railcause("export", "--help").stdout
    manual = (Path(__file__).parents[4] / "docs" / "export.md").read_text("utf-8")
    for name, format in FORMATS.items():
        assert format.description in shown
        assert f"`{name}`" in manual
