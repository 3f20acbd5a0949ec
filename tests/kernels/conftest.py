import random

import networkx as nx
import pytest


def _interval(size, chance):
    starts = [chance.random() for _ in range(size)]
    return nx.interval_graph([(start, start + chance.random() / 4) for start in starts])


def _permutation(size, chance):
    spread = chance.choice([3, 8, size])
    keys = [i + chance.uniform(0, spread) for i in range(size)]
    graph = nx.empty_graph(size)
    graph.add_edges_from((a, b) for b in range(size) for a in range(b) if keys[a] > keys[b])
    return graph


def _spoiled(size, chance):
    graph = _permutation(size, chance)
    graph.add_edge(chance.randrange(size), chance.randrange(size))
    return graph


def _glued(size, chance):
    """Cycles stuck together at vertices and edges."""
    graph = nx.path_graph(2)
    while len(graph) < size:
        a, b = chance.choice(list(graph.edges))
        nx.add_path(graph, [a, *range(len(graph), len(graph) + chance.randint(1, 4)), chance.choice([a, b])])
    return graph


FAMILIES = [
    lambda size, chance: nx.gnm_random_graph(size, chance.randint(size // 2, 2 * size), chance),
    lambda size, chance: nx.gnp_random_graph(size, chance.random() * min(1, 30 / size), chance),
    lambda size, chance: nx.grid_2d_graph(rows := chance.randint(2, 6), size // rows + 1),
    lambda size, chance: nx.random_geometric_graph(size, 1.3 / size**0.5, seed=chance),
    lambda size, chance: nx.complement(_spoiled(min(size, 70), chance)),
    lambda size, chance: nx.disjoint_union(nx.wheel_graph(size // 2), _glued(size // 2, chance)),
    lambda size, chance: _interval(min(size, 70), chance),
    lambda size, chance: _permutation(min(size, 70), chance),
    lambda size, chance: _spoiled(min(size, 70), chance),
    _glued,
]


@pytest.fixture(scope="session")
def cases():
    """Graphs with a priority list each: empty, partial or full."""
    chance = random.Random(5)
    graphs = nx.graph_atlas_g()[:53]
    graphs += [family(chance.randint(6, 32), chance) for family in FAMILIES for _ in range(12)]
    graphs += [family(chance.randint(65, 130), chance) for family in FAMILIES]
    return [(graph, chance.sample(list(graph), chance.choice([0, len(graph) // 3, len(graph)]))) for graph in graphs]
