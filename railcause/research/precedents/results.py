"""What a search for precedents gives."""

from collections.abc import Iterable
from dataclasses import dataclass

from railcause.common.wording import accident_title, one_line
from railcause.presentation.labels import label
from railcause.research.precedents.account import Understanding
from railcause.research.precedents.ranking import narrower
from railcause.sparql.results import Cell, Result, table_of
from railreports.records import Evidence, Recommendation, Report
from railreports.sources import source_named

_MOST_SHARED = 8
_COLUMNS = ("rank", "id", "title", "source", "score", "why", "causes", "quote", "recommendations")


@dataclass(frozen=True)
class Precedent:
    report: Report
    score: float
    why: str
    causes: list[str]  # all its modes that count, those that match the account first
    quote: str | None  # None for an FRA record with no narrative
    evidence: Evidence | None  # where the quote stands, or starts, in the stored text
    recommendations: list[Recommendation]  # its own and those it reiterates; those aimed at a matching cause first
    aimed: int  # how many of them are

    @property
    def id(self) -> str:
        return self.report.id

    @property
    def without_recommendations(self) -> str:
        """What to say where there are none. The reader may have missed a report's."""
        is_coded = source_named(self.report.source).form == "codes"
        return "An FRA record has no recommendations." if is_coded else "No recommendation was read in this report."

    def heading(self, recommendation: Recommendation) -> str:
        """As "Recommendation 2, to Network Rail, aimed at fatigue"."""
        name = "Reiterated recommendation" if recommendation in self.report.reiterated else "Recommendation"
        parts = (
            f"{name} {recommendation.number or ''}".strip(),
            recommendation.addressee and f"to {recommendation.addressee}",
            recommendation.modes and f"aimed at {causes_in_words(recommendation.modes)}",
        )
        return ", ".join(part for part in parts if isinstance(part, str) and part)


@dataclass(frozen=True)
class Precedents:
    understood: Understanding
    hits: list[Precedent]
    total: int  # the number of precedents, whatever the limit
    notes: list[str]

    @property
    def tally(self) -> str:
        cut = f" Listed and summed up: the best {len(self.hits):,}." if len(self.hits) < self.total else ""
        return f"Accidents that match: {self.total:,}.{cut}" if self.hits else "No precedent was found."

    @property
    def matched_modes(self) -> list[str]:
        """The account's causes, and the modes under them."""
        return [mode for cause in self.understood.causes for mode in narrower(cause)]

    @property
    def shared_causes(self) -> dict[str, list[str]]:
        """The ids of the hits that have each cause: one of the account's, or any that several have."""
        return self._shared({hit.id: hit.causes for hit in self.hits})

    @property
    def shared_recommendations(self) -> dict[str, list[str]]:
        """The ids of the hits with a recommendation aimed at each cause. No two reports word one alike."""
        return self._shared({hit.id: [mode for one in hit.recommendations for mode in one.modes] for hit in self.hits})

    def recommended_against(self, mode: str) -> tuple[Precedent, Recommendation]:
        """For a mode of `shared_recommendations`, one to stand for them: that with the fewest other aims."""
        aimed = ((hit, one) for hit in self.hits for one in hit.recommendations if mode in one.modes)
        return min(aimed, key=lambda pair: len(pair[1].modes))

    @property
    def table(self) -> Result:
        """A row for each hit."""
        result = table_of(_COLUMNS, (_row(rank, hit) for rank, hit in enumerate(self.hits, 1)))
        result.notes = list(self.notes)
        return result

    def _shared(self, modes_by_id: dict[str, list[str]]) -> dict[str, list[str]]:
        asked = self.matched_modes
        modes = dict.fromkeys([*asked, *(mode for modes in modes_by_id.values() for mode in modes)])
        ids = {mode: [accident for accident, own in modes_by_id.items() if mode in own] for mode in modes}
        shared = [mode for mode in modes if len(ids[mode]) >= (1 if mode in asked else 2)]
        shared.sort(key=lambda mode: (mode not in asked, -len(ids[mode])))
        return {mode: ids[mode] for mode in shared[:_MOST_SHARED]}


def causes_in_words(modes: Iterable[str]) -> str:
    return "; ".join(label("mode", mode).lower() for mode in modes)


def _row(rank: int, hit: Precedent) -> dict[str, Cell]:
    advice = "\n".join(f"{hit.heading(one)}: {one_line(one.text)}" for one in hit.recommendations)
    report = hit.report
    cells = (rank, hit.id, accident_title(report), report.source, hit.score, hit.why, ",".join(hit.causes), hit.quote)
    return dict(zip(_COLUMNS, (*cells, advice or None), strict=True))
