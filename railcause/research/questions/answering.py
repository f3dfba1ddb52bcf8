"""A question's answer, with how the question was understood."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from railcause.presentation.measures import largest_first
from railcause.research.questions.understanding import Interpretation, understand
from railcause.sparql.library import Params
from railcause.sparql.results import Result

if TYPE_CHECKING:
    from railcause.api.store import Store


@dataclass(frozen=True)
class Answer:
    understood: Interpretation
    result: Result

    @property
    def query(self) -> str:
        return self.understood.query

    @property
    def params(self) -> Params:
        return self.understood.params


def answer(store: "Store", question: str, adjustments: Params) -> Answer:
    understood = understand(question, adjustments)
    if understood.query in ("compare", "trend"):
        return Answer(understood, (store.compare if understood.query == "compare" else store.trend)(understood.texts))
    result = store.query(understood.query, understood.texts)
    rows = [row | {"": place} for place, row in enumerate(result.rows)]
    if (ranked := largest_first(rows, result.columns)) is not rows:
        result.bindings = [result.bindings[row[""]] for row in ranked]
    result.bindings = result.bindings[: understood.first]
    return Answer(understood, result)
