"""A user's program, written against release 1.0.0, on which it passes. It never changes.

It takes the folder of a store of format 1, and writes into the working folder.
"""

import json
import subprocess
import sys

import railcause
import railreports

store = railcause.open_store(sys.argv[1], create=False)
assert (store.is_samples, store.counts(), len(store.ids())) == (False, {"fra": 1, "icc": 3}, 4)

result = store.query(
    "recurring-causes", {"railroad": "Pennsylvania", "from": 1940, "hedged": True}, timeout=30, limit=9
)
assert (result.rows[0]["mode"], result.truncated, type(result.notes)) == ("signal-not-obeyed", False, list)
assert result.to_csv().splitlines()[0].split(",") == result.to_json()["head"]["vars"] == list(result.to_dataframe())
assert store.sparql(result.sparql, limit=None).rows == result.rows
crew = 'SELECT ?name { ?a rc:id "icc-2499" ; rc:crewMember ?p . ?p a rc:CrewMember ; rc:name ?name }'
assert {"name": "Bandt"} in store.sparql(crew).rows
assert store.sparql('ASK { ?f rc:mode/rdfs:label "Misread aspect" }').rows == [{"answer": True}]
assert "Wabash" in next(one for one in railcause.list_queries() if one.name == "totals").bind({"railroad": "Wabash"})

text, report = store.text("icc-2499"), store.accident("icc-2499")
assert all(text[one.start : one.end] == one.quote for factor in report.factors for one in factor.evidence)
assert [(hit.accident, "Bandt" in hit.snippet) for hit in store.search("Bandt", limit=5)] == [("icc-2499", True)]
assert store.mode_network().nodes["misread-aspect"]["degree"] > 0
assert store.safeguard_coverage().covers[0].accidents > 0
assert all(item.accident and item.reason for item in store.review())
assert len(store.to_networkx(["icc-2499"])) > 10
assert len(store.to_owlready(["icc-2499"]).Accident.instances()) == 1
for format in ("turtle", "rdfxml", "ntriples", "jsonld", "graphml", "gexf", "neo4j", "csv", "parquet", "dot"):
    store.export(f"out-{format}", format, content="all", ids=["icc-2499"])

assert railreports.read_text(text, file="a.txt").id == "icc-2499"
assert [type(item) for item in railreports.read_paths("nowhere.txt")] == [railreports.Refused]
made = store.corrections.reject("icc-2499", "signal-not-obeyed", note="No.")
assert store.corrections.undo(made.id).note == "No."
store.corrections.export_file("corrections.json")
assert store.corrections.import_file("corrections.json") == []
store.remove("icc-2499")
(outcome,) = store.ingest(("again.txt", text.encode()), progress=lambda outcome, done, total: None)
assert (outcome.status, outcome.accidents, outcome.bad_rows) == ("added", ("icc-2499",), ())
assert store.rebuild(lambda done, total: None) == []

for call, error in (
    (lambda: store.accident("icc-0"), railcause.NotFound),
    (lambda: store.sparql("CLEAR ALL"), railcause.QueryError),
    (lambda: store.query("no-such"), railcause.UsageError),
    (lambda: railcause.open_store("nowhere"), railcause.StoreError),
):
    try:
        call()
    except error:
        continue
    raise AssertionError(error)

command = [sys.executable, "-m", "railcause", "query", "totals", "-p", "source=icc", "--format", "json"]
printed = json.loads(subprocess.run([*command, "--store", sys.argv[1]], capture_output=True, check=True).stdout)
assert printed["results"]["bindings"][0]["accidents"]["value"] == "3"
