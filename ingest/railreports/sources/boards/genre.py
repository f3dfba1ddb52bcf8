"""Whether a text is the report of an investigation into one railway accident, in English."""

import re

from railreports.patterns import pattern
from railreports.records import Report

_COVER, _FRONT, _SAMPLE = 400, 8000, 20_000  # characters
_COVER_LINES = 12
_ENGLISH = re.compile(r"\b(?:the|of|and|was|were|that|with|from|which|had|not)\b")
_LEAST_ENGLISH = 0.04  # of the words; English prose has about 0.17
_FEWEST_WORDS = 40  # by which to judge the language
_FEWEST_RAILWAY_WORDS = 5  # in a text whose cover names another mode
_RAILWAY = pattern(
    r"(?i)\b(?:rail(?!ing)|trains?\b|tram|locomotive|derail|trolley|subway|freight|track|wagon|shunt|luas)",
    matches=["two trams"],
    rejects=["the railing"],
)
_OTHER_TRANSPORT = pattern(
    r"""
    (?i)\b(?P<mode>marine|maritime|air|aviation|aircraft|pipeline|bus|ferry|road|highway)\s+
    (?:(?:transport(?:ation)?|safety|traffic)\s+){0,2}(?:investigation|accident|incident|occurrence|inquiry|casualty)
    """,
    matches=["Marine Investigation Report", "Air transportation safety investigation"],
    rejects=["Rail transportation safety investigation"],
)
_OTHER_VEHICLE = pattern(
    r"(?i)\b(?:aircraft|aeroplane|airplane|helicopter|runway|vessel|ship|ferry|pipeline|bus|coach)\b",
    matches=["the ferry"],
    rejects=["ownership"],
)
_KINDS = {
    "an annual report": pattern(
        r"(?i)\b(?:annual|yearly) (?:\w+ )?(?:report|review|summary)|year in review|statement of intent",
        matches=["Annual Safety Report 2019"],
        rejects=["Derailment after an annual inspection"],
    ),
    "a study of several accidents": pattern(
        r"""
        (?i)\b(?:trend|thematic|class|safety issues?) (?:investigation|study|report|analysis|review)|\btrends\b
        |(?:safety|special|statistical) (?:study|research)|research (?:report|and analysis)|statistic(?:s|al summary)
        |\b(?:between|from|period) (?:\w+ )?(?:19|20)\d\d (?:and|to) (?:\w+ )?(?:19|20)\d\d
        |[ ](?:19|20)\d\d ?[-–] ?20\d\d$
        """,
        matches=["Trend Investigation: broken rails", "Signals passed at danger between 2012 and 2015"],
        rejects=["Collision between trains 2012 and 415"],
    ),
    "a news page": pattern(
        r"(?i)(?:press|news|media) (?:release|statement)|for immediate release|^\W*(?:home\W+)?(?:latest )?news\b",
        matches=["Media release", "Home > News"],
        rejects=["Release of dangerous goods at Newstead"],
    ),
}
_QUOTES_SPEAKER = pattern(
    r"""
    spokes(?:man|woman|person)|[,.]["”’] (?:[\w.]+ ){0,6}(?:said|says)|(?:said|says): ["“‘]
    |(?i:share this (?:article|story)|media (?:contact|enquiries|inquiries)|notes to editors)
    """,
    matches=["“It was luck,” the mayor said", "Share this article"],
    rejects=["The driver said that he braked"],
)
_INVESTIGATION = pattern(
    r"""
    (?i)(?:investigation|inquiry|accident|incident|final|interim|occurrence)\s+(?:\w+\s+)?report
    |report\s+(?:no\b|o[nf] |into )
    """,
    matches=["Final Report", "Report No. 4/2019", "Report on a derailment"],
    rejects=["Police report few delays"],
)


def other_genre(text: str, *, has_profile: bool) -> str | None:
    """What the text is, if its front shows it to be something else."""
    front, sample = text[:_FRONT], text[:_SAMPLE].lower()
    words = len(sample.split())
    if words >= _FEWEST_WORDS and len(_ENGLISH.findall(sample)) < _LEAST_ENGLISH * words:
        return "it is in a language other than English"
    is_railway, named = len(_RAILWAY.findall(front)), _OTHER_TRANSPORT.search(front, 0, _COVER)
    others = len(_OTHER_VEHICLE.findall(front))
    is_on_land = named and named["mode"].lower() in ("road", "highway", "bus")  # where it may have met a train
    if named and (is_railway < max(_FEWEST_RAILWAY_WORDS, others) or (has_profile and not is_on_land)):
        return f"not a report on a railroad accident, but on another mode of transport ({named['mode'].lower()})"
    if not is_railway or (not has_profile and others > 3 * is_railway):
        told = "another mode of transport" if others else "no railroad"
        return f"not a railroad accident report: it tells of {told}"
    cover = [line.strip() for line in front.partition("\f")[0].splitlines() if line.strip()][:_COVER_LINES]
    titles = [line for line in cover if sum(map(str.islower, line.split())) < 10 and not line.endswith(".")]
    for kind, mark in _KINDS.items():
        if any(map(mark.search, titles)):
            return f"not a railroad accident report, but {kind}"
    return None


def lacks_report_parts(text: str, report: Report) -> str | None:
    """Why a text that no profile claims is not taken for a report, once it has been read."""
    if _QUOTES_SPEAKER.search(text) and len(text) < _FRONT:
        return "not a railroad accident report, but a news page"
    is_titled = _INVESTIGATION.search(text, 0, 3 * _COVER)
    if not (report.date and (is_titled or report.cause)) and not (is_titled and report.cause):
        return "not a railroad accident report: it lacks the title, the date or the findings of an investigation"
    return None
