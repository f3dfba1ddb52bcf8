"""Small invented Form 55 tables, and a store in which rates can be worked out on paper."""

from form54 import table
from four_accidents import factor, store_of
from railreports.records import Railroad, Report

UP, CSX, ARR = "Union Pacific Railroad", "CSX Transportation", "Alaska Railroad"


def month_row(railroad, year, month, miles):
    return {"railroadcode": railroad, "reportyear": str(year), "reportmonth": f"{month:02}", "totalmiles": str(miles)}


def miles_file(*months, name="miles.csv"):
    """Of (railroad, year, month, miles)."""
    return name, table(*(month_row(*month) for month in months))


def every_month(railroad, years, miles):
    return [(railroad, year, month, miles) for year in years for month in range(1, 13)]


def accidents(year, months, each, *railroads, mode="broken-rail"):
    """`each` in every one of those months, on its 15th."""
    return [
        Report(
            id=f"fra-{'-'.join(road[:3] for road in railroads)}-{mode}-{year}{month:02}-{number}", file="t.csv",
            source="fra", date=f"{year}-{month:02}-15", state="TX", country="US",
            railroads=list(map(Railroad, railroads)),
            factors=[factor(1, mode, "primary", "coded", "T201")] if mode else [],
        )
        for month in months
        for number in range(each)
    ]  # fmt: skip


def rated_store(path):
    """2010 is whole, 2011 is missing, and 2012 ends with March but for one stray accident. 2013 has no miles."""
    year = range(1, 13)
    reports = [
        *accidents(2010, year, 97, UP),
        *accidents(2010, year, 2, UP, CSX, mode="fatigue"),
        *accidents(2010, year, 1, CSX, mode=None),
        *accidents(2012, (1, 2, 3), 100, UP),
        *accidents(2012, (9,), 1, UP),
        *accidents(2013, (5,), 1, UP),
    ]
    store = store_of(path, reports)
    months = every_month("UP", (2010, 2011, 2012), 10_000_000) + every_month("CSX", [2010], 1_000_000)
    store.ingest(miles_file(*months, *every_month("ARR", [2010], 50_000)))
    return store
