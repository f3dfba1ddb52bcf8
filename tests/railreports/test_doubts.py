import pytest

from invented import report_text
from railreports import read_text
from railreports.extract.causes.argued.statements import plain_wording


@pytest.mark.parametrize(("injured", "warned"), [("about 40", True), ("40", False)])
def test_a_rough_toll_is_kept_with_a_warning(injured, warned):
    report = read_text(report_text(injured=injured))
    assert (report.injured, any("roughly" in warning for warning in report.warnings)) == (40, warned)


def test_a_page_number_is_no_part_of_a_cause():
    assert plain_wording("A loose wheel. 3") == "A loose wheel"
    assert plain_wording("A loose wheel on train No. 3") == "A loose wheel on train No. 3"
