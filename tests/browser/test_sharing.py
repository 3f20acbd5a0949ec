import random
from itertools import pairwise

from playwright.sync_api import expect

from tests.browser.server import Server


def state_of(visit):
    """The view follows the steps, and so depends on the way to this one, until it is fitted."""
    visit.button("Fit to view").dispatch_event("click")
    return visit.step, visit.sentence.text_content(), {name: visit.spot(name) for name in visit.names[:8]}


def share(visit):
    visit.press("Share")
    return visit.page.get_by_role("dialog")


def large_graph():
    chance = random.Random(1)
    names = [f"{chance.getrandbits(100):x}" for _ in range(300)]
    return "\n".join(f"v{a} v{b}" for a, b in pairwise(names)).encode()


def test_a_link_and_a_saved_file_open_the_same_step_in_a_fresh_browser(new_visit):
    visit = new_visit().open()
    visit.rerun(lambda: visit.paste("p-q, q-r, r-s, s-t, t-p, t-u"))
    visit.rerun(lambda: visit.type_order("s, q"))
    visit.mode("Choose")
    visit.rerun(lambda: visit.click("r"))
    visit.mode("Watch").seek(6)
    assert visit.with_role("current") == ["r"]
    state = state_of(visit)
    link = share(visit).locator("code").text_content()
    with visit.page.expect_download() as download:
        visit.page.get_by_role("button", name="Save your work").click()
    assert state_of(new_visit(link).open()) == state
    other = new_visit().open()
    other.rerun(lambda: other.upload(download.value.suggested_filename, download.value.path().read_bytes()))
    assert state_of(other) == state


def test_a_graph_too_large_for_a_link_is_offered_as_a_file_and_outlives_a_reload(visit):
    visit.open("?algorithm=mcs")
    visit.rerun(lambda: visit.upload("large.txt", large_graph()))
    state = state_of(visit.seek(7))
    expect(share(visit)).to_contain_text("too large for a link")
    expect(visit.page.get_by_role("button", name="Save your work")).to_be_visible()
    visit.page.reload()
    expect(visit.sentence).to_have_text(state[1])
    assert state_of(visit.settle()) == state


def test_an_open_page_comes_back_with_its_graph_after_a_restart(new_visit, tmp_path):
    (tmp_path / "first.txt").write_text("a b\nb c\nc d\nd a\n")
    with Server(tmp_path / "first.txt") as server:
        visit = new_visit(server.url).open()
        assert visit.names == list("abcd")
        visit.rerun(lambda: visit.paste("p-q, q-r, r-s, s-t, t-p"))
        state = state_of(visit.seek(4))
        token = visit.page.get_attribute("body", "data-visit")
        server.stop()
        server.start()
        expect(visit.page.locator("body")).not_to_have_attribute("data-visit", token)
        expect(visit.sentence).to_have_text(state[1])
        assert state_of(visit.settle()) == state
        visit.rerun(lambda: visit.type_order("t"))
        assert visit.seek(1).with_role("current") == ["t"]
        visit.page.goto("about:blank")
    outage = ("_stcore", "ERR_CONNECTION", "server is not responding")
    visit.faults = [fault for fault in visit.faults if not any(sign in fault for sign in outage)]
