"""The typed records that every reader produces. An unknown value is None, never a guess and never 0."""

from typing import Literal, get_args

from msgspec import Struct, field

Kind = Literal[
    "head-on collision", "rear-end collision", "side collision", "other collision", "derailment", "highway crossing",
    "person struck", "incident", "other",
]  # fmt: skip
Section = Literal[
    "title", "summary", "opening", "location", "description", "evidence", "inspection", "discussion", "cause",
    "recommendation", "closing", "coded", "narrative", "findings",
]  # fmt: skip
Level = Literal["immediate", "causal", "contributory", "underlying", "severity", "risk", "other"]
Role = Literal["primary", "contributing", "aggravating", "ruled-out", "noted", "rejected"]
Method = Literal["cue", "model", "code", "user"]
Basis = Literal["found", "probable", "possible", "inferred", "claimed", "coded", "corrected", "narrated"]
CrewRole = Literal[
    "engineer", "fireman", "conductor", "brakeman", "flagman", "baggageman", "operator", "leverman", "signalman",
    "train-director", "dispatcher", "switchtender", "agent", "signal-maintainer", "track-worker", "car-inspector",
    "hostler", "crossing-watchman", "officer",
]  # fmt: skip
# From the most restrictive to the most permissive; "dark" is no indication at all.
Indication = Literal["dark", "stop", "stop-and-proceed", "restricting", "approach", "slow-clear", "proceed"]
PERMISSIVENESS = {indication: rank for rank, indication in enumerate(get_args(Indication))}
SignalFunction = Literal["home", "approach", "block", "train-order", "dwarf", "cab", "switch-indicator"]
SignalType = Literal["semaphore", "color-light", "position-light", "color-position-light", "searchlight", "disc"]
SafeguardKind = Literal[
    "switch-locking", "approach-locking", "time-locking", "route-locking", "block-signals", "train-control",
    "crossing-protection", "defect-detector", "vigilance-device", "derail",
]  # fmt: skip
SafeguardState = Literal["present", "absent", "ineffective", "recommended"]
StandardRule = Literal[
    "fusees", "torpedoes", "imperfect-signal", "calling-signals", "flagging-signals", "superiority", "train-register",
    "clearing-superior-trains", "yard-limits", "approaching-junctions", "flag-protection", "pushing-cars",
    "handling-switches", "train-orders", "manual-block", "automatic-block", "watching-trains", "intoxicants",
    "securing-equipment", "reading-back", "restricted-speed", "protecting-track-work", "obeying-signals",
    "movement-authority", "coupling", "setting-derails", "sounding-warnings", "using-radio", "crew-understanding",
    "reporting-defects", "speed-limits", "dispatching-from-platforms",
]  # fmt: skip

# Raised with each release that reads reports better, so that older stores are told to rebuild.
READER_EDITION = 3


class Evidence(Struct, frozen=True):
    """A passage of the stored text: `text[start:end] == quote`."""

    quote: str
    start: int
    end: int
    section: Section | None = None
    page: int | None = None


class Railroad(Struct, frozen=True):
    name: str


class Train(Struct):
    number: str | None  # "44", "Second 46", "Extra 515 West"
    railroad: str | None = None
    service: str | None = None  # "passenger", "freight", "work"...
    direction: str | None = None
    engines: list[str] = []
    consist: str | None = None
    speed: str | None = None  # as printed: "6-12 m. p. h.", "Standing"
    evidence: list[Evidence] = []


class Aspect(Struct, frozen=True):
    """One row of a signal's Aspect / Indication / Name table."""

    aspect: str
    indication: str | None = None
    name: str | None = None


class Signal(Struct):
    name: str  # "4288", "54R", or "distant signal" where it has no number
    function: SignalFunction | None = None
    type: SignalType | None = None
    railroad: str | None = None
    aspects: list[Aspect] = []
    evidence: list[Evidence] = []


class Observation(Struct):
    """What a signal showed, according to a witness or to the report itself."""

    signal: str  # a Signal.name
    shown: Indication
    by: Literal["witness", "report"]
    evidence: list[Evidence]
    witness: str | None = None  # a Person.id
    train: str | None = None  # the Train.number that it was shown to
    name: str | None = None  # the aspect's name in the report's own table: "Clear-medium"
    # Where the report only thinks it probable, or works out what the signal "should have" shown.
    hedge: Literal["probable", "expected"] | None = None


class Overrun(Struct):
    """A signal passed at stop without authority."""

    signal: str | None  # a Signal.name
    train: str | None  # a Train.number
    distance_m: float | None  # how far past the signal the train stopped, or met what it struck
    evidence: list[Evidence]


class Installation(Struct):
    kind: Literal["interlocking", "switch", "derail"]
    name: str | None = None
    type: str | None = None  # "electro-mechanical", "hand-operated"...
    evidence: list[Evidence] = []


class Safeguard(Struct):
    kind: SafeguardKind
    state: SafeguardState
    evidence: list[Evidence]


class Rule(Struct):
    """A rule that the report cites. `violated` is True where the report says so, and otherwise unknown."""

    id: str  # "r1": numbers repeat where two railroads' books are cited
    number: str
    railroad: str | None = None
    text: str | None = None
    standard: StandardRule | None = None
    violated: bool | None = None
    evidence: list[Evidence] = []
    book: str | None = None  # where it is not the railroad's own book of rules: "CROR"
    breach: Literal["stated", "inferred"] | None = None  # "inferred" from a cause of the rule's kind

    def __post_init__(self) -> None:
        # Records of store format 1 hold False for unknown, and no `breach`.
        self.violated = self.violated or None
        self.breach = "stated" if self.violated else self.breach


class Person(Struct):
    id: str  # "p1"
    role: CrewRole
    name: str | None = None
    title: str | None = None  # as printed: "Engineman", "Front Brakeman"
    train: str | None = None  # a Train.number
    injury: Literal["killed", "injured"] | None = None
    statements: list[Evidence] = []
    evidence: list[Evidence] = []  # where the report first tells of the person
    experience_years: float | None = None
    experience_evidence: list[Evidence] = []
    hours_on_duty: float | None = None  # when the accident happened
    on_duty_evidence: list[Evidence] = []
    hours_awake: float | None = None
    awake_evidence: list[Evidence] = []


class Recommendation(Struct):
    text: str
    evidence: list[Evidence]
    modes: list[str] = []  # the failure modes that it sets out to remove
    number: str | None = None  # as printed: "R01-02", "3"
    addressee: str | None = None  # as printed: "Network Rail", "the Department of Transport"


class Finding(Struct):
    """One item of a report's list of findings, in the investigator's own words."""

    id: str  # "n1"
    level: Level
    text: str
    evidence: list[Evidence]  # in several pieces where a page's head or foot interrupts it
    parent: str | None = None  # the Finding.id under which it is listed

    @property
    def is_causal(self) -> bool:
        return self.level not in ("severity", "risk", "other")


class Factor(Struct):
    """One occurrence of a failure mode in one accident."""

    id: str  # "f1"
    mode: str
    broader: list[str]
    role: Role
    basis: Basis
    evidence: list[Evidence]
    people: list[str] = []  # Person.id
    signals: list[str] = []  # Signal.name
    rules: list[str] = []  # Rule.id
    trains: list[str] = []  # Train.number
    code: str | None = None  # the FRA cause code that it was made from
    finding: str | None = None  # the Finding.id that it was read from
    railroads: list[str] = []  # whose people or equipment it was, where the record shows
    method: Method | None = None  # what gave the mode
    confidence: float | None = None  # from 0 to 1, where the learned model weighed the mode
    words: list[str] = []  # those that weighed most with the model
    cue: str | None = None  # the name of the cue that matched: "broken-rail/broke"

    @property
    def is_causal(self) -> bool:
        return self.role in ("primary", "contributing") and self.basis != "claimed"

    @property
    def is_counted(self) -> bool:
        """Whether counts of causes include it unasked: an FRA accident counts as its codes give it."""
        return self.is_causal and self.basis != "narrated"


class Suggestion(Struct):
    """What looks like a cause but lacks the evidence. It counts nowhere until a user accepts it."""

    mode: str
    role: Role
    evidence: list[Evidence]
    confidence: float | None = None


class Link(Struct):
    """One factor led to another, by the words of the report (`evidence`) or by a domain rule (`rule`)."""

    cause: str = field(name="from")
    effect: str = field(name="to")
    support: Literal["text", "rule"]
    evidence: list[Evidence] = []
    rule: str | None = None  # the rule, in words
    hedge: Literal["probable", "possible"] | None = None  # where the report is not sure that the one led to the other


class Amendment(Struct):
    """A user's correction that this record reflects. Readers make none."""

    id: str
    change: str  # in words
    time: str
    note: str = ""
    factor: str | None = None  # a Factor.id


class Report(Struct, kw_only=True):
    """All that one report says about one accident."""

    id: str
    file: str
    source: str = "icc"  # the id of a declared source
    retelling: bool = False  # the text says that it is not the investigator's own
    number: int | None = None
    incident_key: str | None = None  # the FRA's
    date: str | None = None  # YYYY-MM-DD
    time: str | None = None  # HH:MM
    place: str | None = None
    county: str | None = None
    state: str | None = None  # postal code of the state or province
    kind: Kind | None = None
    killed: int | None = None
    injured: int | None = None
    damage: int | None = None  # dollars of the day
    weather: str | None = None  # lower case, as printed: "dense fog"
    operation: str | None = None
    track: str | None = None
    cause: str | None = None
    country: str | None = None  # ISO 3166 code
    reference: str | None = None  # a board's number for the report: "R10Q0011", "14/2012"
    railroads: list[Railroad] = []
    trains: list[Train] = []
    signals: list[Signal] = []
    observations: list[Observation] = []
    installations: list[Installation] = []
    safeguards: list[Safeguard] = []
    rules: list[Rule] = []
    people: list[Person] = []
    recommendations: list[Recommendation] = []
    findings: list[Finding] = []
    factors: list[Factor] = []
    links: list[Link] = []
    warnings: list[str] = []
    corrections: list[Amendment] = []
    suggestions: list[Suggestion] = []
    overruns: list[Overrun] = []
    reiterated: list[Recommendation] = []  # those of earlier reports that this one makes again
    # The conditions that Form 54 records. docs/fra.md says where each comes from.
    speed: int | None = None  # miles an hour
    highest_speed: int | None = None
    track_type: str | None = None  # "main", "yard", "siding" or "industry"
    track_class: str | None = None  # "1" to "9", or "X" for excepted track
    tons: int | None = None
    cars_derailed: int | None = None
    hazardous_cars: int | None = None
    cars_releasing: int | None = None
    evacuated: int | None = None
    engineer_hours: float | None = None  # on duty
    conductor_hours: float | None = None
    signalled: bool | None = None
    train_control: str | None = None
    remote_control: bool | None = None
    light: str | None = None  # "dawn", "day", "dusk" or "dark"
    temperature: int | None = None  # degrees Fahrenheit
    positive_alcohol_tests: int | None = None
    positive_drug_tests: int | None = None
    milepost: str | None = None
    subdivision: str | None = None
    latitude: float | None = None
    longitude: float | None = None
    issuer: str | None = None  # a board's name; as printed, where the source is "other"
    url: str | None = None  # the address from which it came, or at which its issuer publishes it

    def causal_steps(self) -> list[tuple[Factor, Factor | None]]:
        """The why-because graph: each causal factor with what it led to, where None is the accident itself."""
        causal = {factor.id: factor for factor in self.factors if factor.is_causal}
        steps: list[tuple[Factor, Factor | None]] = []
        for factor in causal.values():
            effects = [causal[link.effect] for link in self.links if link.cause == factor.id and link.effect in causal]
            steps += [(factor, effect) for effect in effects] or [(factor, None)]
        return steps


class TrainMiles(Struct, frozen=True):
    """How far one railroad's trains ran in one month, by its FRA Form 55."""

    railroad: str  # the FRA's code
    year: int
    month: int
    miles: int
