"""Invented FRA accidents of 2001-2010, with 2005 missing and 2010 cut off in March.

Each whole year has 24 on CSX and 48 on the Union Pacific. Rails break in half of CSX's, all in Minnesota in January,
and in 4 of the Union Pacific's, whose overruns fall from 20 a year by 2 a year. The rest are wheel defects.
"""

from four_accidents import factor
from railreports.records import Railroad, Report

CSX, UP = "CSX Transportation", "Union Pacific Railroad"
WHOLE_YEARS = [2001, 2002, 2003, 2004, 2006, 2007, 2008, 2009]


def overruns(year):
    return 20 - 2 * (year - 2001)


def reports():
    for year in (*WHOLE_YEARS, 2010):
        causes = [(CSX, "broken-rail")] * 12 + [(CSX, "wheel-defect")] * 12 + [(UP, "broken-rail")] * 4
        causes += [(UP, "signal-not-obeyed")] * overruns(year) + [(UP, "wheel-defect")] * (44 - overruns(year))
        for n, (railroad, mode) in enumerate(causes):
            is_northern = (railroad, mode) == (CSX, "broken-rail")
            month, (y, x) = (1, (46.5, -94.5)) if is_northern else (n % 12 + 1, (31.5, -97.5))
            if year < 2010 or month <= 3:
                yield Report(
                    id=f"fra-{year}-{n}", file="decade.csv", source="fra", date=f"{year}-{month:02}-15",
                    place="Alder", state="MN" if is_northern else "TX", kind="derailment",
                    railroads=[Railroad(railroad)], latitude=y, longitude=x,
                    factors=[factor(1, mode, "primary", "coded", "T201")],
                )  # fmt: skip
