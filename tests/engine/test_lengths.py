import networkx as nx
import pytest

from mintri_viz import InputError, solve
from mintri_viz.engine.lengths import choose_lengths
from tests.algorithms.weakly_chordal.definitions import (
    all_layouts,
    bound_on_layouts,
    connected_weakly_chordal,
    grown,
    with_lengths,
)


def test_chosen_lengths_allow_a_layout_and_the_freest_allow_as_many_as_any_could():
    for seed, graph in enumerate([*connected_weakly_chordal(6), *(grown(10, seed) for seed in range(25))]):
        assert all_layouts(with_lengths(graph, choose_lengths(graph, seed=seed)))
        freest = with_lengths(graph, choose_lengths(graph, seed=seed, most_layouts=True))
        assert len(all_layouts(freest)) == bound_on_layouts(graph)


def test_the_lengths_are_keyed_by_the_users_vertices_and_follow_the_seed():
    graph = nx.path_graph("abcdef")
    assert list(choose_lengths(graph)) == list(graph.edges)
    assert choose_lengths(graph, seed=1) == choose_lengths(graph, seed=1) != choose_lengths(graph, seed=2)
    assert not nx.get_edge_attributes(graph, "length")


@pytest.mark.parametrize("most_layouts", [False, True])
def test_a_graph_with_no_edge_needs_no_length(most_layouts):
    assert [choose_lengths(nx.empty_graph(n), most_layouts=most_layouts) for n in (0, 1, 3)] == [{}, {}, {}]


def test_each_component_gets_its_most_layouts():
    graph = nx.disjoint_union(nx.ladder_graph(3), nx.star_graph(3))
    assert solve("linear-layouts", with_lengths(graph, choose_lengths(graph, most_layouts=True))).count == 4 * 4


def test_a_hole_is_given_as_the_reason_for_a_refusal():
    with pytest.raises(InputError, match="is a hole"):
        choose_lengths(nx.cycle_graph(5))


def test_lengths_too_long_for_a_browser_are_refused():
    with pytest.raises(InputError, match="more than 15 digits"):
        choose_lengths(nx.path_graph(60), most_layouts=True)
