"""The visible text of a web page. Nothing that the page refers to is fetched."""

import email
import re
from collections.abc import Mapping
from typing import Any, cast

from lxml import etree

from railreports.files.encoding import detect_encoding
from railreports.files.layout import Layout

_UNSEEN = {"title", "script", "style", "nav", "noscript", "template", "svg", "iframe", "select", "button", "xml"}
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
    # Events instead of a tree: old pages leave tags open until they nest deeper than a tree may.
    reader = _PageReader()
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

    def __init__(self) -> None:
        self._layout = Layout()
        self._unseen_depth = 0
        self._pre_depth = 0

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        if self._unseen_depth or tag in _UNSEEN or "hidden" in attributes or attributes.get("role") == "navigation":
            self._unseen_depth += 1
        elif tag == "tr":
            self._layout.start_row()
        elif tag in ("td", "th"):
            self._layout.start_cell()
        else:
            self._pre_depth += tag == "pre"
            self._separate(tag)

    def end(self, tag: str) -> None:
        if self._unseen_depth:
            self._unseen_depth -= 1
        elif tag == "table":
            self._layout.end_table()
        else:
            self._pre_depth -= tag == "pre"
            self._separate(tag)

    def data(self, text: str) -> None:
        if self._unseen_depth:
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

    def _separate(self, tag: str) -> None:
        if tag in _BLOCKS or tag in _LINES:
            self._layout.separate("\n" if tag in _LINES else "\n\n")
