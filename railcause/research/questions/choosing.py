"""Which query answers what a question asks for.

A choice takes each feature that it meets. Whatever is left over makes the caller decline the question.
"""

from dataclasses import dataclass, field

from railcause.graph.vocabulary import concepts, failure_modes, modes_under
from railcause.research.questions.joining import Unanswerable
from railcause.sparql.filters import FACTOR_FILTERS
from railreports.names.countries import nations
from railreports.sources import source_named
from railreports.sources.fra.codes import railroad_meant

_AXES = (
    "state", "railroad", "decade", "year", "hour", "weather", "kind", "source", "month", "country", "issuer", "track",
    "light",
)  # fmt: skip
_WITH_CAUSES = ("state", "railroad", "decade", "hour", "weather", "kind", "source")  # each has a query causes-by-…
_SUBJECTS = {
    "years_held": "years-held", "places_known": "places-known",
    "against_code": "narrative-against-code", "ruled_out": "causes-ruled-out", "noted": "hazards-noted",
    "unfitted": "unfitted-findings", "unclassified": "unclassified-causes", "missing": "missing-fields",
    "warnings": "warnings", "observations": "signal-observations", "chain": "causal-chains", "leads": "causal-links",
    "together": "co-occurring-causes", "jobs": "crew-roles", "map": "accidents-by-location",
}  # fmt: skip
_MEASURES = ("killed", "injured", "casualties", "damage")
# These have a query of their own, which also says how sure each report is.
_OWN_LISTS = {"misread-aspect": "misread-aspects", "switch-locking": "switch-locking"}
_RANKED = "cause causal caused_by top count"
# What each query meets by its nature, besides the feature that chose it. Every query lists.
_MEETS = {
    **dict.fromkeys(
        (
            "recurring-causes", "causes-by-family", "causes-by-hfacs", "causes-ruled-out", "causal-chains",
            "causal-links", "co-occurring-causes", "hazards-noted",
        ),
        _RANKED,
    ),
    **dict.fromkeys(
        (*(f"causes-by-{axis}" for axis in (*_WITH_CAUSES, "railroad-at-fault")), "causes-over-time"),
        f"{_RANKED} compare worst more",
    ),
    **dict.fromkeys(("accidents-by-state", "accidents-by-railroad", "accidents-by-year"), "top count worst compare"),
    "ranking": "count top worst compare more caused_by",
    "side-by-side": f"{_RANKED} compare more share",
    "compare": f"{_RANKED} compare more share rest",
    "trend": "cause causal caused_by count compare more share top",
    "share": "count caused_by",
    "totals": "count",
    "accidents-by-cause": "cause causal caused_by",
    "accidents-by-location": "where",
    "crew-roles": f"{_RANKED} who crews fault",
    "crews": "who crews",
    "crew-hours": "crews",
    "signal-overruns": "crews",
    "signal-observations": "compare signals crews",
    "narrative-against-code": "cause causal compare",
    "unclassified-causes": "cause causal",
    "unfitted-findings": "findings",
    "recommendations": "later",
    "rules-cited": "top count cited",
    "rules-by-cause": "top count cited cause causal signals",
    "rule-citations": "cited",
    "safeguard-gaps": "top count gaps causal",
    "safeguard-gap-accidents": "gaps",
    "safeguard-reach": "top count reach",
    "safeguards-by-cause": "top count gaps",
}  # fmt: skip


@dataclass
class Request:
    features: set[str]  # those that no choice has met yet
    filters: dict[str, list[str]]  # a choice may add its query's own parameters
    several: set[str] = field(default_factory=set)
    contrasted: set[str] = field(default_factory=set)
    part: list[str] = field(default_factory=list)  # the filters that make the part of a share
    column: str | None = None  # the one that answers, where the query gives several figures

    def has(self, *features: str) -> bool:
        return not self.features.isdisjoint(features)

    def take(self, *features: str) -> bool:
        found = self.has(*features)
        self.features -= set(features)
        return found

    def take_measure(self) -> str | None:
        measures = [name for name in _MEASURES if self.take(name)]
        if measures:
            self.take("people")
        if {"killed", "injured"} == set(measures):
            return "casualties"
        self.features |= set(measures[1:])
        return next(iter(measures), None)

    def narrow_by_modes(self) -> None:
        """For a query about whole accidents, which has no filter `mode`."""
        if modes := self.filters.pop("mode", None):
            self.filters["either" if modes[1:] else "causes"] = modes
            self.take("causal", "caused_by")


def query_for(asked: Request) -> str:
    if asked.filters.keys() & {"causes", "without"}:
        asked.take("caused_by", "causal", "cited")
    if "causes" in asked.filters:
        asked.take("both", "together")
    if "mode" in asked.filters:
        asked.take("causal")
    if asked.filters.keys() & {"mode", "causes", "without"} and not asked.has(*_MEASURES):
        asked.take("crews")  # as in "crew fatigue"
    query = _subject(asked) or _side_by_side(asked) or _share(asked) or _breakdown(asked) or _ranking_or_list(asked)
    asked.take("list", *_MEETS.get(query, "").split(), *["caused_by"] * ("mode" in asked.filters))
    if not asked.has("more"):
        asked.take("fewer")  # the same comparison, seen from the other side
    if "railroad" in asked.filters and asked.take("fault"):
        asked.filters["fault"] = ["true"]
    return query


def _subject(asked: Request) -> str | None:
    """The queries about something other than how often causes occur."""
    filters = asked.filters
    has_mode = "mode" in filters
    if "id" in filters and asked.has("similar", "later"):
        return "similar-accidents" if asked.take("similar") or not asked.take("later") else "later-accidents"
    if asked.has("on_duty", "awake"):
        return _hours(asked)
    if asked.has("leads") and (asked.has("by_kind") or (not has_mode and "kind" in filters)) and not asked.has("chain"):
        asked.features = asked.features - {"leads"} | {"cause"}  # what leads to derailments
    if name := next((query for feature, query in _SUBJECTS.items() if asked.take(feature)), None):
        if name == "causal-chains":
            asked.take("leads")
        if name in ("years-held", "places-known"):
            asked.narrow_by_modes()
        return name
    if asked.take("recommendation"):
        return "recommendations"
    if asked.take("safeguards"):
        if asked.has("reach"):
            return "safeguard-reach"
        return (
            "safeguards-by-cause" if has_mode else "safeguard-gap-accidents" if asked.has("list") else "safeguard-gaps"
        )
    if asked.take("rules"):
        is_list = asked.has("list") and not asked.has("top")
        return "rules-by-cause" if has_mode else "rule-citations" if is_list else "rules-cited"
    if asked.has("who") or (asked.has("crews") and not has_mode):
        return "crew-roles" if has_mode or asked.has("top", "cause", "fault") else "crews"
    if asked.take("findings") and not has_mode and not asked.has("cause", "top"):
        return "findings"
    if not has_mode and not asked.has("cause") and asked.take("signals"):
        return "signals"
    if has_mode:
        asked.take("cited")
        if any("signal" in failure_modes()[mode].definition for mode in filters["mode"]):
            asked.take("signals")
    return None


def _hours(asked: Request) -> str:
    on_duty, awake = asked.take("on_duty"), asked.take("awake")
    asked.column = "hours_awake" if awake and not on_duty else "hours_on_duty" if not awake else None
    job = asked.filters.pop("job", [])
    if asked.filters.get("mode") == ["signal-not-obeyed"] and job == ["engineer"]:
        del asked.filters["mode"]
        return "signal-overruns"
    asked.narrow_by_modes()
    asked.filters |= {"only": job} if job else {}
    return "crew-hours"


def _side_by_side(asked: Request) -> str | None:
    """Two railroads, states, periods or the like. Only some filters can also pool their values."""
    filters = asked.filters
    groups = (asked.several | asked.contrasted) - {"mode", "to", "id"}
    is_compared = (asked.has("compare", "more") or asked.contrasted) and not asked.has("rest", "trend")
    groups = groups if is_compared else groups & {"railroad", "source", "issuer", "service", "from"}
    if not groups:
        return None
    if len(groups) > 1:
        raise Unanswerable("no query sets accidents side by side in two ways at once")
    by = groups.pop()
    asked.take(f"by_{by}", "by_source" if by in ("issuer", "country") else "")
    if by == "from":
        by, filters["only"] = _periods(filters.pop("from"), filters.pop("to", []))
    elif by == "railroad":
        filters["only"] = [";".join(map(railroad_meant, filters.pop(by)))]
    elif by in ("source", "service"):
        filters["only"] = [";".join(filters.pop(by))]
    elif by == "issuer":
        filters[by] = [";".join(filters[by])]
    elif by == "country" and not nations().keys().isdisjoint(filters[by]):
        by = "state" if nations().keys() >= set(filters[by]) else "nation against a country"
    if by not in (*_AXES, "service"):
        raise Unanswerable(f"no query sets accidents side by side by {by}")
    is_about_causes = asked.has("cause", "causal") or "mode" in filters
    if asked.has(*_MEASURES) or not is_about_causes:
        return _ranking(asked, by)
    filters["by"] = [by]
    return "side-by-side"


def _periods(firsts: list[str], lasts: list[str]) -> tuple[str, list[str]]:
    if firsts == lasts and all(year.isdigit() for year in firsts):
        return "year", [";".join(firsts)]
    if [f"{year[:3]}9" for year in firsts if year[3:] == "0"] == lasts and len(firsts) == len(lasts):
        return "decade", [";".join(firsts)]
    raise Unanswerable("only single years or decades can stand side by side")


def _share(asked: Request) -> str | None:
    if (
        not asked.part
        or asked.has("trend", "rest", "compare", *(f"by_{axis}" for axis in _AXES))
        or not asked.take("share")
    ):
        return None
    if not {"source", "country", "issuer"}.isdisjoint(asked.part):
        raise Unanswerable("shares are taken within each source, and not across sources or countries")
    asked.narrow_by_modes()
    causes = [name for name in ("causes", "either", "without", "code") if name in asked.filters]
    part = [name for one in asked.part for name in (causes if one in ("mode", "family") else [one])]
    asked.filters["part"] = [",".join(dict.fromkeys(part))]
    return "share"


def _ranking(asked: Request, by: str) -> str:
    filters, measure = asked.filters, asked.take_measure()
    order = "fewest" if asked.take("fewest", "fewer") else "most"
    if by in ("year", "decade", "month", "hour") and order == "most" and not asked.has("top", "worst", "more"):
        order = "name"
    if by in ("cause", "family"):
        asked.take("cause", "causal")
        modes = [failure_modes()[mode] for mode in filters.pop("mode", ())]
        if by == "cause" and len(modes) == 1:
            modes = modes_under(modes[0].id)
        elif modes and all(mode.id == mode.family for mode in modes):
            by = "family"
        elif any(mode.id == mode.family for mode in modes):
            raise Unanswerable("a family of causes cannot be ranked against a single cause")
        filters |= {"only": [";".join(mode.label for mode in modes)]} if modes else {}
    asked.narrow_by_modes()
    filters |= {"by": [by], "sort": [measure or "accidents"], "order": [order]}
    return "ranking"


def _breakdown(asked: Request) -> str | None:
    filters = asked.filters
    has_mode, is_trend = "mode" in filters, asked.has("trend")
    axes = [axis for axis in _AXES if asked.take(f"by_{axis}")]
    if asked.has("hfacs") and not axes and asked.take("hfacs"):
        return "causes-by-hfacs"
    if axes == ["decade", "year"]:
        axes.pop()
    if axes[1:]:
        raise Unanswerable("no query breaks accidents down in two ways at once")
    is_changing = is_trend or axes == ["year"]
    if axes == ["railroad"] and "railroad" not in filters and "mode" in filters:
        asked.take("rest")  # who has more than any other
    if asked.has("rest") or (asked.has("compare") and not axes and not is_changing and not asked.has(*_MEASURES)):
        asked.features |= {f"by_{axis}" for axis in axes}
        return _comparison(asked)
    by = axes[0] if axes else "year" if is_trend else "state" if asked.take("where") else None
    if by is None:
        return None
    if by == "state":
        asked.take("where")
    if by in ("year", "decade"):
        asked.take("trend")
    is_about_causes = has_mode or asked.has("cause", "causal")
    is_best_year = by == "year" and asked.has("top", "worst") and not (is_trend or asked.has("cause", "by_family"))
    if asked.has(*_MEASURES, "fewest") or is_best_year:
        return _ranking(asked, by)
    if is_about_causes and by != "year" and asked.take("share"):
        filters["by"] = [by]
        return "side-by-side"
    if by == "year" and (is_about_causes or asked.has("by_family")):
        asked.take("by_family")
        return "trend" if has_mode else "causes-over-time"
    if by == "railroad" and asked.take("fault"):
        return "causes-by-railroad-at-fault"
    if is_about_causes and by in _WITH_CAUSES:
        return f"causes-by-{by}"
    if asked.has("cause", "causal"):
        filters["by"] = [by]
        return "side-by-side"
    if not has_mode and by in ("state", "railroad", "year"):
        return f"accidents-by-{by}"
    return _ranking(asked, by)


def _comparison(asked: Request) -> str:
    """`compare` holds one group against all the rest."""
    filters = asked.filters
    if asked.contrasted - {"mode"}:
        raise Unanswerable("compare holds one group of accidents against all the rest, and not against a second group")
    if (not asked.has("rest") and "mode" in asked.contrasted) or filters.keys() <= {*FACTOR_FILTERS, "source"}:
        if len(filters.get("mode", ())) > 1:
            asked.take("compare", "more")
            return "recurring-causes"
        if "mode" in filters and not asked.has("rest"):  # less often than before
            return "trend"
        raise Unanswerable("it does not say which accidents to hold against the rest")
    return "compare"


def _ranking_or_list(asked: Request) -> str:
    filters = asked.filters
    modes = filters.get("mode", [])
    is_ranked = asked.has("top", "worst", "fewest", "more")
    is_of_causes = asked.has("cause", "by_family") or (asked.has("causal") and is_ranked) or "mode" in asked.contrasted
    is_of_causes |= len(modes) > 1 and asked.has("more")
    if is_of_causes and asked.has(*_MEASURES, "fewest"):
        return _ranking(asked, "family" if asked.take("by_family") else "cause")
    if asked.take("by_family"):
        return "causes-by-family"
    if len(modes) > 1 and asked.take("more"):
        return "recurring-causes"
    if not asked.has("cause") and (query := _by_toll(asked)):
        return query
    if not modes:
        if asked.has("cause", "causal", "fault"):
            return "accidents-by-cause" if "id" in filters else "recurring-causes"
        if asked.has("count"):
            return "totals"
        if not _by_date(asked) and not filters and not asked.has("list"):
            raise Unanswerable("it does not say what to count or list")
        return "accidents"
    is_family = set(modes) <= concepts("family").keys()
    if asked.has("count") and not asked.has("cause") and (modes[1:] or is_family):
        asked.narrow_by_modes()  # one figure, where recurring-causes would give a row for each mode
        return "totals"
    if asked.has("count") or (asked.has("top") and not asked.has("cause")):
        return "recurring-causes"
    if asked.has("cause") and not asked.has("caused_by", "list"):
        return "recurring-causes" if is_family else "causal-links"
    if not _by_date(asked) and len(modes) == 1 and modes[0] in _OWN_LISTS:
        asked.take("caused_by", "cause")
        return _OWN_LISTS[filters.pop("mode")[0]]
    return "accidents-by-cause"


def _by_toll(asked: Request) -> str | None:
    """The worst accidents, or the sum of their tolls."""
    measure = asked.take_measure()
    if not measure and not asked.has("worst"):
        return None
    asked.narrow_by_modes()
    asked.take("caused_by")
    if not asked.take("top", "worst"):
        if measure == "damage":
            asked.features.add(measure)
            return _ranking(asked, "source")
        asked.column = measure if measure != "casualties" else None
        return "totals"
    if measure == "damage":
        return "costliest-accidents"
    if measure == "casualties":
        raise Unanswerable("accidents are ranked by deaths or by injuries, and not by the two together")
    asked.filters["sort"] = [measure or "killed"]
    return "accidents"


def _by_date(asked: Request) -> bool:
    order = next((order for order in ("newest", "oldest") if asked.take(order)), None)
    asked.filters |= {"sort": [order]} if order else {}
    return bool(order)


def could_be_fra(filters: dict[str, list[str]]) -> bool:
    """Form 54 records are American, and begin in 1975."""
    sources = [source_named(source).form == "codes" for source in filters.get("source", ["fra"])]
    is_early = any(last < "1975" for last in filters.get("to", ()))
    return all(sources) and filters.get("country", ["US"]) == ["US"] and not is_early and "issuer" not in filters
