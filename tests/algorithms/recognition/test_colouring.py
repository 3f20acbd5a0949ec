import networkx as nx
import pytest

from mintri_viz import InputError, generate, solve


@pytest.mark.parametrize("seed", range(20))
def test_a_chordal_graph_is_coloured_with_as_many_colours_as_its_largest_clique_has_vertices(seed):
    graph = generate("chordal", 5 + seed, seed)
    result = solve("colouring", graph)
    assert all(result.colours[a] != result.colours[b] for a, b in graph.edges)
    assert result.count == len(set(result.colours.values())) == max(map(len, nx.find_cliques(graph)))


def test_any_other_graph_is_refused_with_its_cycle():
    with pytest.raises(InputError, match=r"chordless cycle (\d–){5}\d"):
        solve("colouring", nx.cycle_graph(5))
