"""`make bench`: see docs/performance.md."""

import sys
from pathlib import Path

# The benchmarks start servers and damage texts with the code in tests/support.
sys.path.insert(0, str(Path(__file__).parents[1] / "tests" / "support"))
