import random

import networkx as nx
import pytest

from mintri_viz import InputError, generate, record, solve
from mintri_viz.algorithms.weakly_chordal.recognition import peeling
from mintri_viz.work.gallery import find_example
from tests.algorithms.weakly_chordal.definitions import (
    atlas,
    grown,
    has_hole,
    is_induced_cycle,
    is_obstacle,
    is_peripheral,
    is_peripheral_order,
    is_weakly_chordal,
)


def safe_edges(graph):
    return sorted(
        tuple(sorted(e))
        for e in graph.edges
        if is_peripheral(graph, *e) and is_weakly_chordal(nx.Graph(nx.restricted_view(graph, [], [e])))
    )


def test_exactly_the_weakly_chordal_graphs_get_a_peripheral_order():
    for graph in [*atlas(6), *atlas(7)[209::5], nx.complement(nx.cycle_graph(9))]:
        result = solve("peripheral-order", graph)
        assert is_peripheral_order(graph, result.edge_order) if result.holds else is_obstacle(graph, result)


@pytest.mark.parametrize("seed", range(12))
def test_the_legal_edges_are_the_peripheral_ones_that_are_safe_and_any_of_them_will_do(seed):
    rng = random.Random(seed)
    graph = nx.complement(grown(7, seed)) if seed % 2 else grown(7, seed)
    rest, choices, legal = graph.copy(), [], []
    while rest.edges:
        legal.append(safe_edges(rest))
        choices.append(rng.choice(legal[-1]))
        rest.remove_edge(*choices[-1])
    run = record("peripheral-order", graph, choices=choices)
    assert [list(step.choice.legal) for step in run.steps if step.choice] == legal
    assert run.result.edge_order == choices[::-1]


@pytest.mark.parametrize("name", ["peripheral-order", "chordal-bipartite"])
def test_the_edge_removed_is_the_legal_one_that_ranks_first(name):
    for seed in range(15):
        graph = generate("weakly-chordal" if name == "peripheral-order" else name, 14, seed)
        order = random.Random(seed).sample(list(graph), len(graph))
        run = record(name, graph, order=order)
        assert run.result == solve(name, graph, order=order)
        for choice in (step.choice for step in run.steps if step.choice):
            assert choice.picked == min(choice.legal, key=lambda e: sorted(order.index(run.vertices[v]) for v in e))


@pytest.mark.parametrize(
    ("choices", "reason"),
    [
        (["ab"], "peripheral, but .* leave the hole"),
        (["ac"], "chordless path e–a–c–d"),
        (["ad"], "not an edge"),
        (["ae", "ae"], "has been removed"),
    ],
)
def test_each_illegal_removal_from_the_house_is_explained(choices, reason):
    with pytest.raises(InputError, match=reason):
        record("peripheral-order", find_example("house").graph(), choices=map(tuple, choices))


def test_a_removal_that_would_leave_an_antihole_is_refused():
    with pytest.raises(InputError, match="leave the antihole"):
        record("peripheral-order", nx.complement(nx.path_graph(6)), choices=[(0, 5)])


def test_chordal_bipartite_graphs_are_told_from_those_with_an_odd_cycle_or_a_hole():
    rng = random.Random(2)
    bipartite = [nx.bipartite.random_graph(6, 6, rng.uniform(0.2, 0.9), rng) for _ in range(80)]
    for graph in [*atlas(6), *bipartite]:
        result = solve("chordal-bipartite", graph, order=rng.sample(list(graph), len(graph)))
        assert result.holds == (nx.is_bipartite(graph) and not has_hole(graph))
        assert (result.sides is not None) == nx.is_bipartite(graph)
        if result.holds:
            assert is_peripheral_order(graph, result.edge_order[::-1])
        else:
            assert len(result.cycle) != 4
            assert is_induced_cycle(graph, result.cycle)


def test_a_long_odd_cycle_is_given_without_a_chord():
    for seed in range(60):
        graph = nx.grid_2d_graph(4, 5)
        graph.add_edge(*random.Random(seed).sample([v for v in graph if sum(v) % 2], 2))
        cycle = solve("chordal-bipartite", graph).cycle
        assert len(cycle) % 2
        assert is_induced_cycle(graph, cycle)


def test_a_pendant_vertex_does_not_hide_a_hexagon():
    assert sorted(solve("chordal-bipartite", find_example("pendant-hexagon").graph()).cycle) == list("abcdef")


def test_a_graph_too_dense_to_step_through_still_gets_its_answer(monkeypatch):
    monkeypatch.setattr(peeling, "MAX_LISTING_WORK", 500)
    with pytest.raises(InputError, match="too dense"):
        record("peripheral-order", nx.complete_graph(8))
    assert solve("peripheral-order", nx.complete_graph(8)).holds
