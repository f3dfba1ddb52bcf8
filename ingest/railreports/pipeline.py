"""One report's text to its record: the issuer is identified first, and only then is the text read."""

import re

from railreports.errors import Refused
from railreports.records import Report
from railreports.sources import declared_sources
from railreports.sources.issuers import find_issuer

_RAILWAY = re.compile(r"(?i)\b(?:rail|trains?\b|tram|locomotive|derail|trolley|subway|freight|track)")
_OTHER_TRANSPORT = re.compile(
    r"(?i)\b(?:marine|air|aviation|aircraft|pipeline)\s+(?:transportation\s+safety\s+)?(?:investigation|accident|incident)"
)
_FRONT, _COVER = 8000, 400  # characters


def read_text(text: str, file: str = "<text>") -> Report:
    """Read one report. Raises `Refused` if the text is no accident report of a source that railcause knows."""
    issuer = find_issuer(text)
    if isinstance(issuer, str):
        *others, last = (source.short for source in declared_sources().values() if source.form != "codes")
        raise Refused(file, f"a report of {issuer}; railcause reads those of the {', '.join(others)} and {last}")
    if issuer and issuer.form == "findings":
        from railreports.sources.boards.reader import read_board

        if not _RAILWAY.search(text, 0, _FRONT) or _OTHER_TRANSPORT.search(text, 0, _COVER):
            raise Refused(file, f"a text of the {issuer.issuer}, but not a report on a railroad accident")
        return read_board(issuer.id, text, file)
    from railreports.sources.icc.reader import read_icc

    # Scans lose their mastheads, so the ICC's reader also knows its reports by their layout, and refuses all else.
    return read_icc(text, file, has_masthead=issuer is not None)
