"""The time that the explorer's server takes to redraw the overview after a filter changes."""

import logging
import os
from pathlib import Path
from statistics import median
from unittest.mock import patch

from benchmarks.measure import timed
from railcause.common.resources import APP


def filter_change(store: Path, first_year: int) -> float:
    """The median of twelve changes of the first year, each of which leaves most accidents in."""
    from streamlit.testing.v1 import AppTest

    logging.disable(logging.WARNING)
    with patch.dict(os.environ, RAILCAUSE_STORE=str(store), RAILCAUSE_NO_CACHE=""):
        page = AppTest.from_file(str(APP), default_timeout=300).run()
        seconds = []
        for month in range(1, 13):  # no value twice, so none is in the result cache
            page.sidebar.text_input[0].set_value(f"{first_year}-{month:02}-01")
            seconds.append(timed(page.run)[0])
            if page.exception:
                raise RuntimeError(page.exception[0].message)
    return median(seconds)
