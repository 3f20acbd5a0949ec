import random

import networkx as nx
import numpy as np
import pytest

import mintri_viz as mv
from mintri_viz.algorithms.improvement.elimination_tree import EliminationTree
from mintri_viz.algorithms.improvement.objectives import OBJECTIVES
from mintri_viz.algorithms.improvement.parts import Part, children_first, grown_around
from mintri_viz.algorithms.improvement.rotations import CompiledAnnealer, Nodes, PlainAnnealer
from mintri_viz.core.indexed_graph import IndexedGraph


def trees(count):
    """Some are disconnected, some have twins, and some need several words for a set."""
    chance = random.Random(1)
    for turn in range(count):
        size = chance.choice((6, 15, 40, 90))
        graph = nx.gnm_random_graph(size, chance.randint(size // 2, 2 * size), chance)
        if turn % 3 == 0:
            graph = nx.convert_node_labels_to_integers(nx.lexicographic_product(graph, nx.path_graph(2)))
        order = chance.sample(range(len(graph)), len(graph))
        yield graph, order, EliminationTree(IndexedGraph(graph).flat, order), chance


def some_part(tree, chance):
    size = tree.graph.size
    return Part(tree, grown_around(tree, chance.randrange(size), chance.randint(1, size), chance))


def annealer(kind, part, objective):
    sizes = np.arange(len(part.vertices) + 1.0)
    nodes = Nodes(part.own, part.near, *part.eliminated(range(len(part.nodes))), len(part.vertices) // 64 + 1)
    return kind(nodes, OBJECTIVES[objective].prices(sizes, int(part.tree.sizes.max())), 7), sizes


def test_a_tree_has_the_fill_of_its_order_and_the_maximal_cliques_as_bags():
    for graph, order, tree, _ in trees(30):
        fill = set(mv.solve("elimination-game", graph, order=order).fill)
        assert tree.fill() == fill == set(mv.solve("elimination-game", graph, order=tree.order()).fill)
        found, filled = tree.decomposition(), nx.compose(graph, nx.Graph(list(fill)))
        assert sorted(map(sorted, found.bags)) == sorted(map(sorted, nx.find_cliques(filled)))
        assert mv.check_answer(graph, mv.Answer(bags=found.bags, tree_edges=found.tree_edges)).holds


def test_a_part_that_is_put_back_in_any_order_leaves_the_tree_of_some_order():
    for _, _, tree, chance in trees(40):
        for _ in range(3):
            part = some_part(tree, chance)
            order = chance.sample(range(len(part.nodes)), len(part.nodes))
            borders, parents = part.eliminated(order)
            part.put_back(order, borders, parents)
            fresh = EliminationTree(tree.graph, tree.order())
            assert (fresh.parent, list(map(set, fresh.borders))) == (tree.parent, list(map(set, tree.borders)))
            assert fresh.sizes.tolist() == tree.sizes.tolist()
            assert sorted(part.sizes(borders)) == sorted(tree.sizes[part.members])


@pytest.mark.parametrize("objective", OBJECTIVES)
def test_rotations_keep_an_elimination_tree_and_the_kernel_makes_the_same_ones(objective):
    moved = 0
    for _, _, tree, chance in trees(40):
        part = some_part(tree, chance)
        (plain, sizes), (compiled, _) = (annealer(kind, part, objective) for kind in (PlainAnnealer, CompiledAnnealer))
        before = list(plain.best_parents())
        for heat in (3, 0.3):
            assert plain.sweep(heat * np.sqrt(sizes), 20_000) == compiled.sweep(heat * np.sqrt(sizes), 20_000)
            parents = plain.best_parents()
            assert parents == compiled.best_parents()
            assert part.eliminated(children_first(parents))[1] == parents
        moved += parents != before
    assert moved > 20
