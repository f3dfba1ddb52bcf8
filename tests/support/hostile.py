"""An invented report full of what a web page, Markdown or LaTeX would act on."""

import railcause
from invented import report_text

HOSTILE = "<script>alert(1)</script> $5 and $6 * * * :smile: ![x](http://127.0.0.1:9/x.png) here"


def hostile_store(path):
    """The words stand in a cause's quote, the text, the place, the railroad and a correction's note."""
    store = railcause.open_store(path, create=True)
    store.ingest(("first.txt", report_text(cause=f"a broken rail marked {HOSTILE}").encode()))
    store.ingest(("second.txt", report_text(number=8102, date="June 2, 1952", place="Obberly").encode()))
    for field in ("place", "railroads"):
        store.corrections.set_field("icc-8101", field, HOSTILE, note=HOSTILE)
    store.corrections.set_field("icc-8101", "state", None)
    return store
