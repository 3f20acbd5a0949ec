"""Refusals of a graph or a fill that is past the stated limits."""

from collections.abc import Collection, Iterable

from mintri_viz.core import limits
from mintri_viz.core.errors import LimitError
from mintri_viz.core.graph import Edge, Graph


def require_size(vertices: int, edges: int) -> None:
    if vertices > limits.MAX_VERTICES:
        raise LimitError(f"This graph has {vertices:,} vertices. The limit is {limits.MAX_VERTICES:,}.")
    if edges > limits.MAX_EDGES:
        raise LimitError(f"This graph has {edges:,} edges. The limit is {limits.MAX_EDGES:,}.")


def require_fill(edges: int) -> None:
    """`edges` is a lower bound on the fill."""
    if edges > limits.MAX_FILL:
        raise LimitError(
            f"This triangulation needs more than {limits.MAX_FILL:,} fill edges, which is the limit. "
            "Another method or order may need fewer."
        )


class BoundedGraph(Graph):
    """A graph that refuses to gain more edges than the limit on fill, and whose copies do too."""

    def __init__(self, graph: Graph) -> None:
        self.neighbours = graph.neighbours
        self._gained = 0

    def with_edges(self, edges: Iterable[Edge] = ()) -> Graph:
        copy = BoundedGraph(super().with_edges())
        copy._gained = self._gained
        copy.add_edges(edges)
        return copy

    def add_edges(self, edges: Iterable[Edge]) -> None:
        for a, b in edges:
            self._gained += b not in self.neighbours[a]
            require_fill(self._gained)
            self.neighbours[a].add(b)
            self.neighbours[b].add(a)

    def missing_edges(self, vertices: Collection[int]) -> list[Edge]:
        pairs = len(vertices) * (len(vertices) - 1) // 2
        if pairs > limits.MAX_FILL:
            inside = set(vertices)
            require_fill(pairs - sum(len(self.neighbours[v] & inside) for v in inside) // 2)
        return super().missing_edges(vertices)


def bounded(graph: Graph) -> Graph:
    """The graph itself if even its complement is within the limit on fill."""
    room = len(graph) * (len(graph) - 1) // 2 - graph.edge_count()
    return graph if room <= limits.MAX_FILL else BoundedGraph(graph)
