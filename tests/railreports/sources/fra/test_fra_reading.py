import csv
import gzip
import io
import json
import re
import zipfile

import pytest
from msgspec.structs import replace

from form54 import ID, LEAD, PORTAL, SECOND, STORY, as_workbook, table
from railreports import PassedOver, Refused, read_paths
from railreports.batch import read_files
from railreports.data_files import load_table
from railreports.files.discover import find_files
from railreports.names.railroads import canonical_railroad
from railreports.parallel import Workers
from railreports.pipeline import read_accident
from railreports.sources.fra.codes import cause_of, railroad_name
from railreports.sources.fra.narratives import narrative_of
from railreports.sources.fra.rows import Row
from railreports.sources.fra.values import BadRow, date_of


def read(data):
    return list(read_paths(("t.csv", data)))


def zipped(content):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr("a.csv", content)
    return data.getvalue()


def test_two_rows_make_one_accident():
    [report] = read(table(SECOND, LEAD))
    assert (report.id, report.date, report.time, report.kind) == (ID, "2015-03-04", "00:05", "derailment")
    assert (report.place, report.county, report.state, report.weather) == ("Millbrook", "McLean", "IL", "fog")
    assert (report.killed, report.injured, report.damage) == (1, 2, 15000)
    assert [road.name for road in report.railroads] == ["Union Pacific Railroad", "Chesapeake and Albemarle Railroad"]
    assert [(train.number, train.speed) for train in report.trains] == [("Y101", "6 mph"), ("L2", "6 mph")]
    assert [(f.code, f.mode, f.role, f.basis) for f in report.factors] == [
        ("T110", "track-geometry", "primary", "coded"),
        ("H702", "switch-misaligned", "contributing", "coded"),
    ]
    assert report.links == []
    assert report.warnings == [
        "another report by CA gives cause E53C (Roller bearing ran hot (car)), which is not counted"
    ]


SPELLINGS = {
    "portal": table(PORTAL),
    "api": table({name.lower().replace(" ", "_"): value for name, value in PORTAL.items()}),
    "re-saved": table({name: value.lstrip("0") for name, value in LEAD.items()}),
    "title and semicolons": table(LEAD, separator=";", title="Accidents of 2015\n\n") + b";;;\r\n\r\n",
    "utf-16 and tabs": table(LEAD, separator="\t", encoding="utf-16"),
    "ragged": table(LEAD).rstrip() + b",,",
    "old mac line ends": table(LEAD).replace(b"\r\n", b"\r"),
    "joined files": table(LEAD) * 2,
    "gzip": gzip.compress(table(LEAD)),
    "zip": zipped(table(LEAD)),
    "xlsx": as_workbook(LEAD),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_every_spelling_gives_the_same_accident(spelling):
    def facts(data):
        [report] = read(data)
        return replace(report, file="", incident_key="", factors=[(f.code, f.role) for f in report.factors])

    assert facts(SPELLINGS[spelling]) == facts(table(LEAD))


def test_an_encoding_that_shows_late():
    filler = (LEAD | {"INCDTNO3": f"A{number}"} for number in range(400))
    assert read(table(*filler, LEAD | {"STATION": "CAÑON CITY"}, encoding="cp1252"))[-1].place == "Cañon City"


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"DAY": "32"}, "is no date"),
        ({"CASKLD": "some"}, "the number killed is 'some'"),
        ({"INCDTNO3": "1.22E+51"}, "rounded"),
        ({"more": "X"}, "30 fields where the header has 29"),
    ],
)
def test_a_bad_row_is_named_and_the_rest_are_read(change, reason):
    refusal, report = read(table(LEAD, SECOND | change, title="Title\n"))
    assert refusal.reason.startswith("line 4: ") and reason in refusal.reason
    assert report.id == ID


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ({name: value for name, value in LEAD.items() if name != "INCDTNO"}, "no column INCDTNO"),
        (LEAD | {"TYPPERS": "A", "NATINJ": "10"}, "Form 55A"),
        ({"name": "x", "price": "1"}, "no header row of FRA Form 54"),
    ],
)
def test_refused_tables(row, reason):
    [refusal] = read(table(row))
    assert isinstance(refusal, Refused) and reason in refusal.reason


def test_rows_combine_across_files_and_another_table_is_passed_over(tmp_path):
    for name, row in {"a.csv": LEAD, "b.txt": SECOND | {"CASINJ": "3"}, "c.csv": {"name": "x"}}.items():
        (tmp_path / name).write_bytes(table(row))
    other, report = read_paths(tmp_path)
    assert isinstance(other, PassedOver)
    assert (len(report.trains), report.injured) == (2, 3)


def test_keys():
    rows = (LEAD, SECOND | {"JOINTCD": "1", "INCDTNO3": "42"}, SECOND | {"INCDTNO3": "", "INCDTNO": "a/1 $"})
    assert [report.id for report in read(table(*rows))] == ["fra-UP0042-201503", ID, "fra-CAA_2f1_20_24-201503"]


@pytest.mark.parametrize("date", ["2015-03-14T00:00:00.000", "3/14/15", "14.03.2015", "14-Mar-15", "42077", "20150314"])
def test_date_spellings(date):
    assert date_of(Row(date=date)) == "2015-03-14"


def test_an_ambiguous_date_needs_another_column():
    assert date_of(Row(date="03/04/2015", month="4")) == "2015-04-03"
    with pytest.raises(BadRow, match="two ways"):
        date_of(Row(date="03/04/2015"))


def test_a_narrative_is_rejoined_wherever_the_cuts_fall():
    for shift in range(1, 40):
        text = f"{'X' * shift} {STORY} {STORY} {STORY}"
        pieces = tuple(text[start : start + 100].strip() for start in range(0, len(text), 100))
        assert narrative_of(Row(narrative=pieces, narrative_length=str(len(text)))) == text


def test_railroad_names_are_canonical_and_no_code_becomes_an_older_road():
    assert (railroad_name("ZZQX"), railroad_name("GN")) == ("ZZQX", "GN (FRA code)")
    initials = [short for others in load_table("names/railroads")["railroads"].values() for short in others]
    for name in map(
        railroad_name, [*load_table("sources/fra/railroads")["marks"], *(s for s in initials if len(s) <= 4)]
    ):
        assert canonical_railroad(name) == name


def test_codes_that_are_not_listed():
    assert [cause_of(code).mode for code in ("T998", "H798", "X001", "TRACK")] == [
        "track-and-structures", "switch-operation", "unclassified", "unclassified",
    ]  # fmt: skip


def test_every_published_code_is_listed(corpus):
    with (corpus.parent / "reference" / "fra-cause-codes.csv").open(encoding="utf-8-sig") as file:
        codes = [row["Code"].strip() for row in csv.DictReader(file) if row["Code"].strip()]
    codes += ["H204", "H215", "H216", "M205", "M309", "M310", "M509", "M510"]
    assert len(codes) > 380
    assert [code for code in codes if cause_of(code).label == cause_of("X001").label] == []


def test_the_corpus_totals(corpus):
    expected = json.loads((corpus / "fra" / "expected.json").read_text())
    whole, rows = {}, 0
    for name in expected.keys() - {"legacy/"}:
        [file] = read_files(Workers(), find_files([corpus / "fra" / name]))
        reports = {key: read_accident(key, name, group)[0] for key, group in file.table.accidents.items()}
        assert expected[name].items() <= totals(file.table.rows, reports).items(), name
        if name.startswith("legacy/"):
            whole, rows = whole | reports, rows + file.table.rows
    assert totals(rows, whole) == expected["legacy/"]
    primary = [report.factors[0] for report in whole.values()]
    assert sum(factor.broader not in ([], ["unexplained"]) for factor in primary) > 0.9 * len(whole)


def totals(rows, reports):
    """Those of the accident-wide columns, of which a warning tells wherever a railroad's own toll is higher."""

    def in_the_table(report, harm):
        raised = re.search(rf"gives a total of (\d+) {harm}, but", " ".join(report.warnings))
        return int(raised[1]) if raised else getattr(report, harm)

    harm = {name: sum(in_the_table(report, name) for report in reports.values()) for name in ("killed", "injured")}
    return {"rows": rows, "accidents": len(reports), **harm}
