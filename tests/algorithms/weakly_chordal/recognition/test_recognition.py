import random

import networkx as nx
import pytest

from mintri_viz import InputError, record, solve
from tests.algorithms.weakly_chordal.definitions import atlas, is_obstacle, is_weakly_chordal


def test_the_counts_of_weakly_chordal_graphs_are_the_known_ones():
    accepted = [len(graph) for graph in atlas(7) if solve("weakly-chordal", graph).holds]
    assert [accepted.count(n) for n in range(8)] == [1, 1, 2, 4, 11, 33, 146, 886]


def test_a_no_comes_with_a_hole_or_an_antihole_in_any_order():
    rng = random.Random(1)
    graphs = [*atlas(6), *(nx.gnp_random_graph(rng.randint(7, 13), rng.random(), rng) for _ in range(200))]
    for graph in graphs:
        result = solve("weakly-chordal", graph, order=rng.sample(list(graph), len(graph)))
        assert is_weakly_chordal(graph) if result.holds else is_obstacle(graph, result)


@pytest.mark.parametrize("size", [6, 7, 12, 60])
def test_a_long_antihole_is_found_whole(size):
    graph = nx.complement(nx.cycle_graph(size))
    result = solve("weakly-chordal", graph)
    assert result.in_complement
    assert is_obstacle(graph, result)


def test_an_antihole_is_drawn_on_the_pairs_that_are_not_joined():
    prism = nx.circular_ladder_graph(3)
    drawn = next(mark for mark in record("weakly-chordal", prism).steps[-1].marks if mark.role == "complement-edge")
    assert set(drawn.items) == set(nx.complement(prism).edges)


def test_the_order_ranks_edges_by_their_ends():
    steps = record("weakly-chordal", nx.path_graph(4), order=[3, 0]).steps
    assert [step.choice.picked for step in steps if step.choice] == [(2, 3), (0, 1), (1, 2)]


@pytest.mark.parametrize(("choices", "reason"), [([(0, 2)], "not an edge"), ([(0, 1), (1, 0)], "checked already")])
def test_an_illegal_choice_is_refused_with_its_reason(choices, reason):
    with pytest.raises(InputError, match=reason):
        record("weakly-chordal", nx.path_graph(4), choices=choices)
