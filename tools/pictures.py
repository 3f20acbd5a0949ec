"""Photographs the running app for assets/.

python -m tools.pictures
"""

from io import BytesIO
from pathlib import Path

from PIL import Image
from playwright.sync_api import sync_playwright

from tests.browser import chromium
from tests.browser.server import Server
from tests.browser.visit import Visit

ASSETS = Path(__file__).parents[1] / "assets"

# Each picture's address, and what must be on screen.
VIEWS = {
    "explore": ("?example=lb-triang-paper&algorithm=lb-treedecomp&step=23", ".bag"),
    "compare": ("compare?example=lb-triang-paper&left=lb-triang&right=elimination-game", ".graph.second"),
    "inspect": ("inspect?example=exam-day", ".matrix"),
}


def main() -> None:
    with Server() as server, sync_playwright() as playwright:
        browser = chromium.launch(playwright)
        for name, (address, shown) in VIEWS.items():
            visit = Visit(browser, server.url).open(address, player=False)
            visit.page.locator(shown).first.wait_for()
            visit.settle().page.wait_for_timeout(500)
            picture = Image.open(BytesIO(visit.page.screenshot()))
            picture.convert("RGB").save(ASSETS / f"{name}.png", optimize=True)


if __name__ == "__main__":
    main()
