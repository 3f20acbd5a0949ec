import re

import networkx as nx
import pytest
from playwright.sync_api import expect

from mintri_viz import read_graph, write_graph
from mintri_viz.algorithms.catalogue import CATALOGUE
from mintri_viz.engine.excerpts import excerpt_of, outline_of
from mintri_viz.engine.task import Task

pytest.importorskip("numba")

GRID = write_graph(nx.convert_node_labels_to_integers(nx.grid_2d_graph(20, 30)), "edge-list").encode()


@pytest.fixture
def task(tmp_path):
    (tmp_path / "grid.txt").write_bytes(GRID)
    return Task.of("lb-triang", read_graph(tmp_path / "grid.txt"))


@pytest.fixture
def opened(visit):
    visit.open("?algorithm=lb-triang").upload("grid.txt", GRID)
    expect(visit.sentence).to_contain_text("600 vertices", timeout=120_000)
    return visit.settle()


def sentence_at(task, step):
    return excerpt_of(task, outline_of(task), step, behind=0, ahead=0).record.steps[0].text


def test_any_step_is_reached_and_outlasts_a_reload_and_the_last_is_checked(opened, task):
    outline = outline_of(task)
    assert opened.last_step == outline.last
    opened.seek(2_500)
    expect(opened.sentence).to_have_text(sentence_at(task, 2_500))
    opened.settle().press("Previous step")
    expect(opened.page).to_have_url(re.compile("step=2499$"))
    opened.reload()
    expect(opened.sentence).to_have_text(sentence_at(task, 2_499))
    opened.page.goto(opened.page.url.replace("step=2499", "step=1200"))
    expect(opened.sentence).to_have_text(sentence_at(task, 1_200))
    opened.settle().press("Last step")
    expect(opened.player.locator(".checks .holds")).to_have_count(2)
    assert opened.fill_drawn == len(outline.fill)
    expect(opened.player.locator(".readings")).to_contain_text(f"fill {len(outline.fill):,}")


def test_a_link_opens_at_its_algorithm_and_step_in_another_browser_once_that_has_the_file(opened, new_visit):
    opened.pick(CATALOGUE["mcs-m"]).seek(3_000).settle()
    expect(opened.page).to_have_url(re.compile("step=3000$"))
    other = new_visit().open(opened.page.url.removeprefix(opened.url))
    other.upload("grid.txt", GRID)
    expect(other.sentence).to_have_text(opened.sentence.text_content())
    opened.rerun(opened.sidebar.get_by_role("button", name="Shuffle").click).page.wait_for_timeout(300)
    other.open(opened.page.url.removeprefix(opened.url))
    expect(other.page.get_by_test_id("stMain")).to_contain_text("an order or options that it cannot hold")


def test_single_steps_pass_from_one_excerpt_to_the_next_and_most_send_nothing(opened, task):
    before = opened.page.evaluate("mintriChannel.outbox.count")
    walk = """async player => {
      while (Number(player.querySelector("[type=range]").value) < 450) {
        player.querySelector('[aria-label="Next step"]').click();
        await new Promise(done => setTimeout(done));
      }
    }"""
    opened.player.evaluate(walk)
    expect(opened.sentence).to_have_text(sentence_at(task, 450))
    assert 0 < opened.page.evaluate("mintriChannel.outbox.count") - before < 45


def test_the_ways_through_a_run_reach_steps_that_are_not_made_yet(opened, task):
    outline, name = outline_of(task), task.indexed.names[400]
    opened.press("Next change").settle()
    assert opened.step == outline.changes[0]
    opened.page.keyboard.press("/")
    opened.page.keyboard.type(name)
    opened.page.keyboard.press("Enter")
    opened.press(f"Go to step {outline.picks[400]}, which picks {name}")
    expect(opened.sentence).to_contain_text(f"Turn 401 goes to vertex {name}.")


def test_what_needs_every_step_states_its_limit_and_the_run_stays(opened):
    main = opened.page.get_by_test_id("stMain")
    for mode in ("Edit", "Order", "Choose", "Practise"):
        opened.press(mode)
        expect(main).to_contain_text(f"The limit for {mode} is 500 vertices and 5,000 edges.")
        expect(opened.settle().button("Watch")).to_have_attribute("aria-pressed", "true")
    opened.press("Export")
    expect(opened.page.get_by_role("dialog")).to_contain_text("The limit for an export is 500 vertices")
    opened.page.keyboard.press("Escape")
    opened.settle().pick(CATALOGUE["clique-tree"])
    expect(opened.sentence).to_contain_text("The limit for stepping through Clique tree is 500 vertices")
    opened.turn_to("Compare")
    expect(main).to_contain_text("The limit for a comparison is 500 vertices")
