"""One server on loopback that answers as each publisher is described to. Nothing here was compared with the real ones.

with mock_publishers(form54=rows, form55=rows) as site:
    railcause("fetch", "fra", "train-miles", "--base-url", site.url)
"""

import json
import operator
import re
from contextlib import contextmanager
from datetime import UTC, datetime
from itertools import count
from urllib.parse import parse_qsl, unquote, urlsplit

from board_reports import ntsb_text, raib_text, tsb_text
from file_formats import as_html, as_pdf
from form54 import STORY
from invented import report_text
from mock_server import mock_server

FORM_54, FORM_55 = "85tf-25kj", "m8i6-zdsy"
ASSETS = "https://assets.publishing.service.gov.uk"
NTSB_REPORTS = "/investigations/AccidentReports/Reports"
TSB_INDEX = "/eng/rapports-reports/rail/index.html"
ERROR_PAGE = b"<!DOCTYPE html><html><body><main><h1>Sorry, something went wrong</h1></main></body></html>"
_COMPARISONS = {">": operator.gt, ">=": operator.ge}


def accident_row(number=1, date="2015-03-04", railroad="UP", **changes):
    """A row of Form 54 under the API's names."""
    key = f"{railroad}{number}{date[:4]}{date[5:7]}"
    return {
        "reportingrailroadcode": railroad, "incidentnumber": str(number), "date": f"{date}T00:00:00.000",
        "time": "12:05 AM", "accident_type_code": "01", "station": "MILLBROOK", "stateabbr": "IL",
        "weather_condition_code": "4", "trainnumber": "Y101", "equipment_type_code": "7", "jointcd": "1",
        "accidentcausecode": "T110", "totalpersonskilled": "0", "totalpersonsinjured": "2",
        "totaldamagecost": "15000", "narrative": STORY, "incidentkey": key, "reportkey": key,
    } | changes  # fmt: skip


def miles_row(year=2015, month=3, railroad="UP", miles=700_000, **changes):
    """A row of Form 55 under the API's names."""
    return {
        "railroadcode": railroad, "railroadname": "Example Railway", "reportmonth": f"{month:02}",
        "reportyear": str(year), "freighttrainmiles": str(miles - 9000), "passengertrainmiles": "0",
        "yardswitchingmiles": "9000", "othertrainmiles": "0", "totalmiles": str(miles),
        "report_key": f"{railroad}{month:02}{year}",
    } | changes  # fmt: skip


def reply(body=b"", media_type="text/html", status=200, **headers):
    if not isinstance(body, bytes):
        body, media_type = json.dumps(body).encode(), "application/json"
    named = {name.replace("_", "-"): value for name, value in headers.items()}
    return status, {"Content-Type": media_type, "Content-Length": str(len(body))} | named, [body]


def _page(body):
    return f"<!DOCTYPE html><html><body><main>{body}</main></body></html>".encode()


class Table:
    """A Socrata table. Each change is a day after the last."""

    def __init__(self, rows=()):
        self.rows, self.stamp, self._ids = [], 1_790_000_000, count()
        self.add(*rows)

    def _touch(self):
        self.stamp += 86_400
        return {":updated_at": datetime.fromtimestamp(self.stamp, UTC).strftime("%Y-%m-%dT%H:%M:%S.250Z")}

    def add(self, *rows):
        now = self._touch()
        self.rows += [row | now | {":id": f"row-{next(self._ids):07}"} for row in rows]

    def amend(self, at, **changes):
        self.rows[at] |= changes | self._touch()

    def reload(self):
        rows, self.rows = self.rows, []
        self.add(*rows)

    def answer(self, query):
        if "$order" not in query or int(query.get("$limit", 1000)) > 50_000:
            return reply({"code": "query.invalid", "error": True, "message": "bad paging"}, status=400)
        rows = self.rows
        for condition in filter(None, query.get("$where", "").split(" AND ")):
            field, sign, value = re.fullmatch(r"(\S+) (\S+) '([^']*)'", condition).groups()
            rows = [row for row in rows if field in row and _COMPARISONS[sign](row[field], value)]
        rows = sorted(rows, key=lambda row: [row.get(field, "") for field in query["$order"].split(",")])
        rows = rows[int(query.get("$offset", 0)) :][: int(query.get("$limit", 1000))]

        def is_shown(field):
            if "$select" in query:
                return field in query["$select"].split(",")
            return not field.startswith(":") or query.get("$$exclude_system_fields") == "false"

        return reply([{k: v for k, v in row.items() if v not in ("", None) and is_shown(k)} for row in rows])


class Site:
    """`pages` maps a path to a reply. `trouble` maps one to replies that come first, each once; None lets it pass."""

    def __init__(self, form54=(), form55=()):
        self.form54, self.form55 = Table(form54), Table(form55)
        self.raib, self.tsb, self.taic = {}, {}, {}
        self.pages, self.trouble = {}, {}
        self.url, self.received = "", []

    def asked(self, part=""):
        return [unquote(request.path) for request in self.received if part in unquote(request.path)]

    def stock(self):
        """A little from every publisher."""
        self.form54.add(accident_row(1, "2014-06-01"), accident_row(2), accident_row(3, "2016-01-09"))
        self.form55.add(*(miles_row(year, month) for year in (2014, 2015, 2016) for month in range(1, 13)))
        self.add_raib("tarnwick")
        self.add_ntsb("RIR2301")
        self.add_tsb("R09M0901")
        self.add_taic("RO-2024-101")
        self.pages["/reports/2499.pdf"] = reply(as_pdf(report_text()), "application/pdf")
        return self

    def add_raib(self, slug, occurred="2018-06-04", published="2019-05-01", files=None, body="<p>Summary</p>"):
        """`files` maps the names or addresses of attachments to their content."""
        if files is None:
            number = list(self.raib).index(slug) + 1 if slug in self.raib else len(self.raib) + 1
            text = raib_text(title=f"Derailment of a freight train at {slug.title()} Junction,\nCumbria")
            text = re.sub(r"Report 0?7/", f"Report {number:02}/", text).replace("2018", occurred[:4])
            files = {f"R{number:02}2019_190501_{slug}.pdf": as_pdf(text)}
        attachments = []
        for name, content in files.items():
            url = name if "://" in name else f"{ASSETS}/media/{slug}/{name}"
            kind = "application/pdf" if name.lower().endswith(".pdf") else "image/jpeg"
            attachments.append({"title": "Report", "content_type": kind, "url": url})
            self.pages[unquote(urlsplit(url).path)] = reply(content, kind)
        link, metadata = f"/raib-reports/{slug}", {"report_type": "investigation-report"}
        self.raib[slug] = {
            "title": f"Report 07/2019: Derailment at {slug.title()}", "link": link, "date_of_occurrence": occurred,
            "public_timestamp": f"{published}T09:00:00Z", "report_type": ["investigation-report"],
        }  # fmt: skip
        details = {"body": body, "metadata": metadata | {"date_of_occurrence": occurred}, "attachments": attachments}
        self.pages[f"/api/content{link}"] = reply(
            {"public_updated_at": f"{published}T09:00:00+00:00", "details": details}
        )

    def add_ntsb(self, name):
        self.pages[f"{NTSB_REPORTS}/{name}.pdf"] = reply(as_pdf(ntsb_text()), "application/pdf")

    def add_tsb(self, number, status="Completed", released="2010-06-01", has_report=True, links_report=False):
        year = 1990 + (int(number[1:3]) - 90) % 100
        report = f"/eng/rapports-reports/rail/{year}/{number}/{number}.html".lower()
        overview = f"/eng/enquetes-investigations/rail/{year}/{number}/{number}.html"
        self.pages[overview] = reply(_page(f"<h1>Overview of {number}</h1>"))
        if has_report:
            page = as_html(tsb_text(number=number).replace("2009", str(year)))
            self.pages[report] = reply(page.replace(b"</nav>", b"</nav><main>").replace(b"</body>", b"</main></body>"))
        self.tsb[number] = (
            f'<tr class="odd"><td>{status}</td><td><a href="{report if links_report else overview}">{number}</a></td>'
            f'<td><time datetime="{year}-03-03T12:00:00Z">{year}-03-03</time></td>'
            f"<td><strong>Derailment</strong><span>Example Railway</span></td><td>{released}</td></tr>"
        )

    def add_taic(self, number, status="Published"):
        text = tsb_text().replace("Railway Investigation Report R09M0901", f"Final report\nRail inquiry {number}")
        files = {f"/sites/default/files/{number}-{kind}.pdf": kind for kind in ("interim", "final")}
        for path, kind in files.items():
            self.pages[path] = reply(as_pdf(text if kind == "final" else "Interim"), "application/pdf")
        self.pages[f"/inquiry/{number.lower()}"] = reply(_page("".join(f'<a href="{p}">PDF</a>' for p in files)))
        self.taic[number] = (
            f'<div class="card card-type--inquiry"><span class="card__incident">{number}</span>'
            f'<h3 class="card__title"><a href="/inquiry/{number.lower()}">Derailment</a></h3>'
            '<span class="card__date"><span class="date-type">Publish date:</span><span class="date-value">'
            f'<time datetime="2025-05-01T12:00:00Z">1 May 2025</time></span></span><span class="card__pill">{status}'
            "</span></div>"
        )

    def answer(self, request):
        parts = urlsplit(request.path)
        path, query = unquote(parts.path), dict(parse_qsl(parts.query))
        if self.trouble.get(path) and (trouble := self.trouble[path].pop(0)):
            if not callable(trouble):
                return trouble
            trouble()
        if path in self.pages:
            return self.pages[path]
        for dataset, table in ((FORM_54, self.form54), (FORM_55, self.form55)):
            if path == f"/resource/{dataset}.json":
                return table.answer(query)
            if path == f"/api/views/{dataset}.json":
                return reply({"id": dataset, "rowsUpdatedAt": table.stamp})
        if path == "/api/search.json":
            return self._search(query)
        if path == TSB_INDEX:
            return reply(_page(f"<table><tr><th>Investigation status</th></tr>{''.join(self.tsb.values())}</table>"))
        if path == "/inquiries-recommendations":
            return self._inquiries(int(query["page"]))
        return reply(ERROR_PAGE, status=404)

    def _search(self, query):
        if query.get("filter_format") != "raib_report" or int(query["count"]) > 1500:
            return reply({"error": "bad parameters"}, status=422)
        since = query.get("filter_public_timestamp", "").removeprefix("from:")
        found = [result for result in self.raib.values() if result["public_timestamp"] >= since]
        found.sort(key=lambda result: result["public_timestamp"], reverse=True)
        return reply({"total": len(found), "results": found[int(query["start"]) :][: int(query["count"])]})

    def _inquiries(self, page):
        """Every page but the first is one that the site has not cached."""
        cards = "".join(list(self.taic.values())[12 * page :][:12])
        if page:
            commands = json.dumps([{"command": "settings", "data": None}, {"command": "insert", "data": cards}])
            escaped = commands.replace("<", "\\u003C")
            cards = f'<script type="application/vnd.drupal-ajax">{escaped}</script>'
        return reply(_page(cards))


@contextmanager
def mock_publishers(form54=(), form55=()):
    """Rows are dictionaries of strings, as `csv.DictReader` gives them. Blank fields are left out of the answers."""
    site = Site(form54, form55)
    with mock_server(site.answer) as (site.url, site.received):
        yield site
