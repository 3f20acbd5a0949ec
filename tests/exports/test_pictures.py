"""Where things stand in the exported pictures, read back from the files."""

import io
import re
from functools import cache
from itertools import combinations
from xml.etree import ElementTree

import networkx as nx
import pytest
from PIL import Image, ImageColor

import mintri_viz as mv
from mintri_viz.core.graph import edge
from mintri_viz.render.layout.positions import positions_of
from mintri_viz.render.picture.fonts import width_of, wrapped
from mintri_viz.render.scene import Scene
from mintri_viz.render.style.palette import LIGHT
from mintri_viz.work.work import Work
from tests.awkward_names import COURSES, with_long_names
from tests.exports.test_exports import SVG, content, squeezed, texts_of, words_of

PAPER = Work.of_example("lb-triang-paper").graph
SHORT = mv.record("lb-treedecomp", PAPER)
LONG = mv.record("lb-treedecomp", with_long_names(PAPER))
STEPS = [(run, step) for run in (SHORT, LONG) for step in range(4, len(run.steps), 12)]
each_step = pytest.mark.parametrize(("run", "step"), STEPS, ids=lambda value: value if isinstance(value, int) else "")


def points_in(text):
    return [complex(float(x), float(y)) for x, y in re.findall(r"(-?[\d.]+),(-?[\d.]+)", text)]


def corners_of(element):
    """Of the rectangle around a shape or a text."""
    get = element.get
    if element.tag == f"{SVG}text":
        size, face = float(get("font-size")), "bold" if get("font-weight") else "regular"
        spans = [(complex(float(s.get("x")), float(s.get("y"))), size * width_of(s.text or "", face)) for s in element]
        starts = [(at - width / 2 * (get("text-anchor") == "middle"), width) for at, width in spans]
        points = [point for at, width in starts for point in (at - 0.75j * size, at + width + 0.2j * size)]
    elif get("cx"):
        points = [complex(float(get("cx")), float(get("cy"))) + way * float(get("r")) * (1 + 1j) for way in (-1, 1)]
    elif get("width"):
        start = complex(float(get("x")), float(get("y")))
        points = [start, start + complex(float(get("width")), float(get("height")))]
    else:
        points = points_in(get("points") or get("d"))
    return tuple(complex(end(p.real for p in points), end(p.imag for p in points)) for end in (min, max))


def holds(corners, point):
    return (
        corners[0].real - 0.2 <= point.real <= corners[1].real + 0.2
        and corners[0].imag - 0.2 <= point.imag <= corners[1].imag + 0.2
    )


def overlap(one, other):
    return all(min(part(one[1]), part(other[1])) - max(part(one[0]), part(other[0])) > 0.2 for part in (_x, _y))


def _x(point):
    return point.real


def _y(point):
    return point.imag


class Drawn:
    def __init__(self, run, step):
        self.root = ElementTree.fromstring(content(run, "svg", step=step))
        self.scene = Scene(step, run.steps[step], run.record.state(step))
        self.spots = {key[0]: sum(corners_of(each)) / 2 for key, each in self.keyed("vertex").items()}

    def keyed(self, kind):
        ids = ((each.get("id", "").split("-"), each) for each in self.root)
        return {tuple(map(int, key)): each for (name, *key), each in ids if name == kind}

    def classed(self, name):
        return [each for each in self.root if each.get("class", "").split()[:1] == [name]]

    def vertex_at(self, point):
        return next((vertex for vertex, spot in self.spots.items() if abs(spot - point) < 0.3), None)

    def ends(self, data):
        points = points_in(data)
        return self.vertex_at(points[0]), self.vertex_at(points[-1])


@pytest.mark.parametrize("run", [SHORT, LONG], ids=["short", "long"])
def test_vertices_stand_as_the_layout_has_them(run):
    spots, wanted = Drawn(run, 0).spots, [complex(x, -y) for x, y in positions_of(run.task.indexed)]
    scale = abs(spots[1] - spots[0]) / abs(wanted[1] - wanted[0])
    assert all(abs(spots[v] - spots[0] - scale * (wanted[v] - wanted[0])) < 1 for v in range(9))


@each_step
def test_each_edge_joins_its_ends_and_no_other_is_drawn(run, step):
    drawn = Drawn(run, step)
    lasting = {drawn.ends(each.get("d")): each.get("class").split() for each in drawn.keyed("edge").values()}
    assert set(lasting) == {*run.task.indexed.graph.edges(), *drawn.scene.layer("edge")}
    assert {pair for pair, classes in lasting.items() if "fill" in classes} == set(drawn.scene.layer("edge"))
    assert {drawn.ends(each.get("d")) for each in drawn.keyed("marked").values()} == set(drawn.scene.marked("edge"))


def test_a_hull_covers_its_vertices_and_their_edges_and_no_other_vertex():
    steps = [i for i, step in enumerate(SHORT.steps) if step.line == "component"]
    filled = nx.Graph(SHORT.task.indexed.graph.edges())
    for drawn in (Drawn(SHORT, step) for step in steps):
        (members,) = (set(mark.items) for mark in drawn.scene.groups)
        *bands, discs = drawn.classed("component")[: 1 + (len(members) > 1)]
        assert {drawn.ends(piece)[0] for piece in discs.get("d").split("M")[1:]} == members
        joined = {drawn.ends(piece) for band in bands for piece in band.get("d").split("M")[1:]}
        assert (
            {edge(*pair) for pair in filled.subgraph(members).edges} <= joined <= set(combinations(sorted(members), 2))
        )
        reach = float(discs.get("stroke-width")) / 2
        assert all(
            abs(drawn.spots[v] - drawn.spots[u]) > reach > 18 for v in members for u in drawn.spots.keys() - members
        )
    assert len(steps) > 5


@each_step
def test_each_bag_holds_its_names_and_each_tree_edge_joins_its_bags(run, step):
    drawn, names = Drawn(run, step), run.task.indexed.names.all
    bags = {key: corners_of(each) for (key,), each in drawn.keyed("bag").items()}
    assert bags.keys() == drawn.scene.layer("bag").keys()
    assert not any(
        overlap(*pair) for pair in combinations([*bags.values(), *map(corners_of, drawn.keyed("vertex").values())], 2)
    )
    for key, (members, *_) in drawn.scene.layer("bag").items():
        (text,) = (each for each in drawn.classed("name") if all(holds(bags[key], at) for at in corners_of(each)))
        assert " ".join(text.itertext()) == ", ".join(names[v] for v in members)
    joined = [points_in(each.get("d")) for each in drawn.keyed("link").values()]
    ends = [[key for key, box in bags.items() if holds(box, line[0]) or holds(box, line[-1])] for line in joined]
    assert sorted(edge(*pair) for pair in ends) == sorted(drawn.scene.layer("link"))
    labels = {" ".join(each.itertext()): corners_of(each) for each in drawn.classed("link-label")}
    for pair, (members, _) in drawn.scene.layer("link").items():
        below = points_in(drawn.keyed("link")[pair].get("d"))[-1]
        label = labels[", ".join(names[v] for v in members)]
        assert label[0].real < below.real < label[1].real
        assert not any(overlap(label, box) for box in bags.values())


def test_tikz_and_png_have_their_edges_where_svg_has():
    drawn = Drawn(SHORT, len(SHORT.steps) - 1)
    lines = re.findall(r"\\path\[[^]]*mintri edge[^]]*\] (.*);", content(SHORT, "tikz", legend=False).decode())
    assert sorted(map(drawn.ends, lines)) == sorted(drawn.keyed("edge"))
    image = Image.open(io.BytesIO(content(SHORT, "png", scale=2)))
    for a, b in SHORT.task.indexed.graph.edges():
        along = [2 * (drawn.spots[a] + share * (drawn.spots[b] - drawn.spots[a])) for share in (0.45, 0.5, 0.55)]
        assert ImageColor.getrgb(LIGHT["edge"]) in [image.getpixel((int(at.real), int(at.imag))) for at in along]


@cache
def crowded():
    return mv.record("lb-triang", with_long_names(nx.gnm_random_graph(70, 130, seed=1)))


@pytest.mark.parametrize("step", [4, 150, 400, -1])
def test_in_a_crowd_every_named_vertex_is_labelled_and_no_text_covers_another(step):
    drawn = Drawn(crowded(), step)
    words = " ".join("".join(each.itertext()) for each in drawn.classed("name"))
    assert drawn.scene.step.mentions
    assert all(crowded().task.indexed.names[vertex] in words for _, vertex in drawn.scene.step.mentions)
    boxes = [corners_of(each) for each in drawn.root.iter(f"{SVG}text")]
    assert not any(overlap(*pair) for pair in combinations(boxes, 2))
    page = 0j, complex(float(drawn.root.get("width")), float(drawn.root.get("height")))
    assert all(holds(page, at) for box in boxes for at in box)


def test_vertices_that_are_close_on_the_number_line_do_not_touch():
    graph = nx.cycle_graph("abcd")
    nx.set_edge_attributes(graph, dict(zip(graph.edges, (1, 200, 200, 1), strict=True)), "length")
    drawn = Drawn(mv.record("linear-layouts", graph), -1)
    spots = {key: corners_of(each) for (key,), each in drawn.keyed("spot").items()}
    assert len(spots) == 4
    assert not any(overlap(*pair) for pair in combinations(spots.values(), 2))
    assert sorted(spots, key=lambda v: sum(spots[v]).real) == sorted(spots, key=drawn.scene.layer("spot").get)


def test_a_table_with_long_names_keeps_every_row_and_every_word():
    cells = [cell for row in LONG.record.state(-1)["table:Separators seen"].values() for cell in row]
    root = ElementTree.fromstring(content(LONG, "svg"))
    shown = [list(each.itertext()) for each in root.iter(f"{SVG}text") if each.get("class") == "cell"][-len(cells) :]
    assert [re.findall(r"\w+", " ".join(lines)) for lines in shown] == [re.findall(r"\w+", cell) for cell in cells]
    assert all(squeezed(cell) in words_of(content(LONG, "handout")) for cell in cells[-3:])
    assert "…" not in "".join(texts_of(content(LONG, "svg")))
    for export, options in (("tikz", {}), ("beamer", {"by": "iteration"})):
        text = content(LONG, export, **options).decode()
        assert not re.search(r"\\dots|\+ \d+ more| of \d+\)|[a-z]\\allowbreak", text)


def test_a_line_ends_between_words_or_after_a_dash():
    assert wrapped("numérique–Probabilités et", 8) == ("numérique–", "Probabilités et")
    assert wrapped("so {a, b} is", 4.2) == ("so ", "{a, b} ", "is")
    assert "".join(wrapped(COURSES[2], 3)) == COURSES[2]


@pytest.mark.parametrize("algorithm", ["lb-treedecomp", "atom-tree"])
def test_paper_invites_no_pointing_and_numbers_the_bags_that_its_tree_edges_join(algorithm):
    run = mv.record(algorithm, Work.of_example("three-atoms").graph)
    assert "point at" in run.steps[-1].text.lower()
    first = ",".join(str(vertex) for vertex in run.vertices if vertex in run.result.bags[0])
    for words in (words_of(content(run, "handout")), squeezed(content(run, "md").decode())):
        assert "pointat" not in words.lower()
        assert f"0={{{first}}},1=" in words
