"""Seeded graphs for the benchmarks."""

import random

import networkx as nx


def connected_random(vertices, edges, seed=1):
    """A random spanning tree, then edges drawn uniformly."""
    chance = random.Random(seed)
    graph = nx.empty_graph(vertices)
    order = chance.sample(list(graph), vertices)
    graph.add_edges_from((order[i], order[chance.randrange(i)]) for i in range(1, vertices))
    missing = edges - (vertices - 1)
    while missing:
        if not graph.has_edge(*(pair := chance.sample(order, 2))):
            graph.add_edge(*pair)
            missing -= 1
    return graph


def grid(side):
    return nx.convert_node_labels_to_integers(nx.grid_2d_graph(side, side))


def interval(vertices, degree, seed=1):
    """A chordal graph of about this average degree, with its vertices in no particular order."""
    chance = random.Random(seed)
    starts = sorted(chance.uniform(0, vertices) for _ in range(vertices))
    names = chance.sample(range(vertices), vertices)
    graph = nx.empty_graph(vertices)
    for i, start in enumerate(starts):
        end, j = start + chance.uniform(0, degree), i + 1
        while j < vertices and starts[j] <= end:
            graph.add_edge(names[i], names[j])
            j += 1
    return graph


def permutation(vertices, spread, seed=1):
    """The inversions of a permutation that moves nothing further than `spread`. Weakly chordal, and seldom chordal."""
    chance = random.Random(seed)
    keys = [i + chance.uniform(0, spread) for i in range(vertices)]
    graph = nx.empty_graph(vertices)
    graph.add_edges_from((a, b) for b in graph for a in range(max(0, b - spread), b) if keys[a] > keys[b])
    return graph


def mesh(vertices):
    """Points of a lattice, each joined to the twenty nearest, so that it has nearly ten edges for each vertex."""
    side = round((1.5 * vertices) ** 0.5)
    offsets = [(x, y) for x in range(-2, 3) for y in range(3) if (y, x) > (0, 0) and x * x + y * y <= 5]
    graph = nx.empty_graph(vertices)
    pairs = ((v, v + x + side * y) for v in range(vertices) for x, y in offsets if 0 <= v % side + x < side)
    graph.add_edges_from((a, b) for a, b in pairs if b < vertices)
    return graph
