"""Holds the reading of questions against their labels, and pairs of questions against each other.

`python tests/support/question_scoring.py PAIRS.jsonl` scores a file whose lines are {"a": question, "b": question}.
"""

import json
import sys
from collections import Counter
from pathlib import Path

from railcause.common.errors import NotUnderstood
from railcause.research.questions.understanding import understand
from railreports.names.railroads import canonical_railroad


def _comparable(query, params):
    def values(name, value):
        texts = map(str, value if isinstance(value, list) else [value])
        return {canonical_railroad(text) if name == "railroad" else text.lower() for text in texts}

    return query, {name: values(name, value) for name, value in params.items()}


def outcomes(path):
    """Each question with "right", "wrong" or "declined", and what was understood. To decline as labelled is right."""
    for label in map(json.loads, path.read_text("utf-8").splitlines()):
        try:
            read = understand(label["question"])
        except NotUnderstood as error:
            yield label, "declined" if label["answers"] else "right", str(error)
        else:
            is_right = _comparable(read.query, read.params) in [_comparable(**one) for one in label["answers"]]
            yield label, "right" if is_right else "wrong", read.command


def _reading(question):
    """What `ask --explain` prints, or why the question is declined."""
    try:
        return understand(question).explained
    except NotUnderstood as error:
        return str(error)


def pair_outcomes(path):
    """Each pair with "same", "both answered", "one declined" or "both declined", and its two readings."""
    for pair in map(json.loads, filter(str.strip, path.read_text("utf-8").splitlines())):
        a, b = _reading(pair["a"]), _reading(pair["b"])
        declined = isinstance(a, str) + isinstance(b, str)
        outcome = "same" if a == b and not declined else ("both answered", "one declined", "both declined")[declined]
        yield pair, outcome, (a, b)


if __name__ == "__main__":
    tally = Counter()
    for pair, outcome, (a, b) in pair_outcomes(Path(sys.argv[1])):
        tally[outcome] += 1
        print(f"{outcome}\n  {pair['a']}\n    {a}\n  {pair['b']}\n    {b}")
    print(dict(tally))
