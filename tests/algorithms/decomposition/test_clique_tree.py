import networkx as nx
import pytest

from mintri_viz import InputError, record, solve
from mintri_viz.algorithms.decomposition.given_fill import TRIANGULATORS
from mintri_viz.work.gallery import find_example
from tests.algorithms.decomposition.samples import (
    filled,
    is_tree_decomposition,
    minimal_separators,
    quizzes,
    random_graphs,
)


@pytest.mark.parametrize("name", TRIANGULATORS)
def test_the_bags_are_the_maximal_cliques_of_the_named_algorithms_triangulation(name):
    for graph, order in random_graphs(12, 4, 12, seed=3):
        run = record("clique-tree", graph, order=order, triangulation=name)
        chordal = filled(graph, solve(name, graph, order=order).fill)
        assert sorted(map(sorted, run.result.bags)) == sorted(map(sorted, nx.find_cliques(chordal)))
        assert is_tree_decomposition(chordal, dict(enumerate(run.result.bags)), run.result.tree_edges)
        assert all(check.holds for check in run.certificate)


def test_labels_share_out_the_vertices_and_generators_give_the_minimal_separators():
    for graph, order in random_graphs(40, 3, 9, seed=4):
        result = solve("clique-tree", graph, order=order)
        chordal = filled(graph, solve("mcs-m", graph, order=order).fill)
        picks = [vertex for label in result.labels for vertex in label]
        assert picks == list(solve("mcs", chordal, order=order).order)
        assert all(set(result.labels[j]) == result.bags[j] - result.bags[i] for i, j in result.tree_edges)
        generated = {frozenset(chordal[x]).intersection(picks[: picks.index(x)]) for x in result.generators}
        assert generated == set(result.separators) == minimal_separators(chordal)


def test_a_fill_that_is_not_minimal_has_a_clique_tree():
    assert solve("clique-tree", nx.cycle_graph(4), triangulation=[(0, 2), (3, 1), (2, 0)]).bags == ({0, 1, 2, 3},)


@pytest.mark.parametrize("name", ["clique-tree", "atom-tree"])
@pytest.mark.parametrize(
    ("fill", "cause"),
    [
        (["ac"], "pair of vertices"),
        ([("a", "c", "d")], "pair of vertices"),
        ([("a", "z")], "'z'"),
        ([("a", "a")], "twice"),
        ([("b", "a")], "a–b is an edge of the graph already"),
        ([("a", "c")], "chordless cycle ([acde]–){4}[acde]"),
        ([], "chordless cycle"),
        (7, "list of fill edges"),
        ("mcs", "no triangulation 'mcs'"),
    ],
)
def test_a_bad_fill_is_refused_with_its_cause(name, fill, cause):
    with pytest.raises(InputError, match=cause):
        solve(name, nx.cycle_graph("abcde"), triangulation=fill)


def test_the_quiz_asks_for_each_generators_separator_and_for_nothing_otherwise():
    graph = find_example("branching-cliques").graph()
    answers = [board.names.set(quiz.right) for quiz, board in quizzes("clique-tree", graph)]
    assert answers == ["{}", "{}", "{}", "{b, c}", "{a, c}", "{a, b}", "{e}", "{}", "{i}"]
