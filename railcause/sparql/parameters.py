"""Typed query parameters. A value is checked, made an RDF term, and only then written into a query."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from railcause.common.errors import UsageError
from railcause.graph.terms import literal
from railreports.names.countries import country_code

Value = str | int | bool | Sequence[str] | Sequence[int] | None

_BOOLEANS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
_DEGREES = r"-?[0-9]{1,3}(?:\.[0-9]{1,6})?"
TYPES = ("text", "integer", "boolean", "date", "mode", "mode or overrun", "choice")


@dataclass(frozen=True)
class Parameter:
    name: str
    type: str  # one of TYPES, "country", "area", "code" or "range"
    description: str
    required: bool = False
    choices: tuple[str, ...] = ()
    many: bool = False  # takes several values, as a list or with commas between

    @property
    def signature(self) -> str:
        """The type in words: "icc | fra", "text, several"."""
        extras = ("required" if self.required else "", "several" if self.many else "")
        listed = " | ".join(self.choices) if self.type != "country" and self.name != "hour" else ""
        return ", ".join(filter(None, (listed or self.type, *extras)))

    def texts(self, value: Value) -> list[str]:
        """The value or values as checked text."""
        given = [str(value)] if isinstance(value, str | int) or value is None else list(map(str, value))
        if self.many:
            given = [piece for text in given for piece in text.split(",")]
        elif len(given) != 1:
            raise UsageError(f"the parameter {self.name} takes one value")
        return list(dict.fromkeys(self._checked(text.strip()) for text in given))

    def terms(self, value: Value) -> list[str]:
        return [self._term(text) for text in self.texts(value)]

    def _checked(self, text: str) -> str:
        if self.type == "integer" and not re.fullmatch(r"-?[0-9]{1,18}", text):
            raise self._wrong(text, "a whole number")
        if self.type == "boolean":
            if text.lower() not in _BOOLEANS:
                raise self._wrong(text, "true or false")
            return str(_BOOLEANS[text.lower()]).lower()
        if self.type == "date" and not _is_year_or_date(text):
            raise self._wrong(text, "a year or a date, such as 1948 or 1948-03-07")
        if self.type == "area":
            if not re.fullmatch(f"{_DEGREES}(?:,{_DEGREES}){{3}}", text := text.replace(" ", "")):
                raise self._wrong(text, "south,west,north,east in degrees, such as 41,-88,42,-87")
            return text
        if self.type == "range":
            ends = re.fullmatch(r"(?=.*[0-9])([0-9]{0,15})(?:\.\.([0-9]{0,15}))?", text := text.replace(" ", ""))
            if not ends or (ends[1] and ends[2] and int(ends[1]) > int(ends[2])):
                raise self._wrong(text, "a whole number or a range, such as 0, 5.., ..20 or 5..20")
        if self.type == "code":
            if not re.fullmatch(r"[HMST][0-9]{3}|E[0-9][0-9A-Z][CL]?|[HMST][0-9]{2}[A-Z]", text.upper()):
                raise self._wrong(text, "an FRA cause code, such as T109")
            return text.upper()
        if self.type == "choice":
            if text.lower() not in self.choices:
                raise self._wrong(text, f"one of {', '.join(self.choices)}")
            return text.lower()
        if self.type == "country":
            if country_code(text) not in self.choices:
                raise self._wrong(text, "a country's name or ISO code, such as Canada or CA")
            return country_code(text)
        if self._names_a_mode(text):
            from railcause.graph.vocabulary import failure_modes

            if text not in failure_modes():
                other = "" if self.type == "mode" else "overrun or "
                raise self._wrong(text, f"{other}the id of a failure mode or family, such as signal-not-obeyed")
        return text

    def _names_a_mode(self, text: str) -> bool:
        return self.type == "mode" or (self.type == "mode or overrun" and text != "overrun")

    def _term(self, text: str) -> str:
        if self._names_a_mode(text):
            from railcause.graph.vocabulary import failure_modes

            return f"<{failure_modes()[text].iri}>"
        return literal(int(text) if self.type == "integer" else text == "true" if self.type == "boolean" else text)

    def _wrong(self, text: str, expected: str) -> UsageError:
        return UsageError(f"the parameter {self.name} must be {expected}, not {text!r}")


def _is_year_or_date(text: str) -> bool:
    try:
        return bool(re.fullmatch(r"[0-9]{4}", text)) or date.fromisoformat(text).isoformat() == text
    except ValueError:
        return False
