"""Small invented Form 54 tables."""

import csv
import io

import openpyxl
import pyarrow as arrow
from pyarrow import parquet

STORY = (
    "THE YARD JOB AT MILLBROOK WAS PULLING TEN LOADS OUT OF THE GRAIN SPUR WHEN THE RAIL ROLLED UNDER THE THIRD CAR."
)
LEAD = {
    "RAILROAD": "UP", "INCDTNO": "0042", "RR3": "UP", "INCDTNO3": "0042", "IMO3": "03", "YEAR4": "2015",
    "MONTH": "03", "DAY": "04", "TIMEHR": "12", "TIMEMIN": "5", "AMPM": "AM", "TYPE": "01", "STATION": "MILLBROOK",
    "COUNTY": "MCLEAN", "STATE": "17", "WEATHER": "4", "TRNNBR": "Y101", "TYPEQ": "7", "TRNSPD": "006", "JOINTCD": "1",
    "CAUSE": "T110", "CAUSE2": "H702", "ACCAUSE": "T110", "CASKLD": "1", "CASINJ": "2", "ACCDMG": "15000",
    "NARRLEN": str(len(STORY)), "NARR1": STORY[:100].strip(), "NARR2": STORY[100:].strip(),
}  # fmt: skip
SECOND = LEAD | {
    "RAILROAD": "CA", "INCDTNO": "7", "JOINTCD": "2", "TRNNBR": "L2", "CAUSE": "E53C", "CAUSE2": "", "NARRLEN": "18",
    "NARR1": "A BEARING RAN HOT.", "NARR2": "",
}  # fmt: skip
PORTAL = {
    "Reporting Railroad Code": "UP", "Accident Number": "0042", "Date": "03/04/2015 12:00:00 AM", "Time": "12:05 AM",
    "Accident Type Code": "01", "Station": "MILLBROOK", "County Name": "MCLEAN", "State Abbreviation": "IL",
    "Weather Condition Code": "4", "Train Number": "Y101", "Equipment Type Code": "7", "Train Speed": "6.0",
    "Joint CD": "1", "Accident Cause Code": "T110", "Contributing Accident Cause Code": "H702",
    "Total Persons Killed": "1", "Total Persons Injured": "2", "Total Damage Cost": "15,000", "Narrative": STORY,
    "Incident Key": "UP0042201503",
}  # fmt: skip
API = {name.lower().replace(" ", ""): value for name, value in PORTAL.items()}
ID = "fra-UP42-201503"


def table(*rows, separator=",", encoding="utf-8", title=""):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows([rows[0], *(row.values() for row in rows)])
    return (title + text.getvalue()).encode(encoding)


def as_workbook(row):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for cells in (["Accidents"], list(row), [int(cell) if cell.isdecimal() else cell for cell in row.values()]):
        book.active.append(cells)
    book.save(data)
    return data.getvalue()


def as_parquet(row):
    parquet.write_table(arrow.Table.from_pylist([row]), data := io.BytesIO())
    return data.getvalue()
