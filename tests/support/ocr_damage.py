"""Seeded damage of the kind that OCR does to a scanned page."""

import random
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
