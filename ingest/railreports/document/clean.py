"""Cleans a report's text while remembering where each character came from.

All white space becomes single spaces, so that no later step depends on how a copy was wrapped.
"""

import html
import re

from railreports.document.offsets import CleanText
from railreports.document.words import mend_words

_TAG = r"</?(?:u|b|i|em|strong|span|font|su[bp])\b[^<>]{0,80}>"
# Patterns that run over the whole text open with one character class, or each branch with a plain character,
# which lets `re` skip ahead.
_INLINE_MARKUP = re.compile(rf"<sup>\d</sup>|{_TAG}|\\(?=[*_#$&.\[\]-])|\*(?<!\*\*)\*(?!\*)|¹|²|³|\ufeff|\u200b")
_BLOCK_TAG = r"</?(?:p|br|div|h\d|t[rdh]|table|tbody|center)\b[^<>]{0,80}>"
_IMAGE = r"!\[[^\]]{0,200}\]\([^)]{0,200}\)"
_HEADING_MARK = r"#(?<!\S#)#{0,5}(?!\S)"
_BLOCK_MARKUP = re.compile(rf"{_BLOCK_TAG}|{_IMAGE}|{_HEADING_MARK}|---+|__+|===+|\||•")
_ENTITY = re.compile(r"&(?:amp|nbsp|quot|deg|[lr][sd]quo|#\d{2,4});|\xad")
_LATEX = re.compile(r"\$(?=[^$]{0,40}[\\^])[^$]{1,60}\$")
_FRACTION = re.compile(r"\\frac\{(\d+)\}\{(\d+)\}")
_LATEX_SYNTAX = re.compile(r"\\[a-z]*|[${}^]")
_NUMBER_AT_PAGE_BREAK = re.compile(r"\n[ \t]{0,80}\d{1,3}\s{0,9}(?=\f)|(?<=\f)\s{0,80}\d{1,3}[ \t\r]{0,9}\n")
_WHITE_SPACE = "".join(filter(str.isspace, map(chr, range(0x3001))))  # Unicode has none beyond U+3000
_SPACES = re.compile(r"  +")
_DASH = re.compile(r" -- ?|-- ")

_RUNNING_HEAD = r"(?:Inv[-.] ?(?:No\. )?|Report No\. )\d{3,4}\b"
_PAGE_FURNITURE = re.compile(
    rf" (?:(?:{_RUNNING_HEAD} )?[-_–—] ?\d{{1,2}} ?[-_–—](?!\S)(?: {_RUNNING_HEAD}| (?P<bare>\d{{4}})\b)?"
    r"|Inv- ?\d{3,4}\b|\[Page \d{1,3}\])"
)
_REFERRAL_FOOTNOTE = re.compile(r" (?:1 )?Under authority of section 17.{20,220}? disposition\.?")
_BRACKET_FOR_ONE = re.compile(r"\](?:(?<=[ :]\d\])(?=:\d\d|[ ,]+(?:[ap]\.|19))|(?<= \])(?=\d|:\d)|(?<=:\])(?=\d))")
_MERIDIEM = r"([apAP])(?:[.,]? ?(?:[mM]|rn)\b|[.,] ?(?:[cenrN]|ra|in|ni)(?=[.,]))(?: ?\.)?"
_CLOCK_TIME = re.compile(rf"(\d(?<!\w\d)(?:(?<=[01])\d)?)(?:[.:;,'] ?| )([0-5]\d) ?{_MERIDIEM}")


def clean(source: str) -> CleanText:
    cleaned = CleanText(source)
    if "\f" in source:
        cleaned.replace(_NUMBER_AT_PAGE_BREAK, " ")
    if "&" in source or "\xad" in source:
        cleaned.replace(_ENTITY, lambda match: "¬" if match[0] == "\xad" else html.unescape(match[0]))
    cleaned.replace(_LATEX, _plain_formula)
    cleaned.replace(_INLINE_MARKUP, "")
    cleaned.replace(_BLOCK_MARKUP, " ")
    cleaned.swap(_WHITE_SPACE, " ")
    cleaned.replace(_SPACES, " ")
    if "--" in cleaned.text:
        cleaned.replace(_DASH, "--")
    _drop_page_furniture(cleaned)
    if "]" in cleaned.text:
        cleaned.replace(_BRACKET_FOR_ONE, "1")
    mend_words(cleaned)
    if "Under authority" in cleaned.text:
        cleaned.replace(_REFERRAL_FOOTNOTE, "")
    cleaned.replace(_CLOCK_TIME, lambda match: f"{match[1]}:{match[2]} {match[3].lower()}. m.")
    return cleaned


def _plain_formula(match: re.Match[str]) -> str:
    return _LATEX_SYNTAX.sub("", _FRACTION.sub(r" \1/\2", match[0]).replace(r"\circ", "°"))


def _drop_page_furniture(cleaned: CleanText) -> None:
    """A bare number beside a page number goes too if it is the report's own."""
    own = set(re.findall(r"NO[.,]? (\d{4})\b", cleaned.text[:3000]))
    cleaned.replace(_PAGE_FURNITURE, lambda match: f" {match['bare']}" if match["bare"] not in {None, *own} else "")
