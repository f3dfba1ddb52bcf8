"""Starts Streamlit with the explorer's settings, from whatever folder."""

import os
import sys
import tomllib
from pathlib import Path
from typing import NoReturn

from railcause.resources import APP, STREAMLIT_SETTINGS


def launch(store: Path | None, port: int) -> NoReturn:
    settings = tomllib.loads(STREAMLIT_SETTINGS.read_text("utf-8"))
    settings["server"] |= {"port": port}
    flags = [f"--{table}.{key}={value}" for table, entries in settings.items() for key, value in entries.items()]
    if store:
        os.environ["RAILCAUSE_STORE"] = str(store)
    sys.stdout.flush()
    os.execv(sys.executable, [sys.executable, "-P", "-m", "streamlit", "run", str(APP), *flags])
