"""Words with accents, which Unicode can write as one character (NFC) or as a letter and its marks (NFD)."""

import re
import unicodedata

MARKS = "\u0300-\u036f"  # for a pattern's class: `\w` lacks them, and some letters have no composed form
# Those that SQLite's tokenizer drops from a word.
_ACCENT = re.compile("[\u0300-\u0304\u0306-\u030c\u030f\u0311\u031b\u0323-\u0328\u032d\u032e\u0330\u0331]")


def composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)


def decomposed(text: str) -> str:
    return unicodedata.normalize("NFD", text)


def without_accents(text: str) -> str:
    return text if text.isascii() else composed(_ACCENT.sub("", decomposed(text)))
