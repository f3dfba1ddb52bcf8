"""The filters on an accident's causes, toll and conditions. Every built-in query takes them without naming them."""

from collections.abc import Iterator, Mapping

from railcause.graph.terms import RC, literal
from railcause.sparql.parameters import Parameter

_WEATHER = ("clear", "cloudy", "rain", "fog", "sleet", "snow")
CONDITIONS = {
    parameter.name: parameter
    for parameter in (
        Parameter("causes", "mode", "Only accidents with all of these causes.", many=True),
        Parameter("either", "mode", "Only accidents with at least one of these causes.", many=True),
        Parameter("without", "mode", "Only accidents for which none of these causes is recorded.", many=True),
        Parameter("code", "code", "Only FRA records with one of these cause codes.", many=True),
        Parameter("killed", "range", "The number of deaths: `1..` gives the fatal accidents."),
        Parameter("injured", "range", "The number of people injured."),
        Parameter("damage", "range", "The damage in dollars of the day, which only FRA records give."),
        Parameter("speed", "range", "The highest speed in miles an hour, which only FRA records give."),
        Parameter(
            "light", "choice", "The daylight, which only FRA records give.", choices=("dawn", "day", "dusk", "dark"),
            many=True,
        ),
        Parameter("hour", "choice", "Local hours, from 0 to 23.", choices=tuple(map(str, range(24))), many=True),
        Parameter("weather", "choice", "The worst weather that the record names.", choices=_WEATHER, many=True),
    )
}  # fmt: skip
FRA_ONLY = ("code", "damage", "speed", "light")
RANGES = {"killed": "killed", "injured": "injured", "damage": "damage", "speed": "highestSpeed"}  # with their terms


def condition_patterns(variable: str, chosen: Mapping[str, list[str]]) -> Iterator[str]:
    if chosen.keys() & {"causes", "either", "without"}:
        yield from _cause_patterns(variable, chosen)
    if "code" in chosen:
        factor, code = f"{variable}_coded", f"{variable}_code"
        tests = " || ".join(f"STRSTARTS(STR({code}), {literal(text)})" for text in chosen["code"])
        coded = f"{variable} <{RC}causalFactor> {factor} . {factor} <{RC}causeCode> {code} ."
        yield _once(variable, f"{coded} FILTER ({tests})")
    for name, term in RANGES.items():
        if name in chosen:
            ends, value = chosen[name][0].split(".."), f"{variable}_{name}"
            tests = " && ".join(f"{value} {sign} {end}" for sign, end in ((">=", ends[0]), ("<=", ends[-1])) if end)
            yield f"{variable} <{RC}{term}> {value} . FILTER ({tests})"
    for name, term in (("light", "light"), ("weather", "weatherGroup")):
        if name in chosen:
            yield one_of(variable, term, sorted(map(literal, chosen[name])))
    if "hour" in chosen:
        yield one_of(variable, "hour", chosen["hour"])


def _cause_patterns(variable: str, chosen: Mapping[str, list[str]]) -> Iterator[str]:
    from railcause.graph.vocabulary import failure_modes, modes_under

    def has(name: str) -> str:
        mode = failure_modes()[name]
        return f"{variable} <{RC}{'causalFamily' if mode.family == mode.id else 'causalMode'}> <{mode.iri}> ."

    yield from map(has, chosen.get("causes", ()))
    yield from (f"FILTER NOT EXISTS {{ {has(name)} }}" for name in chosen.get("without", ()))
    if "either" in chosen:
        modes = [f"<{mode.iri}>" for mode in modes_under(*chosen["either"])]
        yield _once(variable, one_of(variable, "causalMode", modes))


def _once(variable: str, pattern: str) -> str:
    """Each accident once, however often it matches. Virtuoso 7.2.5 errs on a filter inside EXISTS."""
    return f"{{ SELECT DISTINCT {variable} WHERE {{ {pattern} }} }}"


def one_of(variable: str, name: str, terms: list[str]) -> str:
    if len(terms) == 1:
        return f"{variable} <{RC}{name}> {terms[0]} ."
    return f"{variable} <{RC}{name}> {variable}_{name} . FILTER ({variable}_{name} IN ({', '.join(terms)}))"
