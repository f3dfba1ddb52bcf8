"""Form 54 as people save it: other blanks, their own columns, words for codes, and other formats."""

import json
import struct
from decimal import Decimal

import pytest
from msgspec.structs import replace

from form54 import API, ID, LEAD, PORTAL, SECOND, as_parquet, table
from railreports import Refused, read_paths
from railreports.sources.fra.narratives import narrative_of
from railreports.sources.fra.rows import Row


def read(data, name="t.csv"):
    return [item if isinstance(item, Refused) else replace(item, file="") for item in read_paths((name, data))]


def without(row, *names):
    return {name: value for name, value in row.items() if name not in names}


@pytest.mark.parametrize("blank", ["NA", "<NA>", "NaN", "None", ".", "#N/A", "NULL", "\\N"])
def test_every_tools_blank_is_a_blank(blank):
    empty = dict.fromkeys(("RR2", "RR3", "INCDTNO3", "CAUSE2", "NARR2", "NARR3", "TONS"), "")
    rows = [SECOND | empty | {"JOINTCD": "1"}, SECOND | empty | {"RAILROAD": "NS", "JOINTCD": "1"}]
    filled = [{name: value or blank for name, value in row.items()} for row in rows]
    assert read(table(*filled)) == read(table(*rows))
    assert len(read(table(*filled))) == 2


@pytest.mark.parametrize(
    ("row", "own"),
    [
        (PORTAL, {"Type": "2", "Weather": "6", "Cause": "E53C", "State": "6"}),
        (LEAD, {"Time": "9:00 PM", "Train Speed": "70"}),
    ],
)
def test_a_column_of_the_users_own_changes_nothing(row, own):
    assert read(table(own | row)) == read(table(row))


def test_words_stand_for_codes():
    coded = without(PORTAL, "Accident Type Code", "State Abbreviation", "Weather Condition Code", "Equipment Type Code")
    words = {"Accident Type": "Derailment", "State Name": "ILLINOIS", "Weather Condition": "Fog"}
    assert read(table(coded | words | {"Equipment Type": "Yard/switching"})) == read(table(PORTAL))


def test_a_column_that_is_absent_or_not_understood_is_named():
    (report,) = read(table(without(LEAD, "CASKLD") | {"WEATHER": "balmy"}))
    assert (report.killed, report.weather) == (None, None)
    assert report.warnings == [
        "the table has no column CASKLD (Total Persons Killed); these are left unknown",
        "column 'WEATHER' has values such as 'balmy' that are not understood",
    ]


def test_a_table_without_the_track_owner_is_read_with_a_warning():
    (report,) = read(table(without(LEAD, "RR3", "INCDTNO3", "IMO3")))
    assert report.id == ID
    assert report.warnings[0].endswith("may count twice")


def test_a_time_without_am_or_pm_is_unknown_with_a_warning():
    (report,) = read(table(LEAD | {"AMPM": "XM"}))
    assert (report.time, report.warnings) == (None, ["the time '12:05 XM' cannot be read, or does not say AM or PM"])


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("t.json", json.dumps([API | {"location": {"type": "Point"}}], indent=2).encode()),
        ("t.json", (json.dumps(API) + "\n").encode("utf-16")),
        ("t.parquet", as_parquet(API | {"trainspeed": 6.0, "jointcd": 1.0})),
    ],
    ids=["array", "lines", "parquet"],
)
def test_other_formats_read_as_the_csv_does(name, data):
    assert read(data, name) == read(table(PORTAL))


def test_a_field_that_the_first_json_record_leaves_out_is_read():
    first = without(API, "weatherconditioncode") | {"incidentkey": "UP9201503", "accidentnumber": "9"}
    assert [report.weather for report in read(json.dumps([first, API]).encode(), "t.json")] == [None, "fog"]


@pytest.mark.parametrize(
    ("name", "data", "reason"),
    [
        ("t.json", json.dumps([API, API]).encode()[:-40], "JSON is damaged or cut short"),
        ("t.parquet", as_parquet(API)[:-40], "Parquet file is damaged"),
        ("t.parquet", as_parquet(API | {"zzzz": "1"}).replace(b"zzzz", b"\x93zzz"), "Parquet file is damaged"),
        ("t.xls", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "workbook is damaged"),
        ("t.dbf", struct.pack("<4B28x11sc20x", 3, 99, 5, 4, b"RAILROAD", b"C"), "dBase table: open it"),
    ],
    ids=["json", "parquet", "a name in parquet", "xls", "dbf"],
)
def test_a_table_that_cannot_be_read_is_refused_for_the_right_reason(name, data, reason):
    (refusal,) = read(data, name)
    assert reason in refusal.reason


@pytest.mark.parametrize(
    ("rows", "toll", "warnings"),
    [
        ([LEAD | {"TOTKLD": "3", "TOTINJ": "7"}], (3, 7), 2),
        ([LEAD | {"TOTKLD": "1", "TOTINJ": "0"}], (1, 2), 0),
        ([LEAD | {"TOTINJ": "4"}, LEAD | {"RAILROAD": "CA", "JOINTCD": "2", "TOTINJ": "5"}], (1, 5), 1),
        ([LEAD | {"TOTINJ": "2"}, LEAD | {"RAILROAD": "CA", "JOINTCD": "2", "TOTINJ": "2"}], (1, 2), 0),
        ([LEAD | {"CASKLD": "", "CASINJ": "", "TOTKLD": "0", "TOTINJ": "4"}], (None, 4), 1),
        ([LEAD | {"TOTKLD": "several"}], (1, 2), 1),
        ([PORTAL | {"Total Killed Form 54": "2.0", "Total Injured Form 54": "0.0"}], (2, 2), 1),
    ],
)
def test_a_toll_is_never_less_than_one_railroad_reports(rows, toll, warnings):
    (report,) = read(table(*rows))
    assert ((report.killed, report.injured), len(report.warnings)) == (toll, warnings)


@pytest.mark.parametrize(
    ("given", "told"),
    [
        ("A WHEEL BROKE." + "None" * 14, "A WHEEL BROKE."),
        ("A wheel broke" + "None" * 3, "A wheel broke"),
        ("A WHEEL BROKE.None", "A WHEEL BROKE."),
        ("It broke. " * 135 + "Then it fell.None", "It broke. " * 135 + "Then it fell."),
        ("A WHEEL BROKE.NoneNoneIT WAS OLD.", "A WHEEL BROKE. IT WAS OLD."),
        ("None" * 15, ""),
        ("INJURIES: NONE" + "None" * 14, "INJURIES: NONE"),
        ("Injuries: None" + "None" * 14, "Injuries: None"),
        *((own, own) for own in ("INJURIES: NONE", "Injuries: None", "Injuries:None", "None of the cars fell.")),
    ],
)
def test_the_portals_word_for_an_empty_piece_is_no_part_of_a_narrative(given, told):
    assert narrative_of(Row(narrative=(given,))) == told


@pytest.mark.parametrize("places", [".00", ".000000"])
def test_bytes_and_decimals_are_read_as_text_and_numbers(places):
    row = LEAD | {"STATION": "CAÑON", "TONS": "1200"}
    typed = {name: Decimal(cell + places) if cell.isdecimal() else cell.encode() for name, cell in row.items()}
    typed |= {"RAILROAD": b"UP\0\0", "INCDTNO3": b"0042"}
    for encoding in ("utf-8", "cp1252"):
        assert read(as_parquet(typed | {"STATION": "CAÑON".encode(encoding)}), "t.parquet") == read(table(row))


def test_a_csv_written_from_decimals_is_read_alike():
    row = LEAD | {"INCDTNO": "42", "INCDTNO3": "42"}
    assert read(table({name: f"{cell}.00" if cell.isdecimal() else cell for name, cell in row.items()})) == read(
        table(row)
    )


@pytest.mark.parametrize(
    ("cell", "amount"), [("1e+05", 100_000), ("1.234567E+06", 1_234_567), ("1.23E+06", None), ("1.25e+01", None)]
)
def test_an_amount_with_an_exponent_is_read_only_where_it_is_exact(cell, amount):
    (item,) = read(table(LEAD | {"ACCDMG": cell}))
    assert item.damage == amount if amount else cell in item.reason
