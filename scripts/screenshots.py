"""Takes the screenshots of the README and docs/explorer.md, on the samples. Needs Playwright and `chromium`."""

import os
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "tests" / "support"))

from browser import chromium, explorer, settled, visit, watched_page  # noqa: E402

IMAGES = ROOT / "docs" / "images"


def main() -> None:
    os.environ.pop("RAILCAUSE_STORE", None)
    with tempfile.TemporaryDirectory() as folder, chromium() as browser, explorer(folder) as site:
        with watched_page(browser, 1520, 1045) as page:
            visit(page, site).locator(".mark-rect path").first.wait_for()
            page.screenshot(path=IMAGES / "overview.png")
        with watched_page(browser, 1280, 1240) as page:
            visit(page, f"{site}/accident?id=icc-2499").locator(".node").first.wait_for()
            page.locator(".rc-findings .rc-quote", has_text="misread").click()
            page.locator("mark.rc-focus").first.wait_for()
            settled(page).mouse.click(1270, 500)  # the page stops following the quote
            page.evaluate("document.querySelector('[data-testid=stMain]').scrollTo(0, 0)")
            page.screenshot(path=IMAGES / "accident.png")


if __name__ == "__main__":
    main()
