import random
from urllib.parse import quote

import psutil
import pytest
from playwright.sync_api import expect

from mintri_viz import generate
from mintri_viz.engine.task import Task
from mintri_viz.work.links import query_of
from mintri_viz.work.work import Work
from tests.app.workers.test_pool import gone, until
from tests.browser.server import Server


@pytest.fixture(scope="module")
def own_server():
    """It has one worker, which is therefore the one doing the job."""
    with Server("--workers", 1) as server:
        yield server


def endless_search(new_visit, server):
    graph = generate("connected-random", 70, 1, edges=260)
    visit = new_visit(server.url)
    visit.page.goto(f"{server.url}?{query_of(Work.of_task(Task.of('minimum-fill', graph, None, {'budget': 5000})))}")
    expect(visit.page.locator("progress[value]")).to_be_visible()
    return visit


def worker_of(server):
    return psutil.Process(server.process.pid).children(recursive=True)[-1]


def button(visit, name):
    return visit.page.get_by_role("button", name=name)


def test_a_search_survives_a_rerun_freezes_nobody_and_stays_cancelled(new_visit, own_server):
    visit = endless_search(new_visit, own_server)
    worker = worker_of(own_server)

    other = new_visit(own_server.url).open()
    other.rerun(button(other, "Shuffle").click)
    assert other.last_step > 0

    visit.sidebar.get_by_text("Paste", exact=True).click()
    expect(visit.sidebar.locator("textarea")).to_be_visible()
    expect(visit.page.locator("progress[value]")).to_be_visible()
    assert not gone(worker.pid)

    button(visit, "Cancel").click()
    expect(visit.sentence).to_contain_text("You cancelled this work")
    until(lambda: gone(worker.pid))
    visit.source("Examples")
    expect(visit.sentence).to_contain_text("You cancelled this work")
    assert len(visit.names) == 70

    button(visit, "Try again").click()
    expect(visit.page.locator("progress[value]")).to_be_visible()
    worker = worker_of(own_server)
    visit.select("Example", Work.of_example("house").title)
    expect(visit.page.locator("progress")).to_have_count(0)
    until(lambda: gone(worker.pid))


def test_a_dead_worker_gives_a_message_and_the_graph_stays(new_visit, own_server):
    visit = endless_search(new_visit, own_server)
    worker_of(own_server).kill()
    expect(visit.sentence).to_contain_text("ended unexpectedly")
    assert len(visit.names) == 70
    assert "Traceback" not in own_server.log


def test_one_visitor_s_upload_is_not_on_another_s_page(new_visit):
    first = new_visit().open()
    first.rerun(lambda: first.upload("mine.txt", b"secret1 secret2\nsecret2 secret3\n"))
    assert "secret1" in first.names
    second = new_visit().open().source("Upload")
    assert "secret1" not in second.names
    assert "mine" not in second.page.inner_text("body")


@pytest.mark.parametrize("path", ["app/static/{}", "media/{}", "{}", "component/mintri_player/{}"])
def test_no_address_gives_a_file_of_the_server(new_visit, server, tmp_path, path):
    secret = tmp_path / "secret.toml"
    secret.write_text(word := f"word{random.Random(path).random()}")
    request = new_visit().context.request
    for name in (str(secret), "../" * 12 + str(secret)):
        assert word not in request.get(server.url + path.format(quote(name, safe=""))).text()


def test_an_example_s_name_cannot_be_a_path(visit, tmp_path):
    (tmp_path / "secret.toml").write_text('title = "Unlisted"\nedges = "p-q"')
    visit.open(f"?example={quote(str(tmp_path / 'secret'))}")
    expect(visit.page.get_by_role("alert")).to_contain_text("This link could not be opened")
    assert "Unlisted" not in visit.page.inner_text("body")
