from four_accidents import REPORTS
from railcause.presentation.highlights import find_quote, pieces


def test_overlapping_spans_cut_the_text_without_losing_any():
    assert list(pieces("abcdefg", [(1, 4, "x"), (3, 6, "y")])) == [
        ("a", []), ("bc", ["x"]), ("d", ["x", "y"]), ("ef", ["y"]), ("g", []),
    ]  # fmt: skip


def test_a_quote_is_found_whatever_its_white_space():
    assert find_quote(REPORTS[0], "too\nfast").start == 4
    assert find_quote(REPORTS[0], "too slow") is None
