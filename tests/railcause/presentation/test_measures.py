from railcause.presentation.measures import measure_columns


def test_only_numbers_that_measure_can_be_charted():
    rows = [
        {"year": 1948, "killed": 2, "share": 0.5, "stated": True, "mixed": 1, "blank": None},
        {"year": 1949, "killed": None, "share": 1, "stated": False, "mixed": "two", "blank": None},
    ]
    assert measure_columns(rows, list(rows[0])) == ["killed", "share"]
