"""What ranking needs of every accident, as arrays. It is kept in memory for as long as the store stays the same."""

import threading
from collections import defaultdict
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from railcause.research.counting import Chosen
from railcause.research.precedents.account import certainty, equipment_of
from railcause.sparql.filters import left_out_bases
from railcause.storage.database import Database
from railcause.storage.search import serials
from railreports.records import Factor
from railreports.sources import declared_sources
from railreports.sources.fra.codes import railroad_meant

Scores = NDArray[np.float64]
Mask = NDArray[np.bool_]

_CONTRIBUTING, _UNSURE = 0.95, 0.9  # of the weight of a primary cause that the report finds
_CERTAINTY_POWER = 3  # the least sure causes that the reader keeps are often arguable
_MOST_KEPT = 4


@dataclass(frozen=True)
class FactorFilter:
    """Which factors count as causes."""

    left_out: frozenset[str]  # bases
    at_fault: str | None  # a railroad

    @classmethod
    def of(cls, chosen: Chosen) -> "FactorFilter":
        narrated = [] if chosen.get("narrated") == ["true"] else ["narrated"]
        at_fault = railroad_meant(chosen["railroad"][0]) if chosen.get("fault") == ["true"] else None
        return cls(frozenset([*left_out_bases(chosen), *narrated]), at_fault)

    def keeps(self, factor: Factor) -> bool:
        is_own = self.at_fault is None or self.at_fault in factor.railroads
        return factor.is_causal and factor.basis not in self.left_out and is_own and factor.mode != "unclassified"


def weight_of(factor: Factor) -> float:
    role = 1 if factor.role == "primary" else _CONTRIBUTING
    basis = 1 if factor.basis in ("found", "coded", "corrected") else _UNSURE
    return role * basis * certainty(factor) ** _CERTAINTY_POWER


class Catalogue:
    """Each array has a place for each of `ids`."""

    def __init__(self, database: Database, factors: FactorFilter) -> None:
        self.ids: list[str] = []
        weights: dict[str, dict[int, float]] = defaultdict(dict)
        features: dict[tuple[str, str | None], list[int]] = defaultdict(list)
        for place, report in enumerate(database.reports()):
            self.ids.append(report.id)
            for factor in filter(factors.keeps, report.factors):
                weights[factor.mode][place] = max(weight_of(factor), weights[factor.mode].get(place, 0))
            features["source", report.source].append(place)
            features["kind", report.kind].append(place)
            for name in equipment_of(report):
                features["equipment", name].append(place)
            for recommendation in (*report.recommendations, *report.reiterated):
                for mode in recommendation.modes:
                    features["remedy", mode].append(place)
        self._weights = {mode: (np.array(list(own)), np.array(list(own.values()))) for mode, own in weights.items()}
        self._features = {feature: np.array(places) for feature, places in features.items()}
        self.serials = np.array(list(map(serials(database).__getitem__, self.ids)), np.int64)
        self.is_coded = self.having("source", *(one.id for one in declared_sources().values() if one.form == "codes"))

    def weights(self, *modes: str) -> Scores:
        """That of each accident's weightiest factor of any of these modes, or 0."""
        scores = np.zeros(len(self.ids))
        for places, weights in (self._weights[mode] for mode in modes if mode in self._weights):
            scores[places] = np.maximum(scores[places], weights)
        return scores

    def having(self, feature: str, *values: str) -> Mask:
        """Whether each accident has any of these values of "source", "kind", "equipment" or "remedy"."""
        mask = np.zeros(len(self.ids), np.bool_)
        for value in values:
            mask[self._features.get((feature, value), [])] = True
        return mask


_kept: dict[tuple[tuple[int, str], FactorFilter], Catalogue] = {}
_turn = threading.Lock()


def catalogue_of(database: Database, factors: FactorFilter) -> Catalogue:
    """A version's token is random, so it tells stores apart too."""
    key = (database.version(), factors)
    with _turn:
        _kept[key] = _kept.pop(key) if key in _kept else Catalogue(database, factors)
        if len(_kept) > _MOST_KEPT:
            del _kept[next(iter(_kept))]
        return _kept[key]
