import random

import networkx as nx
import pytest

from mintri_viz import InputError, record, solve
from mintri_viz.algorithms.weakly_chordal import ALGORITHMS
from mintri_viz.work.gallery import find_example, gallery
from tests.algorithms.weakly_chordal.definitions import atlas, grown, with_lengths

each_algorithm = pytest.mark.parametrize("algorithm", ALGORITHMS, ids=lambda algorithm: algorithm.name)


def graphs():
    rng = random.Random(4)
    for graph in [*atlas(5), nx.circular_ladder_graph(3), *(grown(8, seed) for seed in range(10))]:
        yield with_lengths(graph, {(a, b): abs(a - b) for a, b in graph.edges})
        yield with_lengths(graph, {pair: rng.randint(1, 3) for pair in graph.edges})
    yield from (example.graph() for example in gallery().values() if 70 <= example.rank < 100)


@each_algorithm
def test_every_run_is_certified_and_every_line_is_reached(algorithm):
    lines = set()
    for graph in graphs():
        try:
            expected = solve(algorithm.name, graph)
        except InputError:
            continue
        run = record(algorithm.name, graph)
        assert run.result == expected
        assert run.certificate
        assert all(check.holds for check in run.certificate)
        assert run.steps[0].line == "start"
        assert run.steps[-1].iteration > run.steps[-2].iteration
        lines |= {step.line for step in run.steps}
    assert lines == {line.name for line in algorithm.pseudocode}


@pytest.mark.parametrize(
    ("example", "count"),
    [("flipping-ladder", 4), ("stiff-ladder", 1), ("hinge-and-cut-vertex", 16), ("rigid-and-flexible", 4)],
)
def test_the_gallery_lengths_allow_the_layouts_that_it_speaks_of(example, count):
    assert solve("linear-layouts", find_example(example).graph()).count == count


def test_the_gallery_vertex_that_makes_a_hole_is_added_to_a_rigid_graph():
    graph = find_example("rigid-but-holed").graph()
    assert "v" in solve("weakly-chordal", graph).cycle
    assert solve("rigidity-tree", graph.subgraph("abcdh")).most_layouts == 1
