import os
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import railcause

ROOT = Path(__file__).parents[2]


def test_the_wheel_does_the_main_job_from_any_folder(tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "site")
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
