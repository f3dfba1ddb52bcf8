import os
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import pytest

import railcause

ROOT = Path(__file__).parents[2]
# What the product needs at run time, and where an installation looks for it.
PLACES = {
    "railcause": "railcause",
    "ingest/railreports": "railreports",
    **{name: f"railcause/_data/{name}" for name in ("ontology", "queries", "ingest/samples", ".streamlit")},
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """The wheel is built from the sdist, so it lacks whatever that lacks."""
    folder = tmp_path_factory.mktemp("dist")
    build = [sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    return next(folder.glob("*.whl"))


def test_the_wheel_holds_every_module_and_data_file_unchanged(built):
    wanted = {
        f"{place}/{path.relative_to(ROOT / folder).as_posix()}": path
        for folder, place in PLACES.items()
        for path in (ROOT / folder).rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    assert {"railcause/storage/dictionary.txt", "railcause/_data/queries/rates.rq"} <= wanted.keys()
    with zipfile.ZipFile(built) as wheel:
        assert wanted.keys() - set(wheel.namelist()) == set()
        assert [name for name, path in wanted.items() if wheel.read(name) != path.read_bytes()] == []


def test_the_wheel_does_the_main_job_from_any_folder(built, tmp_path):
    zipfile.ZipFile(built).extractall(tmp_path / "site")
    script = """
import railcause, railreports
from railcause.common import resources
assert all("site" in path for path in (railcause.__file__, railreports.__file__, str(resources.APP)))
assert resources.APP.is_file() and resources.STREAMLIT_SETTINGS.is_file() and resources.SHAPES.is_file()
print(railcause.open_samples().query("recurring-causes").rows[0]["mode"])
"""
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site"), "XDG_CACHE_HOME": str(tmp_path / "cache")}
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert done.stdout == "signal-not-obeyed\n", done.stderr


def test_the_package_knows_its_version():
    assert railcause.__version__ == tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]
