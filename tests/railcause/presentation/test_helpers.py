"""The plain functions behind the pages."""

from msgspec.structs import replace

import railcause
from four_accidents import REPORTS
from invented import report_text
from railcause.explorer.markup import tag
from railcause.graph.classes import class_tree
from railcause.presentation.highlights import find_quote, pieces
from railcause.presentation.labels import label
from railcause.presentation.narrative import citation
from railcause.uploads import add_uploads


def test_text_and_attributes_are_escaped_once():
    assert tag("p.note", "<b>", tag("i", "&"), 0, None, title='"') == (
        '<p class="rc-note" title="&quot;">&lt;b&gt;<i>&amp;</i>0</p>'
    )


def test_overlapping_spans_cut_the_text_without_losing_any():
    assert list(pieces("abcdefg", [(1, 4, "x"), (3, 6, "y")])) == [
        ("a", []), ("bc", ["x"]), ("d", ["x", "y"]), ("ef", ["y"]), ("g", []),
    ]  # fmt: skip


def test_a_quote_is_found_whatever_its_white_space():
    assert find_quote(REPORTS[0], "too\nfast").start == 4
    assert find_quote(REPORTS[0], "too slow") is None


def test_ids_get_labels_and_other_text_stays():
    assert label("safeguard", "train-control") == "automatic train control"
    assert label("state", "OH") == "Ohio"
    assert label("cause", "A worn rail") == "A worn rail"


def test_a_citation_of_a_retelling_says_so():
    original = "Interstate Commerce Commission, Investigation No. 2. Side collision at Birch, OH, 1948-03-07, Erie"
    assert citation(REPORTS[1]).startswith(original)
    assert citation(replace(REPORTS[1], retelling=True)).startswith(
        f"A retelling, not the original text, of: {original}"
    )
    assert citation(REPORTS[3]).startswith("Federal Railroad Administration")


def test_the_class_tree_nests_kinds_and_defined_classes_under_accident():
    accident = next(entry for entry in class_tree() if entry.label == "accident")
    children = {child.label: child for child in accident.children}
    assert "side collision" in [child.label for child in children["collision"].children]
    assert "signal overrun" in children


def test_only_an_upload_that_can_be_read_starts_the_store(tmp_path):
    assert [o.status for o in add_uploads(tmp_path / "new", [("list.txt", b"eggs, milk")])] == ["refused"]
    assert list(tmp_path.iterdir()) == []
    assert [o.status for o in add_uploads(tmp_path / "new", [("r.txt", report_text().encode())])] == ["added"]
    assert [path.name for path in tmp_path.iterdir()] == ["new"]
    assert railcause.open_store(tmp_path / "new").query("recurring-causes").rows[0]["mode"] == "broken-rail"
