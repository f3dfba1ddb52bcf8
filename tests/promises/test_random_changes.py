"""Whatever is done to an old store, in whatever order, no copy of a report and no correction is lost.

The shown copy lends its text and record to its accident's row, so every change to that row must hand them back.
"""

import random
import sqlite3
from contextlib import closing

import pytest

from board_reports import tsb_text
from invented import report_text
from railcause.storage import database, sources
from railreports import Report
from railreports.batch import FileReading, Reading
from store_state import contents, restored

LONG = "The train was on time. " + "The track had been patrolled on the day before by the section foreman. " * 12
TEXTS = [
    report_text(),
    report_text(discussion=LONG),
    report_text(cause="a broken wheel"),
    report_text(number=""),  # a numbered copy gives it another id
    report_text(place="Orlick", date="June 1, 1938", railroad="Wabash", injured=2),  # wants the same id
    report_text(number="", place="Orlick", date="June 1, 1938", railroad="Wabash", injured=2),
    tsb_text(),
    tsb_text(action="The railway now tests its rails twice a year."),
]


def copies(store, table="copies"):
    with closing(sqlite3.connect(store.path / "railcause.sqlite")) as connection:
        query = f"SELECT sources.origin, a.accident, a.text, a.record FROM {table} a JOIN sources USING (sequence)"
        return {
            origin: (accident, text, database.decode_report(record))
            for origin, accident, text, record in connection.execute(query)
        }


def misfile(store, name, text):
    """As the first release read a board's report. A rebuild moves it to the right accident."""
    report = Report(id="icc-2009", file=name, number=2009, date="2009-03-03", place="Tarnwick")
    with database.connect(store.path / "railcause.sqlite") as connection:
        database.migrate(connection)
        with database.transaction(connection, write=True) as transaction:
            sources.add(transaction, FileReading(name, f"upload:{name}", name), Reading(report, text))


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("dump", [1, "3-of-1.1.0"])
def test_no_sequence_of_changes_loses_a_copy_or_a_correction(tmp_path, monkeypatch, in_process, dump, seed):
    store, chance = restored(dump, tmp_path / "old"), random.Random(f"{dump} {seed}")
    held, made = copies(store, "sources"), {one.correction.id for one in store.corrections.standings()}
    with monkeypatch.context() as patch:
        patch.setattr("railcause.storage.index.Index.update", lambda *_, **__: None)  # it catches up at the end
        for step in range(40):
            accident, expected = chance.choice(store.ids()), {origin: copy[1] for origin, copy in held.items()}
            (action,) = chance.choices(
                ["ingest", "misfile", "correct", "undo", "remove", "rebuild"], [9, 2, 5, 3, 2, 2]
            )
            in_force = [one.correction.id for one in store.corrections.standings() if not one.correction.undone]
            if action == "ingest":
                name, text = f"{step}.txt", chance.choice(TEXTS)
                assert store.ingest((name, text.encode()))[0].status != "refused"
                expected |= {} if text in expected.values() else {f"upload:{name}": text}
            elif action == "misfile":
                name, text = f"{step}.txt", tsb_text(action=f"The railway sent {step} notices.")
                misfile(store, name, text)
                expected[f"upload:{name}"] = text
            elif action == "undo" and in_force:
                store.corrections.undo(chance.choice(in_force))
            elif action == "remove" and store.count() > 1:
                store.remove(accident)
                expected = {origin: copy[1] for origin, copy in held.items() if copy[0] != accident}
            elif action == "rebuild":
                store.rebuild()
                assert "icc-2009" not in store.ids()
            else:
                made.add(store.corrections.set_field(accident, "weather", f"gale {step}").id)
                assert store.accident(accident).weather == f"gale {step}"
            was, held = held, copies(store)
            assert {origin: copy[1] for origin, copy in held.items()} == expected, action
            assert action == "rebuild" or all(held[origin][2] == was[origin][2] for origin in held.keys() & was.keys())
            assert not any(record.corrections for _, _, record in held.values())
            shown = {(one, store.text(one)) for one in store.ids() if not one.startswith("fra-")}
            assert shown <= {copy[:2] for copy in held.values()}
            assert {one for one, _ in shown} == {copy[0] for copy in held.values()}
            assert {one.correction.id for one in store.corrections.standings()} == made
    assert list(contents(store)) == store.ids()
