"""The visible text of a web page. Nothing that the page refers to is fetched."""

import email
import re
from collections.abc import Mapping
from typing import Any, cast

from lxml import etree

from railreports.files.encoding import detect_encoding
from railreports.files.layout import Layout
from railreports.patterns import pattern

_UNSEEN = {"title", "script", "style", "noscript", "template", "svg", "iframe", "select", "button", "xml"}
_EMPTY = {"embed", "source", "track", "wbr", "keygen", "bgsound"}  # libxml2 waits in vain for their end tags
_NOT_DISPLAYED = re.compile(r"display\s*:\s*none", re.IGNORECASE)
# libxml2 ignores these end tags while a `div` inside is open. A browser does not.
_FIRM_END = pattern(
    r"</(nav|aside|header|footer|section|article|main|button|form|noscript|ul)\s*>",
    re.IGNORECASE,
    matches=["</nav>"],
    rejects=["<nav>", "</div>"],
)
_MIN_TEXT = 500  # characters; with less outside its menus, a page has left one open
_BLOCKS = {
    "address", "article", "aside", "blockquote", "body", "caption", "center", "details", "div", "dl", "fieldset",
    "figcaption", "figure", "footer", "form", "h1", "h2", "h3", "h4", "h5", "h6", "header", "hr", "main", "ol", "p",
    "pre", "section", "summary", "table", "ul",
}  # fmt: skip
_LINES = {"br", "li", "dt", "dd"}
_DECLARATION = re.compile(rb"<(?:meta|\?xml)[^>]{0,200}?(?:charset|encoding)\s*=\s*[\"']?([\w-]+)", re.I)
_DECLARATION_BYTES = 8192


def web_page_text(data: bytes, declared: str | None = None) -> str:
    if not declared and (match := _DECLARATION.search(data[:_DECLARATION_BYTES])):
        declared = match[1].decode()
    page = data.decode(detect_encoding(data, declared) or "utf-8", "replace")
    page = _FIRM_END.sub(r"\g<0><!--/\1-->", page)
    text = _read(page, _PageReader(shows_menus=False))
    if len(text) < _MIN_TEXT and len(whole := _read(page, _PageReader(shows_menus=True))) > 2 * _MIN_TEXT:
        return whole
    return text


def _read(page: str, reader: "_PageReader") -> str:
    # Events instead of a tree: old pages leave tags open until they nest deeper than a tree may.
    parser = etree.HTMLParser(target=cast(Any, reader), encoding="utf-8", no_network=True)
    parser.feed(page.encode())
    parser.close()
    return reader.close()


def web_archive_text(data: bytes) -> str:
    """The page in a single-file web page (MHTML), as browsers and Word save it."""
    for part in email.message_from_bytes(data).walk():
        if part.get_content_type() == "text/html" and isinstance(page := part.get_payload(decode=True), bytes):
            return web_page_text(page, part.get_content_charset())
    return ""


class _PageReader:
    """A parser target for lxml."""

    def __init__(self, *, shows_menus: bool) -> None:
        self._shows_menus = shows_menus
        self._layout = Layout()
        self._unseen: list[str] = []  # the open elements, from the outermost one that is not shown
        self._last_ended = ""
        self._pre_depth = 0

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        self._last_ended = ""
        if tag in _EMPTY:
            return
        if self._unseen or self._is_unseen(tag, attributes):
            self._unseen.append(tag)
        elif tag == "tr":
            self._layout.start_row()
        elif tag in ("td", "th"):
            self._layout.start_cell()
        else:
            self._pre_depth += tag == "pre"
            self._separate(tag)

    def end(self, tag: str) -> None:
        if tag in _EMPTY:
            return
        self._last_ended = tag
        if self._unseen:
            self._unseen.pop()
        elif tag == "table":
            self._layout.end_table()
        else:
            self._pre_depth -= tag == "pre"
            self._separate(tag)

    def comment(self, text: str) -> None:
        """Marks each firm end tag, so that one which the parser ignored still ends what is not shown."""
        tag = text.lower().removeprefix("/")
        if text.startswith("/") and tag != self._last_ended and self._unseen[:1] == [tag]:
            self._unseen.clear()

    def data(self, text: str) -> None:
        if self._unseen:
            return
        if self._pre_depth:
            self._layout.write(text)
            return
        if text[:1].isspace():
            self._layout.separate(" ")
        self._layout.write(" ".join(text.split()))
        if text[-1:].isspace():
            self._layout.separate(" ")

    def close(self) -> str:
        return self._layout.text()

    def _is_unseen(self, tag: str, attributes: Mapping[str, str]) -> bool:
        if tag in _UNSEEN or "hidden" in attributes:
            return True
        if self._shows_menus:  # and what a script would have revealed
            return False
        is_menu = tag == "nav" or attributes.get("role") == "navigation"
        return is_menu or bool(_NOT_DISPLAYED.search(attributes.get("style", "")))

    def _separate(self, tag: str) -> None:
        if tag in _BLOCKS or tag in _LINES:
            self._layout.separate("\n" if tag in _LINES else "\n\n")
