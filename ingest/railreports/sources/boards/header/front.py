"""The parts of a report that state its main facts: the title, the summary and what else stands at the front."""

import re
from collections.abc import Iterator
from functools import cached_property

from railreports.document.outline import Title, outline
from railreports.sources.boards.passages import Paper
from railreports.sources.boards.profile import Witness

_FRONT = 8000  # characters
_SUMMARY_REACH = 40_000
_LONGEST_SECTION = 3000
_TELLS_EVENT = re.compile(r"\b(?:colli[ds]|derail|struck|occurred|injur|[ap]\.m\.)")
_FEWEST_WORDS = 12  # of a paragraph of prose


class Front:
    def __init__(self, paper: Paper) -> None:
        self.paper = paper
        self.profile = paper.profile
        self.text = re.sub(r"[^\S\n\f]+", " ", paper.original[:_FRONT])
        titles = (self.profile.pattern(pattern).search(self.text) for pattern in self.profile.header.title)
        title = next((match["title"] for match in titles if match), "")
        self.title = "\n".join(paper.tidy(line) for line in title.split("\n") if line.strip())

    @cached_property
    def accounts(self) -> list[list[str]]:
        """The sentences of the summary, and of each further section that the profile names, the best first."""
        sections = [self.section(heading) for heading in self.profile.header.summary]
        return [sentences for sentences in (sections[0] or self._opening(any(sections)), *sections[1:]) if sentences]

    @cached_property
    def summary(self) -> str:
        return " ".join(self.accounts[0]) if self.accounts else ""

    def matches(self, patterns: dict[Witness, list[str]]) -> Iterator[re.Match[str]]:
        """The first match of each pattern, in the profile's order."""
        texts = {"title": self.title, "summary": self.summary, "front": self.text}
        for witness, written in patterns.items():
            for pattern in written:
                is_by_lines = pattern.startswith("(?m)")
                text = texts[witness] if is_by_lines else texts[witness].replace("\n", " ")
                if match := self.profile.pattern(pattern).search(text):
                    yield match

    def section(self, heading: str) -> list[str]:
        """The sentences under the first such heading that has prose under it, and so is not in the contents."""
        pattern, position = rf"[#* \t]*(?:\d[\d.]*[ \t]+)?(?:{heading})[* \t]*(?::|$)", 0
        while match := self.paper.find_line(pattern, position, _SUMMARY_REACH):
            position = match.end()
            if sentences := self._prose(position):
                return sentences
        return []

    def _prose(self, start: int) -> list[str]:
        sentences: list[str] = []
        for count, part in enumerate(outline(self.paper, start)):
            if isinstance(part, Title):
                if sentences or count:
                    break
                continue  # a sub-heading directly under the heading
            passage = part.whole(self.paper).between(start, start + _LONGEST_SECTION)
            if not passage.spans or (not sentences and not re.search(r"[a-z)]\.(?: |$)", passage.text)):
                break
            sentences += [sentence.text for sentence in passage.sentences()]
        return sentences

    def _opening(self, has_sections: bool) -> list[str]:
        """An abstract has no heading: it is the first paragraph of prose."""
        for line in () if has_sections else self.paper.lines(0, _FRONT):
            words = line.text.split()
            if len(words) >= _FEWEST_WORDS and sum(map(str.islower, words)) > len(words) / 2:
                sentences = self._prose(line.start)
                if sentences and _TELLS_EVENT.search(" ".join(sentences[:2])):
                    return sentences
        return []
