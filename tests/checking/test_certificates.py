"""A certificate is worth something only if it fails on a wrong answer."""

from itertools import combinations, permutations

import networkx as nx
import pytest

from mintri_viz.checking import decompositions, triangulations
from mintri_viz.checking.cycles import chordless
from mintri_viz.core.chordality import chordless_cycle, mcs_elimination_order
from mintri_viz.core.graph import Graph
from mintri_viz.core.names import Names
from tests.algorithms.elimination.definitions import game_fill

NAMES = Names("abcdefgh")
ATLAS = [graph for graph in nx.graph_atlas_g() if 0 < len(graph) <= 6]


def plain(graph):
    return Graph(len(graph), graph.edges)


def verdicts(checks):
    return [check.holds for check in checks]


def test_an_order_is_certified_exactly_if_its_elimination_adds_nothing():
    for graph in (each for each in ATLAS if len(each) in (4, 5)):
        for order in list(permutations(graph))[::5]:
            assert triangulations.perfect_elimination(plain(graph), NAMES, order).holds == (not game_fill(graph, order))


@pytest.mark.parametrize("order", [[0, 1], [0, 1, 1], [0, 1, 2, 3]])
def test_an_order_must_name_each_vertex_once(order):
    assert not triangulations.perfect_elimination(Graph(3), NAMES, order).holds


def test_an_edge_gets_a_four_cycle_exactly_if_the_graph_is_not_chordal_without_it():
    for graph in filter(nx.is_chordal, ATLAS):
        cycles = triangulations.unique_chords(plain(graph), graph.edges, mcs_elimination_order(plain(graph)))
        for pair in graph.edges:
            without = nx.Graph(nx.restricted_view(graph, [], [pair]))
            assert (pair in cycles) != nx.is_chordal(without)
            assert pair not in cycles or chordless(plain(without), NAMES, cycles[pair]).holds


def test_a_chordless_cycle_is_found_exactly_in_the_graphs_that_are_not_chordal():
    for graph in ATLAS:
        cycle = chordless_cycle(plain(graph))
        assert bool(cycle) != nx.is_chordal(graph)
        assert not cycle or nx.is_isomorphic(graph.subgraph(cycle), nx.cycle_graph(len(cycle)))


@pytest.mark.parametrize("cycle", [[0, 1, 2], [0, 1, 2, 3, 4], [0, 3, 2, 4], [0, 2, 0, 2]])
def test_a_short_chorded_broken_or_repeating_cycle_is_refused(cycle):
    house = plain(nx.cycle_graph(5)).with_edges([(0, 2)])
    assert chordless(house, NAMES, [0, 2, 3, 4]).holds
    assert not chordless(house, NAMES, cycle).holds


@pytest.mark.parametrize(
    ("bags", "tree", "expected"),
    [
        ([{0, 1}, {1, 2}, {2, 3}], [(0, 1), (1, 2)], [True, True]),
        ([{0, 1}, {1}, {2, 3}], [(0, 1), (1, 2)], [False, True]),
        ([{0, 1}, {1, 2}, {2, 3}], [(0, 2), (1, 2)], [True, False]),
        ([{0, 1}, {1, 2}, {2, 3}], [(0, 1), (1, 2), (0, 2)], [True, False]),
        ([{0, 1}, {1, 2}, {2, 3}], [(0, 1)], [True, False]),
    ],
)
def test_each_axiom_of_a_tree_decomposition_can_fail(bags, tree, expected):
    checks = decompositions.tree_decomposition(plain(nx.path_graph(4)), NAMES, list(map(frozenset, bags)), tree)
    assert verdicts(checks) == expected


@pytest.mark.parametrize(
    ("bags", "expected"),
    [
        ([{0, 1, 2, 3}, {3, 4}], [True, True]),
        ([{0, 1, 2, 3, 4}], [True, False]),
        ([{0, 1, 2}, {0, 2, 3, 4}], [False, False]),
    ],
)
def test_atoms_that_are_too_coarse_or_too_fine_are_refused(bags, expected):
    graph = Graph(5, [(0, 1), (1, 2), (2, 3), (0, 3), (3, 4)])
    tree = list(combinations(range(len(bags)), 2))
    checks = decompositions.atoms(
        graph, NAMES, list(map(frozenset, bags)), tree, graph.with_edges([(0, 2)]), [4, 1, 3, 0, 2]
    )
    assert verdicts(checks) == expected


def test_an_edge_that_is_needed_is_not_certified_as_spare():
    check = triangulations.chordal_without(plain(nx.cycle_graph(4)).with_edges([(0, 2)]), NAMES, (0, 2))
    assert (check.holds, sorted(check.witness.cycle)) == (False, [0, 1, 2, 3])
