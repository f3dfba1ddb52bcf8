"""Pages through a table of the FRA's data portal (Socrata's SODA 2), and asks only for rows that have changed."""

import os
import re
from collections import Counter
from collections.abc import Iterator
from datetime import UTC, datetime
from http import HTTPStatus
from urllib.parse import quote, urlencode

import msgspec

from railcause.fetching.client import LARGEST_FILE
from railcause.fetching.errors import Failure
from railcause.fetching.folder import Mark
from railcause.fetching.job import Job
from railcause.fetching.year_files import PendingRows, Row, Table, merge
from railcause.presentation.labels import counted

HOST = "data.transportation.gov"
TOKEN_VARIABLE = "RAILCAUSE_FRA_TOKEN"
PAGE_ROWS, _PREVIEW_ROWS = 5000, 50_000
_SPARE_ROWS = 20  # beyond a limit, to see where its last accident ends
_TIME = re.compile(r"\d{4}-\d\d-\d\d[T\d:.Z+-]*")
_RETIRED = (HTTPStatus.UNAUTHORIZED, HTTPStatus.NOT_FOUND, HTTPStatus.GONE)


class _View(msgspec.Struct, rename="camel"):
    rows_updated_at: int


def fetch_table(table: Table, job: Job) -> None:
    stamp, mark = _stamp(table, job), job.folder.mark_for(job.from_year)
    if mark and stamp and mark.stamp == stamp:
        return
    conditions = [table.from_year.format(year=job.from_year)] if job.from_year else []
    if mark and mark.newest:
        conditions.append(f":updated_at > '{mark.newest}'")
    # A limit must not cut an accident in two, so then its rows have to come together.
    query = {"$order": f"{table.group},:id" if job.limit and table.group else ":id"}
    if conditions:
        query["$where"] = " AND ".join(conditions)
    # An offset means nothing in another query, or once the table has changed.
    with PendingRows(job.folder, f"{query} {stamp}", job.from_year, is_read_only=job.is_preview) as pending:
        if job.is_preview:
            _preview(table, job, query, pending.offset)
            return
        if pending.offset:
            job.tell(f"{job.publisher.name}: going on after row {pending.offset:,}")
        for rows in _pages(table, job, query | {"$$exclude_system_fields": "false"}, pending.offset, PAGE_ROWS):
            times = (time for row in rows if _TIME.fullmatch(time := str(row.pop(":updated_at", ""))))
            newest = max(times, default="")
            pending.add(table, [row for row in rows if _is_wanted(table, job, row)], len(rows), newest)
            job.meter(job.doing, pending.offset, 0)
            job.tell(f"{job.publisher.name}: {counted(pending.offset, 'row')} so far")
        if stamp and _stamp(table, job) not in (stamp, None):
            raise Failure("the table changed during the download, so rows may have been missed; fetch again")
        if not (mark or pending.offset):
            raise Failure(f"the table holds no rows from {job.from_year} on")
        job.new = merge(table, pending, job.folder, job.client.reach.place(_address(table)))
        pending.clear_rows()
        if job.missed_nothing:
            newest = pending.newest or (mark.newest if mark else _as_time(stamp))
            job.folder.state.marks[job.from_year] = Mark(newest, stamp)
            job.folder.save_state()
            pending.discard()


def _address(table: Table) -> str:
    return f"https://{HOST}/resource/{table.dataset}.json"


def _stamp(table: Table, job: Job) -> int | None:
    """When the table last changed. A fetch can do without."""
    try:
        reply = job.client.get(f"https://{HOST}/api/views/{table.dataset}.json", headers=_token())
        stamp = reply.json(_View, "a table's description").rows_updated_at
    except Failure:
        return None
    return stamp if 0 < stamp < 2**35 else None


def _as_time(stamp: int | None) -> str:
    return datetime.fromtimestamp(stamp, UTC).strftime("%Y-%m-%dT%H:%M:%S") if stamp else ""


def _token() -> dict[str, str]:
    token = os.environ.get(TOKEN_VARIABLE, "").strip()
    return {"X-App-Token": token} if token else {}


def _is_wanted(table: Table, job: Job, row: Row) -> bool:
    return not 0 < table.year_of(row) < job.from_year


def _preview(table: Table, job: Job, query: dict[str, str], offset: int) -> None:
    fields = ",".join(dict.fromkeys(filter(None, (table.railroad, table.group, table.year))))
    years: Counter[int] = Counter()
    for rows in _pages(table, job, query | {"$select": fields}, offset, _PREVIEW_ROWS):
        years.update(table.year_of(row) for row in rows if _is_wanted(table, job, row))
    url = job.client.reach.place(_address(table))
    job.listed = [(f"{year or 'No year'}: {counted(count, 'row')}", url) for year, count in sorted(years.items())]
    job.new = years.total()


def _pages(table: Table, job: Job, query: dict[str, str], offset: int, size: int) -> Iterator[list[Row]]:
    """Until a page is short, or the limit is reached."""
    size = min(size, job.limit + _SPARE_ROWS) if job.limit else size
    groups, last_group, last_page = 0, None, None
    while True:
        rows = _page(table, job, query | {"$limit": str(size), "$offset": str(offset)})
        if not rows and not offset and "$where" not in query:
            raise Failure(f"the table {table.dataset} has no rows, which cannot be right; the FRA may have moved it")
        if (page := hash(msgspec.json.encode(rows))) == last_page and "$select" not in query:
            raise Failure("the server gives the same rows for every page, so the table cannot be read to its end")
        for at, row in enumerate(rows if job.limit else ()):
            group = row.get(table.group)
            groups, last_group = groups + (group is None or group != last_group), group
            if job.limit and groups > job.limit:
                job.is_cut_short = True
                yield rows[:at]
                return
        if rows:
            yield rows
        if len(rows) < size:
            return
        offset, last_page = offset + len(rows), page


def _page(table: Table, job: Job, query: dict[str, str]) -> list[Row]:
    url = f"{_address(table)}?{urlencode(query, safe='$:,', quote_via=quote)}"
    try:
        reply = job.client.get(url, largest=LARGEST_FILE, headers=_token())
    except Failure as failure:
        if failure.status not in _RETIRED:
            raise
        export = job.client.reach.place(f"https://{HOST}/api/v3/views/{table.dataset}/export.csv?accessType=DOWNLOAD")
        raise Failure(f"{failure}. If the FRA has retired this API, save {export} and ingest that") from None
    rows = reply.json(list[Row], "a list of rows")
    if rows and not any(table.railroad in row for row in rows):
        raise reply.unexpected(f"a list of rows with the field {table.railroad}")
    return rows
