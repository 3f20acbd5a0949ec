from math import comb

import networkx as nx
import pytest

from mintri_viz import generate, solve
from tests.algorithms.weakly_chordal.definitions import atlas, bound_on_layouts, has_hole, is_weakly_chordal

PROMISES = {
    "chordal": lambda g: nx.is_connected(g) and all(len(cycle) == 3 for cycle in nx.chordless_cycles(g)),
    "chordal-bipartite": lambda g: nx.is_connected(g) and nx.is_bipartite(g) and not has_hole(g),
    "weakly-chordal": is_weakly_chordal,
    "line-rigid": lambda g: is_weakly_chordal(g) and bound_on_layouts(g) == 1,
    "connected-random": nx.is_connected,
}


@pytest.mark.parametrize("kind", PROMISES)
def test_each_kind_keeps_its_promise(kind):
    for seed in range(60):
        graph = generate(kind, size := 3 + seed % 10, seed)
        assert len(graph) == size
        assert PROMISES[kind](graph)


def test_all_33_weakly_chordal_graphs_on_5_vertices_come_up_and_no_other():
    graphs = [graph for graph in atlas(5) if len(graph) == 5]
    made = {tuple(generate("weakly-chordal", 5, seed).edges) for seed in range(4000)}
    found = set()
    for edges in made:
        graph = nx.empty_graph(range(1, 6))
        graph.add_edges_from(edges)
        found.add(next(g for g in graphs if len(g.edges) == len(edges) and nx.is_isomorphic(g, graph)))
    assert found == set(filter(is_weakly_chordal, graphs))
    assert len(found) == 33


@pytest.mark.parametrize("kind", ["weakly-chordal", "connected-random"])
def test_any_number_of_edges_can_be_asked_for(kind):
    for edges in range(0 if kind == "weakly-chordal" else 8, comb(9, 2) + 1):
        graph = generate(kind, 9, seed=edges, edges=edges)
        assert graph.number_of_edges() == edges
        assert PROMISES[kind](graph)


@pytest.mark.parametrize("kind", ["weakly-chordal", "chordal-bipartite", "line-rigid"])
def test_larger_graphs_are_weakly_chordal_without_being_chordal(kind):
    graph = generate(kind, 80)
    assert solve("weakly-chordal", graph).holds
    assert not nx.is_chordal(graph)
