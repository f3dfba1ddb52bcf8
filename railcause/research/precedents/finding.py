"""From an account to its precedents: rank all accidents, read the first of them, and say why each matches."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass

import numpy as np

from railcause.common.errors import UsageError
from railcause.common.wording import capitalised, standing
from railcause.presentation.labels import counted, label
from railcause.research.counting import checked, ids_under
from railcause.research.precedents.account import Understanding, equipment_of, understand
from railcause.research.precedents.catalogue import Catalogue, FactorFilter, Mask, catalogue_of, weight_of
from railcause.research.precedents.quotes import Quote, closest, quotes_of, sentences_in
from railcause.research.precedents.ranking import CODED, QUOTE, broader, narrower, rank
from railcause.research.precedents.results import Precedent, Precedents
from railcause.research.precedents.words import stems_in
from railcause.sparql.hints import Ask
from railcause.sparql.library import Params
from railcause.storage.database import Database
from railreports.records import Factor, Report

_READ = 30  # accidents, whatever the limit, so that a longer list starts as a shorter one does
_MOST_WORDS_TOLD = 8


def find_precedents(
    reading: Callable[[], AbstractContextManager[Database]],
    ask: Ask,
    text: str,
    params: Params | None,
    limit: int | None,
) -> Precedents:
    if limit is not None and limit < 1:
        raise UsageError("the limit must be at least 1")
    chosen = checked("precedents", params)
    among = ids_under(ask, chosen) if chosen else None
    account, factors = understand(text), FactorFilter.of(chosen)
    with reading() as database:
        catalogue = catalogue_of(database, factors)
        allowed = np.ones(len(catalogue.ids), np.bool_)
        if among is not None:
            allowed[:] = [accident in among for accident in catalogue.ids]
        notes = []
        if account.report and database.has(own := database.current_id(account.report.id)):
            allowed[catalogue.ids.index(own)] = False
            notes.append(f"The text is a report of {own}, which is left out.")
        places, scores = rank(database, catalogue, account, allowed)
        matches = [
            _Match(account, report, factors, bool(catalogue.is_coded[place]), float(scores[place]))
            for place in places[: limit and max(limit, _READ)]
            if (report := database.report(catalogue.ids[place]))
        ]
        for match in matches[:_READ]:
            match.weigh_quote()
        hits = [match.told(database) for match in sorted(matches, key=lambda match: -match.score)[:limit]]
    notes += _notes(account, catalogue, allowed, hits, "under these filters" if chosen else "in the store")
    return Precedents(account, hits, len(places), notes)


@dataclass
class _Match:
    account: Understanding
    report: Report
    factor_filter: FactorFilter
    is_coded: bool
    score: float

    def __post_init__(self) -> None:
        self._factors = sorted(filter(self.factor_filter.keeps, self.report.factors), key=lambda one: -weight_of(one))
        self._same, self._wider = self._having(narrower), self._having(broader)
        matching = self._same or self._wider
        leading = (factor for factor in matching if factor.mode == matching[0].mode)
        self._quote = closest([one for factor in leading for one in quotes_of(self.report, factor)], self.account.words)

    def weigh_quote(self) -> None:
        share = len(self._shared_words(self._quote)) / max(len(self.account.words), 1)
        self.score += QUOTE * share * (CODED if self.is_coded else 1)

    def told(self, database: Database) -> Precedent:
        report, quote = self.report, self._quote
        if not quote:  # a cause's quote tells more than another sentence with as many of the words
            causal = [one for factor in self._factors for one in quotes_of(report, factor)]
            sentences = sentences_in(database.text(report.id) or "", is_coded=self.is_coded)
            quote = closest([*causal, *sentences], self.account.words)
        matching = list(dict.fromkeys(factor.mode for factor in self._same or self._wider))
        advice = [*report.recommendations, *report.reiterated]
        aimed = [one for mode in matching for one in advice if mode in one.modes]
        aimed = [one for place, one in enumerate(aimed) if one not in aimed[:place]]
        return Precedent(
            report=report,
            score=round(self.score, 3),
            why=" ".join(f"{capitalised(reason)}." for reason in self._reasons(quote)),
            causes=list(dict.fromkeys([*matching, *(factor.mode for factor in self._factors)])),
            quote=quote.words if quote else None,
            evidence=quote.evidence if quote else None,
            recommendations=[*aimed, *(one for one in advice if one not in aimed)],
            aimed=len(aimed),
        )

    def _having(self, related: Callable[[str], tuple[str, ...]]) -> list[Factor]:
        """In the order of the account's causes."""
        return [factor for mode in self.account.causes for factor in self._factors if factor.mode in related(mode)]

    def _shared_words(self, quote: Quote | None) -> list[str]:
        stems = stems_in(quote.words) if quote else set()
        return [word for stem, word in self.account.words.items() if stem in stems]

    def _reasons(self, quote: Quote | None) -> Iterator[str]:
        causes: dict[str, str] = {}
        for factor in self._same or self._wider:
            causes.setdefault(factor.mode, f"{label('mode', factor.mode).lower()} ({standing(factor)})")
        if causes:
            yield f"{'same' if self._same else 'a broader'} cause: {'; '.join(causes.values())}"
        else:
            yield "no cause in common: it matches by words in its text"
        if self.report.kind in self.account.kinds:
            yield f"same kind: {self.report.kind}"
        if equipment := [name for name in self.account.equipment if name in equipment_of(self.report)]:
            yield f"same equipment: {', '.join(equipment)}"
        if words := self._shared_words(quote):
            yield f"its quote has your words, or the like: {', '.join(words[:_MOST_WORDS_TOLD])}"


def _notes(account: Understanding, catalogue: Catalogue, allowed: Mask, hits: list[Precedent], where: str) -> list[str]:
    """How often each cause has happened, and what the list does not show."""
    notes, is_mixed = [], False
    for mode in account.causes:
        having = allowed & (catalogue.weights(*narrower(mode)) > 0)
        coded = int((having & catalogue.is_coded).sum())
        counts = {"investigated accident": int(having.sum()) - coded, "FRA record": coded}
        held = " and ".join(counted(count, noun) for noun, count in counts.items() if count) or "no accident"
        notes.append(f"{label('mode', mode)} is a cause of {held} {where}.")
        is_mixed |= all(counts.values())
    if is_mixed:
        notes.append("FRA records recommend nothing, so they rank lower. The filter source=fra lists them alone.")
    if hits and not account.causes:
        notes.append(
            "The accidents are ranked by words, kind and equipment alone. Say what went wrong for a closer match."
        )
    if retold := [hit.id for hit in hits if hit.report.retelling]:
        notes.append(f"Do not cite the quotes of these retellings, written for railcause: {', '.join(retold)}.")
    return notes
