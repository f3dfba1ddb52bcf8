"""Lines that belong together, as tidy text that can still be quoted exactly."""

import re
import sys
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from railreports.document.boundaries import sentence_ends
from railreports.document.pages import Pages, Span
from railreports.document.spelling import is_word
from railreports.records import Evidence, Section
from railreports.sources.boards.profile import Profile

_LIGATURE = re.compile("[ﬀ-ﬆ]")
_AFTER_LIGATURE = re.compile(r"\b([A-Za-z]{0,20}f[fil]) ([a-z]{1,20})\b")
_BROKEN_AT_HYPHEN = re.compile(r"\b([A-Za-z]{1,24})[-\xad]\n([A-Za-z]{1,24})")


class Paper(Pages):
    """A board's report."""

    def __init__(self, source: str, profile: Profile) -> None:
        super().__init__(source, profile.pattern(profile.furniture))
        self.profile = profile

    def tidy(self, printed: str) -> str:
        """On one line, with ligatures spelt out, broken words joined, and footnote marks gone."""
        text = _LIGATURE.sub(lambda ligature: unicodedata.normalize("NFKC", ligature[0]), printed)
        if "-\n" in text or "\xad\n" in text:
            text = _BROKEN_AT_HYPHEN.sub(_rejoined, text)
        text = " ".join(self.profile.pattern(self.profile.footnote_mark).sub("", text).split())
        return _AFTER_LIGATURE.sub(_closed_up, text) if "fi " in text or "fl " in text or "ff " in text else text

    def find_line(self, pattern: str, start: int = 0, end: int = sys.maxsize) -> re.Match[str] | None:
        """The first match, in either case, that begins a line. Its group 1 is what the pattern matched."""
        # After a plain line end, since `re` would try a pattern that opens with ^ at every character.
        return self.profile.pattern(f"\n({pattern})", re.M | re.I).search(self.source, max(0, start - 1), end)


def _rejoined(broken: re.Match[str]) -> str:
    whole = broken[1] + broken[2]
    is_compound = not is_word(whole) or (is_word(broken[1]) and is_word(broken[2]) and len(broken[2]) > 3)
    return f"{broken[1]}-{broken[2]}" if is_compound else whole


def _closed_up(gap: re.Match[str]) -> str:
    """A PDF's text layer often has a space after a ligature: "identifi ed"."""
    whole = gap[1] + gap[2]
    return whole if is_word(whole) and not (is_word(gap[1]) and len(gap[1]) > 2 and is_word(gap[2])) else gap[0]


@dataclass(frozen=True)
class Passage:
    paper: Paper
    spans: list[Span]  # a line each

    @cached_property
    def text(self) -> str:
        return self.paper.tidy("\n".join(self.paper.source[start:end] for start, end in self.spans))

    def evidence(self, section: Section) -> list[Evidence]:
        return self.paper.quotes(self.spans, section)

    def between(self, start: int, end: int) -> "Passage":
        """What lies between two offsets of the source."""
        clipped = ((max(first, start), min(last, end)) for first, last in self.spans)
        return Passage(self.paper, [span for span in clipped if span[0] < span[1]])

    def sentences(self) -> Iterator["Passage"]:
        flat = " ".join(self.paper.source[start:end] for start, end in self.spans)
        ends = sentence_ends(flat, 0, len(flat))
        spans: list[Span] = []
        offset, stop = 0, next(ends)  # of the line, and of the sentence's end, in `flat`
        for start, end in self.spans:
            done = start
            while stop < offset + end - start:
                cut = start + stop - offset
                if cut > done:
                    spans.append((done, done + len(self.paper.source[done:cut].rstrip())))
                if spans:
                    yield Passage(self.paper, spans)
                spans, done, stop = [], max(cut, done), next(ends)
            spans.append((done, end))
            offset += end - start + 1
        if spans:
            yield Passage(self.paper, spans)
