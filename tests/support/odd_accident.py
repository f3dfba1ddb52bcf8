"""An invented accident whose text would break a careless writer."""

from railreports.records import Aspect, Evidence, Factor, Person, Railroad, Report, Rule, Signal, Train

QUOTE = '=cmd|"x" \x00\x0c\x1b ]]> <b>&amp; \\ it\'s\r\n\tcafé \ufffe🚂'
CLEAN_QUOTE = '=cmd|"x"     ]]> <b>&amp; \\ it\'s \n\tcafé  🚂'
RAILROAD = '@A&B "Süd" <R/R>, 100% #1|x'
_EVIDENCE = [Evidence(QUOTE, 0, len(QUOTE), "cause", 2)]

ODD = Report(
    id="icc-9", file="private/9.txt", date="1912-02-29", place="-Elm\x07]]>", cause=QUOTE,
    railroads=[Railroad(RAILROAD)], trains=[Train("007", RAILROAD, engines=["1", "2"]), Train("007"), Train(None)],
    people=[Person("p1", "engineer", "+O'Hara", train="007")], rules=[Rule("r1", "99 (a)", RAILROAD)],
    signals=[Signal('4 "R"', aspects=[Aspect("Red", "Stop")])],
    factors=[Factor("f1", "broken-rail", [], "primary", "found", _EVIDENCE, signals=['4 "R"'])],
)  # fmt: skip
