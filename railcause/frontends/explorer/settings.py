"""Which store and endpoint the explorer shows, and whether it may write."""

import os
from pathlib import Path

from railcause.api.samples import store_path
from railcause.api.uploads import awaits_first_upload
from railcause.sharing.remote.addresses import is_loopback
from railcause.sharing.remote.querying import Endpoint

READ_ONLY_VARIABLE = "RAILCAUSE_READ_ONLY"
ENDPOINT_VARIABLE, GRAPH_VARIABLE = "RAILCAUSE_ENDPOINT", "RAILCAUSE_ENDPOINT_GRAPH"


def configured_endpoint() -> Endpoint | None:
    """Only whoever starts the explorer names a server. No page takes a URL from a visitor."""
    url = os.environ.get(ENDPOINT_VARIABLE)
    return Endpoint(url, os.environ.get(GRAPH_VARIABLE) or None) if url else None


def is_read_only(address: str | None) -> bool:
    """Without an address, Streamlit listens on every interface."""
    if chosen := os.environ.get(READ_ONLY_VARIABLE):
        return chosen != "0"
    return address != "localhost" and not is_loopback(address or "")


def awaits_reports(named: Path | None = None) -> bool:
    """Whether the user has chosen a folder that the first upload will make a store."""
    path = store_path(named)
    return bool(named or os.environ.get("RAILCAUSE_STORE") or path.exists()) and awaits_first_upload(path)
