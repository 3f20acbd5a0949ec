"""The cost of a block in fill edges, and what a limit on the whole fill rules out."""

import math

import networkx as nx

from mintri_viz.algorithms.exact.bit_graph import BitGraph, positions
from mintri_viz.algorithms.exact.optimum.objective import Pricing
from mintri_viz.core.graph import Graph

LARGEST_MEASURED = 20_000
"""Up to this product of vertices and edges, the connectivity is worth computing."""


class FillPricing(Pricing):
    """When a k-connected chordal graph is eliminated, each vertex but the last k has k later neighbours or more.

    Every further one is *waste*, and a limit on the fill is a limit on the waste. A bag of k + j vertices wastes
    j(j - 1)/2 by itself, so the more its blocks waste, the smaller it must be.
    """

    def __init__(self, piece: Graph, graph: BitGraph, limit: int | None) -> None:
        self._graph = graph
        self._limit = limit
        self._k = k = 0 if limit is None else _connectivity(piece, graph)
        edges = math.comb(len(piece), 2) if limit is None else piece.edge_count() + limit - 1
        self._spare = edges - (k * len(piece) - math.comb(k + 1, 2))

    def cost(self, bag: int, separator: int, below: list[int]) -> int:
        """The separator's own edges are paid for by the bag above."""
        return self._graph.count_missing(bag) - self._graph.count_missing(separator) + sum(below)

    def largest_bag(self, waste: int) -> int:
        if waste > self._spare:
            return 0
        return self._k + (1 + math.isqrt(1 + 8 * (self._spare - waste))) // 2

    def waste(self, block: int, cost: int) -> int:
        if self._limit is None:
            return 0
        rows = self._graph.rows
        self._graph.spend(2 * block.bit_count())
        touching = sum(rows[v].bit_count() + (rows[v] & ~block).bit_count() for v in positions(block)) // 2
        return cost + touching - self._k * block.bit_count()

    def admits(self, cost: int, clique: int) -> bool:
        return self._limit is None or cost + self._graph.count_missing(clique) < self._limit


def _connectivity(piece: Graph, graph: BitGraph) -> int:
    """A lower bound on it. The piece is connected."""
    size = len(piece) * piece.edge_count()
    if size > LARGEST_MEASURED:
        return 1
    graph.spend(40 * size)
    return int(nx.node_connectivity(nx.Graph(piece.edges())))
