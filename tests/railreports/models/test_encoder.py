import subprocess
import sys

import pytest
from msgspec.structs import replace

from board_reports import raib_text, tsb_text
from form54 import LEAD, table
from railreports import read_paths, read_text
from railreports.models import encoder
from railreports.models.classifier import WEIGHTS
from railreports.models.linear import load_model
from railreports.models.segments import has_connective, segments_of


def test_the_encoder_is_small_and_knows_the_linear_models_modes():
    assert encoder.WEIGHTS.stat().st_size <= 25_000_000
    assert {mode for path in WEIGHTS.values() for mode in load_model(path).modes} <= set(
        encoder.shipped_encoder().modes
    )


@pytest.mark.parametrize(
    ("name", "content", "is_loaded"),
    [("t.csv", table(LEAD), False), ("r.txt", tsb_text().encode(), True)],
    ids=["table", "report"],
)
def test_it_is_loaded_only_for_a_report(tmp_path, name, content, is_loaded):
    (path := tmp_path / name).write_bytes(content)
    script = (
        "import sys; from pathlib import Path; from railreports import pipeline, read_text\n"
        "from railreports.sources.fra.table import read_table; from railreports.files.discover import find_files\n"
        "path = Path(sys.argv[1]); (file,) = find_files([path])\n"
        "if path.suffix == '.txt': read_text(path.read_text())\n"
        "else: [pipeline.read_accident(key, '', rows) for key, rows in read_table(file.load).accidents.items()]\n"
        "print('onnxruntime' in sys.modules, 'torch' in sys.modules)"
    )
    printed = subprocess.run([sys.executable, "-c", script, path], capture_output=True, text=True, check=True).stdout
    assert printed.split() == [str(is_loaded), "False"]


def test_a_report_reads_the_same_alone_and_in_a_batch():
    texts = [raib_text(), tsb_text(causes="The rail broke because its wear had gone undetected."), tsb_text()]
    batch = list(read_paths(*((f"{at}.txt", text.encode()) for at, text in enumerate(texts))))
    assert [replace(report, file="<text>") for report in batch] == [read_text(text) for text in texts]


def test_what_lies_beyond_its_reach_gets_no_mode_and_no_link():
    text = "The day was fine and bright. " * 40 + "The rail broke \ud800 because it was worn."
    encoding = encoder.shipped_encoder().encode(text, tuple(segments_of(text)))
    assert not encoding.modes[-1].any() and not encoding.links[-1].any()


@pytest.mark.parametrize(
    "segments",
    [
        ["The rail broke ", "because it was worn."],
        ["Because the rail was worn, ", "it broke in two, ", "which led to a fire."],
        ["Ice ", "caused the slide. ", "The line was shut."],
        ["However, due to ice it slid."],
        ["It ran above the permitted speed."],
    ],
)
def test_segments_cover_the_text_and_open_with_their_connectives(segments):
    text = "".join(segments)
    assert [text[start:end] for start, end in segments_of(text)] == segments


@pytest.mark.parametrize(
    ("text", "expected"), [("Fog reduced the view", True), ("It was therefore late", True), ("It was late", False)]
)
def test_a_connective_is_seen(text, expected):
    assert has_connective(text) == expected
