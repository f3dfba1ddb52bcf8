"""The things that a report speaks of: trains, rules, people, signals, safeguards and recommendations."""

from railreports.extract.crews.injuries import add_injuries
from railreports.extract.crews.roster import Roster
from railreports.extract.installations import find_installations
from railreports.extract.recommendations.worded import find_recommendations
from railreports.extract.rules.cited import find_rules
from railreports.extract.rules.quoted import quoted_rules
from railreports.extract.safeguards import find_safeguards
from railreports.extract.scene import Scene
from railreports.extract.signals.catalogue import SignalList
from railreports.extract.signals.observations import find_observations
from railreports.extract.trains.involved import add_trains
from railreports.records import Report
from railreports.sources.icc.document import Document


def add_entities(document: Document, report: Report) -> None:
    """Fill `report`, whose header has been read, with the entities of `document`."""
    quoted = quoted_rules(document)
    scene = Scene(document, report, [(rule.start, rule.end) for rule in quoted])
    add_trains(scene)
    report.rules = find_rules(scene, quoted)
    roster = Roster(scene)
    add_injuries(scene, roster)
    report.people = roster.people()
    signals = SignalList(scene)
    report.signals = signals.signals()
    report.observations = find_observations(scene, signals, roster)
    report.installations = find_installations(scene)
    report.recommendations = find_recommendations(document)
    report.safeguards = find_safeguards(scene)
