"""Random graphs of a class, built by moves that cannot leave it. None is uniform over its class."""

from math import comb
from random import Random

from mintri_viz.algorithms.weakly_chordal.recognition.holes import blocking_path
from mintri_viz.core.errors import InputError
from mintri_viz.core.graph import Edge, Graph, edge

CO_PAIR_TRIES = 12


def _tree(size: int, rng: Random) -> Graph:
    return Graph(size, [(rng.randrange(vertex), vertex) for vertex in range(1, size)])


def _shuffled(graph: Graph, rng: Random) -> Graph:
    """Otherwise the numbers would give away the order of construction, which is an elimination order."""
    name = rng.sample(graph.vertices, len(graph))
    return Graph(len(graph), [(name[a], name[b]) for a, b in graph.edges()])


def _walk(graph: Graph, start: int, steps: int, rng: Random) -> int:
    """The end of a random walk that turns straight back only where it must."""
    before, here = start, start
    for _ in range(steps):
        before, here = here, rng.choice(sorted(graph.neighbours[here] - {before}) or [before])
    return here


def chordal(size: int, rng: Random) -> Graph:
    """Each new vertex is joined to a clique. Every connected chordal graph has a chance."""
    graph, share = Graph(size), rng.uniform(0.45, 0.95)
    cliques = [[0]]
    for vertex in range(1, size):
        home = rng.choice(cliques)
        near = [v for v in home if rng.random() < share] or [rng.choice(home)]
        graph.add_edges((v, vertex) for v in near)
        cliques.append([*near, vertex])
    return _shuffled(graph, rng)


def _grown(size: int, rng: Random, triangles: float, most_extra: int) -> Graph:
    """A connected graph. Each vertex comes in as a leaf, and then gains edges that are co-pairs as they go in.

    An edge across a path of three closes a 4-cycle, and one across a path of two a triangle.
    """
    graph, appetite = Graph(size), rng.uniform(0.6, 0.95)
    for vertex in range(1, size):
        # A co-pair needs a vertex of few neighbours close by, and the latest ones have the fewest.
        anchor = _walk(graph, vertex - 1, rng.randint(0, 2), rng) if rng.random() < 0.8 else rng.randrange(vertex)
        graph.add_edges([(anchor, vertex)])
        while most_extra and rng.random() < appetite:
            steps = 2 if rng.random() < triangles else 3
            ends = (_walk(graph, vertex, steps, rng) for _ in range(CO_PAIR_TRIES))
            if (end := next((end for end in ends if _would_be_co_pair(graph, vertex, end)), None)) is None:
                break
            graph.add_edges([(vertex, end)])
            most_extra -= 1
    return graph


def _would_be_co_pair(graph: Graph, x: int, y: int) -> bool:
    return x != y and not graph.has_edge(x, y) and not blocking_path(graph, x, y)


def chordal_bipartite(size: int, rng: Random) -> Graph:
    return _shuffled(_grown(size, rng, triangles=0, most_extra=comb(size, 2)), rng)


def weakly_chordal(size: int, rng: Random, edges: int | None = None) -> Graph:
    """Mostly a connected graph grown vertex by vertex, and sometimes co-pairs added anywhere to no edges at all.

    Every weakly chordal graph can be built in the second way, so every one has a chance.
    """
    pairs = comb(size, 2)
    if edges is None and rng.random() < 0.1:
        graph, edges = Graph(size), min(pairs, int(size * rng.gammavariate(3, 0.4)))
    elif edges is not None and edges < size - 1:
        graph = Graph(size)
    else:
        graph = _grown(size, rng, rng.uniform(0, 0.4), pairs if edges is None else edges - size + 1)
    for _ in range((edges or 0) - graph.edge_count()):
        graph.add_edges([_co_pair(graph, rng) or _two_pair(graph, rng)])
    return _shuffled(graph, rng)


def _co_pair(graph: Graph, rng: Random) -> Edge | None:
    # Paths of three edges are favoured, as they close the 4-cycles that set the class apart from chordal graphs.
    for steps in rng.choices([0, 2, 3], [1, 1, 8], k=CO_PAIR_TRIES):
        x = rng.randrange(len(graph))
        y = _walk(graph, x, steps, rng) if steps and graph.neighbours[x] else rng.randrange(len(graph))
        if _would_be_co_pair(graph, x, y):
            return x, y
    return None


def _two_pair(graph: Graph, rng: Random) -> Edge:
    """Two vertices that their common neighbours separate. Joining them is safe too, and there always are two."""
    for x in rng.sample(graph.vertices, len(graph)):
        beyond = graph.components_outside(graph.closed_neighbourhood(x))
        if partners := sorted(y for part, border in beyond for y in part if border <= graph.neighbours[y]):
            return x, rng.choice(partners)
    raise ValueError("The graph is complete.")


def connected_random(size: int, rng: Random, edges: int | None = None) -> Graph:
    """A random tree, and then edges drawn evenly from the other pairs."""
    edges = min(comb(size, 2), size * 8 // 5) if edges is None else edges
    if edges < size - 1:
        raise InputError(f"A connected graph on {size:,} vertices needs at least {size - 1:,} edges, not {edges:,}.")
    pairs = set(_tree(size, rng).edges())
    while len(pairs) < edges:
        pairs.add(edge(*rng.sample(range(size), 2)))
    return _shuffled(Graph(size, pairs), rng)
