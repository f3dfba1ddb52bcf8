"""Starts Streamlit with the explorer's settings, from whatever folder."""

import os
import sys
import tomllib
from pathlib import Path
from typing import NoReturn

from railcause.common.resources import APP, STREAMLIT_SETTINGS
from railcause.frontends.explorer.settings import READ_ONLY_VARIABLE
from railcause.sharing.remote.addresses import is_loopback


def launch(store: Path | None, host: str, port: int, read_only: bool | None, other_names: list[str]) -> NoReturn:
    settings = tomllib.loads(STREAMLIT_SETTINGS.read_text("utf-8"))
    settings["server"] |= {"address": host, "port": port}
    is_local = host == "localhost" or is_loopback(host)
    names = [*settings["server"]["allowedHosts"], host, *other_names]
    settings["server"]["allowedHosts"] = list(dict.fromkeys(names)) if is_local or other_names else ["*"]
    if host in ("0.0.0.0", "::"):  # else Streamlit asks a service on the internet for this machine's address
        settings["browser"]["serverAddress"] = "localhost"
    flags = [
        f"--{table}.{key}={value}"
        for table, entries in settings.items()
        for key, values in entries.items()
        for value in (values if isinstance(values, list) else [values])
    ]
    if store:
        os.environ["RAILCAUSE_STORE"] = str(store)
    if read_only is not None:
        os.environ[READ_ONLY_VARIABLE] = str(int(read_only))
    sys.stdout.flush()
    os.execv(sys.executable, [sys.executable, "-P", "-m", "streamlit", "run", str(APP), *flags])
