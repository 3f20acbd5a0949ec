import tracemalloc

import networkx as nx
import pytest

import mintri_viz as mv
from mintri_viz.core import limits
from mintri_viz.core.errors import LimitError
from mintri_viz.engine.warm_up import warm_up

TRIANGULATORS = ["mcs-m", "lex-m", "lb-triang", "elimination-game"]


@pytest.fixture(params=["steps", "kernel"])
def path(request, monkeypatch):
    if request.param == "kernel":
        pytest.importorskip("numba")
        warm_up()
    monkeypatch.setattr("mintri_viz.engine.dispatch.worth_compiling", lambda *_, **__: request.param == "kernel")


def peak_megabytes(job):
    tracemalloc.start()
    try:
        job()
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()


def test_too_many_vertices_are_refused(path):
    with pytest.raises(LimitError, match="100,001 vertices"):
        mv.solve("mcs", nx.empty_graph(limits.MAX_VERTICES + 1))


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph])
def test_the_limit_on_edges_counts_those_of_the_simple_graph(path, kind, monkeypatch):
    graph = nx.complete_graph(5, kind)
    graph.add_edge(0, 0)
    monkeypatch.setattr(limits, "MAX_EDGES", 10)
    assert mv.solve("chordal", graph).holds
    graph.add_edge(0, 5)
    with pytest.raises(LimitError, match="11 edges"):
        mv.solve("chordal", graph)


@pytest.mark.parametrize("name", TRIANGULATORS)
def test_a_fill_is_allowed_up_to_the_limit_and_no_further(path, name, monkeypatch):
    graph = nx.gnm_random_graph(40, 100, seed=1)
    result = mv.solve(name, graph)
    monkeypatch.setattr(limits, "MAX_FILL", len(result.fill))
    assert mv.solve(name, graph) == result
    monkeypatch.setattr(limits, "MAX_FILL", len(result.fill) - 1)
    with pytest.raises(LimitError, match="fill edges"):
        mv.solve(name, graph)


@pytest.mark.parametrize("name", ["clique-tree", "atom-tree", "lb-elimination", "minimal-chordal", "lb-treedecomp"])
def test_a_fill_made_on_the_way_is_limited_too(name, monkeypatch):
    monkeypatch.setattr(limits, "MAX_FILL", 20)
    with pytest.raises(LimitError, match="fill edges"):
        mv.solve(name, nx.cycle_graph(30))


@pytest.mark.parametrize("name", ["lb-triang", "elimination-game"])
def test_one_huge_clique_is_refused_before_it_is_built(path, name):
    graph = nx.complete_bipartite_graph(2, 11_000)

    def refused():
        with pytest.raises(LimitError, match="50,000,000 fill edges"):
            mv.solve(name, graph)

    assert peak_megabytes(refused) < 30


@pytest.mark.parametrize("name", [*TRIANGULATORS, "weakly-chordal"])
def test_a_large_sparse_graph_gets_no_matrix(name):
    pytest.importorskip("numba")
    warm_up()
    graph = nx.from_edgelist((v, v + 1 if v % 4 < 3 else v - 3) for v in range(30_000))
    assert peak_megabytes(lambda: mv.solve(name, graph)) < len(graph) ** 2 / 8 / 1e6 / 3
