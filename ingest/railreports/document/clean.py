"""Tidies printed text while remembering where each character came from.

All white space becomes single spaces, so that no later step depends on how a copy was wrapped.
"""

import html
import re
import unicodedata

from railreports.document.offsets import CleanText
from railreports.document.set_phrases import mend_set_phrases
from railreports.document.style import HouseStyle, compiled
from railreports.document.words import SOFT_HYPHENS, close_stray_spaces, mend_words, rejoin_ligatures, rejoin_lines
from railreports.patterns import pattern

_BLEMISHED = 0.025  # the share of damaged words at which set phrases are worth seeking
_ODD_SPACE = re.compile(r"[^\S ]|[\x00-\x1f]")  # pdfium gives a control character for a glyph that has no name
_SPACES = re.compile(r"  +")
_EDGE_SPACE = re.compile(r"^ | $")
_LIGATURE = re.compile("[ﬀ-ﬆ]")
_SOFT_HYPHEN = re.compile(f"[{SOFT_HYPHENS}]")

# Patterns that run over the whole text open with one character class, or each branch with a plain character,
# which lets `re` skip ahead.
_INLINE_MARKUP = pattern(
    r"""
    <sup>\d</sup>|¹|²|³  # the marks of footnotes
    |</?(?:u|b|i|em|strong|span|font|su[bp])\b[^<>]{0,80}>
    |\\(?=[*_#$&.\[\]-])  # Markdown's escapes
    |\*(?<!\*\*)\*(?!\*)  # its bold type, but not the three stars of an omission
    |\ufeff|\u200b
    """,
    matches=["<u>Cause</u>", "**Cause**", r"\$500"],
    rejects=["* * *", "***", "a < b"],
)
_BLOCK_MARKUP = pattern(
    r"""
    </?(?:p|br|div|h\d|t[rdh]|table|tbody|center)\b[^<>]{0,80}>
    |!\[[^\]]{0,200}\]\([^)]{0,200}\)  # an image
    |#(?<!\S#)#{0,5}(?!\S)  # a heading's mark
    |---+|__+|===+|\||•
    """,
    matches=["<td>", "## Cause", "| Date |"],
    rejects=["track #2", "signal--the last"],
)
_ENTITY = re.compile(r"&(?:amp|nbsp|quot|deg|[lr][sd]quo|#\d{2,4});")
_LATEX = re.compile(r"\$(?=[^$]{0,40}[\\^])[^$]{1,60}\$")
_FRACTION = re.compile(r"\\frac\{(\d+)\}\{(\d+)\}")
_LATEX_SYNTAX = re.compile(r"\\[a-z]*|[${}^]")
_NUMBER_AT_PAGE_BREAK = pattern(
    r"""
    \n[ \t]{0,80}\d{1,3}\s{0,9}(?=\f)  # at a page's foot
    |(?<=\f)\s{0,80}\d{1,3}[ \t\r]{0,9}\n  # at its head
    """,
    matches=["of the\n12\n\ftrain", "of the\f 12\ntrain"],
    rejects=["train 12\fwas", "\f12 cars\n"],
)
_DASH = re.compile(r" -- ?|-- ")
_RUNNING_HEAD = r"(?:Inv[-.] ?(?:No\. )?|Report No\. )\d{3,4}\b"
_PAGE_FURNITURE = pattern(
    rf"""
    [ ](?:
        (?:{_RUNNING_HEAD} )?[-_–—] ?\d{{1,2}} ?[-_–—](?!\S)  # a page number between dashes
        (?: {_RUNNING_HEAD}| (?P<bare>\d{{4}})\b)?
        |Inv- ?\d{{3,4}}\b
        |\[Page \d{{1,3}}\]
    )
    """,
    matches=["the - 7 - 2801 train", "the Inv-2801 train"],
    rejects=["a 2-8-2 engine"],
)
_REFERRAL_FOOTNOTE = re.compile(r" (?:1 )?Under authority of section 17.{20,220}? disposition\.?")
_BRACKET_FOR_ONE = pattern(
    r"""
    \](?:
        (?<=[ :]\d\])(?=:\d\d|[ ,]+(?:[ap]\.|19))  # the last figure of an hour, a minute or a day
        |(?<= \])(?=\d|:\d)  # the first
        |(?<=:\])(?=\d)
    )
    """,
    matches=["at 1]:53", "at ]0:05", "at 4:]5"],
    rejects=["[Page 1] of"],
)
_CLOCK_TIME = pattern(
    r"""
    (\d(?<!\w\d)(?:(?<=[01])\d)?)(?:[.:;,'] ?| )([0-5]\d) ?  # the hour and the minute
    ([apAP])(?:[.,]? ?(?:[mM]|rn)\b|[.,] ?(?:[cenrN]|ra|in|ni)(?=[.,]))(?: ?\.)?  # with each misreading of "m"
    """,
    matches=["8 30 p m", "5.50 a.m.", "4:20 p. ra."],
    rejects=["4:20 a minute later", "128.30 p.m."],
)


def tidy(printed: str, style: HouseStyle, damage: float) -> CleanText:
    """`damage` is the share of the document's words that OCR has spoiled."""
    cleaned = CleanText(printed)
    if not printed.isascii():
        cleaned.replace(_LIGATURE, lambda ligature: unicodedata.normalize("NFKC", ligature[0]))
    if not style.scanned:
        _tidy_typeset(cleaned, style)
        return cleaned
    _tidy_scan(cleaned)
    if damage > _BLEMISHED:
        mend_set_phrases(cleaned, style)
    return cleaned


def _collapse_spaces(cleaned: CleanText) -> None:
    cleaned.swap("\n", " ")
    if not cleaned.text.isprintable():
        cleaned.replace(_ODD_SPACE, " ")
    if "  " in cleaned.text:
        cleaned.replace(_SPACES, " ")


def _tidy_typeset(cleaned: CleanText, style: HouseStyle) -> None:
    if "-\n" in cleaned.text or _SOFT_HYPHEN.search(cleaned.text):
        rejoin_lines(cleaned)
    _collapse_spaces(cleaned)
    if style.stray_spaces:
        close_stray_spaces(cleaned)
    if style.footnote_mark and compiled(style.footnote_mark).search(cleaned.text):
        cleaned.replace(compiled(style.footnote_mark), "")
    if cleaned.text != cleaned.text.strip():
        cleaned.replace(_EDGE_SPACE, "")
    if "fi " in cleaned.text or "fl " in cleaned.text or "ff " in cleaned.text:
        rejoin_ligatures(cleaned)


def _tidy_scan(cleaned: CleanText) -> None:
    if "\f" in cleaned.text:
        cleaned.replace(_NUMBER_AT_PAGE_BREAK, " ")
    if "&" in cleaned.text:
        cleaned.replace(_ENTITY, lambda match: html.unescape(match[0]))
    cleaned.swap(SOFT_HYPHENS, "¬")
    cleaned.replace(_LATEX, _plain_formula)
    cleaned.replace(_INLINE_MARKUP, "")
    cleaned.replace(_BLOCK_MARKUP, " ")
    _collapse_spaces(cleaned)
    if "--" in cleaned.text:
        cleaned.replace(_DASH, "--")
    _drop_page_furniture(cleaned)
    if "]" in cleaned.text:
        cleaned.replace(_BRACKET_FOR_ONE, "1")
    mend_words(cleaned)
    if "Under authority" in cleaned.text:
        cleaned.replace(_REFERRAL_FOOTNOTE, "")
    cleaned.replace(_CLOCK_TIME, lambda match: f"{match[1]}:{match[2]} {match[3].lower()}. m.")


def _plain_formula(match: re.Match[str]) -> str:
    return _LATEX_SYNTAX.sub("", _FRACTION.sub(r" \1/\2", match[0]).replace(r"\circ", "°"))


def _drop_page_furniture(cleaned: CleanText) -> None:
    """A bare number beside a page number goes too if it is the report's own."""
    own = set(re.findall(r"NO[.,]? (\d{4})\b", cleaned.text[:3000]))
    cleaned.replace(_PAGE_FURNITURE, lambda match: f" {match['bare']}" if match["bare"] not in {None, *own} else "")
