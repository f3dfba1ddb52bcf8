"""A text is identified before it is read."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import railreports
from board_reports import ntsb_text, raib_text, tsb_text
from invented import report_text
from railreports import Refused, read_paths, read_text

HEADINGS = "\nDiscussion\nThe train derailed on the railway.\nCause\nThe accident was caused by a broken rail.\n"
UNNAMED = """SUMMARY
Type of accident: Derailment of a train
Date: {date}
Location: Tarnovo station
Casualties: None
Cause: The points were moved under the train.
"""


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (tsb_text(), ("tsb-R09M0901", "tsb", "CA", "R09M0901")),
        (raib_text(), ("raib-2019-07", "raib", "GB", "07/2019")),
        (ntsb_text(), ("ntsb-RAR-92-07", "ntsb", "US", "RAR-92-07")),
        (ntsb_text().replace("NTSB Number: RAR-92-07", ""), ("ntsb-1991-04-04-tarnwick", "ntsb", "US", None)),
        (report_text(), ("icc-8101", "icc", "US", None)),
    ],
)
def test_each_source_is_known_by_its_marks(text, expected):
    report = read_text(text)
    assert (report.id, report.source, report.country, report.reference) == expected


def test_a_report_that_cites_another_body_is_not_that_bodys():
    cited = "The National Transportation Safety Board determines that the probable cause was fog, as did the ATSB."
    assert (
        read_text(
            tsb_text(summary=f"the train derailed. {cited} The Australian Transport Safety Bureau agrees.")
        ).source
        == "tsb"
    )
    assert read_text(report_text(discussion="The Ministry of Transport has had like cases.")).source == "icc"


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("Transport Accident Investigation Commission\nRail inquiry" + HEADINGS, "a report of New Zealand's"),
        ("Railway Accident Investigation Unit\n" + raib_text(), "a report of Ireland's"),
        ("MINISTRY OF TRANSPORT\nRAILWAY ACCIDENT\nReport" + HEADINGS, "a report of Britain's"),
        ("Ministry of Transport and Works\nReport PKBWK/9/2012" + HEADINGS, "a report of Poland's"),
        ("The Rail Accident Investigation Branch helped the Australian Transport Safety Bureau.", "the Australian"),
        ("Marine Investigation Report M1\nA tug hit a railway bridge.\n" + tsb_text(), "not a report on a railroad"),
        ("Report on a mishap" + HEADINGS, "not a railroad accident report"),
        (report_text(date="March 9, 2011").replace("INTERSTATE COMMERCE COMMISSION", ""), "2011 is not the ICC's"),
        (UNNAMED.format(date="11.05.2022"), "2022 is not the ICC's"),
        (UNNAMED.format(date="4 May 1955"), "nothing in it shows it to be the ICC's"),
        (UNNAMED.format(date="unknown"), "nothing in it shows it to be the ICC's"),
        ("NATIONAL TRANSPORTATION SAFETY BOARD\nAviation report. The aircraft stalled.", "not a report on a railroad"),
    ],
)
def test_nothing_is_an_icc_report_by_default(text, reason):
    with pytest.raises(Refused, match=reason):
        read_text(text)


def test_a_page_that_only_announces_a_report_has_no_cause():
    page = (
        tsb_text().partition("Summary")[0]
        + "View final report\n\nThe occurrence\n\nA rail broke, and the train derailed."
    )
    report = read_text(page)
    assert (report.id, report.factors, report.cause) == ("tsb-R09M0901", [], None)
    assert "only announces" in report.warnings[0]


def test_the_corpus_of_other_bodies(corpus):
    items = {Path(item.file).name: item for item in read_paths(corpus / "other-bodies")}
    assert len(items) == 9
    for name, item in items.items():
        if name.startswith("tsb-page"):
            assert (item.source, item.factors) == ("tsb", [])
        else:
            assert item.reason.startswith("a report of ")


def test_no_report_of_a_board_without_a_profile_becomes_the_iccs(corpus):
    items = list(read_paths(*(corpus / "any-board").glob("*.txt")))
    assert len(items) == 46
    assert [item.id for item in items if not isinstance(item, Refused)] == []


def test_a_further_board_is_one_profile(tmp_path):
    package = shutil.copytree(Path(railreports.__file__).parent, tmp_path / "railreports")
    profile = (package / "sources/boards/tsb.toml").read_text("utf-8")
    profile = profile.replace('id = "tsb"', 'id = "arb"').replace('country = "CA"', 'country = "NZ"')
    marks = "marks = ['Atlantis Rail Board',"
    (package / "sources/boards/arb.toml").write_text(profile.replace("\nmarks = [", f"\n{marks}"), "utf-8")
    program = (
        "import json, sys, railreports; from railcause.sparql.filters import FILTERS;"
        "report = railreports.read_text(sys.stdin.read());"
        "print(json.dumps([report.id, report.factors[0].mode, FILTERS['source'].choices, FILTERS['country'].choices]))"
    )
    text = "Atlantis Rail Board\n" + tsb_text()
    done = subprocess.run([sys.executable, "-c", program], input=text, cwd=tmp_path, capture_output=True, text=True)
    report_id, mode, sources, countries = json.loads(done.stdout)
    assert (report_id, mode, "arb" in sources, "NZ" in countries) == ("arb-R09M0901", "broken-rail", True, True)
