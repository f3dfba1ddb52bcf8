import pytest

from form54 import LEAD, PORTAL, SECOND, table
from railreports import read_paths

# The field, its value, the cell, and the column's legacy and portal names.
COLUMNS = [
    ("highest_speed", 31, "031", "HIGHSPD", "Maximum Speed"),
    ("track_type", "siding", "3", "TYPTRK", "Track Type Code"),
    ("track_class", "X", "x", "TRKCLAS", "Track Class"),
    ("tons", 5200, "5,200", "TONS", "Gross Tonnage"),
    ("tons", 5200, "5.200", "TONS", "Gross Tonnage"),
    ("cars_derailed", 4, "4.0", "LOADF2", "Derailed Loaded Freight Cars"),
    ("hazardous_cars", 7, "7", "CARS", "Hazmat Cars"),
    ("cars_releasing", 0, "0", "CARSHZD", "Hazmat Released Cars"),
    ("evacuated", 120, "120", "EVACUATE", "Persons Evacuated"),
    ("engineer_hours", 9.0, "9", "ENGHR", "Hours Engineers On Duty"),
    ("signalled", False, "2", "SIGNAL", "Signalization Code"),
    ("operation", "Traffic control; interlocking", "EF", "METHOD", "Method Of Operation Code"),
    ("train_control", "positive train control", "J", "ADJUNCT2", "Adjunct Code 2"),
    ("remote_control", True, "3", "RCL", "Remote Control Locomotive Code"),
    ("light", "dusk", "3", "VISIBLTY", "Visibility Code"),
    ("temperature", -12, "-12", "TEMP", "Temperature"),
    ("positive_drug_tests", 1, "01", "DRUG", "Positive Drug Tests"),
    ("milepost", "12.5", "012.50", "MILEPOST", "Milepost"),
    ("subdivision", "Sand Hills", "SAND HILLS", "SUBDIV", "Subdivision"),
    ("temperature", None, "0", "TEMP", "Temperature"),
    ("highest_speed", None, "fast", "HIGHSPD", "Maximum Speed"),
]


def read(*rows):
    (report,) = read_paths(("t.csv", table(*rows)))
    return report


@pytest.mark.parametrize(("field", "value", "cell", "legacy", "portal"), COLUMNS)
def test_a_column_is_typed_in_either_spelling(field, value, cell, legacy, portal):
    assert getattr(read(LEAD | {legacy: cell}), field) == getattr(read(PORTAL | {portal: cell}), field) == value


def test_cars_are_summed_over_trains_and_the_evacuated_are_not():
    report = read(LEAD | {"LOADF2": "3", "EVACUATE": "50"}, SECOND | {"LOADF2": "2", "EVACUATE": "50"})
    assert (report.cars_derailed, report.evacuated) == (5, 50)


@pytest.mark.parametrize(
    ("latitude", "longitude", "is_kept"),
    [("40.48", "-88.99", True), ("0", "0", False), ("40.48", "88.99", False), ("34.05", "-118.2", False)],
)
def test_a_point_outside_its_state_is_unknown(latitude, longitude, is_kept):
    report = read(LEAD | {"Latitude": latitude, "Longitud": longitude})
    assert (report.latitude, report.longitude) == ((40.48, -88.99) if is_kept else (None, None))
