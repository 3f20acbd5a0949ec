import networkx as nx
import numpy as np
import pytest

from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.render.layout.crowding import nearest_gaps
from mintri_viz.render.layout.positions import positions_of, spacing

pytestmark = pytest.mark.filterwarnings("error")


def true_gaps(points):
    gaps = np.linalg.norm(points[:, None] - points, axis=2)
    np.fill_diagonal(gaps, np.inf)
    return gaps.min(axis=1)


@pytest.mark.parametrize(
    "graph",
    [
        nx.empty_graph(600),
        nx.star_graph(700),
        nx.path_graph(800),
        nx.gnm_random_graph(900, 600, 1),
        nx.gnm_random_graph(600, 6_000, 1),
        nx.disjoint_union_all([nx.complete_graph(5)] * 120),
    ],
    ids=["no edges", "star", "path", "many components", "dense", "cliques"],
)
def test_a_large_layout_is_repeatable_and_keeps_vertices_apart(graph):
    points = positions_of(IndexedGraph(graph))
    assert np.array_equal(points, positions_of(IndexedGraph(graph.copy())))
    assert true_gaps(points).min() > 0.4 * spacing(points)


def test_a_large_grid_is_unfolded():
    graph = nx.grid_2d_graph(25, 40)
    points, truth = positions_of(IndexedGraph(graph)), np.array(list(graph), float)
    on_paper, in_grid = (np.linalg.norm(each[:, None] - each, axis=2).ravel() for each in (points, truth))
    assert np.corrcoef(on_paper, in_grid)[0, 1] > 0.98


def test_components_do_not_overlap():
    points = positions_of(IndexedGraph(nx.disjoint_union(nx.cycle_graph(400), nx.grid_2d_graph(15, 15))))
    ring, grid = points[:400], points[400:]
    assert ((ring.max(axis=0) < grid.min(axis=0)) | (grid.max(axis=0) < ring.min(axis=0))).any()


def test_given_positions_that_coincide_are_parted_and_keep_their_shape():
    graph = nx.empty_graph(900)
    given = np.array([(v % 30, v // 30 % 20) for v in graph], float)
    nx.set_node_attributes(graph, dict(enumerate(map(tuple, given))), "pos")
    points = positions_of(IndexedGraph(graph))
    assert true_gaps(points).min() > 0.3
    assert min(np.corrcoef(points[:, axis], given[:, axis])[0, 1] for axis in (0, 1)) > 0.95


def test_the_nearest_point_is_nearly_always_found():
    points = np.random.default_rng(3).normal(size=(1_500, 2)) ** 3
    found, true = nearest_gaps(points), true_gaps(points)
    assert (found >= true - 1e-12).all()
    assert np.isclose(found, true).mean() > 0.95
