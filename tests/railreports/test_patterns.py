import ast
import importlib
import pkgutil
import re
from pathlib import Path

import pytest

import railreports
from railreports.patterns import EXAMPLES, Hinted, WordLed, fragment

MODULES = [importlib.import_module(one.name) for one in pkgutil.walk_packages(railreports.__path__, "railreports.")]
LONGEST_BARE = 80  # characters
BUILT_FROM_TABLES = {"_TITLE_WORD", "_HALVES", "_KINDS", "_SHOWN"}  # whose entries are short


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


def _held_in(value):
    if isinstance(value, re.Pattern):
        yield value
    elif isinstance(value, Hinted | WordLed):
        yield from _held_in(value._pattern)
    elif isinstance(value, dict | tuple | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _held_in(item)


def test_a_long_pattern_has_examples():
    """Those that `pattern` makes are no `re.Pattern`, so each one found here was compiled without examples."""
    bare = [
        f"{module.__name__}.{name}"
        for module in MODULES
        for name, value in vars(module).items()
        if any(len(found.pattern) > LONGEST_BARE for found in _held_in(value)) and name not in BUILT_FROM_TABLES
    ]
    assert bare == []


def test_no_long_pattern_hides_in_a_function():
    hidden = [
        f"{module.__name__}:{call.lineno}"
        for module in MODULES
        for call in ast.walk(ast.parse(Path(module.__file__).read_text("utf-8")))
        if isinstance(call, ast.Call) and ast.unparse(call.func).startswith("re.") and call.args
        if isinstance(call.args[0], ast.Constant) and len(call.args[0].value) > LONGEST_BARE
    ]
    assert hidden == []
