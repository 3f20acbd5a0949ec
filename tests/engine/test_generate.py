from math import dist

import networkx as nx
import pytest

from mintri_viz import InputError, generate
from mintri_viz.engine.generate import GENERATORS


@pytest.mark.parametrize("kind", GENERATORS)
def test_a_seed_decides_the_graph(kind):
    assert nx.utils.graphs_equal(generate(kind, seed=5), generate(kind, GENERATORS[kind].default, 5))
    assert (len({tuple(generate(kind, seed=seed).edges) for seed in range(4)}) > 1) == GENERATORS[kind].seeded


@pytest.mark.parametrize("kind", GENERATORS)
def test_the_least_size_works_and_sizes_out_of_range_are_refused(kind):
    generator = GENERATORS[kind]
    graph = generate(kind, generator.least)
    assert list(graph) == list(range(1, len(graph) + 1))
    for size in (generator.least - 1, generator.greatest + 1):
        with pytest.raises(InputError, match=f"counts {generator.counts}"):
            generate(kind, size)


@pytest.mark.parametrize(
    ("kind", "expected"),
    [
        ("cycle", nx.cycle_graph(5)),
        ("grid", nx.grid_2d_graph(5, 5)),
        ("ladder", nx.ladder_graph(5)),
        ("wheel", nx.wheel_graph(6)),
        ("complete-bipartite", nx.complete_bipartite_graph(2, 3)),
    ],
)
def test_the_usual_families_are_drawn_with_no_edge_through_a_vertex(kind, expected):
    graph = generate(kind, 5)
    at = dict(graph.nodes(data="pos"))
    assert nx.is_isomorphic(graph, expected)
    for a, b in graph.edges:
        assert all(dist(at[a], at[v]) + dist(at[v], at[b]) > dist(at[a], at[b]) + 0.1 for v in graph.nodes - {a, b})


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"kind": "cordal"}, "Did you mean chordal"),
        ({"kind": None}, "There are: "),
        ({"kind": "cycle", "size": 4.5}, "size must be a whole number"),
        ({"kind": "chordal", "seed": None}, "seed must be a whole number"),
        ({"kind": "cycle", "edges": 7}, "only for connected-random and weakly-chordal"),
        ({"kind": "weakly-chordal", "size": 4, "edges": 7}, "at most 6 edges"),
        ({"kind": "connected-random", "size": 4, "edges": 2}, "at least 3 edges"),
    ],
)
def test_bad_arguments_are_refused_with_the_cause(arguments, cause):
    with pytest.raises(InputError, match=cause):
        generate(**arguments)
