"""A user's program, written against the manual of release 1.1.0, on which it passes. It never changes.

It takes the folder of the store in format-3-of-1.1.0.sql, and writes into the working folder.
"""

import json
import subprocess
import sys
from pathlib import Path

import railcause

store = railcause.open_store(sys.argv[1])
assert (store.count(), store.counts()) == (5, {"fra": 1, "icc": 2, "raib": 1, "tsb": 1})

totals = store.query("totals", {"country": "CA"}, engine="oxigraph")
assert (totals.columns[:4], totals.rows[0]["source"]) == (["source", "accidents", "killed", "injured"], "tsb")
assert (type(totals.engine), type(totals.why), type(totals.summary)) == (str, str, str)
assert store.sparql(totals.sparql, engine="auto").to_csv(for_excel=True).splitlines()[1].startswith("tsb,1,")

answer = store.ask("What causes accidents in Canada?", {"from": 2000})
assert (answer.query, {"country", "from"} <= set(answer.params)) == ("recurring-causes", True)
assert "fatigue" in [row["mode"] for row in answer.result.rows]
try:
    store.ask("What is the price of tea?")
except railcause.NotUnderstood as declined:
    assert declined.suggestions
else:
    raise AssertionError("it was answered")

compared = store.compare({"railroad": "Erie", "from": 1900}, within=["from"])
row = next(row for row in compared.rows if row["mode"] == "broken-rail")
assert [row[name] for name in ("accidents", "of", "percent", "rest_accidents", "rest_of")] == [1, 1, 100, 0, 1]
assert {"rest_percent", "ratio", "low", "high", "p", "adjusted_p"} <= set(compared.columns)
assert (row["verdict"], bool(compared.summary)) == ("too few to tell", True)

trend = store.trend({"mode": "broken-rail", "source": "icc"})
assert [(row["year"], row["accidents"]) for row in trend.rows if row["held"] == "whole"] == [(1941, 0), (1951, 1)]
assert "cannot be told" in trend.summary

history = store.history("fatigue", {"from": 1900})
assert [row["accidents"] for row in history.shares.rows if row["source"] == "tsb"] == [1]
assert "fatigued" in history.quotes.to_csv()
assert all(type(result) is railcause.Result for result in (history.leads_to_it, history.recommendations))

figure = store.figure("recurring-causes", {"source": "icc"})
assert figure.title in figure.citation and store.state() in figure.citation
assert figure.data.rows and figure.to_altair().to_dict()
figure.save("causes.svg")
assert "<svg" in Path("causes.svg").read_text("utf-8") and b"Broken rail" in figure.to_bytes("csv")
assert store.figure("history", {"mode": "fatigue"}).data.rows

hits = store.search("Tarnwick", limit=1)
assert (hits.total, next(hits[0].snippet[start:end] for start, end in hits[0].marks)) == (2, "Tarnwick")
report = store.accident("tsb-R09M0901")
assert (report.reference, report.weather, len(report.findings)) == ("R09M0901", "sleet", 4)
assert any(factor.is_causal and factor.is_counted and factor.broader for factor in report.factors)

state, corrections = store.state(), store.corrections
made = [
    corrections.confirm("icc-8101", "broken-rail", note="Checked."),
    corrections.reclassify("icc-8101", "broken-rail", "broken-rail", role="contributing"),
    corrections.add("icc-8101", "excessive-speed", "The train was on time", role="primary"),
    corrections.set_field("icc-8101", "injured", "7"),
]
assert all(one.id and one.time and one.summary and one.accident == "icc-8101" for one in made)
corrections.undo(made[2].id)
assert [one.status for one in corrections.standings("icc-8101")[-4:]] == ["applied", "applied", "undone", "applied"]
assert (store.accident("icc-8101").injured, store.state() != state) == (7, True)
with open("corrections.json", "wb") as file:
    corrections.export_file(file)
assert corrections.import_file(("shared.json", Path("corrections.json").read_bytes())) == []

changes = []
assert store.rebuild(meter=lambda doing, done, total: None, changed=changes.append) == []
assert all(change.accident and change.summary for change in changes) and not store.needs_rebuild()
(outcome,) = store.ingest(("notes.txt", b"No report."), meter=lambda doing, done, total: None)
assert outcome.status in ("refused", "passed over") and outcome.reason

command = [sys.executable, "-m", "railcause", "ask", "What causes accidents in Canada?", "--explain"]
printed = json.loads(subprocess.run([*command, "--store", sys.argv[1]], capture_output=True, check=True).stdout)
assert (printed["query"], list(printed["params"])) == ("recurring-causes", ["country"])
