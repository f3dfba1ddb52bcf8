"""The tolls, speeds and sums of money by which a question narrows its accidents."""

import re
from collections.abc import Callable
from decimal import Decimal

Rule = tuple[str, Callable[[re.Match[str]], dict[str, str] | None]]
_NAMES = "zero one two three four five six seven eight nine ten eleven twelve"
NUMBERS = {name: count for count, name in enumerate(_NAMES.split())} | {"fifteen": 15, "twenty": 20, "fifty": 50}
_SCALES = {"k": 10**3, "thousand": 10**3, "m": 10**6, "million": 10**6}
_N = rf"\d{{1,12}}|{'|'.join(NUMBERS)}"
_AMOUNT = (
    rf"(?:between (?P<low>{_N})(?: dollars| mph)? and|(?P<above>more than|over|above|exceeding|faster than|greater than"
    r"|in excess of)|(?P<below>less than|fewer than|under|below|slower than)|(?P<least>at least|no fewer than)"
    rf"|(?P<most>at most|up to|no more than)|exactly)? ?(?P<n>{_N})(?P<up> or more| plus)?(?P<down> or (?:fewer|less))?"
)
_AFTER = r"(?P<up2> or (?:more|faster|above|over))?(?P<down2> or (?:less|fewer|slower|below|under))?"
_HAVING = (
    r"(?:with|had|have|having|involv\w+|caus(?:ed?|ing)|result\w* in|le[ad]+(?:ing)? to|ended in|there (?:were|was))"
)
_PEOPLE, _SOMEONE = r"(?:people|persons?)", r"(?:(?:some|any)(?:one|body)|a person)"
_WAS = r"(?:(?:was|were|got|being) )?"
# For each filter: the noun, the verb, and what is said of a person.
_HARMS = {
    "killed": (r"(?:deaths?|fatalit(?:y|ies)|loss of life)", r"kill(?:ed|ing|s)?", r"(?:killed|died|dead)"),
    "injured": (r"injur(?:y|ies)", r"(?:injur(?:ed?|ing)|hurt(?:ing)?)", r"(?:injured|hurt)"),
}
_TOLLS = r"(?:deaths|fatalities) {0} injuries|injuries {0} (?:deaths|fatalities)"
_NO = r"(?:no|without(?: any| an?)?|zero|not (?:have|involve|cause|result in)(?: any| an?)?)"


def in_digits(question: str) -> str:
    """ "$1.5 million" as "1500000 dollars", and "40mph" as "40 mph", before punctuation is dropped."""

    def scaled(match: re.Match[str]) -> str:
        return f"{match[1]}{int(Decimal(match[2]) * _SCALES[match[3].lower()])}"

    question = re.sub(r"(?<=\d),(?=\d{3}\b)", "", re.sub(r"(?i)\b(?:a|one) million(?= dollars)", "1000000", question))
    question = re.sub(r"(?i)(\$?)\b([0-9]{1,9}(?:\.[0-9]{1,6})?) ?(k|thousand|m|million)\b", scaled, question)
    question = re.sub(r"(?i)(?<=\d)mph", " mph", re.sub(r"\$ ?(\d+)(?: dollars)?", r"\1 dollars", question))
    question = re.sub(r"(?<=\d)\+", " or more", question.replace("%", " percent "))
    for sign, words in ((">=", "at least"), ("<=", "at most"), (">", "over"), ("<", "under")):
        question = question.replace(sign, f" {words} ")
    return question


def number(text: str) -> int:
    return NUMBERS[text] if text in NUMBERS else int(text)


def _amount(name: str) -> Callable[[re.Match[str]], dict[str, str] | None]:
    def read(match: re.Match[str]) -> dict[str, str]:
        said, count = {key.rstrip("2") for key, words in match.groupdict().items() if words}, number(match["n"])
        if "low" in said:
            return {name: f"{number(match['low'])}..{count}"}
        if said & {"above", "least", "up"}:
            return {name: f"{count + ('above' in said)}.."}
        return {name: f"..{count - ('below' in said)}" if said & {"below", "most", "down"} else str(count)}

    return read


def _fixed(**filters: str) -> Callable[[re.Match[str]], dict[str, str]]:
    return lambda _: filters


def _rules() -> list[Rule]:
    speed = r"(?:(?:at |with )?(?:a )?speeds? (?:of |was )?|(?:travell?ing|going|moving|running) (?:at )?)?"
    damage = r"(?:damages?|costs?|costing)"
    rules: list[Rule] = [
        (rf"{speed}{_AMOUNT} (?:mph|miles (?:per|an) hour){_AFTER}", _amount("speed")),
        (
            rf"(?:{_HAVING} )?(?:{damage} (?:of )?)?{_AMOUNT} dollars{_AFTER}(?: (?:worth )?(?:of |in )?damages?)?",
            _amount("damage"),
        ),
        (rf"{_NO} (?:casualties|{_TOLLS.format('n?or')})", _fixed(killed="0", injured="0")),
        (rf"{_HAVING} (?:both )?(?:{_TOLLS.format('and')})", _fixed(killed="1..", injured="1..")),
    ]
    for name, (noun, verb, fate) in _HARMS.items():
        rules += [
            (rf"(?:{_HAVING} )?{_AMOUNT} (?:{noun}|(?:{_PEOPLE} )?{_WAS}{fate}){_AFTER}", _amount(name)),
            (rf"(?:{_HAVING} )?multiple {noun}", _fixed(**{name: "2.."})),
            (rf"{verb} {_AMOUNT}(?: {_PEOPLE})?{_AFTER}(?<!\d{{4}})", _amount(name)),
            (
                rf"{_NO} {noun}|(?:nobody|no one) {_WAS}{fate}|{verb} (?:nobody|no one)|not {verb} {_SOMEONE}",
                _fixed(**{name: "0"}),
            ),
            (
                rf"{_HAVING} (?:any |an? )?{noun}|{_SOMEONE} {_WAS}{fate}|{verb} (?:{_SOMEONE}|people)"
                rf"|(?:where|in which|when) people {_WAS}{fate}|(?<=causes of ){noun}"
                rf"|(?<!highest ){noun}(?= (?:accident|derail|coll))",
                _fixed(**{name: "1.."}),
            ),
        ]
    return [
        *rules,
        (r"(?:non ?|not )(?:fatal|deadly)", _fixed(killed="0")),
        (r"(?<!least )(?<!more )(?<!most )(?:deadly|lethal)|(?<!^most )fatal", _fixed(killed="1..")),
    ]


QUANTITIES = _rules()
