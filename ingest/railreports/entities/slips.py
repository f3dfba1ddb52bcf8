"""Numbers that OCR has probably turned into one another."""

_LOOK_ALIKE = frozenset(
    map(frozenset, ("08", "06", "09", "17", "14", "27", "35", "36", "38", "39", "56", "58", "68", "89"))
)


def is_slip(one: str, other: str) -> bool:
    """The two differ in exactly one digit, and those digits look alike in worn type."""
    if len(one) != len(other):
        return False
    differences = [frozenset(pair) for pair in zip(one, other, strict=True) if pair[0] != pair[1]]
    return len(differences) == 1 and differences[0] in _LOOK_ALIKE
