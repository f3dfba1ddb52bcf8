"""Invented records with links: five to work out on paper, and a dense network."""

import random

from four_accidents import TEXT, factor, said
from railcause.graph.vocabulary import concepts, failure_modes
from railreports.records import Finding, Link, Overrun, Report

ROSTER, TIRED, MISREAD, PASSED = "inadequate-supervision", "fatigue", "misread-aspect", "signal-not-obeyed"
SPEED, RAIL = "excessive-speed", "broken-rail"


def _board(accident_id, date, modes, links, **fields):
    """Each mode has a finding of its own, and the last is the primary cause."""
    words = TEXT.split("; ")
    findings = [Finding(f"n{n}", "causal", words[n], said(words[n])) for n in range(1, len(modes) + 1)]
    factors = [
        factor(n, mode, "primary" if n == len(modes) else "contributing", "found", words[n], finding=f"n{n}")
        for n, mode in enumerate(modes, 1)
    ]
    return Report(
        id=accident_id, file="1.pdf", source=accident_id.split("-")[0], date=date, findings=findings, factors=factors,
        links=links, **fields,
    )  # fmt: skip


LINKED = [
    # A shortcut stands beside the longer way, and two findings give the fatigue.
    _board("raib-11", "2008-01-01", [ROSTER, TIRED, TIRED, MISREAD, PASSED], [
        Link("f1", "f2", "text", said("steam")),
        Link("f3", "f4", "text", said("no stop") + said("no lock"), hedge="probable"),
        Link("f4", "f5", "text", said("flaw")),
        Link("f2", "f5", "text", said("gremlins")),
    ]),
    _board("tsb-11", "1999-01-01", [TIRED, MISREAD, PASSED], [
        Link("f1", "f2", "text", said("fit")), Link("f2", "f3", "rule", rule="A crew acts on what it sees."),
    ]),
    # An overrun that no cause names.
    _board("ntsb-11", None, [ROSTER, TIRED, SPEED], [
        Link("f1", "f2", "text", said("steam")), Link("f2", "f3", "text", said("flaw"), hedge="possible"),
    ], overruns=[Overrun(None, None, None, said("ran"))]),
    _board("tsb-12", "2001-01-01", [SPEED], []),
    Report(
        id="fra-11", file="1.csv", source="fra", date="2020-01-01",
        factors=[factor(1, RAIL, "primary", "coded", "T201"), factor(2, SPEED, "contributing", "coded", "H221")],
        links=[Link("f2", "f1", "text", said("ran too fast"))],
    ),
]  # fmt: skip


def dense(accidents=120):
    """40 modes, with 150 links to draw on."""
    chance = random.Random(1)
    modes = [mode for mode in failure_modes() if mode not in (*concepts("family"), PASSED)]
    modes = [*chance.sample(modes, 39), PASSED]
    pairs = chance.sample([(a, b) for n, a in enumerate(modes) for b in modes[n + 1 :]], 150)
    for n in range(accidents):
        chosen = [pairs[n % 150], pairs[-1 - n % 150], chance.choice(pairs[:20])]
        chosen += [pair for pair in pairs if pair[0] == chosen[0][1]][:1]
        own = [mode for mode in modes if any(mode in pair for pair in chosen)]
        links = []
        for pair in dict.fromkeys(chosen):
            ends, hedge = [f"f{own.index(mode) + 1}" for mode in pair], chance.choice([None, None, None, "probable"])
            by_rule = chance.random() < 0.15
            links.append(
                Link(*ends, "rule", rule="So it goes.") if by_rule else Link(*ends, "text", said("fit"), None, hedge)
            )
        yield _board(f"{chance.choice(['tsb', 'raib', 'ntsb'])}-{100 + n}", f"{1990 + n % 30}-06-01", own, links)
