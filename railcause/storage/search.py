"""Full-text search of the stored texts."""

import json
import re
import sqlite3
from collections.abc import Container, Iterable
from contextlib import closing
from dataclasses import dataclass
from itertools import islice, product

from railcause.common.accents import MARKS, composed, decomposed, without_accents
from railcause.common.wording import one_line
from railcause.storage.database import Database

_TERM = re.compile(r'"([^"]+)"|(\S+)')
_WORD = re.compile(rf"[^\W_](?:[^\W_]|[{MARKS}])*")
_UP_TO_LAST_ACCENT = re.compile(r".*[^\0-\x7f]")
_MOST_SPELLINGS, _LONGEST_WORD = 64, 40  # of a phrase; characters
_MARK = "\ue000"  # for private use, so in no report
_NEAR = 20  # characters
_SNIPPETS = f"""SELECT rowid, snippet(search, 0, '{_MARK}', '{_MARK}', '…', 24) FROM search
                WHERE search MATCH ? AND +rowid IN (SELECT value FROM json_each(?))"""


@dataclass(frozen=True)
class Hit:
    accident: str
    snippet: str
    marks: tuple[tuple[int, int], ...] = ()  # where in the snippet the words that were found start and end
    place: tuple[int, int] | None = None  # where in the stored text the first of them starts and ends


class Hits(list[Hit]):
    total = 0  # the number of matches, whatever the limit


def search(database: Database, words: str, limit: int | None, among: Container[str] | None = None) -> Hits:
    from railreports.sources.fra.narratives import without_labels

    if not (match := " AND ".join(_matches(database, (phrase or word for phrase, word in _TERM.findall(words))))):
        return Hits()
    found = "FROM search JOIN accidents ON serial = search.rowid WHERE search MATCH ?"
    ranked = database.execute(f"SELECT serial, id, source = 'fra' {found} ORDER BY rank", (match,)).fetchall()
    ranked = [row for row in ranked if among is None or row[1] in among]
    # A coded record's text holds railcause's labels too, so those that match are searched again without them.
    with closing(sqlite3.connect("")) as again:
        again.execute("CREATE VIRTUAL TABLE search USING fts5 (text, tokenize = porter)")
        coded = database.execute(f"SELECT serial, accidents.text {found} AND source = 'fra'", (match,))
        again.executemany("INSERT INTO search (rowid, text) VALUES (?, ?)", ((n, without_labels(t)) for n, t in coded))
        still = {serial for (serial,) in again.execute("SELECT rowid FROM search WHERE search MATCH ?", (match,))}
        kept = [(serial, accident) for serial, accident, is_coded in ranked if not is_coded or serial in still]
        shown = [serial for serial, _ in kept[:limit]]
        snippets = dict(database.execute(_SNIPPETS, (match, json.dumps([n for n in shown if n not in still]))))
        snippets.update(again.execute(_SNIPPETS, (match, json.dumps(shown))))
    hits = Hits(_hit(accident, snippets[serial], database.text(accident) or "") for serial, accident in kept[:limit])
    hits.total = len(kept)
    return hits


def serials(database: Database) -> dict[str, int]:
    """The number by which the full-text index knows each accident."""
    return dict(database.execute("SELECT id, serial FROM accidents"))


def relevance(database: Database, words: Iterable[str], among: list[int]) -> dict[int, float]:
    """By serial, the BM25 score of each of those accidents whose text holds any of the words."""
    if not (match := " OR ".join(_matches(database, words))):
        return {}
    scores = "SELECT rowid, -rank FROM search WHERE search MATCH ? AND +rowid IN (SELECT value FROM json_each(?))"
    return dict(database.execute(scores, (match, json.dumps(among))))


def _matches(database: Database, terms: Iterable[str]) -> list[str]:
    """Each word or phrase in all its spellings. They are strings, so that none is read as an operator of FTS5."""
    database.execute("CREATE VIRTUAL TABLE IF NOT EXISTS temp.indexed USING fts5vocab (main, search, row)")
    matches = []
    for term in terms:
        if words := _WORD.findall(composed(term)):
            phrases = islice(product(*(_spellings(database, word) for word in words)), _MOST_SPELLINGS)
            matches.append("({})".format(" OR ".join(f'"{" ".join(phrase)}"' for phrase in phrases)))
    return matches


def _spellings(database: Database, word: str) -> list[str]:
    """The index drops the accents of a decomposed letter, but of a composed one only a single accent on a Latin letter.

    So the bare word is joined by each spelling of it that has kept an accent there, such as "nguyễn".
    """
    bare = without_accents(word.lower()).replace("ς", "σ")
    starts = [bare[:at] for at in range(min(len(bare), _LONGEST_WORD)) if bare[:at].isascii()]
    accented = database.execute(
        """SELECT term FROM json_each(?) CROSS JOIN temp.indexed
           WHERE term >= value || char(128) AND term <= value || char(1114111)""",
        (json.dumps(starts),),
    )
    heads = (head[0] for (stem,) in accented if (head := _UP_TO_LAST_ACCENT.match(stem)))  # a stem's end may differ
    kept = [head + bare[len(plain) :] for head in heads if bare.startswith(plain := without_accents(head))]
    return list(dict.fromkeys((*kept, bare, decomposed(bare))))


def _hit(accident: str, marked: str, text: str) -> Hit:
    place, marked = _place(marked, text), one_line(marked)
    places = [mark.start() - before for before, mark in enumerate(re.finditer(_MARK, marked))]
    return Hit(accident, marked.replace(_MARK, ""), tuple(zip(places[::2], places[1::2], strict=False)), place)


def _place(marked: str, text: str) -> tuple[int, int] | None:
    """A coded record's snippet lacks the labels of its text, so there only one side of the words may be found."""
    before, _, rest = marked.strip("…").partition(_MARK)
    words, _, after = rest.partition(_MARK)
    after = after.replace(_MARK, "")
    for left, right in ((before, after), ("", after[:_NEAR]), (before[-_NEAR:], ""), ("", "")):
        if words and (start := text.find(left + words + right)) >= 0:
            return start + len(left), start + len(left) + len(words)
    return None
