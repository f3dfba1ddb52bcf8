"""Numbers in words."""

_UNITS = "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
NUMBER_WORDS = {
    **{word: value for value, word in enumerate(f"{_UNITS} eighteen nineteen".split(), 1)},
    **{word: 10 * value for value, word in enumerate(_TENS.split(), 2)},
    "both": 2,
}


def number_named(words: str) -> int:
    """Of "1,200", "forty-eight" or "two hundred and five"."""
    total = 0
    for word in words.lower().replace(",", "").replace("-", " ").split():
        total = (
            total * 100 if word == "hundred" else total + (int(word) if word.isdigit() else NUMBER_WORDS.get(word, 0))
        )
    return total
