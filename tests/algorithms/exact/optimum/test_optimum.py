import math
import random
from itertools import combinations

import networkx as nx
import pytest

from mintri_viz import InputError, record, solve
from mintri_viz.algorithms.exact.bit_graph import BitGraph
from mintri_viz.algorithms.exact.budget import Budget
from mintri_viz.algorithms.exact.optimum import pieces
from mintri_viz.algorithms.exact.optimum import search as optimum
from mintri_viz.algorithms.exact.optimum.blocks import BlockSearch
from mintri_viz.algorithms.exact.optimum.bounds import fill_lower_bound, treewidth_lower_bound
from mintri_viz.algorithms.exact.optimum.minimum_fill import FillSize
from mintri_viz.algorithms.exact.optimum.treewidth import Width
from mintri_viz.checking.every_order import no_order_does_better
from mintri_viz.core import progress
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.work.gallery import find_example
from tests.algorithms.decomposition.samples import filled, is_tree_decomposition, quizzes, random_graphs

NAMES = ["treewidth", "minimum-fill"]


def upper(result):
    return result.width if hasattr(result, "width") else len(result.fill)


def search(graph, objective, limit=None, any_will_do=False):
    own = IndexedGraph(graph).graph
    bits = BitGraph(own, own.vertices, Budget(math.inf))
    return BlockSearch(bits, objective.pricing(own, bits, limit), any_will_do)


def open_graphs(count, smallest, largest, seed):
    """Connected, and not complete."""
    graphs = (graph for graph, _ in random_graphs(count, smallest, largest, seed))
    return [graph for graph in graphs if nx.is_connected(graph) and nx.density(graph) < 1]


@pytest.mark.parametrize("short_cuts", [False, True])
@pytest.mark.parametrize("name", NAMES)
def test_no_elimination_order_beats_the_answer(name, short_cuts, monkeypatch):
    if short_cuts:
        monkeypatch.setattr(optimum, "SMALL_ATOM", 0)
        monkeypatch.setattr(pieces, "GREEDY_TRIES", 0)
    for graph, order in random_graphs(70, 2, 10, seed=1):
        run = record(name, graph, order=order)
        assert run.result.exact
        assert run.result == solve(name, graph, order=order)
        assert run.certificate[-1].claim.startswith("Optimal")
        assert all(check.holds for check in run.certificate)
        assert {step.line for step in run.steps} <= {line.name for line in run.pseudocode}


@pytest.mark.parametrize("claimed", [2, 4])
def test_the_check_of_every_order_refuses_a_wrong_optimum(claimed):
    indexed = IndexedGraph(nx.cycle_graph(6))
    (check,) = no_order_does_better(indexed.graph, indexed.names, claimed, lambda so_far, _, new: so_far + new)
    assert not check.holds
    assert len(solve("elimination-game", indexed.source, order=check.witness.vertices).fill) == 3


@pytest.mark.parametrize("objective", [Width(), FillSize()], ids=lambda objective: objective.noun)
def test_a_limit_rules_out_exactly_the_triangulations_that_reach_it(objective):
    chance = random.Random(2)
    regular = [nx.random_regular_graph(degree, 12, chance) for degree in (3, 4, 5) for _ in range(5)]
    for graph in [*open_graphs(80, 5, 14, seed=2), *filter(nx.is_connected, regular)]:
        best = search(graph, objective).run().cost
        assert search(graph, objective, best + 1, any_will_do=not objective.additive).run().cost == best
        assert search(graph, objective, best + 3).run().cost == best
        assert search(graph, objective, best).run() is None


def test_the_search_meets_exactly_the_bags_of_the_minimal_triangulations():
    for graph in open_graphs(50, 4, 9, seed=3):
        fills = solve("all-triangulations", graph).fills
        bags = {frozenset(bag) for fill in fills for bag in nx.find_cliques(filled(graph, fill))}
        (found := search(graph, Width())).run()
        assert {found.graph.members(bag.vertices) for offers in found.offers.values() for bag in offers} == bags


@pytest.mark.parametrize(
    ("graph", "width", "fill"),
    [
        (nx.Graph(), -1, 0),
        (nx.empty_graph(3), 0, 0),
        (nx.cycle_graph(300), 2, 297),
        (nx.complete_bipartite_graph(7, 9), 7, 21),
        (nx.petersen_graph(), 4, 12),
        (nx.grid_2d_graph(5, 5), 5, 37),
        (nx.mycielski_graph(5), 10, 46),
    ],
    ids=["empty", "no edges", "cycle", "K(7,9)", "Petersen", "grid", "Mycielski"],
)
def test_known_optima(graph, width, fill):
    narrowest, smallest = record("treewidth", graph), record("minimum-fill", graph)
    assert (narrowest.result.width, len(smallest.result.fill)) == (width, fill)
    assert narrowest.result.exact
    assert smallest.result.exact
    assert all(check.holds for check in (*narrowest.certificate, *smallest.certificate))


@pytest.mark.parametrize("name", NAMES)
def test_whenever_the_budget_runs_out_the_bounds_enclose_the_optimum(name):
    graph = nx.disjoint_union_all([nx.grid_2d_graph(4, 5), nx.mycielski_graph(5), nx.wheel_graph(15)])
    best, stopped = upper(solve(name, graph)), 0
    for budget in (1e-9, 1e-4, 1e-3, 0.003, 0.01, 0.02, 0.04, 0.08):
        run = record(name, graph, budget=budget)
        result = run.result
        assert result == solve(name, graph, budget=budget)
        assert result.lower_bound <= best <= upper(result)
        assert result.exact == (result.lower_bound == upper(result)) == ("exactly" in run.steps[-1].text)
        assert all(check.holds for check in run.certificate)
        stopped += not result.exact
    assert stopped >= 4


def test_a_stopped_search_still_gives_a_tree_decomposition_and_has_reported_progress():
    graph, shares = nx.grid_2d_graph(12, 12), []
    with progress.watching(lambda text, share: shares.append(share)):
        result = solve("treewidth", graph, budget=0.6)
    assert not result.exact
    assert is_tree_decomposition(graph, dict(enumerate(result.bags)), result.tree_edges)
    assert 0 < shares[0] < shares[-1] <= 1


@pytest.mark.parametrize("budget", [0, -1, math.nan, "10", True, None])
def test_a_budget_must_be_a_positive_number(budget):
    with pytest.raises(InputError, match="budget"):
        solve("treewidth", nx.cycle_graph(4), budget=budget)


def test_the_cheap_bounds_never_pass_the_optimum():
    for graph, _ in random_graphs(100, 2, 11, seed=4):
        own = IndexedGraph(graph).graph
        assert min(1, graph.size()) <= treewidth_lower_bound(own) <= solve("treewidth", graph).width
        assert (not nx.is_chordal(graph)) <= fill_lower_bound(own) <= len(solve("minimum-fill", graph).fill)


def test_the_cheap_bounds_see_a_subdivided_clique_and_each_square_of_a_ladder():
    subdivided = nx.Graph((end, pair) for pair in combinations(range(6), 2) for end in pair)
    assert treewidth_lower_bound(IndexedGraph(subdivided).graph) == 5
    assert fill_lower_bound(IndexedGraph(nx.ladder_graph(50)).graph) == 49


def test_on_the_gallery_graph_the_search_beats_minimum_degree_and_the_replay_makes_its_fill():
    graph = find_example("greedy-trap").graph()
    run = record("minimum-fill", graph)
    assert (len(run.result.fill), len(solve("elimination-game", graph, strategy="min-degree").fill)) == (4, 6)
    algorithm, order = run.steps[-1].replay
    assert solve(algorithm, graph, order=[run.vertices[v] for v in order]).fill == run.result.fill


def test_the_quiz_asks_for_the_best_bag_where_there_is_only_one():
    asked = quizzes("minimum-fill", find_example("greedy-trap").graph())
    assert [board.names.set(quiz.right) for quiz, board in asked] == ["{a, e, f, g}", "{a, b, e, f}"]
