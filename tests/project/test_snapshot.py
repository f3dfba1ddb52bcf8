import subprocess
import sys
from pathlib import Path

from invented import report_text

SCRIPT = Path(__file__).parents[2] / "scripts/snapshot.py"


def snapshot(*arguments):
    return subprocess.run([sys.executable, SCRIPT, *arguments], capture_output=True, text=True)


def test_a_snapshot_lists_what_differs(tmp_path):
    reports, saved = tmp_path / "reports", tmp_path / "before.jsonl"
    reports.mkdir()
    (reports / "a.txt").write_text(report_text(injured="40"))
    assert snapshot("save", saved, reports).returncode == 0
    assert snapshot("diff", saved, saved).stdout.startswith("0 of 1 differ")
    (reports / "a.txt").write_text(report_text(injured="41"))
    changed = snapshot("diff", saved, reports)
    assert (changed.returncode, changed.stdout.splitlines()[0]) == (1, f"{reports / 'a.txt'}\tinjured\t40 → 41")
