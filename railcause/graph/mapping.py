"""One accident's record as RDF."""

from itertools import pairwise
from pathlib import PurePath

from railcause.common.wording import (
    accident_title,
    link_text,
    person_title,
    place_title,
    railroad_names,
    rule_title,
    signal_title,
    train_title,
)
from railcause.graph import joins
from railcause.graph.conditions import add_conditions
from railcause.graph.nodes import AccidentGraph, Node
from railcause.graph.terms import ID, railroad_iri, segment
from railcause.graph.vocabulary import concepts, failure_modes
from railreports.records import Report
from railreports.sources import issuer_of

KIND_CLASSES = {
    "head-on collision": ("HeadOnCollision", "Collision"),
    "rear-end collision": ("RearEndCollision", "Collision"),
    "side collision": ("SideCollision", "Collision"),
    "other collision": ("OtherCollision", "Collision"),
    "derailment": ("Derailment",),
    "highway crossing": ("HighwayCrossingAccident",),
    "person struck": ("PersonStruckAccident",),
    "incident": ("Incident",),
    "other": ("OtherAccident",),
}
# The worst condition named decides: "cloudy, light snow" is snow.
_WEATHER_GROUPS = {
    "sleet": ("sleet", "hail", "freezing"),
    "snow": ("snow", "blizzard"),
    "fog": ("fog", "mist", "haz", "smok"),
    "rain": ("rain", "drizzl", "shower", "thunder"),
    "cloudy": ("cloud", "overcast"),
    "clear": ("clear", "fair"),
}


def to_ntriples(report: Report) -> str:
    graph = AccidentGraph(report.id)
    _add_accident(graph, report)
    _add_trains_and_crews(graph, report)
    _add_signals(graph, report)
    _add_overruns(graph, report)
    _add_safeguards(graph, report)
    _add_recommendations(graph, report)
    _add_rules(graph, report)
    _add_findings(graph, report)
    _add_factors(graph, report)
    _add_suggestions(graph, report)
    _add_links(graph, report)
    _add_corrections(graph, report)
    graph.add_defined_classes()
    return "".join(dict.fromkeys(graph.lines))


def _weather_group(weather: str) -> str:
    return next((group for group, words in _WEATHER_GROUPS.items() if any(w in weather for w in words)), "other")


def _railroad(graph: AccidentGraph, name: str | None) -> Node | None:
    return graph.node(railroad_iri(name), "Railroad", name) if name else None


def _add_accident(graph: AccidentGraph, report: Report) -> None:
    accident = graph.accident
    accident.label(accident_title(report))
    for class_name in KIND_CLASSES.get(report.kind or "", ()):
        accident.is_a(class_name)
    accident.values(
        id=report.id, source=report.source, kind=report.kind, date=report.date, time=report.time, state=report.state,
        killed=report.killed, injured=report.injured, weather=report.weather, methodOfOperation=report.operation,
        track=report.track, statedCause=report.cause, damage=report.damage, county=report.county,
        country=report.country, issuer=issuer_of(report),
    )  # fmt: skip
    if report.date:
        year = int(report.date[:4])
        accident.values(year=year, decade=year - year % 10)
    add_conditions(accident, report)
    if report.time:
        accident.values(hour=int(report.time[:2]))
    if report.weather:
        accident.values(weatherGroup=_weather_group(report.weather))
    if report.place:
        place = place_title(report)
        accident.link("place", graph.node(f"{ID}place/{segment(place)}", "Place", place))
    accident.values(railroadNames=railroad_names(report) or None)
    for railroad in report.railroads:
        accident.link("railroad", _railroad(graph, railroad.name))

    record = graph.node(f"{accident.iri}/report", "Report")
    accident.link("reportedIn", record)
    record.values(reportNumber=report.number, fileName=PurePath(report.file).name, isRetelling=report.retelling or None)
    record.values(incidentKey=report.incident_key, reference=report.reference, url=report.url)
    for warning in report.warnings:
        record.values(warning=warning)


def _add_trains_and_crews(graph: AccidentGraph, report: Report) -> None:
    for position, train in enumerate(report.trains, 1):
        key = train.number if train.number and not graph.find("train", train.number) else f"unnamed {position}"
        node = graph.part("train", key, "Train", train_title(train))
        node.values(
            trainNumber=train.number, service=train.service, direction=train.direction, consist=train.consist,
            speed=train.speed,
        )  # fmt: skip
        node.link("belongsTo", _railroad(graph, train.railroad))
        for engine in train.engines:
            node.values(engineNumber=engine)
        graph.attest(node, train.evidence)
    for person in report.people:
        node = graph.part("crewMember", person.id, "Employee", person_title(person))
        node.is_a("CrewMember")  # deprecated, but released queries ask for it
        node.values(name=person.name, jobTitle=person.title, injury=person.injury)
        node.concept("crewRole", "crew", person.role)
        node.link("onTrain", graph.find("train", person.train))
        node.values(
            experienceYears=person.experience_years, hoursOnDuty=person.hours_on_duty, hoursAwake=person.hours_awake
        )
        graph.attest(node, person.evidence)
        graph.attest(node, person.experience_evidence, "experience")
        graph.attest(node, person.on_duty_evidence, "onDuty")
        graph.attest(node, person.awake_evidence, "awake")
        for statement in person.statements:
            node.link("statement", graph.passage(statement))


def _add_signals(graph: AccidentGraph, report: Report) -> None:
    for signal in report.signals:
        node = graph.part("signal", signal.name, "Signal", signal_title(signal.name))
        node.values(signalName=signal.name)
        node.concept("function", "function", signal.function)
        node.concept("signalType", "signal-type", signal.type)
        node.link("belongsTo", _railroad(graph, signal.railroad))
        graph.attest(node, signal.evidence)
        for position, aspect in enumerate(signal.aspects, 1):
            row = graph.node(f"{node.iri}/aspect/{position}", "Aspect")
            row.values(appearance=aspect.aspect, indicationText=aspect.indication, aspectName=aspect.name)
            node.link("aspect", row)
    for position, observation in enumerate(report.observations, 1):
        node = graph.part("observation", position, "Observation")
        node.is_a("WitnessObservation" if observation.by == "witness" else "ReportedObservation")
        node.link("ofSignal", graph.find("signal", observation.signal))
        node.concept("shown", "indication", observation.shown)
        node.values(shownAs=observation.name, hedge=observation.hedge, position=position)
        node.link("witness", graph.find("crewMember", observation.witness))
        node.link("shownTo", graph.find("train", observation.train))
        graph.attest(node, observation.evidence)
    for account, found in joins.contradictions(report).items():
        if witnessed := graph.find("observation", str(account)):
            witnessed.link("contradictedBy", graph.find("observation", str(found)))


def _add_overruns(graph: AccidentGraph, report: Report) -> None:
    for position, overrun in enumerate(report.overruns, 1):
        node = graph.part("overrun", position, "Overrun")
        node.link("passedSignal", graph.find("signal", overrun.signal))
        node.link("passedBy", graph.find("train", overrun.train))
        node.values(distanceMetres=overrun.distance_m, approachAspects=joins.approach(report, overrun))
        if driver := joins.driver(report, overrun):
            node.link("driver", graph.find("crewMember", driver.id))
        graph.attest(node, overrun.evidence)


def _add_safeguards(graph: AccidentGraph, report: Report) -> None:
    for position, installation in enumerate(report.installations, 1):
        label = " ".join(filter(None, (installation.kind, installation.name)))
        node = graph.part("installation", position, "Installation", label)
        node.is_a(installation.kind.capitalize())
        node.values(mechanism=installation.type)
        graph.attest(node, installation.evidence)
    for position, safeguard in enumerate(report.safeguards, 1):
        node = graph.part("safeguard", position, "Safeguard")
        node.concept("safeguardKind", "safeguard", safeguard.kind)
        node.concept("safeguardState", "state", safeguard.state)
        graph.attest(node, safeguard.evidence)
    if control := joins.train_control(report):
        state, telling = control
        graph.accident.values(controlState=state)
        graph.accident.link("controlSafeguard", graph.find("safeguard", str(report.safeguards.index(telling) + 1)))


def _add_recommendations(graph: AccidentGraph, report: Report) -> None:
    for name, listed in (("recommendation", report.recommendations), ("reiteration", report.reiterated)):
        for position, advice in enumerate(listed, 1):
            node = graph.part(name, position, "Recommendation")
            node.values(recommendationText=advice.text, recommendationNumber=advice.number, addressee=advice.addressee)
            node.values(isReiterated=name == "reiteration" or None)
            graph.attest(node, advice.evidence)
            for mode in advice.modes:
                node.link("addresses", failure_modes()[mode].iri)


def _add_rules(graph: AccidentGraph, report: Report) -> None:
    for cited in report.rules:
        citation = graph.part("citation", cited.id, "RuleCitation")
        citation.values(ruleText=cited.text, isViolated=cited.violated, breach=cited.breach)
        citation.concept("standardRule", "standard", cited.standard)
        graph.attest(citation, cited.evidence)
        if owner := cited.book or cited.railroad:
            book = graph.node(f"{ID}rulebook/{segment(owner)}", "RuleBook", cited.book or f"Rules of the {owner}")
            book.link("belongsTo", _railroad(graph, cited.railroad))
            label = f"{rule_title(cited)} of the {owner}"
            rule = graph.node(f"{book.iri}/{segment(cited.number)}", "OperatingRule", label)
            rule.link("inBook", book)
        else:
            rule = graph.node(f"{citation.iri}/rule", "OperatingRule", rule_title(cited))
        rule.values(ruleNumber=cited.number)
        citation.link("rule", rule)


def _add_findings(graph: AccidentGraph, report: Report) -> None:
    for position, finding in enumerate(report.findings, 1):
        node = graph.part("finding", finding.id, "Finding")
        node.values(findingText=finding.text, position=position)
        node.concept("level", "level", finding.level)
        node.link("listedUnder", graph.find("finding", finding.parent))
        graph.attest(node, finding.evidence)


def _add_factors(graph: AccidentGraph, report: Report) -> None:
    for factor in report.factors:
        mode = failure_modes()[factor.mode]
        node = graph.part("factor", factor.id, "Factor", mode.label)
        node.link("mode", mode.iri)
        node.concept("role", "role", factor.role)
        node.concept("basis", "basis", factor.basis)
        node.values(causeCode=factor.code, method=factor.method, confidence=factor.confidence)
        node.link("fromFinding", graph.find("finding", factor.finding))
        for name in factor.railroads:
            node.link("failureOf", _railroad(graph, name))
        graph.attest(node, factor.evidence)
        for name, part, keys in (
            ("involvesPerson", "crewMember", factor.people),
            ("involvesSignal", "signal", factor.signals),
            ("involvesRule", "citation", factor.rules),
            ("involvesTrain", "train", factor.trains),
        ):
            for key in keys:
                node.link(name, graph.find(part, key))
        for position in joins.misreadings(report, factor):
            node.link("misreading", graph.find("observation", str(position)))
        if factor.is_causal:
            graph.accident.link("causalOrNarratedFactor", node)
        if factor.is_counted:
            graph.accident.link("causalFactor", node)
            graph.accident.link("causalMode", mode.iri)
            graph.accident.link("causalMode", failure_modes()[mode.broader].iri if mode.broader else None)
            graph.accident.link("causalFamily", concepts("family")[mode.family].iri)
    if fatigue := joins.fatigue_finding(report):
        graph.accident.link("fatigueFactor", graph.find("factor", fatigue.id))


def _add_suggestions(graph: AccidentGraph, report: Report) -> None:
    for suggestion in report.suggestions:
        node = graph.part("suggestion", suggestion.mode, "Suggestion")
        node.link("suggestedMode", failure_modes()[suggestion.mode].iri)
        node.concept("suggestedRole", "role", suggestion.role)
        graph.attest(node, suggestion.evidence)


def _add_links(graph: AccidentGraph, report: Report) -> None:
    steps: dict[tuple[str, str], list[Node]] = {}
    for link, cause, effect in joins.causal_links(report):
        node = graph.part("link", f"{link.cause}-{link.effect}", "CausalLink")
        node.link("cause", graph.find("factor", cause.id))
        node.link("effect", graph.find("factor", effect.id))
        node.values(support=link.support, domainRule=link.rule, hedge=link.hedge, linkText=link_text(link))
        graph.attest(node, link.evidence)
        steps.setdefault((cause.mode, effect.mode), []).append(node)
    _add_chains(graph, report, steps)
    for factor, following in report.causal_steps():
        if source := graph.find("factor", factor.id):
            source.link("leadsTo", graph.find("factor", following.id) if following else graph.accident)


def _add_chains(graph: AccidentGraph, report: Report, steps: dict[tuple[str, str], list[Node]]) -> None:
    modes = failure_modes()
    for path in joins.chains(steps):
        node = graph.part("chain", ".".join(path), "CausalChain", " → ".join(modes[mode].label for mode in path))
        node.values(modePath=",".join(path), chainLength=len(path))
        node.values(endsInOverrun=joins.is_overrun(report, path[-1], steps) or None)
        for link in (link for pair in pairwise(path) for link in steps[pair]):
            node.link("step", link)
        for mode in filter(None, (path[-1], modes[path[-1]].broader, modes[path[-1]].family)):
            node.link("endsIn", modes[mode].iri)


def _add_corrections(graph: AccidentGraph, report: Report) -> None:
    for correction in report.corrections:
        node = graph.part("correction", correction.id, "Correction", correction.change)
        node.values(madeAt=correction.time, note=correction.note or None)
        if factor := graph.find("factor", correction.factor):
            node.link("corrects", factor)
            factor.values(isCorrected=True)
