from itertools import combinations

import networkx as nx
import numpy as np
import pytest

from mintri_viz.api.run import Run
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.render.layout.geometry import RADIUS, Geometry
from mintri_viz.render.layout.positions import positions_of
from mintri_viz.work.gallery import gallery
from mintri_viz.work.work import Work


def clearance(geometry, a, b):
    """The distance from the edge ab to the nearest other vertex, in vertex radii."""
    spots = geometry.points[:, 0] + 1j * geometry.points[:, 1]
    t = np.linspace(0, 1, 200)
    curve = spots[a] + (spots[b] - spots[a]) * (t + 2j * geometry.bends.get((a, b), 0) * t * (1 - t))
    return np.abs(curve[:, None] - np.delete(spots, [a, b])).min() / (RADIUS * geometry.spacing)


@pytest.mark.parametrize("name", gallery())
def test_no_edge_of_an_examples_run_goes_through_a_vertex(name):
    run = Run.of(Work.of_example(name).task())
    geometry = Geometry.of(run.task.indexed, run.record)
    drawn = {*run.task.indexed.graph.edges(), *run.record.state(-1).get("edge", ())}
    assert min(clearance(geometry, *pair) for pair in drawn) >= 0.8


def test_an_edge_bends_round_vertices_that_stand_in_a_row():
    graph = nx.cycle_graph(4)
    nx.set_node_attributes(graph, {v: (v, 0) for v in graph}, "pos")
    geometry = Geometry.of(IndexedGraph(graph))
    assert set(geometry.bends) == {(0, 2), (1, 3), (0, 3)}
    assert all(clearance(geometry, *pair) >= 1 for pair in geometry.bends)


@pytest.mark.parametrize("graph", [nx.cycle_graph(7), nx.wheel_graph(7), nx.ladder_graph(5), nx.balanced_tree(2, 3)])
def test_a_small_planar_graph_is_laid_out_without_a_crossing(graph):
    spots = [complex(*point) for point in positions_of(IndexedGraph(graph))]

    def straddles(edge, line):
        a, b = (((spots[v] - spots[line[0]]) / (spots[line[1]] - spots[line[0]])).imag for v in edge)
        return a * b < -1e-9

    assert not any(straddles(e, f) and straddles(f, e) for e, f in combinations(graph.edges, 2))


@pytest.mark.parametrize("graph", [nx.empty_graph(6), nx.star_graph(40), nx.gnm_random_graph(120, 200, seed=1)])
def test_a_layout_is_repeatable_and_keeps_vertices_apart(graph):
    points = positions_of(IndexedGraph(graph))
    assert np.array_equal(points, positions_of(IndexedGraph(graph.copy())))
    assert min(np.linalg.norm(p - q) for p, q in combinations(points, 2)) > 0.15


def test_a_graphs_own_positions_are_kept_unless_one_is_missing():
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: (5, 5), 1: (7, 5), 2: (7, 9)}, "pos")
    assert positions_of(IndexedGraph(graph)).tolist() == [[5, 5], [7, 5], [7, 9]]
    graph.nodes[2]["pos"] = (float("nan"), 0)
    assert np.isfinite(positions_of(IndexedGraph(graph))).all()


@pytest.mark.filterwarnings("error")
def test_vertices_a_hair_apart_are_moved_apart():
    graph = nx.cycle_graph(4)
    nx.set_node_attributes(graph, {0: (0, 0), 1: (1e-320, 0), 2: (1, 1), 3: (0, 1)}, "pos")
    geometry = Geometry.of(IndexedGraph(graph))
    assert np.linalg.norm(geometry.points[0] - geometry.points[1]) > RADIUS * geometry.spacing
