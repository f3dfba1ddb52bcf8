"""The people who acted, and what became of them."""

from railreports.extract.crews.injuries import add_injuries
from railreports.extract.crews.measures import add_measures
from railreports.extract.crews.roster import Roster
from railreports.extract.scene import Scene


def add_people(scene: Scene) -> None:
    roster = scene.shared(Roster)
    if scene.document.style.names_people:  # a bare job title may stand for several
        add_injuries(scene, roster)
    add_measures(scene, roster)
    scene.report.people = roster.people()
