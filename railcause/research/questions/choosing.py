"""Which query answers what a question asks for."""

from collections.abc import Collection

# By feature: the query about causes, and the one about accidents.
_BREAKDOWNS = {
    "by_state": ("causes-by-state", "accidents-by-state"),
    "by_railroad": ("causes-by-railroad", "accidents-by-railroad"),
    "by_decade": ("causes-by-decade", "accidents-by-year"),
    "by_hour": ("causes-by-hour", "causes-by-hour"),
    "by_weather": ("causes-by-weather", "causes-by-weather"),
    "by_kind": ("causes-by-kind", "causes-by-kind"),
    "by_source": ("causes-by-source", "totals"),
    "hfacs": ("causes-by-hfacs", "causes-by-hfacs"),
}
_SUBJECTS = {
    "years_held": "years-held", "places_known": "places-known",
    "against_code": "narrative-against-code", "ruled_out": "causes-ruled-out", "noted": "hazards-noted",
    "unfitted": "unfitted-findings", "unclassified": "unclassified-causes", "missing": "missing-fields",
    "warnings": "warnings", "observations": "signal-observations", "chain": "causal-chains", "leads": "causal-links",
    "together": "co-occurring-causes", "jobs": "crew-roles", "map": "accidents-by-location",
}  # fmt: skip
_SORTS = {"deadliest": "killed", "most_injured": "injured", "newest": "newest", "oldest": "oldest"}
# These have a query of their own, which also says how sure each report is.
_OWN_LISTS = {"misread-aspect": "misread-aspects", "switch-locking": "switch-locking"}


class Unanswerable(Exception):
    """Its message completes "The question was not answered:"."""


def query_for(features: Collection[str], filters: dict[str, list[str]]) -> str:
    """It may add a query's own parameters to the filters, or take away what the query implies."""
    asked = set(features)
    if subject := _subject(asked, filters):
        return subject
    is_about_causes = "mode" in filters or "cause" in asked
    axes = [name for name in _BREAKDOWNS if name in asked]
    if len(axes) + ("by_year" in asked and "by_decade" not in asked) > 1:
        raise Unanswerable("no query breaks accidents down in two ways at once")
    if asked & {"trend", "by_year"} and axes and axes[0] not in ("by_decade", "by_hour", "by_weather", "by_kind"):
        raise Unanswerable("no query gives a trend for each of several groups")
    if "rest" in asked or ("compare" in asked and not axes and not asked & {"trend", "by_year"}):
        return "compare"
    if axes or ("where" in asked and not asked & {"trend", "by_year"}):
        if "fault" in asked and axes == ["by_railroad"]:
            return "causes-by-railroad-at-fault"
        if not is_about_causes and asked & {"toll", "most_injured"} and axes != ["by_source"]:
            raise Unanswerable("casualties are summed only by source and by cause")
        return _BREAKDOWNS[axes[0] if axes else "by_state"][not is_about_causes]
    if asked & {"trend", "by_year"}:
        if "toll" in asked:
            raise Unanswerable("no query gives casualties year by year")
        return (
            "trend"
            if "mode" in filters
            else "causes-over-time"
            if asked & {"cause", "by_family"}
            else "accidents-by-year"
        )
    return "causes-by-family" if "by_family" in asked else _ranking_or_list(asked, filters)


def _subject(asked: set[str], filters: dict[str, list[str]]) -> str | None:
    """The queries about something other than how often causes occur."""
    has_mode = "mode" in filters
    if "id" in filters and asked & {"similar", "later"}:
        return "similar-accidents" if "similar" in asked else "later-accidents"
    if "leads" in asked and not has_mode and "kind" in filters and "chain" not in asked:
        return "recurring-causes"  # what leads to derailments
    if "leads" in asked and "by_kind" in asked:
        return "causes-by-kind"
    if name := next((query for feature, query in _SUBJECTS.items() if feature in asked), None):
        return name
    if "recommendation" in asked:
        return "recommendations"
    if "safeguards" in asked:
        if "reach" in asked:
            return "safeguard-reach"
        return "safeguards-by-cause" if has_mode else "safeguard-gap-accidents" if "list" in asked else "safeguard-gaps"
    if "rules" in asked:
        return (
            "rules-by-cause"
            if has_mode
            else "rule-citations"
            if "list" in asked and "top" not in asked
            else "rules-cited"
        )
    if "who" in asked or ("crews" in asked and not has_mode):
        return "crew-roles" if has_mode or asked & {"top", "cause", "fault"} else "crews"
    if "findings" in asked and not has_mode and not asked & {"cause", "top"}:
        return "findings"
    if "signals" in asked and not has_mode and not asked & {"cause", "caused_by", "trend", "count", "where", "gaps"}:
        return "signals"
    if unplaced := asked & ({"similar", "later", "reach", "gaps"} | (set() if has_mode else {"signals"})):
        raise Unanswerable(unplaced.pop())
    return None


def _ranking_or_list(asked: set[str], filters: dict[str, list[str]]) -> str:
    modes, sort = filters.get("mode", []), next((order for name, order in _SORTS.items() if name in asked), None)
    if not modes:
        if "cause" in asked:
            return "accidents-by-cause" if "id" in filters else "recurring-causes"
        if sort:
            filters |= {} if sort == "oldest" else {"sort": [sort]}
            return "accidents"
        if asked & {"count", "toll"}:
            return "totals"
        if "top" in asked or "fault" in asked:
            return "recurring-causes"
        if not filters and "list" not in asked:
            raise Unanswerable("it does not say what to count or list")
        return "accidents"
    if sort in ("killed", "injured") and "cause" not in asked:
        raise Unanswerable("the accidents of one cause cannot be ranked by casualties")
    if asked & {"count", "toll"} or ("top" in asked and "cause" not in asked):
        return "recurring-causes"
    if "cause" in asked and not asked & {"caused_by", "list"}:
        from railcause.graph.vocabulary import concepts

        return "recurring-causes" if set(modes) <= concepts("family").keys() else "causal-links"
    if len(modes) == 1 and modes[0] in _OWN_LISTS and sort != "newest":
        return _OWN_LISTS[filters.pop("mode")[0]]
    filters |= {"sort": ["newest"]} if sort == "newest" else {}
    return "accidents-by-cause"
