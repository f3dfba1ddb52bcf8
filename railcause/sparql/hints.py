"""The notes on a library query's result: what it rests on, why it is empty, what is lacking, what it pools."""

from collections.abc import Callable, Collection

from railcause.common.wording import capitalised
from railcause.sparql.conditions import FRA_ONLY
from railcause.sparql.filters import FACTOR_FILTERS, FILTERS
from railcause.sparql.library import FACTS, LibraryQuery, Params
from railcause.sparql.results import Result
from railcause.sparql.years import gaps_note, held_years
from railreports.names.countries import country_code, nations
from railreports.sources import Source, declared_sources, sources_among

Ask = Callable[[str | LibraryQuery, Params, int | None], Result]  # takes a query, parameters and the most rows
NOT_RECORDED = "not recorded by this source"
_BY_YEAR = ("accidents-by-year", "causes-over-time")
_MOST_SUGGESTED = 3
_COUNTS = {2: "two", 3: "three", 4: "four", 5: "five", 6: "six", 7: "seven", 8: "eight"}


def notes_on(result: Result, entry: LibraryQuery, params: Params, ask: Ask, held: Collection[str] | None) -> list[str]:
    """`ask` runs a built-in query, and adds no notes. `held` are the sources that the store has, if that is known."""
    shared = {parameter.name for parameter in entry.parameters if parameter is FILTERS.get(parameter.name)}
    given = {name: FILTERS[name].texts(value) for name, value in params.items() if value and name in shared}
    if held is None:
        held = [str(row["source"]) for row in ask("totals", {}, None).rows] if "source" in shared else []
    sources = [source for source in held if given.get("source", [source]) == [source]]
    notes = not_recorded(given.get("mode", []), sources, is_narrated=given.get("narrated") == ["true"])
    notes += not_recorded([mode for name in ("causes", "either", "without") for mode in given.get(name, ())], sources)
    if (coded := [name for name in FRA_ONLY if name in given]) and sources != ["fra"]:
        notes.append(f"Only FRA records give the {' and the '.join(coded)}, so no other accident can match.")
    narrowing = {name: texts for name, texts in given.items() if name not in FACTOR_FILTERS}
    notes += rests_on(entry.rests_on, narrowing, ask)
    if any(country_code(place) in nations() for name in ("country", "state") for place in given.get(name, ())):
        notes.append(
            "An accident in the United Kingdom counts for a nation only where its report names the county or city."
        )
    if entry.is_about_links and "fra" in sources and given.get("narrated") != ["true"]:
        notes.append("The links that FRA narratives tell of are left out unless narrated is on.")
    if not result.bindings:
        return notes + why_empty(params, ask)
    if entry.is_built_in and entry.name in _BY_YEAR:
        years = held_years(ask("years-held", {}, None), params)
        shown = {row.get("source") for row in result.rows} if "source" in result.columns else sources
        notes += [note for source in years if source in shown for note in gaps_note(source, years[source])]
    if len(sources) < 2 or not entry.may_pool_sources(params, result.columns):
        return notes
    if entry.is_built_in:
        pooled = [str(row["pooled"]) for row in ask(entry.of_its_sources(), params, None).rows]
    else:  # it may be slow, and is not cached
        pooled = [str(row["source"]) for row in ask("totals", narrowing, None).rows]
    return notes + ([pooled_notice(pooled)] if len(pooled) > 1 else [])


def rests_on(facts: Collection[str], narrowing: Params, ask: Ask) -> list[str]:
    """In how many of the accidents that the filters leave each fact was read. Coded records are counted apart."""
    totals = {row["source"]: int(row["accidents"] or 0) for row in ask("totals", narrowing, None).rows} if facts else {}
    if not totals:
        return []
    read = {(row["fact"], row["source"]): int(row["accidents"] or 0) for row in ask("facts-read", narrowing, None).rows}
    held = sources_among([str(source) for source in totals])
    written = [source for source in held if source.form != "codes"]

    def share(fact: str, sources: list[Source], noun: str = "") -> str:
        some, every = sum(read.get((fact, one.id), 0) for one in sources), sum(totals[one.id] for one in sources)
        return f"{some:,} of {every:,}" + (f" {noun}{'s' * (every != 1)}" if noun else "")

    def sentence(fact: str) -> str:
        each = ", ".join(f"{source.short} {share(fact, [source])}" for source in written)
        parts = [share(fact, written, "report") + (f" ({each})" if written[1:] else "")] if written else []
        parts += [share(fact, [source], f"{source.short} record") for source in held if source.form == "codes"]
        return f"{capitalised(FACTS[fact])} were read in {' and '.join(parts)}."

    return [" ".join((*map(sentence, facts), "What was not read may still have happened."))]


def not_recorded(modes: list[str], sources: Collection[str], *, is_narrated: bool = False) -> list[str]:
    notes = []
    for source in declared_sources().values():
        if source.id in sources and (lacking := [mode for mode in modes if mode in source.cannot_express]):
            from railcause.graph.vocabulary import failure_modes

            names = ", ".join(failure_modes()[mode].label for mode in lacking)
            but = " Only narratives tell of it." if is_narrated and source.form == "codes" else ""
            notes.append(f"{source.short}: {names} is {NOT_RECORDED}, so its absence there says nothing.{but}")
    return notes


def pooled_notice(pooled: Collection[str]) -> str:
    ways = [f"the {source.short} {source.selects}" for source in sources_among(pooled)]
    count = _COUNTS.get(len(pooled), len(pooled))
    return f"These results pool {count} sources: {'; '.join(ways)}. Choose a source to keep them apart."


def why_empty(params: Params, ask: Ask) -> list[str]:
    given = {
        name: str(value[0] if isinstance(value, list | tuple) else value) for name, value in params.items() if value
    }
    hints = []
    if "from" in given and "to" in given and given["from"][: len(given["to"])] > given["to"]:
        hints.append(f"Nothing can match: from ({given['from']}) is later than to ({given['to']}).")
    if "issuer" in given and not ask("totals", {"issuer": given["issuer"]}, 1).bindings:
        hints.append(f"No report here is by {given['issuer']!r}. The query accidents-by-issuer lists the issuers.")
    if "railroad" in given:
        from rapidfuzz import fuzz, process

        from railreports.names.railroads import railroad_key
        from railreports.sources.fra.codes import railroad_meant

        name = railroad_meant(given["railroad"])
        known = [str(row["railroad"]) for row in ask("accidents-by-railroad", {}, None).rows]
        if name not in known:
            near = process.extract(
                name, known, scorer=fuzz.partial_ratio, processor=railroad_key, limit=_MOST_SUGGESTED,
                score_cutoff=80,
            )  # fmt: skip
            offer = f" Did you mean {' or '.join(match for match, _, _ in near)}?" if near else ""
            hints.append(f"No accident here names a railroad {name!r}.{offer}")
    return hints
