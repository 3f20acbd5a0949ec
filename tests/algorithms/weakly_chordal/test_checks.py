from dataclasses import replace

import networkx as nx

from mintri_viz import solve
from mintri_viz.algorithms.weakly_chordal import checks
from mintri_viz.core.graph import Graph
from mintri_viz.core.indexed_graph import IndexedGraph
from tests.algorithms.weakly_chordal.definitions import atlas, has_hole

PATH = Graph(4, [(0, 1), (1, 2), (2, 3)])


def verdicts(found):
    return [check.holds for check in found]


def test_holes_and_antiholes_are_told_apart():
    for graph in atlas(7)[::3]:
        expected = [not has_hole(graph), not has_hole(nx.complement(graph))]
        assert verdicts(checks.no_long_cycles(IndexedGraph(graph).graph)) == expected


def test_an_order_fails_if_it_ends_in_the_middle_of_a_path_or_leaves_an_edge_out():
    orders = [[(0, 1), (1, 2), (2, 3)], [(0, 1), (2, 3), (1, 2)], [(0, 1), (1, 2)]]
    assert verdicts(checks.peripheral_order(PATH, order) for order in orders) == [True, False, False]


def test_sides_fail_if_one_holds_an_edge():
    assert verdicts(checks.two_sides(PATH, sides) for sides in [({0, 2}, {1, 3}), ({0, 1}, {2, 3})]) == [True, False]


def test_a_wrong_rigidity_tree_fails():
    ladder, k23 = nx.ladder_graph(3), nx.complete_bipartite_graph(2, 3)
    tree, graph = solve("rigidity-tree", ladder), IndexedGraph(ladder).graph
    assert verdicts(checks.rigidity(graph, tree)) == [True, True, True]
    assert verdicts(checks.rigidity(graph, replace(tree, tree_edges=()))) == [False, True, True]
    all_rigid = replace(tree, quadrilaterals=(), rigid=(frozenset(ladder),), tree_edges=())
    assert verdicts(checks.rigidity(graph, all_rigid)) == [True, False, True]
    all_free = replace(tree, quadrilaterals=((0, 2, 1, 3), (0, 2, 1, 4)))
    assert verdicts(checks.rigidity(IndexedGraph(k23).graph, all_free)) == [True, True, False]


def test_layouts_fail_on_a_wrong_length_a_shared_point_or_a_mirror_image():
    lengths = dict.fromkeys(PATH.edges(), 1)
    for rows, expected in [
        ([[0, 1, 2, 3]], [True, True]),
        ([[0, 1, 2, 4]], [False, True]),
        ([[0, 1, 2, 1]], [False, True]),
        ([[0, 1, 2, 3], [9, 8, 7, 6]], [True, False]),
    ]:
        assert verdicts(checks.layouts(PATH, lengths, [dict(enumerate(row)) for row in rows])) == expected


def test_the_claim_of_no_layout_fails_where_there_is_one():
    assert verdicts(checks.no_layout(PATH, dict.fromkeys(PATH.edges(), 1), range(4))) == [False]
