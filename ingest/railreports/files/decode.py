"""A file's bytes to the text that is stored, and into which evidence points.

The content tells the format, and the extension only where the content leaves it open. Each format's libraries are
imported when it turns up.
"""

import re
import unicodedata

from railreports.errors import Refused
from railreports.files import limits
from railreports.files.archives import OLD_OFFICE_MAGIC, ZIP_MAGIC
from railreports.files.encoding import HYPHEN_MARKER, detect_encoding
from railreports.files.found import WEB_SUFFIXES, suffix
from railreports.patterns import pattern

_HEAD_BYTES = 4096
_PDF = re.compile(rb"(?:\A|[\r\n\0]|\xef\xbb\xbf)\s{0,9}%PDF-\d")
_ENCRYPTED_OFFICE = "EncryptedPackage".encode("utf-16-le")
_TO_DOCX = "save it as .docx in Word, or convert it with `soffice --headless --convert-to docx FILE`"
_UNPACK = "a tar, 7z, RAR, bzip2 or xz archive is not read: unpack it and name the folder"
_UNREAD_FORMATS = {
    re.compile(OLD_OFFICE_MAGIC + rb"|\xdb\xa5-\0"): f"an old Word .doc or other old Office file: {_TO_DOCX}",
    re.compile(rb"\s*\{\\rtf"): f"an RTF file: {_TO_DOCX}",
    re.compile(rb"(?s).{257}ustar[ \0]|7z\xbc\xaf|Rar!\x1a|BZh\d1AY|\xfd7zXZ"): _UNPACK,
    re.compile(rb"\x89PNG|\xff\xd8\xff|II\*\0|MM\0\*"): "an image: put the report's pages into one PDF",
}
_WEB_PAGE = pattern(
    r"""
    (?:\s|<\?xml[^>]*>|<!--(?:(?!-->).)*-->)*+  # any XML declaration and comments
    <(?:!doctype\s+html|html|head|body|meta|title)\b
    """,
    re.IGNORECASE | re.DOTALL,
    matches=["<!DOCTYPE html>", "<!-- saved copy -->\n<html>"],
    rejects=["<?xml version='1.0'?><report>"],
)
_WEB_ARCHIVE = pattern(
    r"""
    (?:[\w-]+:.*\n(?:[ \t].*\n)*){0,20}?  # other MIME headers, which may be folded
    Content-Type:\s*multipart/related
    """,
    re.IGNORECASE,
    matches=["MIME-Version: 1.0\nContent-Type: multipart/related"],
    rejects=["MIME-Version: 1.0\nContent-Type: text/plain"],
)
_TAG = re.compile(r"<(?:p|br|div|pre|table|h\d|font|span)\b", re.I)
_LINE_ENDS = ("\r\r\n", "\r\n", "\r", "\v", "\x85", "\u2028", "\u2029")
_BROKEN_WORD = re.compile(rf"{HYPHEN_MARKER.pattern}\n?")
_NOT_TEXT = re.compile(r"[\x00-\x08\x0e-\x1f\ufeff\ufffe\uffff]")


def decode(name: str, data: bytes) -> str:
    """The text, with "\\n" line ends and no byte-order mark. Raises `Refused`."""
    text = _extract(name, data)
    if len(text) > limits.TEXT_CHARACTERS:
        raise _too_long(name)
    for line_end in _LINE_ENDS:
        text = text.replace(line_end, "\n")
    text = unicodedata.normalize("NFC", _NOT_TEXT.sub("", _BROKEN_WORD.sub("-\n", text)))
    if not text.strip():
        raise Refused(name, "the file holds no text" if data.strip() else "the file is empty")
    return text


def _extract(name: str, data: bytes) -> str:
    if data.startswith(ZIP_MAGIC):
        from railreports.files.word import word_text

        return word_text(name, data)
    if data.startswith(OLD_OFFICE_MAGIC) and _ENCRYPTED_OFFICE in data:
        raise Refused(name, "the file is encrypted: open it with its password and save a copy without one")
    for magic, reason in _UNREAD_FORMATS.items():
        if magic.match(data):
            raise Refused(name, reason)
    if _PDF.search(data[:1024]):
        from railreports.files.pdf import pdf_text

        return pdf_text(name, data)
    return _text_or_web_page(name, data)


def _text_or_web_page(name: str, data: bytes) -> str:
    encoding = detect_encoding(data[:_HEAD_BYTES])
    if encoding is None:
        raise Refused(name, "the file is binary or damaged: its content is not text, HTML, DOCX or PDF")
    head = data[:_HEAD_BYTES].decode(encoding, "replace")
    is_archive = _WEB_ARCHIVE.match(head)
    if is_archive or _WEB_PAGE.match(head) or (suffix(name) in WEB_SUFFIXES and _TAG.search(head)):
        from railreports.files.web_page import web_archive_text, web_page_text

        if len(data) > limits.MARKUP_BYTES:
            raise Refused(name, limits.too_large("the web page", limits.MARKUP_BYTES, "bytes"))
        return web_archive_text(data) if is_archive else web_page_text(data)
    if len(data) > 4 * (limits.TEXT_CHARACTERS + 1):  # too long in any encoding
        raise _too_long(name)
    return data.decode(detect_encoding(data) or encoding, "replace")


def _too_long(name: str) -> Refused:
    reason = limits.too_large("the text", limits.TEXT_CHARACTERS, "characters")
    return Refused(name, f"{reason}; a file must hold one report")
