"""A cleaned text whose passages can be quoted from its source."""

import re
from bisect import bisect_left

from railreports.document.offsets import CleanText
from railreports.records import Evidence, Section

PAGE_BREAK = "\f"


class Quotable:
    """Extractors search `text`, and turn what they find into quotes of `source` with `evidence`."""

    def __init__(self, source: str, cleaned: CleanText) -> None:
        self.source = source
        self.text = cleaned.text
        self._cleaned = cleaned
        self._page_breaks = [match.start() for match in re.finditer(PAGE_BREAK, source)]

    def evidence(self, start: int, end: int) -> Evidence:
        """The passage of the source behind `text[start:end]`."""
        section = self._section_at(start)
        start, end = self._cleaned.source_span(start, end)
        page = bisect_left(self._page_breaks, start) + 1 if self._page_breaks else None
        return Evidence(self.source[start:end], start, end, section, page)

    def _section_at(self, position: int) -> Section | None:
        return None
