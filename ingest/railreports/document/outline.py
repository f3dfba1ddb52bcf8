"""Gathers lines into headings, paragraphs and the items of nested lists."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from railreports.document import Document
from railreports.document.clean import tidy
from railreports.document.lead_ins import is_lead_in
from railreports.document.pages import Line, Span
from railreports.document.passage import Passage
from railreports.document.style import Heading, compiled
from railreports.patterns import pattern

SECTION_NUMBER = r"(?:(?:\d+|[IVX]+|[A-H]\d|[A-H](?=\.\d))(?:\.\d+)*\.?|[A-Za-z][.)])"

_NUMBER = re.compile(r"\(?(\d{1,3})(?:[.)]?(?:\s+|$)|[.)](?=[A-Z]))")
_DECIMAL = re.compile(r"([A-H]?\d\d?(?:\.\d\d?){1,3})\.?\s+(?=[A-Z‘“])")
_CODE = re.compile(r"(?=[A-Z][A-Za-z]{1,2}[- ]?\d\d? ?[-–:] )")  # "CF-01 – "
_LETTER = pattern(
    r"""
    \(?([a-z]|[ivx]{2,5}|[A-H](?=[.)] [A-Z][a-z]* [a-z]|[.)] [A-Z][a-z]+ [A-Z]+ ))
    (?:\.\s+|\)\s*|\.$
    |(?<=\b[a-k])\s+(?=[A-Z][a-z]))  # a bare letter, before a capitalised word
    """,
    matches=["(iv) the brakes", "b. the brakes", "c The brakes"],
    rejects=["a brake", "p Street"],
)
# "l", "n" and the private-use characters are how text layers give the bullets of symbol fonts.
_BULLET = re.compile(r"([•●▪■◦○‣·➢*\uf020-\uf0ff])\s*|([-–−lno])\s+")
_AFTER_BLANK = re.compile(r" *\n\n *([A-Z‘“].*)")
_SECTION_NUMBER = pattern(
    rf"^(?:#+\s*)?\**(?:{SECTION_NUMBER}\s+)?(?<!^)",
    matches=["4.1 Findings", "## Findings", "C.7.2. Root causes", "b) primary cause"],
    rejects=["Findings"],
)
_HEADING_TAIL = re.compile(r"(?:\s*\([^()]*\))?[\d\s:*]*$")
_CAPTION = re.compile(r"(?:Figure|Photo|Table) \d+[a-z]?(?:[:.]| [-–]) |©")
_FINISHED = pattern(
    r"""
    (?:[.;:?!][\"”’)\d ]{0,4}  # closing marks or a footnote's number may follow
    |\)
    |[;,] (?:and|or))$
    """,
    matches=["it stopped.12", "the brakes; and"],
    rejects=["the brakes and"],
)
_ENDS_LIKE_PROSE = re.compile(r"[.;:,?”\"]$|\b(?:and|or|the|of|an?|to|was|that)$")
_CONTINUED = re.compile(r"(?:[;,:]|\b(?:and|or))$")
_HEADING_MARK = re.compile(r"(\d\d?|[a-z])[.)] ")
_RUN_IN = re.compile(r"([^:]{4,60}:)\s+(?=\S)")
_GLOSS = re.compile(r"\([a-z]|means ")  # under a heading, what its term means
_LONGEST_HEADING, _MOST_HEADING_WORDS = 90, 10
_WRAPPED_LINE = range(55, 125)  # characters
_LONGEST_LIST = 12  # items; a higher number is a paragraph's
_LOST_NUMBERS = 2  # paragraphs whose number a copy may have lost


@dataclass(frozen=True)
class Title:
    """A heading. `means` is None where the profile does not list it."""

    means: Heading | None
    start: int


@dataclass
class Item:
    spans: list[Span]
    style: str  # "number", "decimal", "count" (an inner list's number), "letter", "roman", "code", a bullet, or ""
    mark: str = ""
    children: list["Item"] = field(default_factory=list)
    _passage: Passage | None = None

    def passage(self, document: Document) -> Passage:
        self._passage = self._passage or Passage(document, self.spans)
        return self._passage

    def whole(self, document: Document) -> Passage:
        """With all that is listed under it."""
        return Passage(document, self.all_spans()) if self.children else self.passage(document)

    def all_spans(self) -> list[Span]:
        return [*self.spans, *(span for child in self.children for span in child.all_spans())]


def heading_words(line: str) -> str:
    """A line without the numbers and marks that surround a heading."""
    return " ".join(_HEADING_TAIL.sub("", _SECTION_NUMBER.sub("", line[: 2 * _LONGEST_HEADING])).split())


def outline(document: Document, start: int, *, first_number: int | None = None) -> Iterator[Title | Item]:
    """From `start` on. Each outermost item is complete when it is yielded."""
    builder = _Builder(document, first_number)
    for line in document.pages.lines(start):
        for part in builder.split_run_in(line):
            yield from builder.add(part)
    yield from builder.open[:1]


def _follows(mark: str, before: str) -> bool:
    mark, before = mark.rpartition(".")[2], before.rpartition(".")[2]
    if mark.isdigit() and before.isdigit():
        return int(mark) == int(before) + 1
    return len(mark) == len(before) == 1 and ord(mark) == ord(before) + 1


class _Builder:
    def __init__(self, document: Document, first_number: int | None) -> None:
        self._pages = document.pages
        self._style = document.style
        self._footnote = compiled(document.style.footnote)
        self.open: list[Item] = []  # the item being read, after those that it stands under
        self._last: Line | None = None  # the line before, unless that was a heading
        self._number = None if first_number is None else first_number - 1
        self._is_first_list = first_number is not None
        self._may_restart = False
        self._aside_page = 0
        self._heading_goes_on, self._heading_mark = False, ""

    def split_run_in(self, line: Line) -> list[Line]:
        """A heading that shares its line with the text is made a line of its own."""
        if (label := _RUN_IN.match(line.text)) and self._listed_heading(line._replace(text=label[1])):
            rest = line._replace(start=line.start + label.end(), text=line.text[label.end() :], after_blank=False)
            return [line._replace(end=line.start + label.end(1), text=label[1]), rest]
        return [line]

    def add(self, line: Line) -> Iterator[Title | Item]:
        means, marked = self._listed_heading(line), self._marked(line)
        is_sibling = bool(marked and self._is_next_heading(marked, line))
        marked = None if is_sibling else marked
        if not (means or marked or self.open) and self._is_rest_of_heading(line):
            return
        resumes = means or (marked and (marked.style == "number" or self._follows_in_list(marked)))
        if not resumes and self._is_aside(line):
            return
        if means == "list" and self._last and line.page > self._last.page and not self._is_finished:
            return  # a side tab at the top of a page, in the middle of a sentence
        self._aside_page = 0
        is_awaited = self.open and not self.open[-1].spans  # the text of a mark that stood alone
        if means or is_sibling or (not marked and not is_awaited and self._looks_like_heading(line)):
            self._heading_mark = match[1] if (match := _HEADING_MARK.match(line.text)) else self._heading_mark
            yield from self.open[:1]
            yield Title(means, line.start)
            self.open, self._last, self._may_restart = [], None, True
            self._heading_goes_on = len(line.text) > 0.6 * self._pages.width and not line.text.endswith(":")
            return
        if item := marked or self._unmarked(line):
            depth = self._depth(item, line)
            if depth:
                self.open[depth - 1].children.append(item)
            else:
                yield from self.open[:1]
            self.open[depth:] = [item]
            if item.style == "number":
                self._number, self._may_restart = int(item.mark), False
        else:
            self.open[-1].spans.append((line.start, line.end))
        self._last = line

    @property
    def _is_finished(self) -> bool:
        return self._last is None or bool(_FINISHED.search(self._last.text[-12:]))

    @property
    def _is_numbered_throughout(self) -> bool:
        """Then a paragraph ends only where the next number stands."""
        return self.open[0].style == "decimal" or (self._number or 0) > _LONGEST_LIST or self._is_first_list

    def _is_next_heading(self, item: Item, line: Line) -> bool:
        """Whether it carries on the count of the headings, and not that of a list."""
        is_listed = any(above.style == item.style and _follows(item.mark, above.mark) for above in self.open)
        is_worded = item.style == "letter" or self._looks_like_heading(line)
        return _follows(item.mark, self._heading_mark) and not is_listed and is_worded and bool(self.open)

    def _is_rest_of_heading(self, line: Line) -> bool:
        """Its second line, or the definition of its term."""
        is_rest = bool(_GLOSS.match(line.text)) or (self._heading_goes_on and line.text[0].islower())
        self._heading_goes_on = is_rest and not line.text.endswith(")")
        return is_rest

    def _listed_heading(self, line: Line) -> Heading | None:
        if len(line.text) > _LONGEST_HEADING + 10:
            return None
        words, is_label = heading_words(line.text), line.text[1:2] == ")" and line.text.endswith(":")
        if not is_label and (line.text[0].islower() or not words[:1].isupper()):
            return None
        is_cut_off = not self._is_finished and self._last and len(self._last.text) > 0.8 * self._pages.width
        if is_cut_off and self._pages.is_wrapped and not line.after_blank and (line.text[-1].isdigit() or "," in words):
            return None  # "…, Recommendation 4" at the start of a line
        if self._style.stray_spaces:
            words = tidy(words, self._style, 0).text
        return next((means for means, forms in self._style.headings.items() if forms.fullmatch(words)), None)

    def _looks_like_heading(self, line: Line) -> bool:
        longest = min(0.6 * self._pages.width, _LONGEST_HEADING) if self._pages.is_wrapped else 70
        if len(line.text) >= longest or not self._is_finished or (self._last and self._last.text.endswith(":")):
            return False
        words = heading_words(line.text)
        is_short = len(words.split()) <= _MOST_HEADING_WORDS
        return words[:1].isupper() and is_short and not _ENDS_LIKE_PROSE.search(line.text)

    def _marked(self, line: Line) -> Item | None:
        if match := _DECIMAL.match(line.text):
            is_next = any(item.style == "decimal" and _follows(match[1], item.mark) for item in self.open)
            style, mark = (
                "decimal" if is_next or (self._is_finished and not self._looks_like_heading(line)) else "",
                match[1],
            )
        elif match := _NUMBER.match(line.text):
            mark = match[1]
            style = "count" if self._is_inner_number(match) else "number" if self._is_next_number(match, line) else ""
        elif match := _CODE.match(line.text):
            style = mark = "code"
        elif match := _LETTER.match(line.text):
            is_bare = match[0].strip() == match[1]
            style, mark = "" if is_bare and not self._is_finished else self._letter_style(match[1]), match[1]
        elif match := _BULLET.match(line.text):
            is_in_list = any(item.style == match[2] for item in self.open) and match[2] not in "no"
            style = mark = match[1] or (match[2] if match[2] == "l" or self._is_finished or is_in_list else "")
        if not match or not style:
            return None
        return Item([(line.start + match.end(), line.end)] if match.end() < len(line.text) else [], style, mark)

    def _is_inner_number(self, match: re.Match[str]) -> bool:
        """Whether it opens a list under a sentence that leads into one, or carries such a list on."""
        if match[0].strip().isdigit():
            return False
        if match[1] == "1":
            return bool(self.open and self._last and self._last.text.endswith(":"))
        return any(item.style == "count" and _follows(match[1], item.mark) for item in self.open)

    def _is_next_number(self, match: re.Match[str], line: Line) -> bool:
        """A line may begin with any number; only the next in the count begins an item."""
        number, rest = int(match[1]), match.string[match.end() :]
        if self._footnote.match(rest):
            return False
        if (rest[:1].islower() or (rest[:1].isdigit() and self._number is None)) and match[0].strip().isdigit():
            return False
        if not rest and match[0].isdigit():
            # Tools that go by position set a hanging number apart from its paragraph, as they do a footnote's.
            following = _AFTER_BLANK.match(self._pages.source, line.end)
            is_next = self._number is None or number == self._number + 1
            return bool(following and is_next and not self._footnote.match(following[1]))
        if self._number is None:
            return self._is_finished or (number == 1 and rest[:1].isupper() and not match[0].strip().isdigit())
        may_follow = 0 < number - self._number <= _LOST_NUMBERS + 1 or (self._may_restart and number == 1)
        return number == self._number + 1 or (self._is_finished and may_follow)

    def _letter_style(self, mark: str) -> str:
        letters = [item.mark for item in self.open if item.style == "letter"]
        if len(mark) == 1 and (mark in "aA" or (letters and ord(mark) == ord(letters[-1]) + 1)):
            return "letter"
        return "roman" if mark[0] in "ivx" else "letter" if self._is_finished else ""

    def _follows_in_list(self, item: Item) -> bool:
        return item.style == "letter" and any(_follows(item.mark, above.mark) for above in self.open)

    def _is_aside(self, line: Line) -> bool:
        """A footnote starts with a number that is out of the count. It runs to the page's end, as a figure may."""
        if self._aside_page == line.page and (self._pages.has_pages or not line.after_blank):
            return True
        match = _NUMBER.match(line.text)
        rest = line.text[match.end() :] if match else line.text
        is_numbered = match and self._number and self._pages.is_wrapped and match[0].strip().isdigit()
        is_aside = (is_numbered and not rest[:1].islower()) or _CAPTION.match(line.text)
        is_mark_alone = is_numbered and not rest and line.after_blank
        if (is_aside and self._is_finished) or is_mark_alone or self._footnote.match(rest):
            self._aside_page = line.page if self._pages.is_wrapped else 0
            return True
        return False

    def _unmarked(self, line: Line) -> Item | None:
        """A new plain paragraph; None if the line carries on the last item."""
        if self.open and self._last and self._carries_on(line, self._last):
            return None
        return Item([(line.start, line.end)], "")

    def _carries_on(self, line: Line, last: Line) -> bool:
        if not self.open[-1].spans or line.text[0] == "[":  # a tag, such as "[Safety issue]"
            return True
        if not self._is_finished:
            if self._pages.is_wrapped:
                return last.text.rfind("(") > last.text.rfind(")") or not (line.after_blank and line.text[0].isupper())
            # A text with some long lines may have wrapped paragraphs too.
            return len(last.text) in _WRAPPED_LINE and not line.after_blank and len(self.open) == 1
        if not self._pages.is_wrapped or line.after_blank:
            return False
        if self.open[-1].style and self.open[0].style in ("number", "decimal") and self._is_numbered_throughout:
            return not (line.text.endswith(":") and line.text[0].isupper() and is_lead_in(line.text, opening=True))
        if line.text[0].isupper() and line.text.endswith(":") and last.text.endswith("."):
            return False
        next_word_fits = len(last.text) + len(line.text.split()[0]) + 1 < 0.9 * self._pages.width
        return not next_word_fits

    def _depth(self, item: Item, line: Line) -> int:
        styles = [above.style for above in self.open]
        if item.style in ("number", "decimal") or not self.open:
            return 0
        if item.style:
            is_first = item.mark in ("a", "i") and self._last is not None and self._last.text.endswith(":")
            if item.style in styles and not (is_first and item.style != styles[-1]):
                return styles.index(item.style)
            return min(len(styles), 4)
        if self._pages.is_wrapped and self.open[-1].style and line.text[0].isupper():
            return 0
        # A web page's lists come without marks: an item belongs to a lead-in while the punctuation says so.
        if (self._last and _CONTINUED.search(self._last.text[-5:])) or line.text[0].islower():
            return 1
        return 0
