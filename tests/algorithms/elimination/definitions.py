"""Seeded graphs, and the papers' notions spelt out in networkx, for the searches and the elimination family."""

import random
from itertools import combinations

import networkx as nx

from mintri_viz.work.gallery import find_example


def random_cases(how_many, largest=9, seed=0):
    """Graphs of every density, many of them disconnected, each with a shuffled order."""
    chance = random.Random(seed)
    for _ in range(how_many):
        size = chance.randint(1, largest)
        graph = nx.gnp_random_graph(size, chance.uniform(0.15, 0.6), seed=chance.randrange(10**6))
        yield graph, chance.sample(range(size), size)


def example(name):
    return find_example(name).graph()


def unordered(edges):
    return frozenset(map(frozenset, edges))


def plus(graph, edges):
    return nx.compose(graph, nx.Graph([tuple(pair) for pair in edges]))


def gaps(graph, vertices):
    return [pair for pair in combinations(vertices, 2) if not graph.has_edge(*pair)]


def joined_around(graph, x, a, b):
    """Whether a path from a to b keeps out of the rest of N[x]."""
    return nx.has_path(nx.restricted_view(graph, {x, *graph[x]} - {a, b}, []), a, b)


def is_ocf(graph, x):
    return all(joined_around(graph, x, a, b) for a, b in gaps(graph, graph[x]))


def is_lb_simplicial(graph, x):
    """By Lemma 5.1: x lies on no chordless cycle."""
    return not any(joined_around(graph, x, a, b) for a, b in gaps(graph, graph[x]))


def game_fill(graph, order):
    """By the Path Lemma: two vertices are joined if a path between them has only earlier inner vertices."""
    return unordered(
        (a, b)
        for i, a in enumerate(order)
        for b in nx.node_boundary(graph, nx.node_connected_component(graph.subgraph(order[: i + 1]), a))
        if not graph.has_edge(a, b)
    )


def is_minimal(graph, fill):
    fill = unordered(fill)
    return nx.is_chordal(plus(graph, fill)) and not any(nx.is_chordal(plus(graph, fill - {each})) for each in fill)
