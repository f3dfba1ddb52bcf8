"""Scores `precedents`: of the first five hits for each account, the share that have the cause described.

    python scripts/score_precedents.py tests/labelled/accounts/tuned.tsv STORE [--corpus DIR] [--misses]

The TSV has the columns `mode` ("a|b" where either will do) and `account`. The store must hold reports that the corpus's
gold.jsonl files label. A narrower mode counts for its ancestors, and a missing hit counts as wrong.
"""

import argparse
import csv
import os
import re
import sqlite3
from collections.abc import Callable, Iterable
from pathlib import Path
from statistics import mean, stdev

import railcause
from railcause.graph.vocabulary import failure_modes
from railreports.records import Report
from railreports.scoring import LABELS, load_labels
from railreports.scoring.causes import Labels

FIRST = 5
Ranker = Callable[[str], list[str]]
Judge = dict[str, set[str]]  # each accident's causes


def with_ancestors(choices: Iterable[str]) -> set[str]:
    modes = [failure_modes()[mode] for choice in choices for mode in choice.split("|")]
    return {name for mode in modes for name in (mode.id, mode.broader, mode.family) if name}


def labelled_causes(labels: Labels, *, optional: bool) -> set[str]:
    findings = [finding for finding in labels.findings or () if finding.level != "severity"]
    modes = [*(labels.primary or ()), *labels.contributing, *(mode for one in findings for mode in one.modes)]
    if optional:
        modes += [*labels.optional, *(mode for one in findings for mode in one.optional)]
    return with_ancestors(modes)


def judges_of(reports: list[Report], corpus: Path) -> dict[str, Judge]:
    gold = {(path.parent.name, one.file): one for path in corpus.glob(f"[!f]*/{LABELS}") for one in load_labels(path)}
    labelled = {report.id: gold[key] for report in reports if (key := Path(report.file).parts[-2:]) in gold}
    if not labelled:
        raise SystemExit(f"no {LABELS} under {corpus} labels a report of this store")
    print(f"{len(labelled)} of the store's {len(reports)} accidents have labels. Any other counts as wrong by them.")
    return {
        "gold, required": {key: labelled_causes(one, optional=False) for key, one in labelled.items()},
        "gold, with optional": {key: labelled_causes(one, optional=True) for key, one in labelled.items()},
        "the store's own": {one.id: with_ancestors(f.mode for f in one.factors if f.is_counted) for one in reports},
    }


def bm25(texts: dict[str, str]) -> Ranker:
    index = sqlite3.connect("")
    index.execute("CREATE VIRTUAL TABLE texts USING fts5 (id UNINDEXED, text, tokenize = porter)")
    index.executemany("INSERT INTO texts VALUES (?, ?)", texts.items())

    def rank(account: str) -> list[str]:
        match = " OR ".join(f'"{word}"' for word in re.findall(r"[^\W_]+", account))
        rows = index.execute("SELECT id FROM texts WHERE texts MATCH ? ORDER BY rank LIMIT ?", (match, FIRST))
        return [accident for (accident,) in rows]

    return rank


def findings_of(report: Report) -> str:
    return " ".join(finding.text for finding in report.findings if finding.is_causal) or report.cause or ""


def precision(hits: list[str], wanted: str, judge: Judge) -> float:
    return sum(not judge.get(hit, set()).isdisjoint(wanted.split("|")) for hit in hits) / FIRST


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("accounts", type=Path)
    parser.add_argument("store", type=Path)
    parser.add_argument("--corpus", type=Path, default=os.environ.get("RAILCAUSE_CORPUS"))
    parser.add_argument("--misses", action="store_true", help="list the accounts with fewer than three right hits")
    options = parser.parse_args()
    if not options.corpus:
        parser.error("give --corpus, or set RAILCAUSE_CORPUS")
    with options.accounts.open(encoding="utf-8-sig", newline="") as file:
        rows = csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
        accounts = [(row["mode"], row["account"]) for row in rows]
    store = railcause.open_store(options.store)
    reports = [store.accident(accident) for accident in store.ids()]
    judges = judges_of(reports, options.corpus)
    rankers: dict[str, Ranker] = {
        "precedents": lambda account: [hit.id for hit in store.precedents(account, limit=FIRST).hits],
        "BM25 over the findings": bm25({report.id: findings_of(report) for report in reports}),
        "BM25 over whole texts": bm25({report.id: store.text(report.id) for report in reports}),
    }
    print(f"Precision at {FIRST} over {len(accounts)} accounts, with its standard error, by each set of labels:\n")
    print(f"| | {' | '.join(judges)} |\n{'|---' * (len(judges) + 1)}|")
    found = {name: [rank(account) for _, account in accounts] for name, rank in rankers.items()}
    for name, lists in found.items():
        cells = []
        for judge in judges.values():
            shares = [precision(hits, wanted, judge) for hits, (wanted, _) in zip(lists, accounts, strict=True)]
            cells.append(f"{mean(shares):.3f} ± {stdev(shares) / len(shares) ** 0.5 if shares[1:] else 0:.3f}")
        print(f"| {name} | {' | '.join(cells)} |")
    best = (mean(min(precision(list(one), wanted, one), 1) for wanted, _ in accounts) for one in judges.values())
    print(f"| the best possible | {' | '.join(f'{share:.3f}' for share in best)} |")
    for hits, (wanted, account) in zip(found["precedents"], accounts, strict=True):
        if options.misses and (share := precision(hits, wanted, judges["gold, required"])) < 0.5:
            print(f"{share:.1f} {wanted}: {account}\n    {store.precedents(account, limit=1).understood}")


if __name__ == "__main__":
    main()
