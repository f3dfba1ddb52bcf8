import csv
from datetime import date

import msgspec
import pandas
import pyarrow.parquet
import pytest

from four_accidents import ERIE, REPORTS, WABASH, store_of
from odd_accident import CLEAN_QUOTE, QUOTE, RAILROAD
from railcause.sharing.export import parquet

ROWS = {
    "accidents": 5, "factors": 15, "evidence": 31, "links": 3, "railroads": 5, "trains": 5, "people": 4, "signals": 3,
    "aspects": 1, "observations": 4, "installations": 0, "rules": 5, "safeguards": 5, "recommendations": 2,
}  # fmt: skip


def load(store, folder, format):
    store.export(folder, format)
    return {path.stem: getattr(pandas, f"read_{format}")(path) for path in folder.glob(f"*.{format}")}


@pytest.mark.parametrize("format", ["csv", "parquet"])
def test_pandas_loads_and_joins_the_tables(five, tmp_path, format):
    tables = load(five, tmp_path, format)
    assert {name: len(tables[name]) for name in ROWS} == ROWS
    accidents, factors = tables["accidents"].set_index("id"), tables["factors"]
    assert pandas.isna(accidents.injured["icc-2"])
    assert (accidents.injured["icc-3"], accidents.file["icc-9"]) == (0, "9.txt")
    causal = factors[factors.causal].groupby("mode").accident.nunique()
    assert causal["signal-not-obeyed"] == 3
    assert "restricted-visibility" not in causal
    quoted = factors.merge(tables["evidence"].query("table == 'factors'"), on=["accident", "position"])
    assert list(quoted.quote_x) == list(quoted.quote_y) == list(factors.quote)
    assert list(tables["railroads"].query("accident == 'icc-1'").name) == [ERIE, WABASH]
    assert tables["links"][["from", "to"]].values.tolist() == [["f4", "f3"], ["f3", "f1"], ["f2", "f1"]]
    assert tables["aspects"][["accident", "parent", "aspect"]].values.tolist() == [["icc-9", 1, "Red"]]


def test_no_csv_cell_starts_a_formula(five, tmp_path):
    cells = set()
    for format in ("csv", "neo4j"):
        five.export(tmp_path, format)
    for path in tmp_path.glob("*.csv"):
        with path.open(encoding="utf-8", newline="") as file:
            cells.update(cell for row in csv.reader(file) for cell in row)
    assert {f"'{CLEAN_QUOTE}", f"'{RAILROAD}", "'+O'Hara"} <= cells
    assert [cell for cell in cells if cell.startswith(tuple("=+-@\t\r"))] == ["-86.25"]  # a number


def test_parquet_keeps_types_and_exact_text(five, tmp_path):
    five.export(tmp_path, "parquet")
    accidents = pyarrow.parquet.read_table(tmp_path / "accidents.parquet")
    assert str(accidents.schema.field("injured").type) == "int64"
    odd = accidents.to_pylist()[-1]
    assert (odd["date"], odd["killed"], odd["cause"], odd["retelling"]) == (date(1912, 2, 29), None, QUOTE, False)
    train = pyarrow.parquet.read_table(tmp_path / "trains.parquet").to_pylist()[2]
    assert (train["number"], train["engines"], train["railroad"]) == ("007", "1; 2", RAILROAD)


def test_parquet_loses_no_row_between_groups(tmp_path, monkeypatch):
    monkeypatch.setattr(parquet, "_ROWS_PER_GROUP", 2)
    ids = [f"icc-{n}" for n in range(5)]
    store = store_of(tmp_path / "store", [msgspec.structs.replace(REPORTS[0], id=each) for each in ids])
    assert list(load(store, tmp_path / "tables", "parquet")["accidents"].id) == ids


def test_a_query_gives_a_dataframe(five):
    frame = five.sparql(
        """PREFIX rc: <https://w3id.org/railcause#>
        SELECT ?id ?injured { ?a a rc:Accident; rc:id ?id OPTIONAL { ?a rc:injured ?injured } } ORDER BY ?id"""
    ).to_dataframe()
    assert list(frame.id) == ["fra-1", "icc-1", "icc-2", "icc-3", "icc-9"]
    assert str(frame.injured.dtype) == "Int64"
    assert list(frame.injured.fillna(-1)) == [3, 10, -1, 0, -1]
