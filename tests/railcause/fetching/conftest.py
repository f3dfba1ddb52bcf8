import json
from pathlib import Path

import pytest

from railcause.api.fetch import download
from railcause.fetching.run import Request


@pytest.fixture
def get(site):
    """Downloads without ingesting."""

    def downloaded(*publishers, cancel=None, **options):
        return download(Request(publishers, base_url=site.url, **options), Path("store"), "got", cancel=cancel)

    return downloaded


@pytest.fixture
def ledger():
    """The address of each file in a publisher's folder, as ingest reads it."""

    def addresses(publisher, into="got"):
        folder = Path(into, publisher)
        lines = map(json.loads, (folder / ".fetched.jsonl").read_text().splitlines())
        return {line["file"]: line["url"] for line in lines if (folder / line["file"]).exists()}

    return addresses
