"""The things that a report speaks of: trains, rules, people, signals, safeguards and recommendations."""

from railreports.records import Report
from railreports.sources.icc.document import Document
from railreports.sources.icc.entities.injuries import add_injuries
from railreports.sources.icc.entities.installations import find_installations
from railreports.sources.icc.entities.observations import find_observations
from railreports.sources.icc.entities.people import Roster
from railreports.sources.icc.entities.quoted_rules import quoted_rules
from railreports.sources.icc.entities.recommendations import find_recommendations
from railreports.sources.icc.entities.rules import find_rules
from railreports.sources.icc.entities.safeguards import find_safeguards
from railreports.sources.icc.entities.scene import Scene
from railreports.sources.icc.entities.signals import SignalList
from railreports.sources.icc.entities.trains import add_trains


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
