import pytest

from four_accidents import REPORTS, store_of
from odd_accident import ODD


@pytest.fixture(scope="session")
def five(tmp_path_factory):
    """The four invented accidents, and one full of awkward text. Tests must not change it."""
    return store_of(tmp_path_factory.mktemp("odd"), [*REPORTS, ODD])
