"""The words that show what kind of accident a text tells of."""

import re

from railreports.patterns import fragment, pattern

_ROAD_VEHICLE = fragment(r"""
    (?:automobile|auto|motor[- ]?(?:truck|bus|coach|cycle)|bus|taxi(?:cab)?|pick-?up|lorry|(?-i:van|Van(?! [A-Z])|wagon)
    |(?:motor|road|highway|sport[- ]utility|passenger|combination) vehicle|tractor|semi-?trailer
    |(?:an?|with|and) (?:[\w/-]+ ){0,3}truck(?! (?:side|frame|bolster|of)))s?\b
    (?![- ](?:carrier|rack|car|part|train))
""")
_ROAD_USER = fragment(rf"""
    (?:{_ROAD_VEHICLE}|(?:truck|trailer|(?:motor|road) car|pedestrian|cyclist|motorist|motorcyclist|bicycle
    |an? (?:[\w-]+ )?(?:car|vehicle))s?\b)
""")
_PERSON = fragment(r"""
    (?:\w*worker|employee|foreman|conductor|brakeman|switchman|carman|technician|inspector|patrol\w+|guard|shunter
    |lookout|watchman|maintainer|welder|helper|contractor|supervisor|manager|driver|crew ?member|person|people
    |pedestrian|cyclist|passenger|trespasser|child|boy|girl|man|woman
    |member of (?:\w+ ){0,2}(?:staff|public))s?\b
    (?! (?:train|car|service|coach|locomotive|engine|unit|rail|van)s?\b)
""")
_STRIKE = r"(?:struck|hit|collid\w+|collision|ran into|in front of an? (?:oncoming|approaching))"
_NOT_A_HEADING = r"(?! (?:of|car|brakeman))"


def _sign(written: str, matches: list[str], rejects: list[str]) -> re.Pattern[str]:
    return pattern(written, re.IGNORECASE, matches=matches, rejects=rejects)


_SIGNS = {
    "near miss": _sign(
        r"""
        near[- ](?:miss|(?:head-on )?collision|hit)|potential (?:[\w-]+ )?collision|risk of (?:a )?collision
        |narrowly (?:avoid|miss)|avoid being (?:struck|hit)|(?:nearly|almost) (?:struck|hit|collided)
        """,
        ["Near-miss at Tarnwick", "it narrowly avoided a car"],
        ["a collision near Tarnwick"],
    ),
    "crossing": _sign(
        r"""
        \b(?:level|grade|public|private|farm|road|street|highway|foot(?:path)?|pedestrian|bridleway|worked|barrier
        |open|passive|rail(?:way|-road)|the|an?|at|on) crossing\b(?! (?:loop|of the \w+ rail))
        |(?-i:[A-Z]\w+ crossing)
        """,
        ["on a private crossing", "at Alder crossing"],
        ["while crossing the bridge", "in the crossing loop"],
    ),
    "crossing accident": _sign(
        r"""
        crossing (?:accident|collision|fatality)|collision at (?:a )?crossing
        |(?<!at a )(?<!the )(?<!rail )(?<!highway )grade[- ]crossing(?! (?:at|near|in)\b)
        |highway[/-]rail(?:road)? (?:accident|collision)
        """,
        ["Crossing collision", "Highway/Railroad Accident"],
        ["slowing to stop at a grade crossing"],
    ),
    "road user": _sign(
        rf"{_STRIKE}.{{0,120}}?\b{_ROAD_USER}|\b{_ROAD_USER}.{{0,160}}?{_STRIKE}",
        ["struck a cyclist", "a car was hit"],
        ["struck a tree"],
    ),
    "road vehicle": _sign(
        rf"""
        (?:(?:struck|hit|collided|ran into)[^.]{{0,80}}?|collision (?:with|between|of)[^.]{{0,170}}?)\b{_ROAD_VEHICLE}
        |\b{_ROAD_VEHICLE}[^.]{{0,100}}? (?:was struck|struck|collision)
        """,
        ["a collision between a train and a school bus", "a dump truck was struck"],
        ["a collision with a track motor car", "struck the rear truck of a tender"],
    ),
    "staff": _sign(
        r"\w*worker|employee|foreman|technician|tamper driver|(?<!by a )trolley|h[iy]-?rail|track (?:unit|machine)",
        ["Trackworker struck", "a hi-rail truck"],
        ["a pedestrian"],
    ),
    "harm": _sign(
        rf"""
        fatalit|fatal (?:accident|injur)|(?:serious|employee) injur|passenger accident
        |\b{_PERSON},? (?:was |were )?(?:\w+ly )?(?:struck|hit|trapped|dragged|injur|killed)
        |(?:accident|injury) (?:to|involving) an? (?:\w+ ){{0,2}}{_PERSON}
        """,
        ["Employee fatality", "Passenger trapped in doors", "Accident to a track worker"],
        ["Passenger train struck by a tree"],
    ),
    "caught": _sign(r"trapped|dragged|pulled along|injur|killed", ["he was dragged"], ["he was warned"]),
    "person struck": _sign(
        rf"""
        (?:struck|strikes?|hit|contacted|(?:collision|collided) with|tram and)
        (?: and (?:\w+ly )?(?:injured|killed))?[ ]
        (?:(?:an?|the|two|three|four) (?:(?!of |with )[\w-]+ ){{0,4}}|(?!by )\w+ )?{_PERSON}
        |\b{_PERSON}[^.]{{0,120}}?(?:
            (?:was|were|being) (?:\w+ly )?(?:struck|hit|crushed|pinned|dragged|run over
                |knocked (?:down|over)|coupled up|caught between)
            |trapped|fell\b[^.]{{0,30}} (?:between|(?:into|through) the gap)
        )
        """,
        ["struck and killed a young man", "the guard was crushed between two coaches"],
        ["struck a passenger train", "struck the rear of a passenger train"],
    ),
    "collision": _sign(
        r"""
        colli[ds]|side-?swip|\bstriking of|\bstr(?:uck|ikes?)\b|\bhits?\b|\br[au]n into|rear-ended
        |(?:made|came into) contact with|^(?:head|rear)[- ]?(?:end|on)\W*$|^side\W*$
        """,
        ["Main-track collision", "it ran into a tree", "Rear-end"],
        ["Main-track derailment", "the rear end of the train"],
    ),
    "derailment": _sign(
        r"(?<!not )(?<!no )derail(?:ment|ed|s\b)|left the (?:rails|track)|overturning of|roll-?over\b",
        ["six cars derailed"],
        ["the train was not derailed", "a split-point derail"],
    ),
    "head-on collision": _sign(
        rf"head[- ]?on\b{_NOT_A_HEADING}|head[- ]?end(?:,? (?:\w+ )?colli|\W*$)|(?:butting|frontal) collision",
        ["collided head on", "HEAD-END COLLISION"],
        ["the head-end brakeman", "the head end of the train"],
    ),
    "rear-end collision": _sign(
        rf"""
        (?:rear|tail)[- ]?end(?:ed|,? (?:\w+ )?colli|\W*$)|rear collision|from (?:the rear|behind)
        |{_STRIKE}(?: with)? (?:the|a) (?:rear|tail[- ]end|back|last (?:car|wagon)|caboose)\b
        """,
        ["Rear End Collision", "struck the rear of a standing train"],
        ["the rear end of the train derailed"],
    ),
    "side collision": _sign(
        rf"""
        side[- ]?(?:on )?(?:collision|collided|swip)|lateral collision|^side\W*$|\braking|\braked
        |into the side of (?:\w+ )?train
        |{_STRIKE}(?: with)? the (?:
            (?:side|middle|midpoint) of (?:[\w.()-]+ ){{0,9}}(?:train|movement|assignment|locomotive|extra|wagon
            |(?:rail)?car)
            |(?:\d\d|[3-9])(?:st|nd|rd|th) car  # a car in the middle can only be struck from the side
        )
        |{_STRIKE}[^.]{{0,90}} (?:that|which|as it) was (?:entering|leaving) (?:the|a) (?:siding|crossover)
        """,
        ["it sideswiped train 5", "struck the 31st car of train 5"],
        ["struck the side of the tunnel", "struck the 1st car"],
    ),
    "incident": _sign(
        r"""
        runaway|\bran away|run-back|uncontrolled (?:\w+ ){0,2}(?:movement|run)|over-?speed|over-?run
        |passed at (?:danger|red)|exceed\w* (?:\w+ ){0,2}(?:limits|authority)|overlap of authority
        |irregularit|dangerous occurrence|\bincident|unprotected|misaligned switch|unauthori[sz]ed|unsafe|safe-?working
        |partial (?:failure|collapse)
        """,
        ["Signal passed at danger", "Movement exceeds limits of authority"],
        ["Tank car leak"],
    ),
    "accident": _sign(
        r"(?:rail\w*|serious|train) accident|^(?:an )?accident\W*$", ["a serious accident"], ["an incident"]
    ),
    "blast": _sign(
        r"explo(?:sion|ded)|\bfire\b(?! (?:service|brigade|department))", ["it exploded"], ["the fire service"]
    ),
    "other": _sign(
        r"\bleak|\bfire\b|explo(?:sion|ded)|release|rupture|failure|detachment|dangerous goods?",
        ["Boiler explosion"],
        ["the fireman"],
    ),
}


_DID_NOT_HAPPEN = pattern(
    r"""
    (?i)\b(?:no|without) (?:\w+,? ){0,4}(?:derailment|collision)\b|derailment (?:damage|repair)
    |\b(?:(?:could|might|would) have|potential (?:for|to))\b[^.;]*
    """,
    matches=["No damage or derailment occurred", "it could have derailed"],
    rejects=["it did not stop, and derailed"],
)


class Signs(dict[str, int | None]):
    """Where each sign first stands in a text, sought when it is first asked for."""

    def __init__(self, text: str) -> None:
        self._text = _DID_NOT_HAPPEN.sub("", text)

    def __missing__(self, name: str) -> int | None:
        match = _SIGNS[name].search(self._text)
        self[name] = start = match.start() if match else None
        return start

    def has(self, *names: str) -> bool:
        return any(self[name] is not None for name in names)

    def first_of(self, *names: str) -> str | None:
        return min(filter(self.has, names), key=lambda name: self[name] or 0, default=None)
