"""Saves what `railcause read` gives for a corpus, and lists what differs from a saved run.

python scripts/snapshot.py save before.jsonl CORPUS...
python scripts/snapshot.py diff before.jsonl CORPUS...     (or a second saved run in place of the corpus)

A folder's gold.jsonl may hold its reports' texts, as those of tests/labelled/ do: they are read too.
"""

import argparse
import json
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import msgspec

import railreports
from railreports.scoring import LABELS

Run = dict[str, dict[str, Any]]  # each record or refusal, by its file and, in a table, its accident

_SHOWN = 200  # characters of one value


def read(paths: list[Path]) -> Run:
    run: Run = {}
    for item in railreports.read_paths(*paths, *_labelled_texts(paths)):
        if isinstance(item, railreports.Report):
            record = json.loads(msgspec.json.encode(item))
            run[f"{item.file} {item.id}" if item.incident_key else item.file] = record
        elif isinstance(item, railreports.Refused):
            run.setdefault(item.file, {"refused": []})["refused"].append(item.reason)
    return run


def _labelled_texts(paths: list[Path]) -> Iterator[tuple[str, bytes]]:
    for labels in sorted(found for path in paths for found in path.rglob(LABELS)):
        for line in map(json.loads, labels.read_text("utf-8").splitlines()):
            if "text" in line:
                yield str(labels.with_name(line["file"])), line["text"].encode()


def save(run: Run, path: Path) -> None:
    path.write_text("".join(json.dumps(pair) + "\n" for pair in run.items()), "utf-8")


def load(path: Path) -> Run:
    return dict(map(json.loads, path.read_text("utf-8").splitlines()))


def differences(before: Run, after: Run) -> Iterator[tuple[str, str, str]]:
    """The report, the field, and what became of it."""
    for name in sorted(before.keys() | after.keys()):
        was, now = before.get(name, {}), after.get(name, {})
        if ("id" in was) != ("id" in now):
            yield name, "read", " → ".join(_shown(one.get("id") or one.get("refused")) for one in (was, now))
            continue
        for field in dict.fromkeys([*was, *now]):
            yield from ((name, field, change) for change in _changes(was.get(field), now.get(field)))


def _changes(was: Any, now: Any) -> Iterator[str]:
    """A key that only one run has is a new field of the record, and no change of reading."""
    if was == now:
        return
    if isinstance(was, dict) and isinstance(now, dict):
        for key in (key for key in was if key in now):
            yield from (f"{key}: {change}" for change in _changes(was[key], now[key]))
    elif isinstance(was, list) and isinstance(now, list) and len(was) == len(now):
        for at, pair in enumerate(zip(was, now, strict=True)):
            yield from (f"[{at}] {change}" for change in _changes(*pair))
    elif isinstance(was, list) and isinstance(now, list):
        yield from (f"- {_shown(item)}" for item in _unmatched(was, now))
        yield from (f"+ {_shown(item)}" for item in _unmatched(now, was))
    else:
        yield f"{_shown(was)} → {_shown(now)}"


def _unmatched(items: list[Any], others: list[Any]) -> Iterable[Any]:
    """An item that was only renumbered is still there."""

    def is_same(one: Any, other: Any) -> bool:
        if isinstance(one, dict) and isinstance(other, dict):
            return all(one[key] == other[key] for key in one.keys() & other.keys() - {"id", "finding", "parent"})
        return bool(one == other)

    return (item for item in items if not any(is_same(item, other) for other in others))


def _shown(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False)[:_SHOWN]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("action", choices=["save", "diff"])
    parser.add_argument("snapshot", type=Path)
    parser.add_argument("corpus", type=Path, nargs="+")
    options = parser.parse_args()
    for path in (*options.corpus, *([options.snapshot] if options.action == "diff" else [])):
        if not path.exists():
            parser.error(f"{path}: no such file or folder")
    run = load(options.corpus[0]) if options.corpus[0].suffix == ".jsonl" else read(options.corpus)
    if options.action == "save":
        save(run, options.snapshot)
        print(f"Saved {len(run):,} records and refusals")
        return 0
    found = list(differences(load(options.snapshot), run))
    for name, field, change in found:
        print(f"{name}\t{field}\t{change}")
    reports_by_field = Counter(field for _, field in {(name, field) for name, field, _ in found})
    print(f"{len({name for name, _, _ in found}):,} of {len(run):,} differ", dict(reports_by_field.most_common()) or "")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
