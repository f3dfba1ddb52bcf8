import pytest

from railcause.frontends.sparql_server.negotiation import choose


@pytest.mark.parametrize(
    ("accept", "chosen"),
    [
        ("", "a/one"),
        ("*/*", "a/one"),
        ("B/Three; charset=utf-8", "b/three"),
        ("b/*", "b/three"),
        ("*/*, a/two", "a/two"),
        ("a/one;q=0.5, a/two ; Q=0.8", "a/two"),
        ("a/one;q=0, */*", "a/two"),
        ("a/*;q=0.1, */*;q=0.2", "b/three"),
        ("text/html, *; q=.2, */*; q=.2", "a/one"),
        ("a/two;q=nonsense", "a/two"),
        ("a/one;q=0.000", None),
        ("text/html", None),
    ],
)
def test_the_best_liked_offer_is_chosen(accept, chosen):
    assert choose(accept, ["a/one", "a/two", "b/three"]) == chosen
