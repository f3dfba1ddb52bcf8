"""Where the ontology, the queries and the samples are: inside an installed wheel, or at the top of a checkout."""

import os
from functools import cache
from pathlib import Path

VERSION = "1.2.0"

PACKAGE = Path(__file__).parents[1]
_ROOT = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parent

ONTOLOGY = _ROOT / "ontology"
SHAPES = ONTOLOGY / "shapes" / "shapes.ttl"
COMPETENCY_QUESTIONS = ONTOLOGY / "competency"
QUERIES = _ROOT / "queries"
SAMPLES = _ROOT / "ingest" / "samples"
APP = _ROOT / "app.py"
STREAMLIT_SETTINGS = _ROOT / ".streamlit" / "config.toml"


def ontology_files() -> list[Path]:
    return sorted(ONTOLOGY.glob("*.ttl"))


def cache_folder() -> Path:
    """Raises RuntimeError if the user has no home."""
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "railcause"


@cache
def scratch_folder() -> Path:
    """Stands in for a cache folder that cannot be written, and goes when the process ends."""
    import atexit
    import shutil
    import tempfile

    path = Path(tempfile.mkdtemp(prefix="railcause-"))
    atexit.register(shutil.rmtree, path, ignore_errors=True)
    return path
