"""Four invented accidents, small enough to work every query out on paper.

icc-1 has two factors of one mode, two railroads and two trains, so a careless join counts its casualties twice.
"""

import railcause
from railcause.graph.vocabulary import failure_modes
from railcause.storage import database
from railreports.files import STORE_FILE
from railreports.records import (
    Evidence,
    Factor,
    Finding,
    Link,
    Observation,
    Person,
    Railroad,
    Recommendation,
    Report,
    Rule,
    Safeguard,
    Signal,
    Suggestion,
    Train,
)  # fmt: skip

ERIE, WABASH = "Erie Railroad", "Wabash Railroad"
TEXT = (
    "ran too fast; misread; lamp; tested; said; again; showed; no stop; no lock; fit; flaw; steam; gremlins; T201; H221"
)


def said(words):
    return [Evidence(words, TEXT.index(words), TEXT.index(words) + len(words))]


def factor(number, mode, role, basis, words, **involved):
    return Factor(f"f{number}", mode, [failure_modes()[mode].family], role, basis, said(words), **involved)


REPORTS = [
    Report(
        id="icc-1", file="1.txt", number=1, date="1941-05-05", time="00:11", place="Alder", state="IN",
        kind="derailment", killed=1, injured=10, weather="clear", cause="Overrun", warnings=["smudged"],
        railroads=[Railroad(ERIE), Railroad(WABASH)], trains=[Train("1", ERIE), Train("2", WABASH)],
        people=[Person("p1", "engineer", "Ames", train="1", injury="killed"), Person("p2", "fireman")],
        signals=[Signal("5", "home", "semaphore")],
        observations=[
            Observation("5", "proceed", "witness", said("said"), "p1"),
            Observation("5", "proceed", "witness", said("again"), "p1"),
            Observation("5", "stop", "report", said("showed")),
        ],
        rules=[Rule("r1", "34", ERIE, "Call it.", "calling-signals", True),
               Rule("r2", "34", WABASH, None, "calling-signals")],
        safeguards=[
            Safeguard("train-control", "absent", said("no stop")),
            Safeguard("train-control", "absent", said("fit")),
            Safeguard("switch-locking", "present", said("tested")),
        ],
        recommendations=[Recommendation("Fit train stops", said("fit"), ["signal-not-obeyed"])],
        factors=[
            factor(1, "signal-not-obeyed", "primary", "found", "ran", people=["p1"], trains=["1", "2"],
                   railroads=[ERIE]),
            factor(2, "signal-not-obeyed", "contributing", "probable", "too fast", people=["p1"]),
            factor(3, "misread-aspect", "contributing", "probable", "misread", people=["p1", "p2"], signals=["5"]),
            factor(4, "signal-lamp-out", "contributing", "found", "lamp"),
            factor(5, "false-clear", "ruled-out", "found", "tested"),
        ],
        links=[Link("f4", "f3", "rule", rule="A dark lamp invites a misreading."),
               Link("f3", "f1", "text", said("misread"))],
    ),
    Report(
        id="icc-2", file="2.txt", number=2, date="1948-03-07", time="01:30", place="Birch", state="OH",
        kind="side collision", killed=2, weather="dense fog", railroads=[Railroad(ERIE)],
        people=[Person("p1", "conductor")], signals=[Signal("7")],
        observations=[Observation("7", "approach", "witness", said("said"), "p1")],
        rules=[Rule("r1", "34", ERIE, None, "calling-signals"), Rule("r2", "99", None, None, "flag-protection")],
        safeguards=[Safeguard("switch-locking", "absent", said("no lock")),
                    Safeguard("train-control", "absent", said("no stop"))],
        recommendations=[Recommendation("Enforce the rules", said("fit"))],
        factors=[
            factor(1, "signal-not-obeyed", "primary", "found", "ran"),
            factor(2, "disputed-aspect", "contributing", "inferred", "said", people=["p1"]),
            factor(3, "missing-switch-locking", "contributing", "found", "no lock"),
            factor(4, "interlocking-design-flaw", "noted", "found", "flaw"),
            factor(5, "restricted-visibility", "contributing", "claimed", "steam"),
        ],
        suggestions=[Suggestion("fatigue", "contributing", said("flaw"))],
        links=[Link("f2", "f1", "rule", rule="A crew acts on the aspect that it believes it saw.")],
    ),
    Report(
        id="icc-3", file="3.txt", number=3, kind="derailment", killed=0, injured=0,
        findings=[Finding("n1", "immediate", "Gremlins", said("gremlins")),
                  Finding("n2", "causal", "Again", said("again")),
                  Finding("n3", "risk", "Steam", said("steam"))],
        factors=[factor(1, "unclassified", "primary", "found", "gremlins", finding="n1")],
    ),
    Report(
        id="fra-1", file="1.csv", source="fra", date="2005-01-02", time="13:00", place="Cedar", state="IN",
        kind="derailment", killed=0, injured=3, weather="snow", railroads=[Railroad(WABASH)],
        latitude=41.6, longitude=-86.25, engineer_hours=7.5,
        factors=[factor(1, "broken-rail", "primary", "coded", "T201", code="T201"),
                 factor(2, "signal-not-obeyed", "contributing", "coded", "H221"),
                 factor(3, "excessive-speed", "contributing", "narrated", "too fast")],
    ),
]  # fmt: skip


def store_of(path, reports=REPORTS):
    """A store of ready-made records."""
    store = railcause.open_store(path, create=True)
    with database.connect(path / STORE_FILE) as connection, database.transaction(connection, write=True) as db:
        for report in reports:
            db.put(report, TEXT)
    return store
