"""Seeded damage of the kind that OCR does to a scanned page."""

import random
import re
import string

LOOK_ALIKES = {
    "a": "oes", "b": "h", "c": "eo", "d": ("cl",), "e": "coa", "f": "t", "g": "q", "h": ("b", "li"),
    "i": "l1", "l": "1Ii", "m": ("rn", "n"), "n": ("u", "ri"), "o": "0ce", "r": "nt", "s": "5a",
    "t": "fl", "u": ("n", "ii"), "v": "y", "w": ("vv",), "y": "v", "B": "8", "C": "G", "I": "l1",
    "O": "0", "S": "5", "0": "O86", "1": "lI7", "2": "Z7", "3": "85", "4": "1", "5": "S36",
    "6": "58", "7": "1", "8": "B3", "9": "0", ".": ",", ",": ".", ":": ";",
}  # fmt: skip
SPECKS = string.ascii_lowercase + ".,'-"


def damage(text, rate, seed):
    """Return the text with about `rate` of its printed characters misread, lost or split off."""
    chance = random.Random(seed)
    return "".join(
        _misread(character, chance) if not character.isspace() and chance.random() < rate else character
        for character in text
    )


def _misread(character, chance):
    roll = chance.random()
    if roll < 0.15:
        return ""
    if roll < 0.30:
        return character + " "
    if roll < 0.80 and character in LOOK_ALIKES:
        return chance.choice(LOOK_ALIKES[character])
    return chance.choice(SPECKS.replace(character, ""))


# What the scans of the ICC's archive do most: the printed text, and what is read.
ARCHIVE_CONFUSIONS = {
    "in": ("m",), "ri": ("n",), "a. m.": ("a. c.", "a. ra.", "a m."), "p. m.": ("p. n.", "p. ra.", "p m."),
    "r": "iln", "c": "oe", "e": "co", "o": "ce", "m": ("rn", "n"), "h": "nb", "i": "l1", "w": ("v", "vr"), "s": "a",
    "n": "r", "t": "f", "d": "a", "1": "]lI", "0": "O", "5": "S", "8": "S", ":": ";.'", ",": ".", ".": ",",
    "M": "N", "N": "H", "C": "O", "I": "l1", "F": "P",
}  # fmt: skip
_CONFUSABLE = re.compile("|".join(map(re.escape, ARCHIVE_CONFUSIONS)) + r"|\w")


def archive_damage(text, rate, seed):
    """Return the text with about `rate` of its characters misread as in the archive, or split off by a space."""
    chance = random.Random(seed)

    def misread(match):
        if chance.random() >= rate * len(match[0]):
            return match[0]
        if match[0] in ARCHIVE_CONFUSIONS and chance.random() < 0.85:
            return chance.choice(ARCHIVE_CONFUSIONS[match[0]])
        return match[0] + " "

    return _CONFUSABLE.sub(misread, text)
