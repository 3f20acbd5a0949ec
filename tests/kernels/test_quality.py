import networkx as nx
import pytest

import mintri_viz as mv
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.engine.quality import Quality, compiled_quality, plain_quality, quality


@pytest.fixture(params=[plain_quality, compiled_quality], ids=["plain", "compiled"])
def judge(request):
    if request.param is compiled_quality:
        pytest.importorskip("numba")
    return lambda graph, fill: request.param(IndexedGraph(graph), fill)


def by_definition(graph, fill):
    filled = nx.Graph([*graph.edges, *fill])
    filled.add_nodes_from(graph)
    filled.remove_edges_from(list(nx.selfloop_edges(filled)))
    cliques = [set(clique) for clique in nx.find_cliques(filled)]
    # Removing an edge keeps a graph chordal exactly when one maximal clique alone holds it.
    minimal = all(sum({a, b} <= clique for clique in cliques) > 1 for a, b in fill)
    return Quality(max(map(len, cliques), default=0) - 1, minimal)


def test_width_and_minimality_follow_from_the_maximal_cliques(judge, cases):
    verdicts = []
    for graph, order in cases[:-10]:
        for name, options in [
            ("mcs-m", {}),
            ("elimination-game", {}),
            ("elimination-game", {"strategy": "min-degree"}),
        ]:
            fill = mv.solve(name, graph, order=order, **options).fill
            verdicts.append(verdict := judge(graph, fill))
            assert verdict == by_definition(graph, fill)
    assert 30 < sum(not verdict.minimal for verdict in verdicts) < len(verdicts) / 2


def test_a_fill_is_judged_by_its_vertices_not_their_positions(judge):
    fill = mv.solve("mcs-m", nx.cycle_graph("abcdef")).fill
    shuffled = nx.empty_graph("adbecf")
    nx.add_cycle(shuffled, "abcdef")
    assert judge(shuffled, fill) == Quality(2, True)


@pytest.mark.parametrize(
    ("graph", "message"),
    [(nx.cycle_graph(7), "not chordal"), (nx.complete_graph(5), "already"), (nx.path_graph(2), "lacks")],
)
def test_the_fill_of_another_graph_is_refused(judge, graph, message):
    with pytest.raises(mv.InputError, match=message):
        judge(graph, mv.solve("mcs-m", nx.cycle_graph(5)).fill)


def test_a_plain_list_is_refused():
    with pytest.raises(mv.InputError, match="list"):
        quality(nx.cycle_graph(4), [(0, 2)])
