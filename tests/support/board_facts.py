"""Invented records of three countries, with overruns, aspects, hours, breaches and reiterated recommendations."""

from four_accidents import factor, said
from railreports.records import (
    Observation,
    Overrun,
    Person,
    Recommendation,
    Report,
    Rule,
    Safeguard,
    Signal,
    Train,
)

BOARDS = [
    Report(
        id="raib-1", file="1.pdf", source="raib", country="GB", date="2006-02-09",
        trains=[Train("6Z41", evidence=said("ran")), Train("1A23")],
        people=[
            Person("p1", "engineer", title="driver", train="6Z41", evidence=said("said"), experience_years=12.0,
                   experience_evidence=said("tested"), hours_on_duty=9.5, on_duty_evidence=said("steam"),
                   hours_awake=22.0, awake_evidence=said("lamp")),
            Person("p2", "engineer", title="driver", train="1A23", hours_on_duty=2.0, on_duty_evidence=said("fit")),
        ],
        signals=[Signal("A1"), Signal("A3", "home"), Signal("B2")],
        observations=[
            Observation("A1", "approach", "report", said("lamp"), train="6Z41"),
            Observation("B2", "proceed", "report", said("fit"), train="1A23"),
            Observation("A3", "stop", "report", said("showed")),
            Observation("A3", "proceed", "witness", said("said"), "p1"),
        ],
        overruns=[Overrun("A3", "6Z41", 150.5, said("ran too fast"))],
        safeguards=[Safeguard("train-control", "absent", said("no stop")),
                    Safeguard("vigilance-device", "ineffective", said("flaw"))],
        rules=[Rule("r1", "S7", standard="calling-signals", violated=True, evidence=said("again"), book="Rule Book")],
        recommendations=[Recommendation("Plan rosters", said("fit"), ["fatigue"], "1", "The operator")],
        reiterated=[Recommendation("Screen drivers", said("gremlins"), ["fatigue"], "4", "The regulator")],
        factors=[factor(1, "fatigue", "primary", "found", "gremlins", people=["p1"])],
    ),
    Report(
        id="tsb-1", file="1.txt", source="tsb", country="CA", date="2009-03-03",
        people=[Person("p1", "conductor", hours_awake=5.0, awake_evidence=said("lamp"))],
        rules=[
            Rule("r1", "34", standard="calling-signals", violated=True, evidence=said("said"), book="CROR"),
            Rule("r2", "999", violated=True, evidence=said("flaw"), book="CROR"),
            Rule("r3", "35", standard="flag-protection", evidence=said("fit"), book="CROR", breach="inferred"),
        ],
        factors=[factor(1, "fatigue", "ruled-out", "found", "tested")],
    ),
    Report(
        id="raib-2", file="2.pdf", source="raib", country="GB", date="2010-01-01",
        factors=[factor(1, "fatigue", "contributing", "probable", "steam")],
    ),
    Report(
        id="fra-2", file="2.csv", source="fra", country="US", date="2012-01-01", trains=[Train("Q1")],
        engineer_hours=11.25, conductor_hours=3.0, signalled=True, train_control="cab signals",
        factors=[factor(1, "signal-not-obeyed", "primary", "coded", "H221", code="H221"),
                 factor(2, "fatigue", "contributing", "coded", "T201", code="H104"),
                 factor(3, "protection-cut-out", "contributing", "coded", "flaw", code="H822")],
    ),
    Report(
        id="fra-3", file="3.csv", source="fra", country="US", date="2013-01-01", trains=[Train("Q1"), Train("Q2")],
        engineer_hours=1.0, factors=[factor(1, "signal-not-obeyed", "primary", "coded", "ran", code="H222")],
    ),
]  # fmt: skip
