"""Tells a text's encoding from its first bytes."""

import codecs
import re

from railreports.patterns import pattern

# UTF-32 first: its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_WIDE = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
_CODE_PAGES = ("cp1252", "mac-roman", "cp850")  # the first wins a tie
_SAMPLE_BYTES = 4096
_PLAIN = re.compile(r"[ -~\t\n\r]")
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19\x1c-\x1f](?<![A-Za-z]\x02)")
# pdfium, and so Chrome and many tools, put one of these for the hyphen that breaks a word, and may drop the line end.
HYPHEN_MARKER = re.compile(r"[\x02\ufffe](?<=\S.)(?![ \t])")

# General detectors guess wildly on English with a handful of other characters, so count the ones that belong there.
_EXPECTED = pattern(
    r"""
    [‘’“”–—…•°§½¼¾¢£¬\xa0\xad]
    |(?<=[A-Za-z])[àáâäçèéêëíîïñóôöúûü]|[àáâçéêî](?=[a-z])  # a small letter, within a word or opening one
    |(?<![a-z])[ÀÁÂÄÇÈÉÊÍÎÑÓÔÖÚÜ](?=[A-Z])|\bÉ(?=[a-z])|(?<=[A-Z])É  # a capital, where capitals stand
    """,
    matches=["a 4° curve", "Montréal", "QUÉBEC"],
    rejects=["the driverÕs cab", "MontrÈal"],
)


def detect_encoding(prefix: bytes, declared: str | None = None) -> str | None:
    """The codec for a file that begins with `prefix`, or None if it is not text.

    The prefix may end inside a character. The codec drops a byte-order mark. What the file has `declared` counts only
    where the bytes leave a doubt, because editors save a page anew without mending its declaration.
    """
    for mark, codec in _MARKS.items():
        if prefix.startswith(mark):
            return codec
    sample = prefix[:_SAMPLE_BYTES]
    if len(_CONTROL.findall(sample.rstrip(b"\0") or sample)) > len(sample) / 50:
        return next((codec for codec in _WIDE if _is_mostly_plain(sample.decode(codec, "replace"))), None)
    if _is_utf8(prefix):
        return "utf-8"
    return _declared_code_page(declared) or max(
        _CODE_PAGES, key=lambda codec: len(_EXPECTED.findall(prefix.decode(codec, "replace")))
    )


def _is_mostly_plain(text: str) -> bool:
    return len(_PLAIN.findall(text)) > 0.8 * len(text)


def _is_utf8(prefix: bytes) -> bool:
    """A stray byte among sound characters does not make a file a legacy one."""
    text = codecs.getincrementaldecoder("utf-8")("ignore").decode(prefix)
    sound = len(text) - len(text.encode("ascii", "ignore"))
    broken = len(codecs.getincrementaldecoder("utf-8")("replace").decode(prefix)) - len(text)
    return sound >= broken


def _declared_code_page(declared: str | None) -> str | None:
    try:
        codec = codecs.lookup((declared or "").lower().removeprefix("x-")).name
        extends_ascii = b"<a>".decode(codec) == "<a>"
    except (LookupError, ValueError):
        return None
    if codec in ("ascii", "iso8859-1"):
        return "cp1252"  # as browsers read them
    return codec if extends_ascii and not codec.startswith("utf") else None
