"""The filters that library queries share, and the graph patterns that they stand for."""

import re
from collections.abc import Iterator, Mapping
from typing import get_args

from railcause.common.errors import UsageError
from railcause.graph.terms import RC, literal, railroad_iri
from railcause.sparql.conditions import CONDITIONS, condition_patterns, one_of
from railcause.sparql.parameters import Parameter
from railreports.names.countries import nations
from railreports.records import Kind
from railreports.sources import countries, declared_sources

TRACK_TYPES = ("main", "yard", "siding", "industry")
FILTERS = {
    parameter.name: parameter
    for parameter in (
        Parameter("railroad", "text", "A railroad, by its name, its usual initials or its FRA code."),
        Parameter(
            "country",
            "country",
            "Countries, by name or code; also England, Scotland and Wales.",
            choices=tuple(countries()),
            many=True,
        ),
        Parameter("state", "text", "States, provinces or nations of the UK, by name or code.", many=True),
        Parameter("from", "date", "The first year or day."),
        Parameter("to", "date", "The last year or day."),
        Parameter("source", "choice", "Only the records of this source.", choices=tuple(declared_sources())),
        Parameter(
            "issuer",
            "text",
            "The body that issued the report, by its name or its initials; or several, with semicolons.",
        ),
        Parameter("kind", "choice", "Kinds of accident.", choices=get_args(Kind), many=True),
        Parameter("id", "text", "Only these accidents.", many=True),
        Parameter("month", "choice", "Months, from 1 to 12.", choices=tuple(map(str, range(1, 13))), many=True),
        Parameter("track", "choice", "Types of track, which only FRA records give.", choices=TRACK_TYPES, many=True),
        Parameter("service", "choice", "Only accidents with a train of this kind.", choices=("passenger", "freight")),
        Parameter("area", "area", "Only accidents with coordinates in south,west,north,east, in degrees."),
        *CONDITIONS.values(),
        Parameter(
            "narrated",
            "boolean",
            "Include what only an FRA narrative tells. Default: in lists of causes, and not in counts or links.",
        ),
        Parameter("hedged", "boolean", "Count probable and possible causes and links. Default: true."),
        Parameter("inferred", "boolean", "Count causes that railcause inferred. Default: true."),
        Parameter("mode", "mode", "Failure modes or families.", many=True),
        Parameter(
            "fault", "boolean", "With `railroad`, count only the causes that were its own failure. Default: false."
        ),
    )
}
FACTOR_FILTERS = ("hedged", "inferred", "mode", "fault", "narrated")
_LEFT_OUT_BASES = {"hedged": ("probable", "possible"), "inferred": ("inferred",), "narrated": ("narrated",)}

Chosen = Mapping[str, list[str]]


def accident_patterns(variable: str, chosen: Chosen) -> Iterator[str]:
    if "railroad" in chosen:
        yield f"{variable} <{RC}railroad> {_railroad(chosen)} ."
    if "country" in chosen:
        yield _in_countries(variable, chosen["country"])
    if "issuer" in chosen:
        yield _by_issuer(variable, chosen["issuer"][0])
    for name in ("state", "source", "kind", "id"):
        if name in chosen:
            values = map(_state_code, chosen[name]) if name == "state" else chosen[name]
            yield one_of(variable, name, sorted(set(map(literal, values))))
    if "month" in chosen:
        yield one_of(variable, "month", sorted(set(chosen["month"])))
    for name, term in (("track", "trackType"), ("service", "traffic")):
        if name in chosen:
            yield one_of(variable, term, sorted(set(map(literal, chosen[name]))))
    if "area" in chosen:
        south, west, north, east = chosen["area"][0].split(",")
        y, x = f"{variable}_latitude", f"{variable}_longitude"
        yield f"{variable} <{RC}latitude> {y} ; <{RC}longitude> {x} ."
        yield f"FILTER ({y} >= {south} && {y} < {north} && {x} >= {west} && {x} < {east})"
    yield from condition_patterns(variable, chosen)
    bounds = []  # with STR(), because Virtuoso 7.2.5 compares a stored string wrongly with a constant
    if "from" in chosen:
        bounds.append(f"STR({variable}_date) >= {literal(chosen['from'][0])}")
    if "to" in chosen:
        last = chosen["to"][0]
        bounds.append(f"STR({variable}_date) <= {literal(last if '-' in last else f'{last}-12-31')}")
    if bounds:
        yield f"{variable} <{RC}date> {variable}_date . FILTER ({' && '.join(bounds)})"


def whole_patterns(variable: str, chosen: Chosen) -> Iterator[str]:
    """The accidents of which a share is taken: the filters that `part` names are left out."""
    part = chosen.get("part", [])
    if absent := [name for name in part if name not in chosen]:
        raise UsageError(f"part names a filter that is not given: {absent[0]}")
    yield from accident_patterns(variable, {name: texts for name, texts in chosen.items() if name not in part})


def left_out_bases(chosen: Chosen) -> list[str]:
    return [basis for name, bases in _LEFT_OUT_BASES.items() if chosen.get(name) == ["false"] for basis in bases]


def factor_patterns(variable: str, chosen: Chosen) -> Iterator[str]:
    if left_out := left_out_bases(chosen):
        tests = " && ".join(f"{variable}_basis != <{RC}basis-{basis}>" for basis in left_out)
        yield f"{variable} <{RC}basis> {variable}_basis . FILTER ({tests})"
    if chosen.get("fault") == ["true"]:
        if "railroad" not in chosen:
            raise UsageError("the parameter fault needs the parameter railroad, to say whose fault")
        yield f"{variable} <{RC}failureOf> {_railroad(chosen)} ."
    if "mode" in chosen:
        yield one_of(variable, "mode", _modes(chosen))


def link_patterns(variables: str, chosen: Chosen) -> Iterator[str]:
    """A link counts if both of its factors do. An FRA record has links only from its narrative."""
    for link in variables.split():
        for end in ("cause", "effect"):
            if patterns := list(factor_patterns(f"{link}_{end}", chosen)):
                yield from (f"{link} <{RC}{end}> {link}_{end} .", *patterns)
        if chosen.get("narrated") != ["true"]:
            yield f'{link}_of <{RC}link> {link} ; <{RC}source> {link}_source . FILTER (STR({link}_source) != "fra")'
        if chosen.get("hedged") == ["false"]:
            yield f"FILTER NOT EXISTS {{ {link} <{RC}hedge> {link}_hedge }}"


def mode_patterns(variables: str, chosen: Chosen) -> Iterator[str]:
    """Any of the variables, which stand for modes, is among those chosen."""
    if "mode" in chosen:
        tests = (f"{variable} IN ({', '.join(_modes(chosen))})" for variable in variables.split())
        yield f"FILTER ({' || '.join(tests)})"


def railroad_patterns(variable: str, chosen: Chosen) -> Iterator[str]:
    if "railroad" in chosen:
        yield f"FILTER ({variable} = {_railroad(chosen)})"


def _modes(chosen: Chosen) -> list[str]:
    from railcause.graph.vocabulary import modes_under

    return [f"<{mode.iri}>" for mode in modes_under(*chosen["mode"])]


def with_narrated(query: str, chosen: Chosen) -> str:
    is_asked = chosen.get("narrated") == ["true"]
    return query.replace("rc:causalFactor", "rc:causalOrNarratedFactor") if is_asked else query


def _railroad(chosen: Chosen) -> str:
    from railreports.sources.fra.codes import railroad_meant

    return f"<{railroad_iri(railroad_meant(chosen['railroad'][0]))}>"


def _in_countries(variable: str, codes: list[str]) -> str:
    """A nation of the United Kingdom is stored as a state is."""
    states = sorted({literal(code) for code in codes if code in nations() and "GB" not in codes})
    countries = sorted({literal(code) for code in codes if code not in nations()})
    patterns = [one_of(variable, name, terms) for name, terms in (("country", countries), ("state", states)) if terms]
    return patterns[0] if len(patterns) == 1 else " UNION ".join(f"{{ {one} }}" for one in patterns)


def _by_issuer(variable: str, typed: str) -> str:
    tests = (_is_issuer(variable, one.strip()) for one in typed.split(";"))
    return f"{variable} <{RC}issuer> {variable}_issuer . FILTER ({' || '.join(tests)})"


def _is_issuer(variable: str, typed: str) -> str:
    """Covers print one name in several cases. Initials stand for the capitalised words of a name."""
    name = next((one.issuer for one in declared_sources().values() if typed.upper() == one.short), typed)
    test = f"LCASE(STR({variable}_issuer)) = {literal(name.lower())}"
    if re.fullmatch("[A-Z]{3,6}", name):
        initials = "( (of|on|for|and|the))* ".join(f"{letter}[^ ]*" for letter in name)
        test += f' || REGEX(STR({variable}_issuer), "^{initials}$", "i")'
    return test


def _state_code(text: str) -> str:
    from railreports.names.states import named_state

    if code := named_state(text) or (text.upper() if len(text) == 2 else None):
        return code
    raise UsageError(f"the parameter state must be a state's name or postal code, not {text!r}")
