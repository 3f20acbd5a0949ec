import pytest
from playwright.sync_api import sync_playwright

from tests.browser import chromium
from tests.browser.server import Server
from tests.browser.visit import Visit


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        browser = chromium.launch(playwright)
        yield browser
        browser.close()


@pytest.fixture(scope="session")
def server():
    with Server() as running:
        yield running


@pytest.fixture
def new_visit(browser, server):
    """Opens fresh browser profiles. Each must end with no console error and no request to another host."""
    visits = []

    def make(url=None, **settings):
        visits.append(Visit(browser, server.url if url is None else url, **settings))
        return visits[-1]

    yield make
    crashes = sum(each.page.get_by_test_id("stException").count() for each in visits)
    for each in visits:
        each.close()
    assert [fault for each in visits for fault in each.faults] == []
    assert not crashes, server.log[-3000:]


@pytest.fixture
def visit(new_visit):
    return new_visit()
