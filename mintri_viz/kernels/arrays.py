"""The arrays that kernels work in, and the rearrangements of a graph that several of them need."""

import numpy as np

from mintri_viz.core.flat import FlatGraph, Ints, starts_of
from mintri_viz.kernels.compiler import kernel

NONE = -1
NO_FILL = np.empty((0, 2), np.int32)


def ints(size: int, value: int = 0) -> Ints:
    return np.full(size, value, np.int32)


def grown(array: Ints, used: int, size: int) -> Ints:
    """A longer array with the same first `used` rows. The rest takes no memory until it is written."""
    longer = np.empty((size, *array.shape[1:]), np.int32)
    longer[:used] = array[:used]
    return longer


def read_only(array: Ints) -> Ints:
    """numba compiles once for arrays that may be written, and once more for those that may not."""
    view = array.view()
    view.flags.writeable = False
    return view


def positions(order: Ints) -> Ints:
    position = np.empty_like(order)
    position[order] = np.arange(len(order))
    return position


def with_edges(graph: FlatGraph, pairs: Ints) -> FlatGraph:
    """The graph with these new edges. Each vertex lists its old neighbours first."""
    if not len(pairs):
        return graph
    ends = read_only(pairs.reshape(-1))
    degrees = np.diff(graph.starts)
    _count(ends, degrees)
    starts = starts_of(degrees)
    larger = FlatGraph(starts, np.empty(starts[-1], np.int32))
    _merge(graph, ends, larger, degrees)
    return larger


@kernel
def _count(ends: Ints, counts: Ints) -> None:
    for v in ends:
        counts[v] += 1


@kernel
def _merge(graph: FlatGraph, ends: Ints, larger: FlatGraph, free: Ints) -> None:
    for v in range(len(free)):
        free[v] = larger.starts[v]
        for i in range(graph.starts[v], graph.starts[v + 1]):
            larger.heads[free[v]] = graph.heads[i]
            free[v] += 1
    for i in range(len(ends)):
        larger.heads[free[ends[i]]] = ends[i ^ 1]
        free[ends[i]] += 1


def sorted_by(graph: FlatGraph, order: Ints) -> FlatGraph:
    """The same graph, with each vertex's neighbours listed in this order."""
    heads = np.empty_like(graph.heads)
    _transpose(graph, order, graph.starts.copy(), heads)
    return FlatGraph(graph.starts, heads)


@kernel
def _transpose(graph: FlatGraph, order: Ints, free: Ints, heads: Ints) -> None:
    for v in order:
        for i in range(graph.starts[v], graph.starts[v + 1]):
            u = graph.heads[i]
            heads[free[u]] = v
            free[u] += 1
