"""Reads the entities of the sentences under test, set in a small invented report."""

from railreports.extract.causes.argued import add_argued_causes
from railreports.extract.scene import Scene
from railreports.extract.trains.involved import add_trains
from railreports.pipeline import EXTRACTORS
from railreports.records import Railroad, Report, Train
from railreports.sources import declared_sources
from railreports.sources.icc import open_document

SIGNALS = (
    "Distant signal 6138 and home signal 14L, governing westward movements, are located 5,200 feet and 310 feet east "
    "of the tower."
)


def icc_document(text):
    return open_document(declared_sources()["icc"], text)


def invented_text(location=SIGNALS, description="Two cars left the rails.", evidence="", discussion="", closing=""):
    sections = {
        "Location and method of operation": location,
        "Description": description,
        "Summary of evidence": evidence,
        "Discussion": discussion,
        "Cause": "This accident was caused by a broken flange.",
        "Recommendation": closing,
    }
    opening = "On March 3, 1931, there was an accident on the Tarn Valley Railroad at Quillby, Ohio."
    return "\n\n".join([opening, *(f"{heading}\n\n{text}" for heading, text in sections.items() if text)])


def entities_of(trains=("31", "Extra 906 East"), railroads=("Tarn Valley Railroad",), kind="head-on collision", **text):
    """The report's entities, read after a header that holds the given trains and railroads."""
    report = Report(
        id="test",
        file="test",
        kind=kind,
        railroads=[Railroad(name) for name in railroads],
        trains=[train if isinstance(train, Train) else Train(train) for train in trains],
    )
    scene, steps = Scene(icc_document(invented_text(**text)), report), [extractor.run for extractor in EXTRACTORS]
    for run in steps[steps.index(add_trains) : steps.index(add_argued_causes)]:
        run(scene)
    return report
