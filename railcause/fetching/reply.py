"""A server's answer, taken only in the shape that was expected."""

from dataclasses import dataclass
from typing import TypeVar

import msgspec
from lxml import html
from lxml.etree import LxmlError

from railcause.fetching.errors import Failure

_Shape = TypeVar("_Shape")
_PDF_TAIL = 2048


@dataclass(frozen=True)
class Reply:
    url: str  # the one that was asked, which outlasts the target of a redirect
    final_url: str
    media_type: str
    body: bytes
    is_surely_whole: bool  # without a length or chunks, a broken connection looks like the end

    @property
    def is_pdf(self) -> bool:
        return self.body.startswith(b"%PDF")

    @property
    def is_web_page(self) -> bool:
        return self.body[:200].lstrip(b"\xef\xbb\xbf \t\r\n").lower().startswith((b"<!doctype html", b"<html"))

    def unexpected(self, wanted: str, detail: str = "") -> Failure:
        came = "a web page" if self.is_web_page else self.media_type or "something else"
        return Failure(
            f"{self.url} gave {came if self.body else 'an empty answer'} where {wanted} was expected{detail}; "
            "it may be an error page, or the publisher may have changed its site"
        )

    def pdf(self) -> bytes:
        if not self.is_pdf:
            raise self.unexpected("a PDF")
        if not self.is_surely_whole and b"%%EOF" not in self.body[-_PDF_TAIL:]:
            raise Failure(f"{self.url} gave a PDF that is cut short")
        return self.body

    def json(self, shape: type[_Shape], wanted: str) -> _Shape:
        try:
            return msgspec.json.decode(self.body, type=shape, strict=False)
        except msgspec.ValidationError as error:
            raise self.unexpected(wanted, f" ({str(error)[:200]})") from None
        except (ValueError, RecursionError):
            raise self.unexpected(wanted) from None

    def page(self, wanted: str) -> html.HtmlElement:
        if (page := parse_html(self.body)) is None:
            raise self.unexpected(wanted)
        if not self.is_surely_whole and self.is_web_page and b"</html" not in self.body.lower():
            raise Failure(f"{self.url} gave a page that is cut short")
        return page


def parse_html(markup: bytes) -> html.HtmlElement | None:
    try:
        return html.document_fromstring(markup, html.HTMLParser(encoding="utf-8", no_network=True))
    except LxmlError:
        return None
