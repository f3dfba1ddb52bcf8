"""The employees of a report, one record each however they are referred to."""

import re
import sys
from collections import Counter
from dataclasses import dataclass

from msgspec.structs import replace
from rapidfuzz.distance import Levenshtein

from railreports.extract.crews.acting import has_acted
from railreports.extract.crews.mentions import PersonMention, person_mentions
from railreports.extract.scene import Line, Scene
from railreports.names.jobs import ON_TRAIN, SHORT_TITLES, singular
from railreports.records import CrewRole, Person, Report

# Stands for any train that was not in the accident.
ANOTHER_TRAIN = "another train"

_GENERAL = re.compile(r"\b(?:must|shall|(?:is|are) (?:required|to be))\b")
_CREW_LIST = re.compile(r"\b(?:in charge|manned by)\b")
_MAX_PEOPLE = 200  # far more than any report has; keeps the time linear
_YARD_CREW = frozenset({"helper", "yard helper", "yard foreman"})
_SPECIFIC = frozenset({"the", "his", "its", "their"})


@dataclass(slots=True)
class Employee:
    """A person, and what tells him from others of his role."""

    person: Person
    train: str | None = None  # a Train.number, or ANOTHER_TRAIN
    engine: str | None = None
    place: str | None = None


class Roster:
    def __init__(self, scene: Scene) -> None:
        self._scene = scene
        self.employees: list[Employee] = []
        self._by_surname: dict[str, list[Employee]] = {}
        self._posts: set[tuple[str | None, str]] = set()  # the train and title of each named member of a crew
        self._speakers: dict[int, list[Employee]] = {}
        self._outsiders: set[int] = set()
        self._misprints: dict[tuple[str, str], str] = {}
        self._in_yard = False
        lines = (line for line in scene.lines if line.sentence.section != "title")
        self.mentions = [(line, mentions) for line in lines if (mentions := self.mentions_in(line.text))]
        if scene.document.style.names_people:
            self._add_named()
            self._add_unnamed()
        else:
            self._add_actors()
        self._add_statements()

    def mentions_in(self, text: str, within: int = sys.maxsize) -> list[PersonMention]:
        """At a level crossing, a bare "driver" may be the road vehicle's."""
        mentions = self._in_their_roles(person_mentions(text, self._scene.document.style, within))
        return [
            one for one in mentions if one.title != "driver" or not _may_be_a_motorist(text, one, self._scene.report)
        ]

    def _in_their_roles(self, mentions: list[PersonMention]) -> list[PersonMention]:
        """Where a yard crew is at work, "the foreman" is its conductor and not a track gang's."""
        return [replace(one, role="conductor") if self._in_yard and one.title == "foreman" else one for one in mentions]

    def fitting(self, mention: PersonMention, train: str | None) -> list[Employee]:
        """All of the known employees whom the mention could mean."""
        if mention.name:
            return self._named(mention, mention.name)
        fitting = [e for e in self.employees[:_MAX_PEOPLE] if _fits(e, mention)]
        if train and mention.role in ON_TRAIN:
            unplaced = [e for e in fitting if not e.train and train != ANOTHER_TRAIN]
            fitting = [e for e in fitting if e.train == train] or unplaced
        return [e for e in fitting if (e.engine, e.place) == (mention.engine, mention.place) != (None, None)] or fitting

    def meant_in(self, text: str) -> list[str]:
        """The ids of those whom the text names, or gives a title that only one of them has."""
        ids, has_names = [], self._scene.document.style.names_people
        for mention in self.mentions_in(text):
            is_definite = mention.name or not has_names or (mention.determiner == "the" and not mention.plural)
            fitting = self.fitting(mention, self._train_named(mention)) if is_definite else []
            ids += [fitting[0].person.id] if len(fitting) == 1 else []
        return list(dict.fromkeys(ids))

    def people(self) -> list[Person]:
        for employee in self.employees:
            employee.person.train = None if employee.train == ANOTHER_TRAIN else employee.train
        return [employee.person for employee in self.employees]

    def speakers(self, line: Line) -> list[Employee]:
        return self._speakers.get(line.sentence.start, [])

    def speaks_of_another_train(self, line: Line) -> bool:
        return line.sentence.start in self._outsiders

    def trains_of(self, mention: PersonMention, line: Line) -> list[str]:
        """The trains that the mention's own words put the person on."""
        scene, loose = self._scene, mention.loose_train
        if mention.train:
            return [train] if (train := self._train_named(mention)) else []
        if loose == "other":
            return [ANOTHER_TRAIN]
        if loose == "same":
            return [number] if line.sentence.section != "evidence" and (number := scene.involved(line.topic)) else []
        fitting = [
            train.number
            for train in scene.report.trains
            if loose and train.number
            if loose == "each"
            or re.sub("-|bound", "", loose) in f"{train.number} {train.service} {train.direction}".lower()
        ]
        return fitting if loose == "each" or len(fitting) == 1 else []

    def _train_named(self, mention: PersonMention) -> str | None:
        if not mention.train or not (self._scene.report.trains or self._scene.document.style.names_people):
            return None
        return self._scene.involved(mention.train) or ANOTHER_TRAIN

    def identify(self, mention: PersonMention, train: str | None) -> list[Employee]:
        """Whom the mention means; an employee not yet known is added. Nobody, where it could mean several."""
        if mention.name:
            return [e for e in self._named(mention, mention.name) if train in (None, e.train) or not e.train][:1]
        on_train = mention.role in ON_TRAIN
        fitting = [
            e for e in self.employees[:_MAX_PEOPLE] if _fits(e, mention) and (not on_train or train in (None, e.train))
        ]
        exact = [e for e in fitting if (e.engine, e.place) == (mention.engine, mention.place) != (None, None)]
        fitting = exact or fitting
        if mention.plural:
            # In a report that says "engineer", "enginemen" are an engineer and his fireman.
            same_title = all(singular(e.person.title or "") == singular(mention.title) for e in fitting)
            is_pair = mention.determiner == "both" and len(fitting) == 2
            return fitting if is_pair and (same_title or singular(mention.title) != "engineman") else []
        if on_train and train in (None, ANOTHER_TRAIN) and (train or self._scene.report.trains):
            return []
        if fitting or len(self.employees) >= _MAX_PEOPLE:
            return fitting if len(fitting) == 1 else []
        return [self._add(mention, train)]

    def _named(self, mention: PersonMention, name: str) -> list[Employee]:
        name = self._misprints.get((mention.role, name), name)
        surname, title = _surname(name), mention.title.lower()
        same_role = [
            (e, e.person.name or "")
            for e in self._by_surname.get(surname, [])
            if e.person.role == mention.role or (title in SHORT_TITLES and title in (e.person.title or "").lower())
        ]
        return [e for e, known in same_role if name == known or surname == known or known.endswith(f". {name}")]

    def _add(self, mention: PersonMention, train: str | None) -> Employee:
        on_train = mention.role in ON_TRAIN
        place = None if on_train else mention.place
        title = f"{mention.title} at {place}" if place and not mention.name else mention.title
        person = Person(f"p{len(self.employees) + 1}", mention.role, mention.name, title)
        self.employees.append(Employee(person, train if on_train else None, mention.engine, place))
        if mention.name:
            self._by_surname.setdefault(_surname(mention.name), []).append(self.employees[-1])
        return self.employees[-1]

    def _add_named(self) -> None:
        named = [(line, mention) for line, mentions in self.mentions for mention in mentions if mention.name]
        counts = Counter((mention.role, mention.name or "") for _, mention in named)
        repeated = [person for person, count in counts.most_common(_MAX_PEOPLE) if count > 1]
        testifying = None  # witnesses are heard crew by crew, and only the first of a crew is given a train
        for line, mention in named:
            if counts[mention.role, mention.name or ""] == 1 and self._is_misprint(mention, repeated):
                continue
            train = next(iter(self.trains_of(mention, line)), None)
            if not train and not line.sentence.speaker and _CREW_LIST.search(line.text):
                train = self._scene.involved(line.topic) or (line.topic and ANOTHER_TRAIN)
            employee = next(iter(self.identify(mention, train)), None) or self._add(mention, train)
            self._cite(employee, line)
            employee.engine = employee.engine or mention.engine
            if mention.role not in ON_TRAIN:
                employee.place = employee.place or mention.place
                continue
            employee.train = employee.train or train or self._likely_train(mention, line, testifying)
            self._posts.add((employee.train, singular(employee.person.title or "")))
            if (mention.name or "") in (line.sentence.speaker or ""):
                testifying = employee.train

    def _likely_train(self, mention: PersonMention, line: Line, testifying: str | None) -> str | None:
        train = (testifying if line.sentence.speaker else None) or self._scene.only_train()
        taken = (train, singular(mention.title)) in self._posts
        return train if train == ANOTHER_TRAIN or mention.engine or not taken else None

    def _is_misprint(self, mention: PersonMention, repeated: list[tuple[CrewRole, str]]) -> bool:
        name = mention.name or ""
        if len(name) < 5:
            return False
        for role, usual in repeated:
            if role == mention.role and Levenshtein.distance(name, usual, score_cutoff=1) == 1:
                self._scene.warn(f"name printed as both {usual} and {name}")
                self._misprints[role, name] = usual
                return True
        return False

    def _add_unnamed(self) -> None:
        """Those who are given a train or a place come first, so that a bare title can be matched to them."""
        unnamed = [
            (line, mention)
            for line, mentions in self.mentions
            for mention in mentions
            if not mention.name and not mention.plural
            if line.sentence.section == "findings" or not (mention.role == "officer" or _GENERAL.search(line.text))
            if mention.determiner in _SPECIFIC or line.sentence.section == "cause"
        ]
        for line, mention in sorted(unnamed, key=lambda pair: not (pair[1].train or pair[1].place or pair[1].engine)):
            trains = self.trains_of(mention, line)
            if trains or mention.place or (line.sentence.section != "location" and not line.sentence.speaker):
                for train in trains or (self._scene.only_train(),):
                    for employee in self.identify(mention, train):
                        self._cite(employee, line)

    def _add_actors(self) -> None:
        """Without names, a second holder of a job is added only where the words set him apart from the first."""
        acting = [(line, one) for line, mentions in self.mentions for one in mentions if has_acted(one, line)]
        self._in_yard = any(one.title in _YARD_CREW for _, one in acting)
        for line, printed in sorted(acting, key=lambda pair: not pair[1].train):
            mention = self._in_their_roles([printed])[0]
            train = self._train_named(mention)
            if train == ANOTHER_TRAIN and mention.role in ON_TRAIN:
                continue
            fitting = self.fitting(mention, train)
            if not fitting and len(self.employees) < _MAX_PEOPLE:
                fitting = [self._add(mention, train or self._scene.only_train())]
            if len(fitting) == 1:
                employee = fitting[0]
                if mention.engine and not employee.engine:
                    employee.engine = mention.engine
                if mention.engine and mention.role not in ("brakeman", "officer", "track-worker"):
                    employee.person.title = f"{mention.engine} {mention.title}"
                employee.place = employee.place or mention.place
                self._cite(employee, line)

    def _cite(self, employee: Employee, line: Line) -> None:
        quote = self._scene.quote(line)
        if all(quote.start < known.start for known in employee.person.evidence):
            employee.person.evidence = [quote]

    def _add_statements(self) -> None:
        speaker, witnesses, is_outsider = None, list[Employee](), False
        for line in self._scene.lines:
            if not line.sentence.speaker:
                continue
            if line.sentence.speaker != speaker or speaker in line.text:
                speaker = line.sentence.speaker
                # The sentence may go on to say more of the speaker: "..., of an earlier train".
                start = line.text.find(speaker)
                mentions = self.mentions_in(speaker if start < 0 else line.text[start:], len(speaker))
                trains = [self._train(mention, line) for mention in mentions]
                witnesses = [e for pair in zip(mentions, trains, strict=True) for e in self.identify(*pair)]
                is_outsider = ANOTHER_TRAIN in (*trains, *(witness.train for witness in witnesses))
            if is_outsider:
                self._outsiders.add(line.sentence.start)
            self._speakers[line.sentence.start] = witnesses
            for witness in witnesses:
                self._cite(witness, line)
                witness.person.statements.append(self._scene.quote(line))

    def _train(self, mention: PersonMention, line: Line) -> str | None:
        if trains := self.trains_of(mention, line):
            return trains[0]
        if mention.name or mention.role not in ON_TRAIN:
            return None
        return self._scene.only_train() or self._scene.involved(line.earlier_topic)


def _may_be_a_motorist(text: str, mention: PersonMention, report: Report) -> bool:
    return report.kind == "highway crossing" or text.endswith(("car ", "motor "), 0, mention.start)


def _surname(name: str) -> str:
    return name.rsplit(". ", 1)[-1]


def _fits(employee: Employee, mention: PersonMention) -> bool:
    if employee.person.role != mention.role:
        return False
    if mention.engine and employee.engine not in (None, mention.engine):
        return False
    if mention.place and employee.place and mention.place.split()[0] != employee.place.split()[0]:
        return False
    if mention.role not in ("brakeman", "officer", "track-worker"):
        return True
    # These roles cover several jobs: a rear brakeman is not the front brakeman, but either is "the brakeman".
    known, printed = (_job(title) for title in (employee.person.title or "", mention.title))
    return known.endswith(printed) or printed.endswith(known)


def _job(title: str) -> str:
    return re.sub(r"^(?:head|forward) ", "front ", singular(title.split(" at ")[0]))
