import json
import textwrap

import pytest

from entity_reading import icc_document
from railreports import Refused, read_text

ROWS = {
    "Railroad": "Erie",
    "Date": "May 2, 1944",
    "Location": "Tarn, Pa.",
    "Kind of accident": "Rear-end collision",
    "Trains involved": "Freight : Passenger",
    "Train numbers": "Extra 310 East : Second 8",
    "Engine numbers": "310 : 2901-2902",
    "Consists": "61 cars, caboose : 9 cars",
    "Speeds": "Standing : 35 m. p. h.",
    "Operation": "Automatic block-signal system",
    "Track": "Double; tangent; level",
    "Weather": "Light rain",
    "Time": "9:40 p. m.",
    "Casualties": "12 injured",
    "Cause": "Failure to heed a flagman",
}
FIELDS = ("number", "date", "time", "place", "state", "kind", "killed", "injured")


def read(text):
    return read_text(text, "report.txt")


def opening(
    event="a derailment", where="on the Erie Railroad at Tarn, Pa.", result="the injury of 1 employee", rest=""
):
    return read(f"To the Commission: On May 2, 1931, there was {event} {where}, which resulted in {result}. {rest}")


@pytest.mark.parametrize(
    "block",
    [
        "\n".join(f"{label}: {value}" for label, value in ROWS.items()),
        "\n".join(f"{label}\n{value.replace(' :', '')}" for label, value in ROWS.items()),
        "\n".join(f"{label.upper()}: {value}" for label, value in ROWS.items()),
        "\n".join(f"| **{label}** | {value.replace(':', '|', ' : ' in value)} |" for label, value in ROWS.items()),
        " ".join([*(f"{label}:" for label in ROWS), *ROWS.values()]),
    ],
)
def test_every_layout_of_the_summary(block):
    text = f"INVESTIGATION NO. 2800 SUMMARY {block} June 30, 1944. To the Commission:"
    document, report = icc_document(text), read(text)
    assert [getattr(report, field) for field in FIELDS] == [
        2800, "1944-05-02", "21:40", "Tarn", "PA", "rear-end collision", 0, 12,
    ]  # fmt: skip
    assert (report.weather, report.track) == ("light rain", "Double; tangent; level")
    front = document.front
    assert front.fields["cause"] == document.text[slice(*front.field_spans["cause"])] == "Failure to heed a flagman"


@pytest.mark.parametrize(
    "block",
    [
        " ".join(f"{label}: {value}" for label, value in ROWS.items()),
        " ".join([*(f"{label}:" for label in ROWS), *ROWS.values()]),
        " ".join([*ROWS, *ROWS.values()]).replace(" :", ""),
    ],
)
def test_trains_come_from_the_columns(block):
    report = read(block)
    assert [(train.number, train.service, train.engines, train.consist, train.speed) for train in report.trains] == [
        ("Extra 310 East", "freight", ["310"], "61 cars, caboose", "Standing"),
        ("Second 8", "passenger", ["2901", "2902"], "9 cars", "35 m. p. h."),
    ]


@pytest.mark.parametrize(
    ("result", "killed", "injured"),
    [
        ("the death of the engineman and fireman, and the injury of twenty-one passengers", 2, 21),
        ("the death of the driver of the truck and his wife", 2, 0),
        ("the injury of 3 mail and express clerks and 1 person carried under contract", 0, 4),
        ("injuries to one hundred and four passengers and the death of a trespasser", 1, 104),
        ("the death of 1 employee and the injury of several passengers", 1, None),
        ("the injury of 9 passengers, 2 of whom later died, and 4 employees", None, 13),
        ("the death of the conductor of train No. 6 and injury to 5 others", 1, 5),
        ("the injury of 14 persons, including 3 employees", 0, 14),
        ("2 employees being killed and 7 passengers being injured", 2, 7),
        ("no deaths, but the injury of 6 passengers", 0, 6),
        ("the dxxtb of 2 employees and the injury of 6 passengers", None, 6),
        ("the death of 2 employees and the ixxuiy of 6 passengers", None, None),
        ("the death of 2 and the injury of 11 employees", 2, 11),
        ("the death of 1 employee and the serious injury of 2 employees", 1, 2),
        ("damage to 14 cars", None, None),
        ("no casualties", 0, 0),
        ("the death of 2 passengers and the yardmaster and the injury of 1 drover", 3, 1),
        ("the death of 2 passengers and a peddler and the injury of 3 employees", None, 3),
        ("the death of the fireman of each train and the injury of 3 employees", None, 3),
        ("a fire, in which three persons died and 8 were hurt", 3, 8),
        ("a fire, in which a brakeman lost his life", 1, 0),
    ],
)
def test_casualties_in_prose(result, killed, injured):
    report = opening(result=result)
    assert (report.killed, report.injured) == (killed, injured)


@pytest.mark.parametrize(
    ("event", "kind"),
    [
        ("a collision between a passenger train and a school bus", "highway crossing"),
        ("a collision between a freight train and a track motor car", "other collision"),
        ("a collision between a yard engine and a cut of cars", "other collision"),
        ("a derailment of a freight train, the wreckage of which was struck by a mail train", "derailment"),
        ("a head-on collision between two trains", "head-on collision"),
        ("an explosion of the boiler of a locomotive", "other"),
        ("an accident to a freight train", None),
    ],
)
def test_kinds(event, kind):
    assert opening(event=event).kind == kind


@pytest.mark.parametrize(
    ("where", "place", "state", "road"),
    [
        ("near Mt. Oake, W. Va., on the Virginian Railway", "Mt. Oake", "WV", "Virginian Railway"),
        ("on the Erie R. R. between Tarn and Oake Hill, N. Y.", "between Tarn and Oake Hill", "NY", "Erie Railroad"),
        ("on the Soo Line at Fond du Tarn, Wis.", "Fond du Tarn", "WI", "Soo Line Railroad"),
        ("on the Long Island Rail Road at Oake Jet., N.Y.", "Oake Jct.", "NY", "Long Island Rail Road"),
        ("on the Central of Georgia Railway 2 miles east of Tarn, Ga.", "Tarn", "GA", "Central of Georgia Railway"),
        ("on the Tarn & Oake Railway at Oake, New Mexico", "Oake", "NM", "Tarn & Oake Railway"),
        ("on the line of the Southern Pacific Company at Tarn", "Tarn", None, "Southern Pacific Railroad"),
        ("on the Central Railroad of New Jersey at Tarn, N. J.", "Tarn", "NJ", "Central Railroad of New Jersey"),
        ("on the Wabash Railway near Tarn, Ont.", "Tarn", "ON", "Wabash Railroad"),
        ("on the Wabash Railway at Elm Street, Tarn, Ill.", "Tarn", "IL", "Wabash Railroad"),
    ],
)
def test_places_and_roads(where, place, state, road):
    report = opening(where=where)
    assert (report.place, report.state, [each.name for each in report.railroads]) == (place, state, [road])


@pytest.mark.parametrize(
    ("rest", "time", "weather"),
    [
        ("A dense fog prevailed at the time of the accident, which occurred at 12.05 a.m.", "00:05", "dense fog"),
        ("It was dark and raining when the accident occurred, at about 7 p.m.", "19:00", "dark and raining"),
        ("The weather at the time was cloudy. It left Oake at 4.10 p.m.", None, "cloudy"),
        ("The track was clear at the time. It was derailed near the mill at 4.10 p.m.", "16:10", None),
        ("The weather was clear and it was dark at the time of the accident, 1:15 a. m.", "01:15", "clear"),
        ("It left Oake at 2.01 a.m. and at 2.09 a.m. left the rails. It was sleeting hard.", "02:09", "sleeting hard"),
        (
            "It was struck by the passenger train at 6.10 p.m., during a blinding snowstorm.",
            "18:10",
            "blinding snowstorm",
        ),
        ("It ran into the siding at 3.10 p.m. In a heavy fog the signal is hard to see.", None, None),
        ("Two cars were derailed and the line was cleared at 9.30 p.m.", None, None),
    ],
)
def test_time_and_weather_in_the_narrative(rest, time, weather):
    report = opening(rest=rest)
    assert (report.time, report.weather) == (time, weather)


@pytest.mark.parametrize(
    "synopsis",
    [
        "About 4:20 a.m. on March 3, 1971, a Penn Central freight train derailed at Tarn, Ohio, killing two trainmen"
        " and injuring 15 residents.",
        "On March 3, 1971, at 4:20 a.m., 31 cars of a Penn Central freight train derailed near Tarn, Ohio. Two"
        " employees were killed and 15 other persons were injured.",
        "A derailment occurred on the Penn Central at Tarn, Ohio, on March 3, 1971, at 4:20 a.m. The accident resulted"
        " in death to two and injury to fifteen crew members.",
    ],
)
def test_a_synopsis(synopsis):
    report = read(
        f"FEDERAL RAILROAD ADMINISTRATION RAILROAD ACCIDENT INVESTIGATION REPORT NO. 4170 Synopsis {synopsis}"
    )
    assert [getattr(report, field) for field in FIELDS] == [
        4170,
        "1971-03-03",
        "04:20",
        "Tarn",
        "OH",
        "derailment",
        2,
        15,
    ]
    assert report.railroads[0].name == "Penn Central"


@pytest.mark.parametrize(
    ("title", "number"),
    [
        ("STACKS ~' 1204 INTERSTATE COMMERCE COMMISSION", 1204),
        ("512 ^* REPORT OF THE DIRECTOR", 512),
        ("REPORT ON AN ACCIDENT ON MAY 2, 1931. No. 1702. June 9, 1931.", 1702),
        ("June 9; 1931 INTERSTATE COMMERCE COMMISSION", None),
    ],
)
def test_a_bare_number_and_a_date_in_figures(title, number):
    report = read(f"{title} On 5/2/31, there was a derailment on the Erie Railroad at Tarn, Pa.")
    assert (report.number, report.date) == (number, "1931-05-02")


@pytest.mark.parametrize(
    ("toll", "killed", "injured"),
    [
        ("The accident resulted in one fatality and 14 injuries.", 1, 14),
        ("There were no fatalities, but 5 passengers and the conductor suffered minor injuries.", 0, 6),
        ("The engineer was killed. A brakeman was also killed. Three others were hurt.", 2, 3),
        ("Two employees were killed. The engineer and the fireman were killed instantly.", 2, 0),
        ("No one was injured.", 0, 0),
        ("The fireman and rear brakeman were killed, and the conductor was injured.", 2, 1),
        ("The fireman and the flagman were injured; there were no fatalities.", 0, 2),
        ("No one was killed, but 4 trainmen were injured.", 0, 4),
        ("One employee was killed. No one was seriously injured.", 1, None),
    ],
)
def test_a_toll_in_later_sentences(toll, killed, injured):
    report = read(
        "FEDERAL RAILROAD ADMINISTRATION RAILROAD ACCIDENT INVESTIGATION REPORT NO. 4170 Synopsis "
        f"On March 3, 1971, two trains collided at Tarn, Mo. {toll}"
    )
    assert (report.killed, report.injured) == (killed, injured)


def test_contradictions_are_weighed_and_warned_of():
    report = read(
        "INVESTIGATION NO. 8800 REPORT NO. 2800 Inv-2800 Accident at Tarn, Pa., on May 3, 1944, caused by fog."
        " On May 2, 1944, there was a derailment on the Erie Railroad at Tarn, Pa."
        " It had stopped at Tarm. Cause It was fog."
    )
    assert (report.id, report.date) == ("icc-2800", "1944-05-02")
    assert report.warnings == [
        "report number printed as both 2800 and 8800",
        "date printed as both 1944-05-02 and 1944-05-03",
        "place printed as both Tarn and Tarm",
    ]


def test_a_text_cut_short_gives_what_it_can():
    report = read(
        "On May 2, 1931, there was a derailment on the Erie Railroad at Tarn, Pa., resulting in the death of 2"
    )
    assert (report.id, report.killed, report.injured) == ("icc-1931-05-02-tarn", None, None)
    assert "cut short" in report.warnings[0]


def test_without_number_date_or_place_the_id_comes_from_the_words():
    text = "Kind of accident: Derailment\nTrain involved: Freight\nWeather: Clear\nCause: Broken rail"
    assert read(text).id == read(text.replace("\n", "  ")).id != read(text.replace("rail", "axle")).id


def test_a_retelling_says_so_at_its_top():
    text = "On May 2, 1931, there was a derailment on the Erie Railroad at Tarn, Pa."
    assert (read(f"RETELLING: not the Commission's text. {text}").retelling, read(text).retelling) == (True, False)


@pytest.mark.parametrize(
    "text",
    [
        " \n",
        "Beat two eggs. Time: 10 minutes.",
        "On May 2, 2019, a freight train derailed near Tarn, Ohio, officials said. The Federal Railroad Administration"
        " will look into the accident.",
        "On May 2, 2019, there was a derailment near Tarn, a railroad spokesman said, resulting in delays.",
        "Erie Railroad. Train No. 5 Time 9:40 Track 2 Date daily. Not liable for delay by accident.",
    ],
)
def test_other_texts_are_refused(text):
    with pytest.raises(Refused, match=r"^report\.txt: (the text is empty|not a railroad accident report)"):
        read(text)


def labelled(corpus):
    for folder in ("icc-full", "icc-openings"):
        for gold in map(json.loads, (corpus / folder / "gold.jsonl").read_text("utf-8").splitlines()):
            yield (corpus / folder / gold["file"]).read_text("utf-8"), gold


def share_right(pairs):
    reports = [(read(text), gold) for text, gold in pairs]
    marks = [getattr(report, field) == gold[field] for report, gold in reports for field in FIELDS if field in gold]
    return sum(marks) / len(marks)


def test_the_labelled_reports(corpus):
    assert share_right(labelled(corpus)) >= 0.99


def test_wrapping_changes_nothing(corpus):
    for text, _ in labelled(corpus):
        line = " ".join(text.split())
        copies = list(map(read, (text, line, textwrap.fill(line, 47, break_long_words=False))))
        for train in (train for copy in copies for train in copy.trains):
            train.evidence = []  # quotes keep their line breaks
        assert len({repr([getattr(copy, field) for field in (*FIELDS, "railroads", "trains")]) for copy in copies}) == 1


@pytest.mark.parametrize(
    ("rest", "time"),
    [
        ("At 9.15 p. m., when running slowly, it came off the bridge and was wrecked.", "21:15"),
        ("It left Ash at 9.15 p. m., ran three miles and was wrecked.", None),
        ("At 9.15 p. m. it passed Ash, and was wrecked near Tarn.", None),
    ],
)
def test_a_time_that_opens_the_sentence_of_the_wreck(rest, time):
    assert opening(rest=rest).time == time


@pytest.mark.parametrize(
    ("printed", "track"),
    [
        ("Double; 3° curve; : Single; tangent;\n0.4 percent level\nascending grade", None),
        ("Double; tangent; 0.4 : Single; tangent;\npercent ascending level\ngrade", None),
        ("Double; tangent; Single; 1° curve;\nlevel level", None),
        ("Double; tangent : Single; 1° curve\nlevel : level", None),
        ("Double; tangent; level : Single; 1° curve; level", "Double; tangent; level : Single; 1° curve; level"),
        ("Double; tangent;\n0.4 percent ascending grade", "Double; tangent; 0.4 percent ascending grade"),
    ],
)
def test_interleaved_track_columns_give_no_track(printed, track):
    rows = ROWS | {"Track": printed}
    assert read("SUMMARY\n" + "\n".join(f"{label}: {value}" for label, value in rows.items())).track == track
