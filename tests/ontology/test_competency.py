"""Each competency question, against what the five whole ICC reports say. The answers are model-labelled."""

import pytest

from railcause.common.resources import COMPETENCY_QUESTIONS
from railcause.sparql.library import queries_in

# Rows have semicolons between them, and the ids lack their "icc-".
ANSWERS = {
    "crews-killed": "3167 engineer; 3192 brakeman",
    "crews-officers": "2499",
    "crews-wayside": "3167 communication-failure operator; 3167 lever-error operator; "
    "3167 occupied-block-admission operator; 3543 ineffective-switch-locking leverman",
    "crews-witnesses": "engineer 3; fireman 2; agent 1; brakeman 1; conductor 1; flagman 1; operator 1",
    "modes-by-synonym": "2499; 3192; 3543",
    "modes-chains": "2499 misread-aspect; 2499 restricted-visibility; 2499 signal-lamp-out",
    "modes-inferred": "3167 communication-failure; 3167 lever-error; 3171 customary-violation; 3192 disputed-aspect; "
    "3543 disputed-aspect",
    "modes-noted": "3192 interlocking-design-flaw; 3192 restricted-visibility",
    "modes-recurring": "signal-observance 3; movement-authority 2; switch-locking 2; switch-operation 2",
    "modes-stated": "2499 signal-not-obeyed; 3167 occupied-block-admission; 3171 inadequate-protection; "
    "3192 signal-not-obeyed; 3543 signal-not-obeyed; 3543 switch-moved-under-train",
    "rules-breached": "3171 99 inferred",
    "rules-flagging": "3167 False; 3171 True",
    "rules-numbers": "Rules of the New York Central Railroad 34; Rules of the Pennsylvania Railroad 34; "
    "Rules of the Wabash Railroad 34; Timetable instructions of the Pennsylvania Railroad D1102",
    "rules-shared": "approaching-junctions 2; calling-signals 2; flag-protection 2; flagging-signals 2; fusees 2",
    "safeguards-against-causes": "2499 train-control; 3171 block-signals; 3192 train-control; 3543 route-locking; "
    "3543 switch-locking; 3543 train-control",
    "safeguards-locking": "2499 present; 3171 absent; 3171 recommended; 3543 ineffective; 3543 present",
    "safeguards-wanted": "3171 switch-locking",
    "signals-cleared": "2499; 3171; 3192; 3543",
    "signals-disputed": "2499 4288 proceed approach; 3171 switch indicator slow-clear stop; 3192 3 proceed stop; "
    "3543 54R slow-clear stop",
    "signals-misread": "2499 probable",
    "signals-overrun": "2499 4288 approach; 2499 5 home; 3192 3 home; 3543 54R None",
    "signals-types": "2499 position-light; 3167 position-light; 3167 semaphore; 3171 semaphore; 3192 color-light; "
    "3543 position-light",
}
# Those that need the facts of today's boards are asked of invented records.
INVENTED_ANSWERS = {
    "crews-experience": "raib-1 12.0 tested",
    "crews-long-awake": "raib-1 engineer 22.0 lamp",
    "rules-across-books": "calling-signals 2",
    "safeguards-asked-again": "raib-1 4 The regulator",
    "signals-passed": "raib-1 A3 6Z41 150.5",
}
LINKED_ANSWERS = {
    "modes-hedged-links": "ntsb-11 fatigue excessive-speed possible flaw; "
    "raib-11 fatigue misread-aspect probable no stop … no lock",
}
BY_STORE = {"real_five": ANSWERS, "board_facts": INVENTED_ANSWERS, "linked": LINKED_ANSWERS}


@pytest.mark.parametrize("query", queries_in(COMPETENCY_QUESTIONS), ids=lambda query: query.name)
def test_the_answer(request, query):
    (name,) = (name for name, answers in BY_STORE.items() if query.name in answers)
    store = request.getfixturevalue(name)
    rows = (" ".join(map(str, row.values())).removeprefix("icc-") for row in store.query(query).rows)
    assert "; ".join(rows) == BY_STORE[name][query.name]
