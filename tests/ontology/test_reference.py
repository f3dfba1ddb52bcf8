import runpy
from pathlib import Path


def test_the_term_reference_is_current():
    script = runpy.run_path(Path(__file__).parents[2] / "scripts" / "term_reference.py")
    page = script["PAGE"].read_text("utf-8")
    assert "| `causalMode` | `Accident` | `FailureMode` |" in page
    assert script["reference"]() == page, "run scripts/term_reference.py"
