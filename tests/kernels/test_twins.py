import random

import networkx as nx
import pytest

import mintri_viz as mv
from mintri_viz.algorithms.catalogue import CATALOGUE
from mintri_viz.engine.dispatch import compiled, has_twin, stepped
from mintri_viz.engine.task import Task

pytest.importorskip("numba")

TWINS = [name for name, each in CATALOGUE.items() if each.kernel]
JOBS = [
    *((name, {}) for name in TWINS),
    *((name, {"strategy": "min-degree"}) for name in ("lb-triang", "elimination-game")),
    ("elimination-game", {"strategy": "min-fill"}),
]
OTHER_SETTINGS = [
    *((name, {"strategy": "random", "seed": 3}) for name in ("lb-triang", "elimination-game")),
    *(
        (name, {"triangulation": source})
        for name in ("clique-tree", "atom-tree")
        for source in ("lex-m", "lb-triang", "elimination-game")
    ),
    *(("atom-tree", {"method": method}) for method in ("bottom-up", "fill-edges", "pairwise")),
]


def each(jobs):
    ids = [" ".join(map(str, [name, *options.values()])) for name, options in jobs]
    return pytest.mark.parametrize(("name", "options"), jobs, ids=ids)


def assert_twins_agree(name, graph, order=None, options=None):
    task = Task.of(name, graph, order, options)
    assert has_twin(task)
    result = compiled(task)
    assert result == stepped(task), (list(graph.edges), order)
    return result


@each(JOBS)
def test_a_kernel_gives_its_stepping_twins_result(name, options, cases):
    for graph, order in cases:
        assert_twins_agree(name, graph, order, options)


@each(OTHER_SETTINGS)
def test_a_kernel_follows_its_options(name, options, cases):
    for graph, order in cases[::4]:
        assert_twins_agree(name, graph, order, options)


@pytest.mark.parametrize("name", ["clique-tree", "atom-tree"])
def test_a_tree_kernel_takes_the_users_fill(name, cases):
    for graph, order in cases[::4]:
        assert_twins_agree(name, graph, order, {"triangulation": list(mv.solve("lb-triang", graph).fill)})


@pytest.mark.parametrize("padding", [0, 600], ids=["bit rows", "lists"])
def test_both_weak_chordality_kernels_find_the_same_holes_and_antiholes(padding, cases):
    verdicts = set()
    for graph, order in cases:
        padded = graph.copy()
        padded.add_nodes_from(f"alone {i}" for i in range(padding))
        result = compiled(Task.of("weakly-chordal", padded, order))
        assert result == stepped(Task.of("weakly-chordal", graph, order))
        verdicts.add((result.holds, result.in_complement))
    assert verdicts == {(True, False), (False, False), (False, True)}


@each(JOBS)
def test_a_kernel_that_pauses_after_every_turn_gives_the_same_result(name, options, cases, monkeypatch):
    monkeypatch.setattr("mintri_viz.kernels.pacing._STEPS_PER_STRETCH", 0)
    monkeypatch.setattr("mintri_viz.kernels.minimal_searches.FIRST_ROOM", 0)
    for graph, order in cases[::7]:
        assert_twins_agree(name, graph, order, options)


@each(JOBS)
def test_a_fill_that_outgrows_its_first_array_is_kept_whole(name, options):
    assert_twins_agree(name, nx.gnm_random_graph(160, 1_400, seed=2), None, options)


@pytest.mark.parametrize("name", ["mcs", "lex-bfs", "chordal", "mcs-m", "lex-m", "atom-tree"])
def test_ties_are_broken_alike_among_thousands_of_vertices(name):
    graph = nx.disjoint_union_all(nx.gnm_random_graph(20, 30, seed) for seed in range(110))
    assert_twins_agree(name, graph, random.Random(1).sample(list(graph), len(graph)))


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_loops_directions_and_parallel_edges_are_ignored(kind):
    chance = random.Random(4)
    names = [*range(10), *"abcdefghij", *((i, i) for i in range(5))]
    graph = kind([(chance.choice(names), chance.choice(names)) for _ in range(110)])
    for seen in (graph, graph.subgraph(chance.sample(list(graph), 10))):
        assert_twins_agree("mcs-m", seen)
        indexed = Task.of("mcs", seen).indexed
        assert indexed.edge_count == indexed.flat.edge_count == indexed.graph.edge_count()
