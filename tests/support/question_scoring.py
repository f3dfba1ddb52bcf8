"""Holds the reading of questions against their labels."""

import json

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
