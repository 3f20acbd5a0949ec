"""What the player's pictures show, beyond the roles that the other tests read."""

import re

import networkx as nx
from playwright.sync_api import expect

from mintri_viz import write_graph
from mintri_viz.core.roles import ROLES
from mintri_viz.render.style import palette
from mintri_viz.render.web import bundle

# For each split of a tree that is shown in part: whether the new bag lies within the pane.
FOLLOWED = """(player) => Array.from({length: Number(player.querySelector("[type=range]").max)}).flatMap(() => {
  player.querySelector('[aria-label="Next step"]').click();
  if (!player.querySelector(".tree .footnote").textContent.includes("bags")) return [];
  if (!player.querySelector(".pseudocode [aria-current]").textContent.startsWith("split")) return [];
  const pane = player.querySelector(".tree").getBoundingClientRect();
  const box = player.querySelector('.bag[data-roles~="new-bag"]')?.getBoundingClientRect();
  return [!!box && box.left > pane.left && box.right < pane.right && box.top > pane.top && box.bottom < pane.bottom];
})"""
# The names of the vertices that another vertex's label covers.
COVERED = """(labels) => [...labels[0].closest(".graph").querySelectorAll(".vertex")].filter((vertex) => {
  const { x, y, width } = vertex.getBoundingClientRect();
  const [across, down] = [x + width / 2, y + width / 2];
  return labels.filter((label) => !vertex.contains(label)).map((label) => label.getBoundingClientRect()).some(
    (box) => Math.hypot(Math.max(box.left - across, 0, across - box.right),
                        Math.max(box.top - down, 0, down - box.bottom)) < 0.4 * width);
}).map((vertex) => vertex.dataset.name)"""


def test_the_player_has_a_stroke_for_each_sign_of_a_vertex():
    signs = {look.sign for name, look in palette.LOOKS.items() if look.sign and ROLES[name].target == "vertex"}
    assert signs == set(re.findall(r'^  "(.)": \[\[', bundle.script(), re.MULTILINE))


def test_each_vertex_is_painted_in_its_look_and_its_tooltip_follows_the_step(visit):
    visit.open("?example=five-cycle&algorithm=mcs-m")
    visit.page.mouse.move(*visit.spot("a"))
    expect(visit.vertex("a")).to_have_attribute("title", "a, weight 0")
    while visit.with_role("current") != ["a"]:
        visit.player.press("ArrowRight")
    expect(visit.vertex("a")).to_have_attribute("title", re.compile("^a, number α=5"))
    painted = """(player, [x, y]) => [...player.querySelectorAll(".bodies path")]
      .filter((path) => path.isPointInFill(new DOMPoint(x, y).matrixTransform(path.getScreenCTM().inverse())))
      .map((path) => path.getAttribute("fill"))"""
    assert visit.player.evaluate(painted, visit.spot("a")) == ["var(--blue)"]
    assert visit.player.evaluate(painted, visit.spot("c")) == ["var(--paper)"]


def test_a_tree_too_large_for_its_pane_keeps_the_new_bag_in_view(new_visit):
    visit = new_visit(reduced_motion="reduce").open("?algorithm=lb-treedecomp")
    visit.rerun(lambda: visit.paste(write_graph(nx.cycle_graph(24), "edge-list")))
    followed = visit.player.evaluate(FOLLOWED)
    assert len(followed) > 5
    assert all(followed)


def test_a_tree_edge_is_chosen_by_its_line_or_by_its_label(visit):
    visit.open("?example=five-cycle&algorithm=atom-tree").mode("Practise")
    while "merge" not in visit.sentence.text_content():
        visit.rerun(lambda: visit.press("Show me")).player.press("End")
    asked = visit.player.locator(".narration .keyboard-only")
    expect(asked).to_have_count(2)
    visit.player.locator(".link").first.click()
    line = visit.player.locator("path[data-link]").last
    below_the_upper_bag = """(path) => {
      const { x, y } = path.getPointAtLength(0.35 * path.getTotalLength()).matrixTransform(path.getScreenCTM());
      return [x, y];
    }"""
    visit.page.mouse.click(*line.evaluate(below_the_upper_bag))
    expect(asked.and_(visit.player.locator('[aria-pressed="true"]'))).to_have_count(2)


def test_in_a_dense_drawing_labels_cover_edges_and_not_vertices(visit):
    visit.open("?algorithm=mcs-m")
    visit.rerun(lambda: visit.paste(write_graph(nx.gnm_random_graph(30, 90, seed=1), "edge-list"))).press("Last step")
    labels = visit.player.locator(".aside")
    expect(labels).to_have_count(30)
    assert labels.evaluate_all(COVERED) == []


def test_the_footnote_of_a_large_drawing_lies_below_every_vertex(visit):
    visit.open("?algorithm=mcs-m")
    visit.rerun(lambda: visit.paste(write_graph(nx.gnm_random_graph(200, 400, seed=1), "edge-list")))
    footnote = visit.player.locator(".graph .footnote").first
    expect(footnote).to_contain_text("Zoom in")
    bottoms = visit.player.locator(".vertex").evaluate_all("all => all.map(v => v.getBoundingClientRect().bottom)")
    assert max(bottoms) <= footnote.bounding_box()["y"]
