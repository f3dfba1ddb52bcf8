import re

import pytest

from entity_reading import icc_document
from railreports.data_files import load_table
from railreports.extract.crews.mentions import person_mentions
from railreports.patterns import Hinted, WordLed, last_word


def test_a_hinted_pattern_needs_both_a_hint_and_a_match():
    pattern = Hinted(re.compile(r"\b(?:fog|mist)\b"), hints=("fog", "mist"))
    assert pattern.search("A mistake in the mist").span() == (17, 21)
    assert pattern.search("A mistake") is None
    assert pattern.search("Clear") is None


@pytest.mark.parametrize(
    "text", ["Extra 7 met extra 8", "İİ 2° (EXTRA 9), dextra 4, éextra 5", "extra extra 6", "extra 1 extra 2", ""]
)
@pytest.mark.parametrize("end", [7, 100])
def test_a_word_led_pattern_finds_what_the_plain_pattern_finds(text, end):
    pattern = r"\b(?i:extra) \d(?: extra \d)?"
    found = WordLed(re.compile(pattern), openings=["extra"]).matches(text, end)
    assert [match.span() for match in found] == [match.span() for match in re.compile(pattern).finditer(text, 0, end)]


def test_every_job_title_is_found_however_it_is_printed():
    style = icc_document("").style
    for role, titles in load_table("names/job_titles")["roles"].items():
        for title in titles:
            for printed in (title, title.upper(), title.replace(" ", "-"), re.sub("man$", "men", title)):
                assert [mention.role for mention in person_mentions(f"Then the {printed} left.", style)] == [role]


@pytest.mark.parametrize(("text", "word"), [("at 9 a", "a"), ("mile_12b", "12b"), ("stop ", ""), ("", "")])
def test_last_word(text, word):
    assert last_word(text) == word
