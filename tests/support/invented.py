"""Invented reports for tests. No such accidents happened."""

TEMPLATE = """INTERSTATE COMMERCE COMMISSION
INVESTIGATION NO. {number}

SUMMARY

Railroad: {railroad}
Date: {date}
Location: {place}, Ohio
Kind of accident: Derailment
Train involved: Passenger
Train number: 17
Weather: Clear
Time: 4:10 p. m.
Casualties: {injured} injured

On {date}, there was a derailment of a passenger train on the {railroad} Railroad at {place}, Ohio, which resulted
in the injury of {injured} passengers.

Description of Accident

No. 17, a west-bound passenger train, left the rails a mile short of {place}.

Discussion

{discussion}

Cause

It is found that this accident was caused by {cause}.

Dated at Washington, D. C.
"""


def report_text(**changes):
    fields = {
        "number": 8101, "railroad": "Erie", "date": "March 9, 1951", "place": "Tarnwick", "injured": 6,
        "discussion": "The train was on time.", "cause": "a broken rail",
    }  # fmt: skip
    return TEMPLATE.format(**fields | changes)


def write_report(folder, name="report.txt", **changes):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / name).write_text(report_text(**changes), "utf-8")
    return folder / name


def write_reports(folder, count):
    """That many different accidents."""
    return [
        write_report(folder, f"{n}.txt", number=8200 + n, date=f"May {n % 28 + 1}, {1930 + n // 28}", injured=n + 2)
        for n in range(count)
    ]
