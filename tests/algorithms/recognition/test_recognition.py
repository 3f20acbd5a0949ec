import networkx as nx
import pytest

from mintri_viz import record, solve
from tests.algorithms.elimination.definitions import example, game_fill, plus, random_cases, unordered

pytestmark = pytest.mark.parametrize("name", ["chordal", "lb-check"])


def test_a_yes_has_a_perfect_order_and_a_no_has_a_chordless_cycle(name):
    answers = set()
    for graph, order in random_cases(200, largest=12):
        result = solve(name, graph, order=order)
        answers.add(result.holds)
        if result.holds:
            assert sorted(result.elimination_order) == sorted(graph)
            assert not game_fill(graph, result.elimination_order)
        else:
            assert len(result.cycle) >= 4
            assert unordered(graph.subgraph(result.cycle).edges) == unordered(nx.cycle_graph(result.cycle).edges)
    assert answers == {True, False}


def test_a_filled_graph_is_chordal(name):
    for graph, order in random_cases(40, largest=14):
        assert solve(name, plus(graph, game_fill(graph, order))).holds


def test_a_no_ends_on_the_highlighted_rim_of_the_wheel(name):
    run = record(name, example("wheel"))
    (rim,) = (mark.items for mark in run.steps[-1].marks if mark.role == "path")
    assert unordered((run.vertices[a], run.vertices[b]) for a, b in rim) == unordered(nx.cycle_graph("abcde").edges)
