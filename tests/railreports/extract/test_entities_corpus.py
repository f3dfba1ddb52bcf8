import textwrap

import msgspec
import pytest

from railreports.pipeline import read_text

KINDS = ("trains", "signals", "observations", "rules", "people", "installations", "safeguards", "recommendations")


def facts(value):
    """A record without its quotes' offsets and white space."""
    if isinstance(value, dict):
        return "".join(value["quote"].split()) if "quote" in value else {k: facts(v) for k, v in value.items()}
    return [facts(item) for item in value] if isinstance(value, list | tuple) else value


@pytest.fixture
def texts(corpus):
    found = [path.read_text("utf-8") for path in sorted(corpus.glob("icc-f*/19*.txt"))]
    assert found
    return found


def test_line_structure_changes_nothing(texts):
    for text in texts:
        line = " ".join(text.split())
        wrapped = textwrap.fill(line, 60, break_long_words=False, break_on_hyphens=False)
        reports = [msgspec.to_builtins(read_text(form)) for form in (text, line, wrapped)]
        original, *others = ([facts(report[kind]) for kind in KINDS] for report in reports)
        assert others == [original, original]


def test_observations_point_to_records_and_quote_the_source(texts):
    seen = 0
    for text in texts:
        report = read_text(text)
        for observation in report.observations:
            seen += 1
            assert observation.signal in [signal.name for signal in report.signals]
            assert observation.witness in [None, *(person.id for person in report.people)]
            assert observation.train in [None, *(train.number for train in report.trains)]
            assert all(text[e.start : e.end] == e.quote for e in observation.evidence)
    assert seen > 20
