from streamlit.testing.v1 import AppTest

from railcause.resources import APP


def test_the_first_page_says_that_it_shows_retellings(elsewhere):
    page = AppTest.from_file(str(APP), default_timeout=60).run()
    assert not page.exception
    assert "retellings" in page.info[0].value
