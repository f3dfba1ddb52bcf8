import gzip
import os
import pickle
import threading
import zipfile
from pathlib import Path

import pytest

from file_formats import as_docx, as_zip
from railreports import Refused, Report, batch
from railreports.files import limits
from railreports.files.discover import find_files
from railreports.files.found import InputFile
from railreports.parallel import Workers

pytestmark = pytest.mark.usefixtures("elsewhere")


def write(files):
    for name, data in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_bytes(data)


def listing(*paths):
    """Each name with its bytes, loaded as another process would, or with the reason why there are none."""

    def describe(item):
        if not isinstance(item, InputFile):
            return item.file, f"{type(item).__name__}: {item.reason}"
        try:
            return item.name, pickle.loads(pickle.dumps(item)).load()
        except Refused as refusal:
            return describe(refusal)

    return [describe(item) for item in find_files(paths)]


def test_a_folder_is_read_in_order_without_its_clutter():
    write(dict.fromkeys(["d/z.TXT", "d/a/b.md", "d/.git/x.txt", "d/__MACOSX/x.txt", "d/~$x.docx", "d/p.jpg"], b"x"))
    os.symlink("..", "d/a/loop")
    os.symlink("gone", "d/link.txt")
    os.mkfifo("d/pipe.txt")
    assert listing("d") == [
        ("d/a/b.md", b"x"),
        ("d/a/loop", "PassedOver: the same folder as one already read"),
        ("d/link.txt", "Refused: a link to a file that does not exist"),
        ("d/p.jpg", "PassedOver: not a type of file that holds reports"),
        ("d/pipe.txt", "PassedOver: not a regular file"),
        ("d/z.TXT", b"x"),
    ]
    assert listing("d/p.jpg", "none") == [("d/p.jpg", b"x"), ("none", "Refused: no such file or folder")]


def test_a_store_is_not_entered_and_nothing_readable_is_said(store):
    assert listing(".") == [
        ("./store", "PassedOver: a railcause store"),
        (".", "Refused: the folder holds no text, Markdown, HTML, DOCX or PDF file, and no table"),
    ]


def test_an_unreadable_subfolder_is_reported(monkeypatch):
    def listdir(path, real=os.listdir):
        if path == "d/a":
            raise PermissionError(13, "Permission denied")
        return real(path)

    write({"d/a/x.txt": b"x", "d/b.txt": b"b"})
    monkeypatch.setattr(os, "listdir", listdir)  # permissions do not stop root
    assert listing("d") == [("d/a", "Refused: cannot be read: Permission denied"), ("d/b.txt", b"b")]


def test_names_are_made_printable():
    write({os.fsdecode(b"d/L\xe9vis\n.txt"): b"x"})
    assert listing("d") == [(r"d/L\xe9vis\x0a.txt", b"x")]
    assert next(find_files(["d"])).origin.endswith(r"d/L\xe9vis\x0a.txt")


def test_a_named_pipe_is_read_once():
    os.mkfifo("pipe")
    threading.Thread(target=Path("pipe").write_bytes, args=[gzip.compress(b"x")], daemon=True).start()
    assert listing("pipe") == [("pipe", b"x")]


def test_archives():
    word = as_docx("text")
    entries = {"dir/x.txt": b"x", "../up.txt": b"up", "in.zip": as_zip({"y.md.gz": gzip.compress(b"y")})}
    write({"d/a.zip": as_zip(entries | {"__MACOSX/x.txt": b"", "p.jpg": b"", "w.docx": word})})
    assert listing("d") == [
        ("d/a.zip/../up.txt", b"up"),
        ("d/a.zip/dir/x.txt", b"x"),
        ("d/a.zip/in.zip/y.md.gz", b"y"),
        ("d/a.zip/p.jpg", "PassedOver: not a type of file that holds reports"),
        ("d/a.zip/w.docx", word),
    ]
    assert sorted(map(str, Path().rglob("*"))) == ["d", "d/a.zip"]


def test_an_archive_is_parsed_once_and_again_when_replaced(monkeypatch):
    first, second = as_zip({f"{number}.txt": b"x" for number in range(50)}), as_zip({"0.txt": b"new"})
    opened = []
    monkeypatch.setattr(zipfile, "ZipFile", lambda file, real=zipfile.ZipFile: opened.append(file) or real(file))
    write({"a.zip": first})
    assert (len(listing("a.zip")), len(opened)) == (50, 1)
    write({"a.zip": second})
    assert listing("a.zip") == [("a.zip/0.txt", b"new")]


def altered(offset, value):
    """An archive with one byte of its entry's directory record changed."""
    data = bytearray(as_zip({"x.txt": b"x" * 200}))
    data[data.index(b"PK\x01\x02") + offset] = value
    return bytes(data)


BAD_ARCHIVES = {
    "cut zip": (as_zip({"x.txt": b"x"})[:40], "damaged"),
    "cut gz": (gzip.compress(bytes(range(256)))[:-20], "damaged"),
    "understated size": (altered(24, 10), "damaged"),
    "encrypted": (altered(8, 1), "encrypted"),
    "bzip2": (as_zip({"x.txt": b"x"}, zipfile.ZIP_BZIP2), "other than Deflate"),
    "empty": (as_zip({}), "archive holds no text"),
    "deep": (gzip.compress(as_zip({"a.zip": as_zip({"b.gz": gzip.compress(b"x")})})), "3 levels"),
    "large file": (b"x" * 5001, "5,000 bytes"),
    "large gz": (gzip.compress(b"x" * 5001), "5,000 bytes"),
    "large entry": (as_zip({"x.txt": b"x" * 5001}), "5,000 bytes"),
    "large sum": (as_zip({f"{n}.gz": gzip.compress(b"x" * 4000) for n in range(3)}), "9,000 bytes"),
    "many entries": (as_zip({f"{n}.txt": b"x" for n in range(6)}), "5 entries"),
}


@pytest.mark.parametrize("case", BAD_ARCHIVES)
def test_bad_archives_and_limits(case, monkeypatch):
    for limit, value in {"FILE_BYTES": 5000, "ARCHIVE_BYTES": 9000, "ARCHIVE_ENTRIES": 5}.items():
        monkeypatch.setattr(limits, limit, value)
    data, reason = BAD_ARCHIVES[case]
    write({"file": data})
    [(_, outcome)] = listing("file")
    assert outcome.startswith("Refused") and reason in outcome


def test_an_unexpected_fault_refuses_one_file_only(monkeypatch, in_process):
    write({"d/a.txt": b"zero", "d/b.txt": b"7"})
    monkeypatch.setattr("railreports.pipeline.read_text", lambda text, name: Report(id=str(int(text)), file=name))
    refusal, reading = batch.read_files(Workers(), find_files(["d"]))
    assert str(refusal).startswith("d/a.txt: an unexpected fault stopped the reading (ValueError")
    assert reading.reading == batch.Reading(Report(id="7", file="d/b.txt"), "7")
