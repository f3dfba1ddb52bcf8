"""The Federal Railroad Administration's tables of accidents (Form 54) and of train-miles (Form 55)."""

from functools import partial

from railcause.fetching.job import Publisher
from railcause.fetching.socrata import HOST, fetch_table
from railcause.fetching.year_files import Table

_TERMS = (
    "The FRA's tables are labelled as works of the United States government, in the public domain. The railroads "
    "write the narratives."
)
_ACCIDENTS = Table(
    dataset="85tf-25kj",
    stem="form54",
    railroad="reportingrailroadcode",
    key="reportkey",
    spare_key=("reportingrailroadcode", "incidentkey", "incidentnumber", "accidentnumber"),
    year="date",
    from_year="date >= '{year}-01-01'",
    group="incidentkey",
)
_MILES = Table(
    dataset="m8i6-zdsy",
    stem="form55",
    railroad="railroadcode",
    key="report_key",
    spare_key=("railroadcode", "reportyear", "reportmonth"),
    year="reportyear",
    from_year="reportyear >= '{year}'",
)

FORM_54 = Publisher("fra", "FRA accidents (Form 54)", (HOST,), _TERMS, partial(fetch_table, _ACCIDENTS), "row")
FORM_55 = Publisher("train-miles", "FRA train-miles (Form 55)", (HOST,), _TERMS, partial(fetch_table, _MILES), "row")
