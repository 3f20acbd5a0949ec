"""Drives the app in an ordinary Firefox, over WebDriver BiDi. On Debian: apt-get install firefox-esr"""

import shutil

from playwright.sync_api import expect, sync_playwright

from tests.browser.server import Server
from tests.browser.visit import Visit

# No name is looked up, so Firefox reaches no other host.
OFFLINE = {"network.dns.disabled": True, "network.captive-portal-service.enabled": False}


def test_stepping_drawing_choosing_and_every_page(tmp_path):
    path = shutil.which("firefox-esr") or shutil.which("firefox")
    with Server() as server, sync_playwright() as playwright:
        browser = playwright.firefox.launch(channel="moz-firefox", executable_path=path, firefox_user_prefs=OFFLINE)
        visit = Visit(browser, server.url).open("?example=five-cycle&algorithm=lb-treedecomp")
        visit.page.keyboard.press("End")
        expect(visit.player.locator(".bag")).to_have_count(3)
        visit.page.screenshot(path=tmp_path / "explore.png")
        visit.mode("Edit").drag(visit.spot("a"), visit.spot("c"))
        expect(visit.panel).to_contain_text("5 vertices, 6 edges")
        visit.mode("Choose").rerun(lambda: visit.click("d"))
        visit.page.keyboard.press("End")
        assert visit.fill_drawn == 1
        for page, shown in {
            "compare": ".graph.twin",
            "inspect": ".matrix",
            "lessons?lesson=atoms": ".question",
        }.items():
            expect(visit.open(page, player=False).page.locator(shown).first).to_be_visible()
            visit.page.screenshot(path=tmp_path / f"{page[:7]}.png")
        assert visit.faults == []
