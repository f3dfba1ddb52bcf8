"""Against statsmodels, and against chance."""

import numpy
import pytest
from statsmodels.stats.contingency_tables import Table, Table2x2
from statsmodels.stats.multitest import multipletests
from statsmodels.stats.proportion import proportion_confint

from railcause.research import statistics
from railcause.research.statistics import Share


@pytest.mark.parametrize("share", [Share(0, 1), Share(3, 189), Share(7, 7), Share(4094, 49818)])
def test_the_interval_of_a_share_is_wilsons(share):
    expected = [100 * end for end in proportion_confint(*share, method="wilson")]
    assert statistics.percent_interval(share) == pytest.approx(expected, abs=0.006)


def test_the_ratio_and_its_interval():
    table = Table2x2([[30, 170], [45, 755]])
    expected = (table.riskratio, *table.riskratio_confint())
    assert statistics.ratio_interval(Share(30, 200), Share(45, 800)) == pytest.approx(expected, rel=0.005)
    assert statistics.ratio_interval(Share(3, 20), Share(0, 80)) == (None, None, None)


def test_many_tests_are_allowed_for():
    p_values = [0.001, 0.04, 0.03, 0.5, 0.2]
    assert statistics.adjusted(p_values) == pytest.approx(multipletests(p_values, method="fdr_bh")[1])


def test_a_smooth_trend_gets_cochran_and_armitages_statistic():
    from scipy import stats

    years = {2000 + n: Share(20 + 2 * n, 400) for n in range(10)}
    z = Table([[s.total - s.cases, s.cases] for s in years.values()]).test_ordinal_association().zscore
    slope, p = statistics.slope_and_p(years)
    assert (slope, stats.t.isf(p / 2, 8)) == pytest.approx((2 / 400, z), rel=0.001)


@pytest.mark.parametrize("scatter", [0, 0.02])
def test_years_without_a_trend_seldom_show_one_however_they_scatter(scatter):
    chance = numpy.random.default_rng(1911)
    counts = chance.binomial(2000, chance.normal(0.1, scatter, (600, 15)))
    p_values = [statistics.slope_and_p({n: Share(c, 2000) for n, c in enumerate(row)})[1] for row in counts]
    assert numpy.mean(numpy.less(p_values, statistics.LEVEL)) < 0.07
