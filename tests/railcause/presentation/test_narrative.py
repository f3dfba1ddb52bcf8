from msgspec.structs import replace

from four_accidents import REPORTS
from railcause.presentation.narrative import citation


def test_a_citation_of_a_retelling_says_so():
    original = "Interstate Commerce Commission, Investigation No. 2. Side collision at Birch, OH, 1948-03-07, Erie"
    assert citation(REPORTS[1]).startswith(original)
    assert citation(replace(REPORTS[1], retelling=True)).startswith(
        f"A retelling, not the original text, of: {original}"
    )
    assert citation(REPORTS[3]).startswith("Federal Railroad Administration")
