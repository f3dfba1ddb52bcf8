"""Finds where a text cites a rule by its number."""

import re

from railreports.document.idioms import list_of, split_list
from railreports.document.style import HouseStyle
from railreports.patterns import fragment, pattern

RULE_NUMBER = r"(?:[A-Z]-?)?\d{1,4}(?:-?[A-Za-rt-z]\b|-? ?\([A-Za-z]\))?"
_CITED_NUMBER = fragment(rf"""
    (?:(?:\d{{1,3}}(?:\.\d{{1,2}}){{1,2}}|{RULE_NUMBER})(?: ?\([a-z]{{1,3}}\)){{0,2}}
        (?![^\Ws]|s\w|°|[.,:]\d| (?:feet|miles|minutes)|,? CFR)
    |[A-HJ-Z]\b(?![.-]? ?[A-Z]\.| \d+\.\d))  # a lettered rule, and not an initial
""")
# Those of the British Rule Book. Standards have modules too.
_MODULE = r"(?:(?:AC|DC|G|M|P|S|SS|T|TS|TW)\d{1,2}|AC|DC|OTM|OTP|SP)\b"
CITATION = pattern(
    rf"""
    \b(?:
        (?:[Mm]odules? |RT ?8000[/ -]|Rule (?:Book,? (?:section )?)?(?=T))(?P<modules>{list_of(_MODULE, 10)})
        |(?:Handbook |RT ?8000[/ -]HB)(?P<handbook>\d{{1,2}})\b
        |(?:[Rr]ules|CROR|GCOR|NORAC) (?:Nos?\. )?(?P<many>{list_of(_CITED_NUMBER, 10)})
        |[Rr]ule (?:No\. ?)?["“]?(?P<one>{_CITED_NUMBER})
    )
    """,
    matches=["Rules 93 and 99", "Rule 6.27", "CROR 104(b)", "Rule G", "module T3", "Rule 303.1", "module SP"],
    rejects=["as a rule 20 minutes", "the Rule Book", "Module X4 of the standard", "Rule 49 CFR"],
)
CITATION_HINTS = ("ule", "CROR", "GCOR", "NORAC", "Handbook", "8000")


def cited_numbers(citation: re.Match[str], style: HouseStyle) -> list[str]:
    if citation["handbook"]:
        return [f"HB{citation['handbook']}"]
    if citation["modules"]:
        return split_list(citation["modules"])
    numbers = split_list(citation["many"] or citation["one"])
    # The shared books always print their brackets.
    return [number.replace(" (", "(") if style.form == "findings" else tidy_number(number) for number in numbers]


def tidy_number(number: str) -> str:
    """One form for "104 (a)", "104-(a)" and "104a"."""
    return re.sub(r"-? ?\((\w)\)", r"\1", number)
