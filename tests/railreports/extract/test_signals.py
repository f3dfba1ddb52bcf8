from entity_reading import SIGNALS, entities_of
from railreports.records import Aspect


def test_functions_types_and_a_table():
    report = entities_of(
        location=f"{SIGNALS} These signals are of the searchlight type. Their aspects are: "
        "Signal Aspect Indication Name "
        "6138 Yellow Be ready to stop at the home signal. Approach. 14L Red-over-red Stop. Stop-signal. "
        "Red-over-yellow Move slowly. Restricting. The tower stands north of the track."
    )
    assert [(s.name, s.function, s.type) for s in report.signals] == [
        ("6138", "approach", "searchlight"),
        ("14L", "home", "searchlight"),
    ]
    assert report.signals[0].aspects == [Aspect("Yellow", "Be ready to stop at the home signal.", "Approach")]
    assert report.signals[1].aspects == [
        Aspect("Red-over-red", "Stop.", "Stop-signal"),
        Aspect("Red-over-yellow", "Move slowly.", "Restricting"),
    ]


def test_a_row_of_a_table_may_name_a_signal_that_the_text_does_not():
    table = (
        "Signal Aspect Indication Name K71 Yellow Slow down. Approach. 14L Red Stop. Stop-signal. The line is level."
    )
    report = entities_of(location=f"{SIGNALS} Their aspects are: {table}")
    assert {signal.name: len(signal.aspects) for signal in report.signals} == {"6138": 0, "14L": 1}


def test_a_rare_look_alike_is_a_misprint():
    report = entities_of(discussion="Signal 6138 was lit. Signal 6138 was new. Signal 6188 was tall.")
    assert [s.name for s in report.signals] == ["6138", "14L"]
    assert report.warnings == ["signal number printed as both 6138 and 6188"]


def test_two_introduced_signals_stay_apart():
    report = entities_of(
        location="Automatic signal 503 is located at the bridge. Automatic signal 508 is located at the mill.",
        discussion="Signal 503 was lit. Signal 503 was new. Signal 503 was tall.",
    )
    assert [(s.name, s.function) for s in report.signals] == [("503", "block"), ("508", "block")]
    assert report.warnings == []


def test_distances_and_hand_signals_are_no_signals():
    report = entities_of(
        location="The line is straight.",
        discussion="He gave a stop signal 400 feet from the car, and saw the signal 1,200 feet away.",
    )
    assert report.signals == []


def test_an_unnumbered_signal_goes_by_its_function():
    report = entities_of(location="The train-order signal is of the upper-quadrant type.")
    assert [(s.name, s.function, s.type) for s in report.signals] == [
        ("train-order signal", "train-order", "semaphore")
    ]
