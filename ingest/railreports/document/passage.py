"""Lines that belong together, as tidy text that can still be quoted exactly."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate
from typing import TYPE_CHECKING

from railreports.document.boundaries import sentence_ends
from railreports.document.clean import tidy
from railreports.document.pages import Span
from railreports.records import Evidence, Section

if TYPE_CHECKING:
    from railreports.document import Document


class Passage:
    __slots__ = ("_tidied", "document", "spans", "text")

    def __init__(self, document: "Document", spans: list[Span]) -> None:
        """`spans` are in the document's source. What lies between them, such as a running head, is left out."""
        self.document = document
        self.spans = spans
        printed = "\n".join([document.source[start:end] for start, end in spans])
        self._tidied = tidy(printed, document.style, document.damage)
        self.text = self._tidied.text

    def source_span(self, start: int, end: int) -> Span:
        """Where `text[start:end]` stands in the source."""
        start, end = self._tidied.source_span(start, end)
        offsets = [0, *accumulate(last - first + 1 for first, last in self.spans[:-1])]
        first, last = bisect_right(offsets, start) - 1, bisect_right(offsets, max(start, end - 1)) - 1
        return self.spans[first][0] + start - offsets[first], self.spans[last][0] + end - offsets[last]

    def evidence(self, section: Section) -> list[Evidence]:
        """One quote for each run of lines that only white space divides."""
        runs: list[Span] = []
        for start, end in self.spans:
            if runs and not self.document.source[runs[-1][1] : start].strip():
                runs[-1] = (runs[-1][0], end)
            else:
                runs.append((start, end))
        return [self.document.source_evidence(start, end, section) for start, end in runs]

    def sentences(self) -> Iterator["Passage"]:
        start = 0
        for end in sentence_ends(self.text, 0, len(self.text)):
            if length := len(self.text[start:end].rstrip()):
                yield Passage(self.document, clipped(self.spans, *self.source_span(start, start + length)))
            start = end


def clipped(spans: list[Span], start: int, end: int) -> list[Span]:
    """What lies between two offsets."""
    within = ((max(first, start), min(last, end)) for first, last in spans)
    return [span for span in within if span[0] < span[1]]
