"""Small turns of printed English that several extractors read or write."""

import re

NOT_A_NUMBER_SIGN = r"(?![.,]? ?\d)"  # after "no": "No. 5" denies nothing

_LIST_JOINT = re.compile(r",? and |, ")
_RETELLING = re.compile(r"(?i:\bretelling\b)")
_NO_LETTER = re.compile(r"\W")


def list_of(item: str, most: int) -> str:
    """A pattern for "1, 2 and 3", with at most so many items."""
    return rf"{item}(?:(?:,? and|,) {item}){{0,{most - 1}}}"


def split_list(printed: str) -> list[str]:
    return _LIST_JOINT.split(printed)


def letters_of(text: str) -> str:
    """What two printings of the same words share, whatever their case, spaces and punctuation."""
    return _NO_LETTER.sub("", text.lower())


def capitalised(text: str) -> str:
    """Unlike `str.capitalize`, this leaves the rest as it is."""
    return text[:1].upper() + text[1:]


def is_retelling(text: str) -> bool:
    """Whether the text says, at its top, that it is not the investigator's own."""
    return bool(_RETELLING.search(text, 0, 400))


def word_stems(text: str) -> set[str]:
    """The start of each longer word, by which two wordings are compared."""
    return set(re.findall(r"\b[a-z]{4,5}", text.lower()))
