"""A question as a query and its parameters; or why not, with questions near it."""

import shlex
from contextlib import suppress
from dataclasses import dataclass, field

from rapidfuzz import fuzz, process

from railcause.common.errors import NotUnderstood, UsageError
from railcause.graph.vocabulary import failure_modes
from railcause.presentation.labels import filters_in_words, label
from railcause.research.questions.choosing import Unanswerable, query_for
from railcause.research.questions.lexicon import phrases_of_modes
from railcause.research.questions.parts import Parts, parts_of
from railcause.sparql.filters import FACTOR_FILTERS, FILTERS
from railcause.sparql.library import Params, find_query
from railcause.sparql.parameters import Value

STUDIES = {"compare": "Causes against the rest of the same source", "trend": "A cause's share, year by year"}
_COUNTED_BY = {"compare": "causes-by-source", "trend": "accidents-with-a-cause"}
_LONGEST = 500  # characters
_COLLISIONS = {"head-on collision", "rear-end collision", "side collision", "other collision"}
_BY_SEVERAL = {"state": "causes-by-state", "kind": "causes-by-kind"}


@dataclass(frozen=True)
class Interpretation:
    query: str  # a name in the library, "compare" or "trend"
    params: dict[str, Value]
    mended: dict[str, str] = field(default_factory=dict)

    @property
    def texts(self) -> dict[str, str]:
        return {name: ",".join(map(str, v)) if isinstance(v, list) else str(v) for name, v in self.params.items()}

    @property
    def in_words(self) -> str:
        title = STUDIES.get(self.query) or find_query(self.query).title
        slips = [f"“{typed}” was read as “{mended}”" for typed, mended in self.mended.items()]
        return ". ".join([title, *filters_in_words(self.texts), *slips]) + "."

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
        query, filters = _read(parts)
    except Unanswerable as why:
        words = parts.features.get(str(why))
        reason = f"no query can do what “{words}” asks" if words else why
        raise NotUnderstood(f"the question was not answered: {reason}", _near(parts)) from None
    for name, value in (adjustments or {}).items():
        texts = [
            str(text) for text in (value if isinstance(value, list | tuple) else [value]) if text not in ("", None)
        ]
        filters[name] = FILTERS[name].texts(texts) if texts and name in FILTERS else texts
    params = {name: _plain(name, texts) for name, texts in filters.items() if texts}
    return Interpretation(query, params, parts.mended)


def _plain(name: str, texts: list[str]) -> Value:
    if name == "month":
        return list(map(int, texts))
    return texts if texts[1:] else texts[0]


def _read(parts: Parts) -> tuple[str, dict[str, list[str]]]:
    if negation := next(iter(parts.negations), parts.features.get("excepting")):
        raise Unanswerable(f"no filter leaves accidents out, as “{negation}” asks")
    if parts.unknown:
        raise Unanswerable(f"railcause does not know what to make of “{'”, “'.join(parts.unknown[:4])}”")
    if "unanswerable" in parts.features:
        raise Unanswerable("unanswerable")
    filters = _tidied(parts)
    query = query_for(parts.features, filters)
    if query == "compare":
        query = _comparison(parts, filters)
    if "fault" in parts.features and "railroad" in filters:
        filters["fault"] = ["true"]
    if query == "narrative-against-code":
        filters.pop("narrated", None)
    taken = FILTERS if query in STUDIES else {parameter.name: parameter for parameter in find_query(query).parameters}
    for name, texts in filters.items():
        if name not in taken or (query, name) == ("compare", "fault"):
            raise Unanswerable(f"the query {query} cannot be narrowed by {filters_in_words({name: texts})[0]}")
        try:
            taken[name].texts(texts)
        except UsageError as error:
            raise Unanswerable(str(error)) from None
    return query, filters


def _tidied(parts: Parts) -> dict[str, list[str]]:
    filters = {name: list(values) for name, values in parts.filters.items()}
    if families := filters.pop("family", None):
        filters.setdefault("mode", families)
    if "highway crossing" in filters.get("kind", ()):  # a collision at a crossing is no collision of trains
        filters["kind"] = [kind for kind in filters["kind"] if kind not in _COLLISIONS]
    kinds = set(filters.get("kind", ()))
    if "mode" in filters and "cause" in parts.features and len(kinds) > 1 and kinds != _COLLISIONS:
        parts.features["by_kind"] = ""
    if "state" in filters:
        filters.pop("country", None)
    if len(filters.get("source", ())) > 1 or "country" in parts.contrasted:
        if len(filters.pop("source", ())) < 2:
            del filters["country"]
        parts.features["by_source"] = ""
    modes = filters.get("mode", [])
    if narrowest := [
        mode for mode in modes if not any(failure_modes()[other].family == mode != other for other in modes)
    ]:
        filters["mode"] = narrowest
    return filters


def _comparison(parts: Parts, filters: dict[str, list[str]]) -> str:
    """`compare` holds one group against all the rest, so two groups side by side are a breakdown, or nothing."""
    several = [name for name in _BY_SEVERAL if len(filters.get(name, ())) > 1 and set(filters[name]) != _COLLISIONS]
    if "rest" not in parts.features and several and parts.contrasted <= set(several):
        return _BY_SEVERAL[several[0]]
    if parts.contrasted - {"mode"}:
        raise Unanswerable("compare holds one group of accidents against all the rest, and not against a second group")
    if filters.keys() <= {*FACTOR_FILTERS, "source"}:
        if "source" in filters:
            del filters["source"]
            return "causes-by-source"
        if len(filters.get("mode", ())) > 1:
            return "recurring-causes"
        if "mode" in filters and "rest" not in parts.features:  # less often than before
            return "trend"
        raise Unanswerable("it does not say which accidents to hold against the rest")
    return "compare"


def _near(parts: Parts) -> list[str]:
    """Made of what was understood, and each tried."""
    filters, modes = parts.filters, phrases_of_modes()
    guesses = [
        process.extractOne(word, list(modes), scorer=fuzz.WRatio, processor=str.lower, score_cutoff=88)
        for word in parts.unknown[:4]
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
