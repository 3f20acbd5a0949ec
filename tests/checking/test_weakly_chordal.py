from dataclasses import replace

import networkx as nx

from mintri_viz import solve
from mintri_viz.checking import colourings, cycles, layouts, weakly_chordal
from mintri_viz.core.graph import Graph
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.core.names import Names
from tests.algorithms.weakly_chordal.definitions import atlas, has_hole

NAMES = Names("abcdefgh")
PATH = Graph(4, [(0, 1), (1, 2), (2, 3)])


def rigidity(graph, tree):
    return weakly_chordal.rigidity(graph, NAMES, tree.quadrilaterals, tree.rigid, tree.bridges, tree.tree_edges)


def verdicts(found):
    return [check.holds for check in found]


def test_holes_and_antiholes_are_told_apart():
    for graph in atlas(7)[::3]:
        expected = [not has_hole(graph), not has_hole(nx.complement(graph))]
        found = weakly_chordal.no_long_cycles(plain := IndexedGraph(graph).graph, NAMES)
        assert verdicts(found) == expected
        for check, in_complement in zip(found, (False, True), strict=True):
            assert check.holds or cycles.chordless(plain, NAMES, check.witness.cycle, 5, in_complement).holds


def test_an_order_fails_if_it_ends_in_the_middle_of_a_path_or_leaves_an_edge_out():
    orders = [[(0, 1), (1, 2), (2, 3)], [(0, 1), (2, 3), (1, 2)], [(0, 1), (1, 2)]]
    assert verdicts(weakly_chordal.peripheral_order(PATH, NAMES, order) for order in orders) == [True, False, False]


def test_sides_fail_if_one_holds_an_edge():
    assert verdicts(colourings.two_sides(PATH, NAMES, sides) for sides in [({0, 2}, {1, 3}), ({0, 1}, {2, 3})]) == [
        True,
        False,
    ]


def test_a_wrong_rigidity_tree_fails():
    ladder, k23 = nx.ladder_graph(3), nx.complete_bipartite_graph(2, 3)
    tree, graph = solve("rigidity-tree", ladder), IndexedGraph(ladder).graph
    assert verdicts(rigidity(graph, tree)) == [True, True, True]
    assert verdicts(rigidity(graph, replace(tree, tree_edges=()))) == [False, True, True]
    all_rigid = replace(tree, quadrilaterals=(), rigid=(frozenset(ladder),), tree_edges=())
    assert verdicts(rigidity(graph, all_rigid)) == [True, False, True]
    all_free = replace(tree, quadrilaterals=((0, 2, 1, 3), (0, 2, 1, 4)))
    assert verdicts(rigidity(IndexedGraph(k23).graph, all_free)) == [True, True, False]


def test_layouts_fail_on_a_wrong_length_a_shared_point_or_a_mirror_image():
    lengths = dict.fromkeys(PATH.edges(), 1)
    for rows, expected in [
        ([[0, 1, 2, 3]], [True, True]),
        ([[0, 1, 2, 4]], [False, True]),
        ([[0, 1, 2, 1]], [False, True]),
        ([[0, 1, 2, 3], [9, 8, 7, 6]], [True, False]),
    ]:
        assert verdicts(layouts.layouts(PATH, NAMES, lengths, [dict(enumerate(row)) for row in rows])) == expected


def test_the_claim_of_no_layout_fails_where_there_is_one():
    assert verdicts(layouts.no_layout(PATH, NAMES, dict.fromkeys(PATH.edges(), 1), range(4))) == [False]
