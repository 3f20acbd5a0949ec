import networkx as nx
import pytest

from mintri_viz import check_order, record, solve
from tests.algorithms.elimination.definitions import (
    example,
    game_fill,
    gaps,
    is_minimal,
    is_ocf,
    plus,
    random_cases,
    unordered,
)


def test_the_fill_is_that_of_the_path_lemma():
    for graph, order in random_cases(100, largest=12):
        assert unordered(solve("elimination-game", graph, order=order).fill) == game_fill(graph, order)


def test_each_pick_is_marked_simplicial_ocf_or_neither():
    kinds = set()
    for graph, order in random_cases(60):
        turns = record("elimination-game", graph, order=order).record.state(-1)["table:Turns"]
        for turn, x in enumerate(order):
            missing = gaps(graph, graph[x])
            assert turns[turn][1] == ("simplicial" if not missing else "OCF" if is_ocf(graph, x) else "neither")
            kinds.add(turns[turn][1])
            graph.add_edges_from(missing)
            graph.remove_node(x)
    assert len(kinds) == 3


def test_the_last_step_marks_exactly_the_edges_that_could_go():
    for graph, order in random_cases(60):
        run = record("elimination-game", graph, order=order)
        fill = unordered(run.result.fill)
        shown = unordered(pair for mark in run.steps[-1].marks if mark.role == "redundant" for pair in mark.items)
        assert shown == {pair for pair in fill if nx.is_chordal(plus(graph, fill - {pair}))}


@pytest.mark.parametrize("strategy", ["min-degree", "min-fill"])
def test_a_strategy_scores_the_graph_that_is_left(strategy):
    for graph, order in random_cases(40, largest=12):
        for x in solve("elimination-game", graph, order=order, strategy=strategy).order:
            scores = {v: len(graph[v] if strategy == "min-degree" else gaps(graph, graph[v])) for v in graph}
            assert x == min((v for v in order if v in graph), key=scores.get)
            graph.add_edges_from(gaps(graph, graph[x]))
            graph.remove_node(x)


def test_the_random_strategy_follows_its_seed():
    orders = [solve("elimination-game", nx.cycle_graph(9), strategy="random", seed=seed).order for seed in (1, 1, 2)]
    assert orders[0] == orders[1] != orders[2]


def test_minimal_chordal_prunes_the_game_to_a_minimal_fill():
    for graph, order in random_cases(120, largest=10):
        fill = unordered(solve("minimal-chordal", graph, order=order).fill)
        assert fill <= game_fill(graph, order)
        assert is_minimal(graph, fill)


def test_minimal_chordal_keeps_the_graph_chordal_at_each_deletion():
    for graph, order in random_cases(40):
        for step, state in record("minimal-chordal", graph, order=order).record.states():
            assert step.line != "delete" or nx.is_chordal(plus(graph, state["edge"]))


def test_its_example_has_an_edge_that_stays_one_put_back_and_one_deleted():
    story = " ".join(step.text for step in record("minimal-chordal", example("wasteful-order")).steps)
    for sentence in ["e–h must stay", "LEX M puts back e–g", "Delete the fill edge d–f"]:
        assert sentence in story


def test_repeated_mcs_eliminates_the_last_pick_of_mcs_and_is_minimal():
    for graph, order in random_cases(60):
        result = solve("repeated-mcs", graph, order=order)
        assert is_minimal(graph, result.fill)
        assert check_order("minimal-elimination", graph, result.elimination_order).holds
        for x in result.order:
            assert x == solve("mcs", graph, order=[v for v in order if v in graph]).order[-1]
            graph.add_edges_from(gaps(graph, graph[x]))
            graph.remove_node(x)
