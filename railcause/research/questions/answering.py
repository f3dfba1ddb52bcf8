"""A question's answer, with how the question was understood.

What needs SciPy is imported where it is used, since that is slow.
"""

from dataclasses import dataclass

from railcause.presentation.measures import largest_first
from railcause.research.counting import Query
from railcause.research.questions.understanding import Interpretation, understand
from railcause.sparql.hints import Ask
from railcause.sparql.library import Params
from railcause.sparql.results import Result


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


def answer(ask: Ask, query: Query, question: str, adjustments: Params) -> Answer:
    understood = understand(question, adjustments)
    if understood.query == "compare":
        from railcause.research.comparison import compare

        return Answer(understood, compare(ask, understood.texts, ()))
    if understood.query == "trend":
        from railcause.research.trend import trend

        return Answer(understood, trend(ask, understood.texts))
    result = query(understood.query, understood.texts)
    rows = [row | {"": place} for place, row in enumerate(result.rows)]
    if (ranked := largest_first(rows, result.columns)) is not rows:
        result.bindings = [result.bindings[row[""]] for row in ranked]
    result.bindings = result.bindings[: understood.first]
    return Answer(understood, result)
