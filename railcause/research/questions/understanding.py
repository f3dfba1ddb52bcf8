"""A question as a query and its parameters; or why not, with questions near it."""

import re
import shlex
from contextlib import suppress
from dataclasses import dataclass, field, replace

from rapidfuzz import fuzz, process

from railcause.common.errors import NotUnderstood, UsageError
from railcause.presentation.labels import counted, filters_in_words, label
from railcause.research.questions.choosing import Request, could_be_fra, query_for
from railcause.research.questions.joining import Unanswerable, joined, part_of_share
from railcause.research.questions.lexicon import codes_of, phrases_of_modes, stems_of
from railcause.research.questions.parts import Parts, parts_of
from railcause.research.questions.quantities import number
from railcause.sparql.conditions import FRA_ONLY, RANGES
from railcause.sparql.filters import FILTERS
from railcause.sparql.library import Params, find_query
from railcause.sparql.parameters import Value
from railreports.sources import source_named

STUDIES = {"compare": "Causes against the rest of the same source", "trend": "A cause's share, year by year"}
_COUNTED_BY = {"compare": "causes-by-source", "trend": "accidents-with-a-cause"}
_LONGEST = 500  # characters
_OF_RATES = re.compile(r"\b(?:rates?|per (?:\w+ ){0,2}miles?)\b")
_OF_ACCIDENTS = re.compile(
    r"(?:^|how many |number of |which |list |show (?:me )?)(?:(?!in |of |from )\w+ )?"
    r"(?:accident|derailment|collision|wreck|crashe)s"
)
_HOURS = {"dark": (*range(20, 24), *range(6)), "day": range(6, 20)}  # for records that do not give the daylight


@dataclass(frozen=True)
class Interpretation:
    query: str  # a name in the library, "compare" or "trend"
    params: dict[str, Value]
    mended: dict[str, str] = field(default_factory=dict)
    wider: dict[str, str] = field(default_factory=dict)  # wordings that stand for a whole mode
    first: int | None = None  # how many rows were asked for
    column: str | None = None  # the one that answers, where the query gives several figures

    @property
    def explained(self) -> dict[str, object]:
        extras = {"first": self.first, "column": self.column}
        return {"query": self.query, "params": self.params} | {name: one for name, one in extras.items() if one}

    @property
    def texts(self) -> dict[str, str]:
        return {name: ",".join(map(str, v)) if isinstance(v, list) else str(v) for name, v in self.params.items()}

    @property
    def in_words(self) -> str:
        title = STUDIES.get(self.query) or find_query(self.query).title
        slips = [f"“{typed}” was read as “{mended}”" for typed, mended in self.mended.items()]
        wider = [
            f"“{wording}” was read as the whole cause “{label('mode', mode)}”, which may be wider"
            for wording, mode in self.wider.items()
        ]
        asked = [f"The answer is the first {counted(self.first, 'row')}"] if self.first else []
        asked += [f"The answer is in the column {self.column.replace('_', ' ')}"] if self.column else []
        return ". ".join([title, *filters_in_words(self.texts), *slips, *wider, *asked]) + "."

    @property
    def sparql(self) -> str:
        """Of a comparison or a trend, the query that gives its counts."""
        return find_query(_COUNTED_BY.get(self.query, self.query)).bind(self.texts)

    @property
    def command(self) -> str:
        verb = [self.query] if self.query in STUDIES else ["query", self.query]
        return shlex.join(
            ["railcause", *verb, *(w for name, text in self.texts.items() for w in ("-p", f"{name}={text}"))]
        )


def understand(question: str, adjustments: Params | None = None) -> Interpretation:
    """An adjustment replaces the parameter of its name; an empty one removes it."""
    if len(question) > _LONGEST:
        raise NotUnderstood(f"the question is over {_LONGEST} characters long", _near(Parts()))
    parts = parts_of(question)
    try:
        read = _read(parts)
    except Unanswerable as why:
        raise NotUnderstood(f"the question was not answered: {why}", _near(parts)) from None
    params = dict(read.params)
    for name, value in (adjustments or {}).items():
        texts = [
            str(text) for text in (value if isinstance(value, list | tuple) else [value]) if text not in ("", None)
        ]
        params[name] = _plain(name, FILTERS[name].texts(texts) if name in FILTERS else texts) if texts else None
    return replace(read, params={name: value for name, value in params.items() if value is not None})


def _plain(name: str, texts: list[str]) -> Value:
    if name == "month":
        return list(map(int, texts))
    return texts if texts[1:] else texts[0]


def _read(parts: Parts) -> Interpretation:
    """Every word must have been read, every feature met and every filter taken by the query."""
    found = joined(parts.words, parts.named, lists_causes="cause" in parts.features)
    features = {name for name, places in parts.features.items() if not found.used.issuperset(places)}
    negations = [word for place, word in parts.negations.items() if place not in found.used]
    if _OF_RATES.search(" ".join(parts.words)):
        raise Unanswerable("plain words do not ask for rates; `railcause query rates` and the page Trends give them")
    if negations or "excepting" in features:
        raise Unanswerable(f"no filter leaves out what {_quoted(negations or [parts.words_of('excepting')])} asks")
    if unknown := [word for place, word in parts.unknown.items() if place not in found.used]:
        raise Unanswerable(f"railcause does not know what to make of {_quoted(unknown)}")
    if "unanswerable" in features:
        raise Unanswerable(f"no query can do what {_quoted([parts.words_of('unanswerable')])} asks")
    asked = Request(features - {"aside"}, found.filters, found.several, found.contrasted)
    if "share" in features:
        asked.part = part_of_share(parts.words, parts.named, parts.features["share"][0])
        asked.part = asked.part or [name for name in ("mode", "causes") if name in asked.filters]
    first = _first_rows(parts, asked)
    _settle(parts, asked)
    query = query_for(asked)
    if unmet := [parts.words_of(feature) or feature for feature in sorted(asked.features)]:
        raise Unanswerable(f"no query gives the rest of it together with {_quoted(unmet)}")
    if (apart := asked.contrasted - {"mode", "to"}) and "by" not in asked.filters and "-by-" not in query:
        raise Unanswerable(f"no query gives it for each {apart.pop()} apart")
    if query == "totals" and asked.column and _OF_ACCIDENTS.search(" ".join(parts.words)):
        raise Unanswerable(f"it is unclear which accidents {_quoted([parts.words_of(asked.column)])} picks")
    if query == "recurring-causes" and "primary" in parts.words:
        asked.column = "primary"
    if first and query in (*STUDIES, "totals", "share"):
        raise Unanswerable(f"the answer has no order for {_quoted([parts.words_of('first_rows')])}")
    filters = asked.filters
    if query == "narrative-against-code":
        filters.pop("narrated", None)
    wider = _use_codes(parts, query, filters)
    _check_filters(query, filters)
    params = {name: _plain(name, texts) for name, texts in filters.items()}
    return Interpretation(query, params, parts.mended, wider, first, asked.column)


def _quoted(words: list[str]) -> str:
    return ", ".join(f"“{word}”" for word in list(dict.fromkeys(words))[:4])


def _first_rows(parts: Parts, asked: Request) -> int | None:
    """The number in "the top five"."""
    if not asked.take("first_rows"):
        return None
    counts = {number(word) for word in parts.words_of("first_rows").split()}
    if len(counts) > 1 or 0 in counts:
        raise Unanswerable(f"railcause does not know what to make of {_quoted([parts.words_of('first_rows')])}")
    return counts.pop()


def _settle(parts: Parts, asked: Request) -> None:
    """What one filter means beside another, or beside a breakdown."""
    filters = asked.filters
    if "state" in filters and "country" in filters and ("and" in parts.words or asked.has("compare", "more")):
        raise Unanswerable("a state and a country cannot be pooled or set side by side")
    if "source" in filters and "issuer" in filters:
        filters["issuer"] += [source_named(source).short for source in filters.pop("source")]
        asked.several = asked.several - {"source"} | {"issuer"}
    if "mode" in filters and "kind" in asked.several and asked.has("cause"):
        asked.features.add("by_kind")
    if not could_be_fra(filters):
        if filters.get("light") in (["dark"], ["day"]) and "hour" not in filters:
            filters["hour"] = list(map(str, _HOURS[filters.pop("light")[0]]))
        if coded := [name for name in FRA_ONLY if name in filters]:
            raise Unanswerable(f"only FRA records give the {coded[0]}")
    # "Which railroads had no deaths" asks about each one's total, and a filter is about one accident.
    is_bounded = "without" in filters or any(
        filters.get(name, ["1.."]) != ["1.."] for name in RANGES if name != "speed"
    )
    is_grouped = any(name.startswith("by_") for name in asked.features)
    if is_bounded and is_grouped and not asked.has("top", "fewest", "count") and "by" not in parts.words:
        raise Unanswerable("no query picks railroads, states or years by what they lack, or by their totals")


def _use_codes(parts: Parts, query: str, filters: dict[str, list[str]]) -> dict[str, str]:
    """Narrows a cause to the FRA's code where it can. Gives the wordings that still stand for a whole cause."""
    wordings = dict(parts.wordings)
    codes = [codes_of(wording) for wording in wordings]
    is_narrowable = query not in (*STUDIES, "side-by-side", "recommendations") and "without" not in filters
    if codes and all(codes) and is_narrowable and could_be_fra(filters) and not filters.get("causes", [])[1:]:
        filters["code"] = list(dict.fromkeys(code for own in codes for code in own))
        if query == "share" and not {"causes", "either"}.isdisjoint(filters["part"][0].split(",")):
            filters["part"][0] += ",code"
        return {}
    return {
        wording: mode
        for wording, mode in wordings.items()
        if sorted(stems_of(wording)) not in (sorted(stems_of(mode)), sorted(stems_of(label("mode", mode))))
    }


def _check_filters(query: str, filters: dict[str, list[str]]) -> None:
    taken = FILTERS if query in STUDIES else {parameter.name: parameter for parameter in find_query(query).parameters}
    for name, texts in filters.items():
        is_of_a_cause = query in STUDIES and name in ("code", "causes")  # it would narrow the whole, and not the share
        if name not in taken or (query, name) == ("compare", "fault") or is_of_a_cause:
            raise Unanswerable(f"the query {query} cannot be narrowed by {filters_in_words({name: texts})[0]}")
        try:
            taken[name].texts(texts)
        except UsageError as error:
            raise Unanswerable(str(error)) from None


def _near(parts: Parts) -> list[str]:
    """Made of what was understood, and each tried."""
    filters = {name: parts.values(name) for name in ("mode", "railroad", "state", "kind")}
    modes = phrases_of_modes()
    guesses = [
        process.extractOne(word, list(modes), scorer=fuzz.WRatio, processor=str.lower, score_cutoff=88)
        for word in list(parts.unknown.values())[:4]
    ]
    mode = next(iter([*filters.get("mode", ()), *(modes[guess[0]] for guess in guesses if guess)]), None)
    where = "".join(f" on the {name}" for name in filters.get("railroad", [])[:1])
    where += "".join(f" in {label('state', code)}" for code in filters.get("state", [])[:1] if not parts.negations)
    what = f"{filters['kind'][0]}s" if len(filters.get("kind", ())) == 1 else "accidents"
    cause = label("mode", mode).lower() if mode else "broken rail"
    questions = [f"Which accidents{where} were caused by {cause}?", f"Is {cause}{where} getting rarer?"] * bool(mode)
    questions += [
        f"What are the commonest causes of {what}{where}?",
        f"Which causes are unusually common{where}?",
        "Causes by state",
        f"Where does {cause} happen?",
    ]
    answerable = []
    for question in questions:
        with suppress(Unanswerable):
            _read(parts_of(question))
            answerable.append(question)
    return answerable[:3]
