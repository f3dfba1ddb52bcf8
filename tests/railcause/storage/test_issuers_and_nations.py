"""Filters and comparisons by issuer, country and nation."""

import pytest

from board_reports import raib_text, tsb_text


def other_report(issuer, place, day):
    text = f"""{issuer}\nReport No. 1/2012\nDerailment at {place}\n{day} May 2011\n
Conclusions\nImmediate cause\nA rail broke under the train."""
    return f"{place}.txt", text.encode()


@pytest.fixture
def several(store):
    store.ingest(
        other_report("Railway Accident Investigation Unit", "Tarn", 4),
        other_report("RAILWAY ACCIDENT INVESTIGATION UNIT", "Oake", 5),
        other_report("Tarnland Rail Safety Board", "Alder", 6),
        ("raib.txt", raib_text(title="Derailment at Tarn, Fife").encode()),
        ("tsb.txt", tsb_text().encode()),
    )
    return store


def ids(store, **params):
    return sorted(row["id"] for row in store.query("accidents", params).rows)


def test_reports_that_share_a_number_stay_apart_and_an_unknown_country_stays_unknown(several):
    assert several.counts()["other"] == 3
    assert several.accident("other-2011-05-06-alder").country is None


@pytest.mark.parametrize("issuer", ["RAIU", "railway accident investigation unit"])
def test_an_issuer_goes_by_its_name_in_any_case_or_by_its_initials(several, issuer):
    assert (
        ids(several, issuer=issuer)
        == ids(several, country="Ireland")
        == ["other-2011-05-04-tarn", "other-2011-05-05-oake"]
    )
    assert ids(several, issuer="TSB") == ["tsb-R09M0901"]
    assert "lists the issuers" in several.query("accidents", {"issuer": 'No "one"'}).notes[-1]


def test_a_nation_is_a_place(several):
    assert (
        ids(several, country="Scotland")
        == ids(several, state="Scotland")
        == ids(several, country="UK")
        == ["raib-2019-07"]
    )
    assert ids(several, country="England") == []
    assert ids(several, country="Scotland,Canada") == ["raib-2019-07", "tsb-R09M0901"]
    assert [row["id"] for row in several.ask("which accidents happened in Scotland").result.rows] == ["raib-2019-07"]


def test_a_country_is_compared_with_the_other_boards(several):
    result = several.compare({"country": "IE", "mode": "broken-rail"})
    assert [(row["accidents"], row["of"], row["rest_accidents"], row["rest_of"]) for row in result.rows] == [
        (2, 2, 2, 3)
    ]
    assert "other boards' accidents" in result.notes[1]
