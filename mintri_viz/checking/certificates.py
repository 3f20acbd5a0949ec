"""Checks of an answer against the definitions. They share no logic with any algorithm."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from itertools import combinations

import networkx as nx

from mintri_viz.core.graph import Edge, Graph, edge, path_edges
from mintri_viz.core.steps import Check


class _Bits:
    """The graph as bit rows, with bit i standing for the i-th vertex of `order`."""

    def __init__(self, graph: Graph, order: Sequence[int]) -> None:
        self.order = order
        self.bit = {vertex: 1 << i for i, vertex in enumerate(order)}
        self.row = {vertex: sum(self.bit[near] for near in graph.neighbours[vertex]) for vertex in order}

    def first(self, bits: int) -> int:
        return self.order[(bits & -bits).bit_length() - 1]

    def strangers_to_first(self, bits: int) -> int:
        first = self.first(bits)
        return bits & ~self.row[first] & ~self.bit[first]

    def later_neighbours(self, vertex: int) -> int:
        return self.row[vertex] & -self.bit[vertex]


def perfect_elimination(graph: Graph, order: Sequence[int]) -> Check:
    """It is enough that the first of each vertex's later neighbours sees the rest (Rose, Tarjan, Lueker)."""
    holds = sorted(order) == list(graph.vertices)
    if holds:
        bits = _Bits(graph, order)
        holds = not any(later and bits.strangers_to_first(later) for later in map(bits.later_neighbours, order))
    return Check("Chordal: in the elimination order, each vertex's later neighbours form a clique.", holds)


def unique_chords(filled: Graph, fill: Iterable[Edge], order: Sequence[int]) -> dict[Edge, tuple[int, ...]]:
    """For each fill edge that has one, a 4-cycle of which it is the only chord.

    `order` is a perfect elimination order. The common neighbours of a and b are then a clique
    as soon as the first of them sees all the others, so one test per edge decides.
    """
    bits = _Bits(filled, order)
    cycles: dict[Edge, tuple[int, ...]] = {}
    for a, b in fill:
        common = bits.row[a] & bits.row[b]
        if common and (strangers := bits.strangers_to_first(common)):
            cycles[edge(a, b)] = (a, bits.first(common), b, bits.first(strangers))
    return cycles


def minimal_fill(graph: Graph, fill: Collection[Edge], cycles: Collection[Edge]) -> Check:
    holds = all(edge(a, b) in cycles and not graph.has_edge(a, b) for a, b in fill)
    return Check("Minimal: each fill edge is the only chord of a 4-cycle.", holds)


def chordless(graph: Graph, cycle: Sequence[int], shortest: int = 4, in_complement: bool = False) -> Check:
    ring = set(path_edges(cycle, closed=True))
    joined = {edge(a, b) for a, b in combinations(cycle, 2) if graph.has_edge(a, b) != in_complement}
    where = " of the complement" if in_complement else ""
    holds = len(set(cycle)) == len(cycle) >= shortest and joined == ring
    return Check(f"These {len(cycle)} vertices form a cycle{where} with no chord.", holds)


def tree_decomposition(graph: Graph, bags: Sequence[frozenset[int]], tree_edges: Sequence[Edge]) -> list[Check]:
    tree: nx.MultiGraph[int] = nx.MultiGraph(list(tree_edges))
    tree.add_nodes_from(range(len(bags)))
    is_tree = len(tree) == len(bags) and (not bags or nx.is_tree(tree))
    holders: list[set[int]] = [set() for _ in graph.vertices]
    for position, bag in enumerate(bags):
        for vertex in bag:
            holders[vertex].add(position)
    # In a tree, k nodes are connected exactly when they span k - 1 edges.
    spanned = Counter(vertex for i, j in tree_edges for vertex in bags[i] & bags[j]) if is_tree else Counter()
    return [
        Check(
            "Every vertex and every edge lies in a bag.",
            all(holders) and all(holders[a] & holders[b] for a, b in graph.edges()),
        ),
        Check(
            "The bags form a tree, in which those that hold any one vertex are connected.",
            is_tree and all(spanned[v] == len(holders[v]) - 1 for v in graph.vertices),
        ),
    ]


def atoms(
    graph: Graph,
    bags: Sequence[frozenset[int]],
    tree_edges: Sequence[Edge],
    filled: Graph,
    order: Sequence[int],
) -> list[Check]:
    """`filled` is a minimal triangulation with the perfect elimination order `order`.

    Each clique minimal separator of the graph is one of `filled`, and so is the set of later
    neighbours of some vertex. Only those sets need be tried on the bags.
    """
    plain: nx.Graph[int] = nx.Graph(graph.edges())
    plain.add_nodes_from(graph.vertices)

    def is_clique(vertices: frozenset[int]) -> bool:
        return all(graph.has_edge(a, b) for a, b in combinations(vertices, 2))

    position = {vertex: i for i, vertex in enumerate(order)}
    later = {frozenset(u for u in filled.neighbours[v] if position[u] > position[v]) for v in order}
    cliques = list(filter(is_clique, later))
    return [
        Check(
            "Neighbouring bags share a clique of the input graph, and neither lies inside the other.",
            all(is_clique(bags[i] & bags[j]) and bags[i] - bags[j] and bags[j] - bags[i] for i, j in tree_edges),
        ),
        Check(
            "No clique disconnects a bag.",
            all(nx.is_connected(plain.subgraph(bag - c)) for bag in bags for c in cliques if c < bag),
        ),
    ]
