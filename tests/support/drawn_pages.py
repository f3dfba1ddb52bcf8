"""The explorer's pages, drawn by Streamlit's AppTest."""

import html
import re

from streamlit.testing.v1 import AppTest


def draw(path, state=()):
    page = AppTest.from_string(
        f"from railcause.frontends.explorer.main import show_page\nshow_page({path!r})", default_timeout=120
    )
    page.query_params.update(state)
    return page.run()


def markup(page):
    assert not page.exception
    return " ".join(element.proto.body for element in page.main.get("html"))


def words(page):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup(page))).split())
