import importlib
import pkgutil

import pytest

import railreports
from railreports.patterns import EXAMPLES, fragment

for module in pkgutil.walk_packages(railreports.__path__, "railreports."):
    importlib.import_module(module.name)


@pytest.mark.parametrize("examples", EXAMPLES, ids=lambda examples: examples.matches[0][:40])
def test_a_pattern_does_what_its_examples_say(examples):
    assert examples.matches and examples.rejects
    assert [text for text in examples.matches if not examples.pattern.search(text)] == []
    assert [text for text in examples.rejects if examples.pattern.search(text)] == []


def test_layout_and_comments_are_no_part_of_a_pattern():
    written = r"""
        # what was done
        passed at (?:stop|danger)  # the aspect
        |ran[ ]
        past #\d
    """
    assert fragment(written) == r"passed at (?:stop|danger)|ran[ ]past #\d"
