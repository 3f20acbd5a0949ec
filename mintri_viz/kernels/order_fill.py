"""The elimination game's fill for a given order, in time proportional to its size (Liu's row subtrees)."""

import numpy as np

from mintri_viz.core import limits
from mintri_viz.core.flat import FlatGraph, Ints
from mintri_viz.core.size_limits import require_fill
from mintri_viz.kernels.arrays import NONE, ints, positions
from mintri_viz.kernels.compiler import kernel


def order_fill(graph: FlatGraph, order: Ints) -> Ints:
    """Rows of two vertices. They are counted first, so a fill past the limit is never listed."""
    position, size = positions(order), graph.size

    def walk(fill: Ints) -> int:
        return _walk(
            graph, order, position, ints(size, NONE), ints(size, NONE), ints(size, NONE), fill, limits.MAX_FILL
        )

    require_fill(edges := walk(np.empty((0, 2), np.int32)))
    walk(fill := np.empty((edges, 2), np.int32))
    return fill


@kernel
def _walk(
    graph: FlatGraph, order: Ints, position: Ints, parent: Ints, reached_by: Ints, seen_by: Ints, fill: Ints, most: int
) -> int:
    """A vertex's earlier neighbours in the filled graph lie on the elimination tree's paths up from those it has."""
    edges = 0
    for v in order:
        near = graph.heads[graph.starts[v] : graph.starts[v + 1]]
        reached_by[v] = v
        for u in near:
            seen_by[u] = v
        for u in near:
            while position[u] < position[v] and reached_by[u] != v:
                reached_by[u] = v
                if seen_by[u] != v:
                    if edges < len(fill):
                        fill[edges, 0], fill[edges, 1] = u, v
                    edges += 1
                if parent[u] == NONE:
                    parent[u] = v
                u = parent[u]
        if edges > most:
            break
    return edges
