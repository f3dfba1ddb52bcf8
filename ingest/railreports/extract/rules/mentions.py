"""Finds where a text cites a rule by its number."""

import re

from railreports.document.idioms import list_of

RULE_NUMBER = r"(?:[A-Z]-?)?\d{1,4}(?:-?[A-Za-z]\b|-? ?\([A-Za-z]\))?"
_CITED_NUMBER = rf"(?:{RULE_NUMBER}(?![\w°]|[.,:]\d| (?:feet|miles|minutes))|[A-HJ-Z]\b(?![.-]? ?[A-Z]\.))"
CITATION = re.compile(
    rf"\b[Rr]ule(?:s (?:Nos?\. )?(?P<many>{list_of(_CITED_NUMBER, 10)})"
    rf"| (?:No\. ?)?[\"“]?(?P<one>{_CITED_NUMBER}))"
)


def tidy_number(number: str) -> str:
    """One form for "104 (a)", "104-(a)" and "104a"."""
    return re.sub(r"-? ?\((\w)\)", r"\1", number)
