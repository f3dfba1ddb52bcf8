"""Numbers that OCR has probably turned into one another."""

_LOOK_ALIKE = frozenset(
    map(frozenset, ("08", "06", "09", "17", "14", "27", "35", "36", "38", "39", "56", "58", "68", "89"))
)


def slips_of(number: str) -> list[str]:
    """The numbers that differ from this one in exactly one digit, by a digit that looks alike in worn type."""
    return [
        number[:at] + other + number[at + 1 :]
        for at, digit in enumerate(number)
        for other in "0123456789"
        if frozenset((digit, other)) in _LOOK_ALIKE
    ]


def is_slip(one: str, other: str) -> bool:
    return len(one) == len(other) and other in slips_of(one)
