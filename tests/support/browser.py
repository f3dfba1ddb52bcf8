"""The explorer in real Chromium."""

import os
import shutil
from contextlib import contextmanager
from urllib.parse import urlsplit

import pytest

from commands import RAILCAUSE, free_port, listening

PATIENCE = 90_000  # milliseconds: a loaded machine is slow, and nothing waits longer than it must
_FOLLOW_AND_WAIT = """url => new Promise(started => {
    new MutationObserver(started).observe(
        document.querySelector("[data-testid=stApp]"), {attributeFilter: ["data-test-script-state"]});
    history.pushState({}, "", url);
    dispatchEvent(new PopStateEvent("popstate"));
})"""


@contextmanager
def chromium():
    playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
    if not (program := shutil.which("chromium")):
        pytest.skip("chromium is not on the PATH")
    playwright.expect.set_options(timeout=PATIENCE)
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=program, args=["--disable-background-networking"])
        yield browser
        browser.close()


@contextmanager
def explorer(folder, *options):
    """`railcause app`, started in that folder. Yields its address."""
    port = free_port()
    environment = os.environ | {"STREAMLIT_SERVER_HEADLESS": "true"}
    with listening([*RAILCAUSE, "app", "--port", port, *options], port, cwd=folder, env=environment) as address:
        yield address


@contextmanager
def watched_page(browser, width=1280, height=800):
    """A page on which a request that would leave loopback is stopped and fails the test, as does a script's error."""
    context = browser.new_context(viewport={"width": width, "height": height})
    context.set_default_timeout(PATIENCE)
    faults = []

    def is_outside(url):
        return urlsplit(url).scheme in ("http", "https", "ws", "wss") and urlsplit(url).hostname != "127.0.0.1"

    def stop(route):
        faults.append(route.request.url)
        route.abort()

    context.route(is_outside, stop)
    page = context.new_page()
    page.on("websocket", lambda socket: is_outside(socket.url) and faults.append(socket.url))
    page.on("pageerror", lambda error: faults.append(str(error)))
    try:
        yield page
    finally:
        context.close()
    assert faults == []


def settled(page):
    """Wait until Streamlit has drawn the whole page."""
    page.locator(".rc-block h1").wait_for()
    page.locator("[data-testid=stApp][data-test-script-state=notRunning]").wait_for()
    page.wait_for_function("!document.querySelector('[data-stale=true], [data-testid=stSkeleton]')")
    assert page.locator("[data-testid=stException]").count() == 0
    return page


def visit(page, url):
    page.goto(url)
    return settled(page)


def move_to(page, url):
    """As a link does, which is far quicker than loading Streamlit again."""
    if page.url == "about:blank":
        return visit(page, url)
    page.evaluate(_FOLLOW_AND_WAIT, url)
    return settled(page)
