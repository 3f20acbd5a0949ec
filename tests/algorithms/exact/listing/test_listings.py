import math
from itertools import combinations

import networkx as nx
import pytest

from mintri_viz import record, solve
from mintri_viz.algorithms.exact.listing import separator_list
from tests.algorithms.decomposition.samples import filled, minimal_separators, pairs, quizzes, random_graphs, sides


@pytest.fixture(params=["whole", "by atoms"])
def both_ways(request, monkeypatch):
    if request.param == "by atoms":
        monkeypatch.setattr(separator_list, "SEARCHED_WHOLE", 0)


def minimal_fills(graph):
    """The least among the elimination game's fills, over every order."""
    fills = set()

    def play(near, fill):
        if len(near) <= 3:
            fills.add(fill)
        for v in near if len(near) > 3 else ():
            new = pairs((a, b) for a, b in combinations(near[v], 2) if b not in near[a])
            play({u: (near[u] | near[v]) - {u, v} if u in near[v] else near[u] for u in near if u != v}, fill | new)

    play({v: set(graph[v]) for v in graph}, frozenset())
    return {fill for fill in fills if not any(other < fill for other in fills)}


@pytest.mark.usefixtures("both_ways")
def test_separators_and_crossings_follow_their_definitions():
    for graph, order in [(nx.Graph(), []), *random_graphs(50, 2, 9, seed=1)]:
        run = record("minimal-separators", graph, order=order)
        found = run.result.separators
        assert run.result.complete
        assert sorted(map(sorted, found)) == sorted(map(sorted, minimal_separators(graph)))
        assert list(run.result.crossings) == [
            (i, j)
            for i, j in combinations(range(len(found)), 2)
            if sum(bool(component & found[j]) for component, _ in sides(graph, found[i])) > 1
        ]
        assert all(check.holds for check in run.certificate)


def test_a_stopped_listing_of_separators_says_at_least():
    graph = nx.grid_2d_graph(4, 5)
    run, everything = record("minimal-separators", graph, budget=0.005), solve("minimal-separators", graph)
    assert (run.result.complete, run.result.crossings) == (False, None)
    assert set() < set(run.result.separators) < set(everything.separators)
    assert f"at least {len(run.result.separators)} " in run.steps[-1].text


def test_the_quizzes_ask_for_each_separator_once():
    asked = [frozenset(quiz.right) for quiz, _ in quizzes("minimal-separators", nx.cycle_graph(6))]
    assert tuple(asked) == solve("minimal-separators", nx.cycle_graph(6)).separators


@pytest.mark.usefixtures("both_ways")
def test_every_minimal_triangulation_is_listed_and_lb_triang_makes_it_as_theorem_5_12_says():
    total = 0
    for graph, order in [*random_graphs(60, 4, 7, seed=2), (nx.cycle_graph(7), [])]:
        result = solve("all-triangulations", graph, order=order)
        assert result.complete
        assert len(result.fills) == len(set(result.fills))
        assert set(map(pairs, result.fills)) == minimal_fills(graph)
        for fill, making in zip(result.fills, result.orders, strict=True):
            assert solve("lb-triang", graph, order=making).fill == fill
        total += len(result.fills)
    assert total > 120


def test_theorem_5_12_holds_on_larger_graphs_and_the_search_orders_replay():
    verdicts = set()
    for graph, order in random_graphs(20, 9, 11, seed=3):
        result = solve("all-triangulations", graph, order=order)
        assert solve("lb-triang", graph, order=order).fill in result.fills
        assert result.reachable[result.fills.index(solve("lex-m", graph, order=order).fill)]
        for fill, making, searching in zip(result.fills, result.orders, result.search_orders, strict=True):
            assert solve("lb-triang", graph, order=making).fill == fill
            assert searching is None or solve("mcs-m", graph, order=searching).fill == fill
        verdicts.update(result.reachable)
    assert verdicts == {True, False}


def lex_m_fills(graph, labels, fill=frozenset()):
    """The fill of LEX M under every way to break its ties."""
    if len(labels) <= 1:
        yield fill
    for v in (v for v in labels if len(labels) > 1 and labels[v] == max(labels.values())):
        rest = {u: label for u, label in labels.items() if u != v}
        reached = set()
        for u in rest:
            passable = {v, u, *(w for w in rest if rest[w] < rest[u])}
            if any({u, v} <= component for component, _ in sides(graph, set(graph) - passable)):
                reached.add(u)
        raised = {u: (*label, len(labels)) if u in reached else label for u, label in rest.items()}
        yield from lex_m_fills(graph, raised, fill | pairs((v, u) for u in reached if u not in graph[v]))


def test_reachable_means_that_lex_m_makes_it_under_some_tie_breaks():
    mixed = 0
    for graph, order in random_graphs(150, 7, 9, seed=4):
        result = solve("all-triangulations", graph, order=order)
        if len(result.fills) > 2:
            made = set(lex_m_fills(graph, dict.fromkeys(graph, ())))
            assert [pairs(fill) in made for fill in result.fills] == list(result.reachable)
            mixed += not all(result.reachable)
    assert mixed >= 10


@pytest.mark.parametrize("size", range(4, 10))
def test_a_cycle_has_a_catalan_number_of_triangulations(size):
    assert len(solve("all-triangulations", nx.cycle_graph(size)).fills) == math.comb(2 * size - 4, size - 2) // (
        size - 1
    )


def test_each_triangulation_has_its_own_iteration_whose_steps_replay_it():
    graph = nx.cycle_graph(6)
    run = record("all-triangulations", graph)
    shown = {}
    for step, state in run.record.states():
        if step.replay:
            shown[step.iteration] = pairs(state["edge"])
            assert pairs(solve(step.replay[0], graph, order=step.replay[1]).fill) == shown[step.iteration]
    assert list(shown.values()) == list(map(pairs, run.result.fills))
    assert (len(shown), sum(run.result.reachable)) == (14, 6)


@pytest.mark.parametrize(("graph", "budget"), [(nx.cycle_graph(14), 0.05), (nx.grid_2d_graph(6, 6), 0.3)])
def test_a_stopped_listing_holds_only_minimal_triangulations_and_says_at_least(graph, budget):
    run = record("all-triangulations", graph, budget=budget)
    assert run.result == solve("all-triangulations", graph, budget=budget)
    assert not run.result.complete
    assert f"at least {len(run.result.fills)} " in run.steps[-1].text
    assert nx.is_chordal(filled(graph, run.result.fills[-1]))
    assert all(check.holds for check in run.certificate)


def test_a_long_chordal_graph_has_one_triangulation_and_no_crossing():
    path = nx.path_graph(1_500)
    assert solve("all-triangulations", path).reachable == (True,)
    result = solve("minimal-separators", path)
    assert (len(result.separators), result.crossings) == (1_498, ())
