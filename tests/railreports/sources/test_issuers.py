"""A text is identified before it is read."""

from pathlib import Path

import pytest

from board_reports import ntsb_text, raib_text, tsb_text
from invented import report_text
from railreports import Refused, read_paths, read_text

HEADINGS = "\nDiscussion\nThe train derailed on the railway.\nCause\nThe accident was caused by a broken rail.\n"
DATED = "Investigation report\nDerailment at Tarn\n4 May 2011\n" + HEADINGS
TAIC = "Transport Accident Investigation Commission"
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
    ("text", "source", "issuer", "country"),
    [
        (f"{TAIC}\n{DATED}", "taic", TAIC, "NZ"),
        ("Report PKBWK/9/2012\n" + DATED, "pkbwk", "State Commission on Railway Accident Investigation", "PL"),
        ("Railway Accident Investigation Unit\n" + raib_text(), "other", "Railway Accident Investigation Unit", "IE"),
        ("MINISTRY OF TRANSPORT\nRAILWAY ACCIDENT\n" + DATED, "other", "MINISTRY OF TRANSPORT", "GB"),
        ("TARNLAND RAIL SAFETY BOARD\n" + DATED, "other", "TARNLAND RAIL SAFETY BOARD", None),
        (f"Alder Railway Ltd\n{DATED}The line runs from Cork to Dublin.", "other", "Alder Railway Ltd", "IE"),
        (DATED.replace("at Tarn", "at Dublin, Ohio"), "other", None, "US"),
        (UNNAMED.format(date="11.05.2022"), "other", None, None),
        (UNNAMED.format(date="4 May 1955"), "other", None, None),
    ],
)  # fmt: skip
def test_nothing_is_an_icc_report_by_default(text, source, issuer, country):
    report = read_text(text)
    assert (report.source, report.issuer, report.country) == (source, issuer, country)
    assert any("without a profile" in warning for warning in report.warnings) == (source == "other")


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("Marine Investigation Report M1\nA tug hit a railway bridge.\n" + tsb_text(), "another mode of transport"),
        ("NATIONAL TRANSPORTATION SAFETY BOARD\nAviation report. The aircraft stalled.", "another mode of transport"),
        ("Annual Report 2011\n" + DATED, "an annual report"),
        ("Derailments in yards between 2005 and 2011\n" + DATED, "a study of several accidents"),
        ("Media release\n" + DATED, "a news page"),
        (DATED + "“We were lucky,” the mayor said.", "a news page"),
        ("Der Zug entgleiste am 4.5.2011 im Bahnhof Tarn, weil eine Schiene brach. " * 5, "other than English"),
        (UNNAMED.format(date="unknown"), "it lacks the title, the date or the findings"),
    ],
)
def test_what_is_no_railway_investigation_is_refused_by_name(text, reason):
    with pytest.raises(Refused, match=reason):
        read_text(text)


def test_texts_that_come_close_to_a_report_are_refused():
    items = list(read_paths(Path(__file__).parents[2] / "labelled" / "no-reports"))
    assert len(items) == 20 and [item.file for item in items if not isinstance(item, Refused)] == []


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
    for name, item in items.items():  # the TSB's pages and one interim report have no findings
        expected = {"tsb": "tsb", "taic": "taic", "atsb": "other"}[name.partition("-")[0]]
        assert (item.source, bool(item.factors)) == (expected, expected != "tsb" and "2013_108" not in name), name
