"""Thousands of full-length reports, made by varying a few real ones. No such accidents happened."""

import random
import re
from datetime import date, timedelta
from pathlib import Path

from ocr_damage import damage
from railreports import read_text

_SYLLABLES = ["al", "bur", "cor", "dun", "el", "fen", "gar", "hol", "kes", "lan", "mor", "pen", "ros", "tam", "wick"]
_DAMAGE = 0.002  # of the characters, so that the reader's word caches do not have it too easy


def write_reports(originals: Path, folder: Path, count: int) -> None:
    """Each gets its own number, date and place, and its own slips of OCR."""
    texts = [path.read_text("utf-8") for path in sorted(originals.glob("*.txt"))]
    models = [(text, read_text(text)) for text in texts]
    chance = random.Random(1911)
    folder.mkdir(parents=True)
    for n in range(count):
        text, report = models[n % len(models)]
        place = "".join(chance.sample(_SYLLABLES, 3)).title()
        day = date(1915, 1, 1) + timedelta(days=4 * n)
        text = re.sub(r"(?<=(?i:no\. |inv-))\d{4}\b(?! (?:East|West|North|South))", str(1000 + n), text)
        text = _swap(text, _printed(date.fromisoformat(report.date or "")), _printed(day))
        text = _swap(text, report.place or "", place)
        (folder / f"{n:04}.txt").write_text(damage(text, _DAMAGE, n), "utf-8")


def _printed(day: date) -> str:
    return f"{day:%B} {day.day}, {day.year}"


def _swap(text: str, old: str, new: str) -> str:
    return text.replace(old, new).replace(old.upper(), new.upper())
