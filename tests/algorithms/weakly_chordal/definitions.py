"""The definitions, followed literally, and the graphs on which the algorithms are held against them."""

import random
from functools import cache
from itertools import combinations

import networkx as nx


def has_hole(graph):
    return any(len(cycle) > 4 for cycle in nx.chordless_cycles(graph))


def is_weakly_chordal(graph):
    return not (has_hole(graph) or has_hole(nx.complement(graph)))


def is_induced_cycle(graph, cycle):
    closed = all(graph.has_edge(cycle[i - 1], cycle[i]) for i in range(len(cycle)))
    return closed and graph.subgraph(cycle).number_of_edges() == len(set(cycle)) == len(cycle)


def is_obstacle(graph, result):
    host = nx.complement(graph) if result.in_complement else graph
    return len(result.cycle) > 4 and is_induced_cycle(host, result.cycle)


def is_peripheral(graph, x, y):
    fours = ({a, x, y, b} for a in graph[x] for b in graph[y])
    return not any(len(four) == 4 and graph.subgraph(four).number_of_edges() == 3 for four in fours)


def is_peripheral_order(graph, order):
    rest = graph.copy()
    for x, y in reversed(order):
        if not (rest.has_edge(x, y) and is_peripheral(rest, x, y)):
            return False
        rest.remove_edge(x, y)
    return not rest.edges


def all_layouts(graph):
    """The layouts of a connected graph, each as its table of distances, which no shift or mirror changes."""
    order = list(nx.bfs_tree(graph, next(iter(graph))))

    def extend(placed):
        if len(placed) == len(order):
            yield distances(graph, placed)
            return
        ties = [(placed[v], data["length"]) for v, data in graph[order[len(placed)]].items() if v in placed]
        for point in (ties[0][0] - ties[0][1], ties[0][0] + ties[0][1]):
            if point not in placed.values() and all(abs(point - at) == length for at, length in ties):
                yield from extend({**placed, order[len(placed)]: point})

    return set(extend({order[0]: 0}))


def distances(graph, layout):
    return tuple(abs(layout[a] - layout[b]) for a, b in combinations(graph, 2))


def bound_on_layouts(graph):
    """Counts the ways in which two layouts p and q of a connected graph could differ, whatever the lengths.

    Along each edge either p - q or p + q is constant. Two vertices that agree in both would lie on one point.
    """
    rank = {v: i for i, v in enumerate(nx.bfs_tree(graph, next(iter(graph))))}
    edges = sorted(sorted((rank[a], rank[b]), reverse=True) for a, b in graph.edges)
    ways = [tuple((v, v) for v in range(len(graph)))]
    for a, b in edges:
        merged = (
            tuple(tuple(way[b][k] if k == side and tag == way[a][k] else tag for k, tag in enumerate(v)) for v in way)
            for way in ways
            for side in (0, 1)
        )
        ways = [way for way in merged if len(set(way)) == len(way)]
    return max(1, len(ways) // 2)


@cache
def atlas(largest):
    return [graph for graph in nx.graph_atlas_g() if len(graph) <= largest]


@cache
def connected_weakly_chordal(largest):
    return [g for g in atlas(largest) if len(g) > 1 and nx.is_connected(g) and is_weakly_chordal(g)]


def grown(size, seed):
    """A connected weakly chordal graph that owes nothing to the project's generators, with many 4-cycles."""
    rng = random.Random(seed)
    graph = nx.random_labeled_tree(size, seed=rng)
    for _ in range(rng.randint(size // 2, size * 3 // 2)):
        a, reach = rng.randrange(size), rng.choice([2, 3, 3, 3, 3])
        if far := sorted(nx.descendants_at_distance(graph, a, reach)):
            graph.add_edge(a, b := rng.choice(far))
            if has_hole(graph):
                graph.remove_edge(a, b)
    return graph if is_weakly_chordal(graph) else grown(size, rng.random())


def with_lengths(graph, lengths):
    graph = nx.Graph(graph)
    nx.set_edge_attributes(graph, lengths, "length")
    return graph
