"""A report gives the same facts in every format."""

import shutil
from pathlib import Path

import msgspec
import pytest

from file_formats import as_docx, as_html, as_pdf, as_scan, pages_of
from railreports import Report, read_paths, read_text

SAMPLE = Path(__file__).parents[3] / "ingest/samples/1948-templeton.txt"
FULL = ["1941-grand-trunk", "1948-levis", "1948-templeton", "1948-west-unity", "1953-philadelphia"]
HEADER = ["id", "number", "date", "time", "place", "state", "kind", "killed", "injured", "railroads"]


@pytest.fixture(params=["sample", *FULL])
def text(request):
    path = SAMPLE if request.param == "sample" else request.getfixturevalue("corpus") / f"icc-full/{request.param}.txt"
    return path.read_text(encoding="utf-8")


def read(tmp_path, data):
    (path := tmp_path / "report").write_bytes(data)
    [report] = read_paths(path)
    assert isinstance(report, Report), report
    return report


def facts(value):
    """A record without its file name, offsets and line breaks."""
    if isinstance(value, dict):
        return {key: facts(item) for key, item in value.items() if key not in ("file", "start", "end", "page")}
    if isinstance(value, list | tuple):
        return [facts(item) for item in value]
    return " ".join(value.split()) if isinstance(value, str) else value


@pytest.mark.parametrize("write", [as_html, as_docx, as_pdf])
def test_same_record_as_from_text(text, write, tmp_path):
    expected = read_text(text)
    assert expected.factors
    assert facts(msgspec.to_builtins(read(tmp_path, write(text)))) == facts(msgspec.to_builtins(expected))


def test_evidence_names_the_page_on_which_it_starts(text, tmp_path):
    pages = ["".join("".join(page).split()) for page in pages_of(text)]
    evidence = [item for factor in read(tmp_path, as_pdf(text)).factors for item in factor.evidence]
    assert max(item.page for item in evidence) > 1
    for item in evidence:
        assert 0 <= "".join(pages[item.page - 1 :]).find("".join(item.quote.split())) < len(pages[item.page - 1])


def test_a_single_page_is_page_one(tmp_path):
    text = (
        "On March 3, 1931, there was a derailment of a freight train on the Tarn Valley Railroad at Quillby, Ohio.\n"
        "This accident was caused by a broken rail."
    )
    assert {item.page for factor in read(tmp_path, as_pdf(text)).factors for item in factor.evidence} == {1}


@pytest.mark.skipif(not shutil.which("tesseract"), reason="Tesseract (Debian's tesseract-ocr) is not installed")
def test_a_scan_gives_the_same_header_and_primary_cause(text, tmp_path):
    def essentials(report):
        primary = {factor.mode for factor in report.factors if factor.role == "primary"}
        return {field: getattr(report, field) for field in HEADER} | {"primary": primary}

    # OCR takes seconds a page, and these facts stand at the two ends.
    ends = text if len(text) < 5000 else text[: text.index("\n", 2500)] + text[text.index("\n", len(text) - 1500) :]
    assert essentials(read(tmp_path, as_scan(ends))) == essentials(read_text(ends))
    assert essentials(read_text(ends))["primary"]
