"""`railcause fetch`."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from railcause.api.samples import store_path
from railcause.api.store import open_store
from railcause.api.uploads import awaits_first_upload
from railcause.common.errors import UsageError
from railcause.common.wording import one_line
from railcause.frontends.cli.reading import ingest_and_report
from railcause.frontends.cli.terminal import StoreOption, advise, complain, printable, progress_bars
from railreports.files.encoding import detect_encoding


def fetch(
    publishers: Annotated[
        list[str] | None,
        typer.Argument(metavar="PUBLISHER...", help="Any of fra, train-miles, raib, ntsb, tsb and taic."),
    ] = None,
    urls: Annotated[
        Path | None, typer.Option("--urls", metavar="FILE", help="Also fetch these addresses, one a line.")
    ] = None,
    into: Annotated[
        Path | None,
        typer.Option("--into", metavar="DIR", help="Keep the files here. Default: railcause-downloads, by the store."),
    ] = None,
    from_year: Annotated[
        int | None, typer.Option("--from", metavar="YEAR", help="Only accidents of this year and later.")
    ] = None,
    limit: Annotated[
        int | None, typer.Option("--limit", metavar="N", help="At most so many new ones from each publisher.")
    ] = None,
    only_list: Annotated[bool, typer.Option("--list", help="Show what would come, and keep nothing.")] = False,
    base_url: Annotated[
        str | None,
        typer.Option(
            "--base-url", metavar="URL", help="Ask this scheme and host instead. Default: $RAILCAUSE_BASE_URL."
        ),
    ] = None,
    pause: Annotated[
        float | None, typer.Option("--pause", metavar="SECONDS", help="Between requests. Default: 2; for the TSB, 6.")
    ] = None,
    store: StoreOption = None,
) -> None:
    """Download reports and FRA tables from their publishers, and ingest them. The next time takes only what is new.

    \b
    Examples:
      railcause fetch raib --from 2015
      railcause fetch fra train-miles
      railcause fetch --urls addresses.txt
    """
    from railcause.api.fetch import download, ingest_downloads, preview
    from railcause.fetching.run import Request

    request = Request(publishers or [], _addresses(urls) if urls else [], from_year, limit, base_url, pause)
    path = store_path(store)
    if only_list:
        with progress_bars() as bars:
            jobs = preview(request, path, into, _tell, lambda doing, done, total: bars(doing, done, total or None))
        for job in jobs:
            for title, url in job.listed:
                print(printable(f"{job.publisher.name}\t{one_line(title)}\t{url}"))
            complain(f"{job.publisher.name}: {job.summary}")
        raise typer.Exit(any(job.failures for job in jobs))
    with progress_bars() as bars:
        fetched = download(request, path, into, _tell, lambda doing, done, total: bars(doing, done, total or None))
    print(*fetched.summaries, sep="\n", flush=True)
    if fetched.files and not awaits_first_upload(path):
        advise(open_store(path))
    refused = bool(fetched.files) and ingest_and_report(
        path, partial(ingest_downloads, path, fetched.files), len(fetched.files)
    )
    raise typer.Exit(refused or bool(fetched.failures))


def _tell(message: str) -> None:
    complain(one_line(message))


def _addresses(file: Path) -> list[str]:
    try:
        data = file.read_bytes()
    except OSError as error:
        raise UsageError(f"cannot read {file}: {error.strerror}") from None
    lines = data.decode(detect_encoding(data) or "utf-8", "replace").lstrip("\ufeff").splitlines()
    addresses = [address for line in lines if (address := line.strip()) and not address.startswith("#")]
    if not any(address.lower().startswith(("http://", "https://")) for address in addresses):
        raise UsageError(f"{file} holds no address; write one a line, beginning with https:// or http://")
    return addresses
