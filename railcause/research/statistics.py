"""Intervals and tests for counts of accidents. docs/research.md says why these."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy
from scipy import stats

LEVEL = 0.05


class Share(NamedTuple):
    cases: int
    total: int

    @property
    def percent(self) -> float | None:
        return round(100 * self.cases / self.total, 2) if self.total else None


def percent_interval(share: Share) -> tuple[float, float]:
    """Wilson's."""
    z, count, total = float(stats.norm.isf(LEVEL / 2)), share.cases, share.total
    middle, reach = count + z * z / 2, z * (count * (total - count) / total + z * z / 4) ** 0.5
    return abs(round(100 * (middle - reach) / (total + z * z), 2)), round(100 * (middle + reach) / (total + z * z), 2)


def ratio_interval(own: Share, rest: Share) -> tuple[float | None, float | None, float | None]:
    """The ratio of the shares, and Katz's interval. Where a count is nought, there is no interval."""
    if not rest.cases or not own.cases:
        return 0.0 if rest.cases else None, None, None
    risk = stats.contingency.relative_risk(*own, *rest)
    low, high = risk.confidence_interval(1 - LEVEL)
    return _rounded(risk.relative_risk), _rounded(low), _rounded(high)


def difference_p(own: Share, rest: Share) -> float:
    """Fisher's exact test, on both sides."""
    return float(stats.fisher_exact([[side.cases, side.total - side.cases] for side in (own, rest)]).pvalue)


def adjusted(p_values: Sequence[float]) -> list[float]:
    """By Benjamini and Hochberg: of all the differences that pass, about one in twenty is chance."""
    return list(map(float, stats.false_discovery_control(p_values))) if p_values else []


def slope_and_p(years: dict[int, Share]) -> tuple[float, float]:
    """The change in the share for each year, by Cochran and Armitage's test.

    Years differ by more than chance, through weather and habits of reporting. So where they scatter more widely than
    chance would have them, that scatter is the yardstick. Needs three years, and a share that is neither 0 nor 1.
    """
    counts, totals = numpy.array(list(years.values()), dtype=float).T
    mean = counts.sum() / totals.sum()
    times = numpy.array(list(years)) - numpy.average(list(years), weights=totals)
    spread, offsets = (totals * times**2).sum(), counts / totals - mean
    slope = (totals * times * offsets).sum() / spread
    scatter = (totals * (offsets - slope * times) ** 2).sum() / (len(years) - 2)
    error = (max(scatter, mean * (1 - mean)) / spread) ** 0.5
    return float(slope), float(2 * stats.t.sf(abs(slope) / error, len(years) - 2))


def _rounded(number: float) -> float:
    return float(f"{number:.3g}")


def rounded_p(p: float) -> float:
    return float(f"{p:.2g}")
