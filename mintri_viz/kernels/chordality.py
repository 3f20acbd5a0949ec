"""The chordality test, with the same chordless cycle as its stepping twin."""

import numpy as np

from mintri_viz.core.flat import FlatGraph, Ints
from mintri_viz.kernels.arrays import NO_FILL, NONE, ints, positions, sorted_by
from mintri_viz.kernels.cliques import Cliques
from mintri_viz.kernels.compiler import kernel


def chordless_cycle(graph: FlatGraph, order: Ints) -> list[int] | None:
    """None for a chordal graph. `order` holds the picks of MCS."""
    vertex = Cliques(graph, NO_FILL, order).first_imperfect()
    if vertex is None:
        return None
    position, near = positions(order), _neighbours(graph, vertex)
    earlier = near[position[near] < position[vertex]]
    follower = int(earlier[position[earlier].argmax()])
    stranger = int(np.setdiff1d(earlier, np.append(_neighbours(graph, follower), follower))[0])
    # Vertices that seem to have been found already are never entered.
    parent = ints(graph.size, NONE)
    parent[near], parent[vertex], parent[stranger] = vertex, vertex, NONE
    _search(sorted_by(graph, np.arange(graph.size, dtype=np.int32)), stranger, parent, ints(graph.size, follower))
    cycle = [stranger]
    while cycle[-1] != vertex:
        cycle.append(int(parent[cycle[-1]]))
    return cycle[::-1]


def _neighbours(graph: FlatGraph, vertex: int) -> Ints:
    return graph.heads[graph.starts[vertex] : graph.starts[vertex + 1]]


@kernel
def _search(graph: FlatGraph, end: int, parent: Ints, queue: Ints) -> None:
    """Breadth first, from the head of `queue` until `end` has a parent."""
    done, count = 0, 1
    while done < count and parent[end] == NONE:
        for i in range(graph.starts[queue[done]], graph.starts[queue[done] + 1]):
            if parent[graph.heads[i]] == NONE:
                parent[graph.heads[i]], queue[count] = queue[done], graph.heads[i]
                count += 1
        done += 1
