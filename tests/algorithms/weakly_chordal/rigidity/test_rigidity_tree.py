import random

import networkx as nx
import pytest

from mintri_viz import InputError, record, solve
from mintri_viz.work.gallery import find_example
from tests.algorithms.weakly_chordal.definitions import bound_on_layouts, connected_weakly_chordal, grown


def cases(graph):
    lines = [step.line for step in record("rigidity-tree", graph).steps]
    return [line for line in lines if line in ("dangling", "quadrilateral", "rigid", "absorbed")]


def test_the_counting_rule_holds_on_every_small_graph():
    graphs = connected_weakly_chordal(7)
    assert len(graphs) == 838
    for graph in graphs:
        assert solve("rigidity-tree", graph).most_layouts == bound_on_layouts(graph)


@pytest.mark.parametrize("size", [12, 14, 16, 18, 20])
def test_the_counting_rule_holds_on_larger_graphs(size):
    for seed in range(5):
        graph = grown(size, seed)
        result = solve("rigidity-tree", graph)
        blocks = len(list(nx.biconnected_components(graph)))
        assert result.most_layouts == bound_on_layouts(graph) == 2 ** (len(result.quadrilaterals) + blocks - 1)
        assert set(map(frozenset, result.bridges)) == set(map(frozenset, nx.bridges(graph)))


def test_the_parts_do_not_depend_on_the_order():
    for seed in range(25):
        graph = grown(10, seed)
        one = solve("rigidity-tree", graph)
        other = solve("rigidity-tree", graph, order=random.Random(seed).sample(list(graph), 10))
        assert (one.quadrilaterals, one.rigid, one.bridges) == (other.quadrilaterals, other.rigid, other.bridges)


def test_the_tree_on_the_board_is_one_tree_throughout_and_ends_as_the_result():
    for seed in range(15):
        run = record("rigidity-tree", grown(10, seed))
        for _, state in run.record.states():
            tree = nx.Graph(list(state.get("link", ())))
            tree.add_nodes_from(bags := state.get("bag", {}))
            assert not bags or (nx.is_tree(tree) and len(tree) == len(bags))
            assert all(
                set(link[0]) <= set(bags[i][0]) & set(bags[j][0]) for (i, j), link in state.get("link", {}).items()
            )
        nodes = [*run.result.quadrilaterals, *run.result.rigid, *run.result.bridges]
        assert sorted(bag[0] for bag in bags.values()) == sorted(tuple(sorted(node)) for node in nodes)


def test_each_case_of_the_report_is_named():
    assert cases(nx.complete_bipartite_graph(2, 4)) == [*["dangling"] * 5, "quadrilateral", "rigid", "absorbed"]
    assert len(set(cases(find_example("rigid-and-flexible").graph()))) == 4


def test_hinges_and_cut_vertices_count():
    result = solve("rigidity-tree", find_example("hinge-and-cut-vertex").graph())
    assert (len(result.quadrilaterals), result.rigid, result.most_layouts) == (3, (frozenset("cij"),), 16)


def test_components_multiply_their_counts():
    graph = nx.disjoint_union_all([nx.cycle_graph(4), nx.path_graph(4), nx.empty_graph(1)])
    assert solve("rigidity-tree", graph).most_layouts == 2 * 4


@pytest.mark.parametrize(
    ("graph", "word"), [(nx.cycle_graph("abcde"), "a hole"), (nx.circular_ladder_graph(3), "an antihole")]
)
def test_any_other_graph_is_refused_with_its_obstacle(graph, word):
    with pytest.raises(InputError, match=f"–.*–.* is {word}"):
        solve("rigidity-tree", graph)
