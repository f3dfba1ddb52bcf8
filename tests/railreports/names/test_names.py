import pytest

from railreports.data_files import load_table
from railreports.names.railroads import canonical_railroad, resolve_railroad
from railreports.names.states import state_code


@pytest.mark.parametrize(
    ("printed", "name"),
    [
        ("N.Y.C.", "New York Central Railroad"),
        ("THE NEW YORK CENTRAL RAILROAD COMPANY", "New York Central Railroad"),
        ("New Yorlc Central R. R.", "New York Central Railroad"),
        ("C. & O.", "Chesapeake and Ohio Railway"),
        ("P.R.R.", "Pennsylvania Railroad"),
        ("Southern Pacific Co.", "Southern Pacific Railroad"),
        ("Denver & Rio Grande", "Denver and Rio Grande Railroad"),
        ("Denver & Rio Grande Westem", "Denver and Rio Grande Western Railroad"),
        ("Saint Louis-San Francisco Ry.", "St. Louis-San Francisco Railway"),
        ("National Railroad Passenger Corporation", "Amtrak"),
        ("Great Southern Railroad", "Great Southern Railroad"),
        ("Colorado and Northern Railway", "Colorado and Northern Railway"),
        ("THE TARN AND OAKE VALLEY RAILWAY COMPANY", "Tarn and Oake Valley Railway"),
    ],
)
def test_canonical_railroad(printed, name):
    assert canonical_railroad(printed) == name


def test_no_listed_name_or_abbreviation_leads_to_another_road():
    roads = load_table("names/railroads")["railroads"]
    assert [form for name, forms in roads.items() for form in (name, *forms) if canonical_railroad(form) != name] == []


def test_short_names_resolve_among_the_roads_of_a_report():
    roads = ["Tarn and Oake Valley Railway", "Western Pacific Railroad", "Southern Pacific Railroad"]
    found = [resolve_railroad(short, roads) for short in ("T. & O. V.", "the Tarn", "W.P.", "Pacific", "Erie")]
    assert found == [roads[0], roads[0], roads[1], None, None]


def test_state_codes():
    printed = ["111.", "W. Va.", "N. Dak", "Mmn", "OHIO", "Pcnnsylvania", "Tcx.", "CO", "Ontario", "which", "101"]
    assert list(map(state_code, printed)) == ["IL", "WV", "ND", "MN", "OH", "PA", "TX", "CO", "ON", None, None]
