"""MCS and LexBFS."""

from typing import NamedTuple

import numpy as np

from mintri_viz.core.flat import FlatGraph, Ints
from mintri_viz.kernels.arrays import NONE, ints, sorted_by
from mintri_viz.kernels.compiler import kernel, routine
from mintri_viz.kernels.tournament import KEY, Tournament, add_score, take, tournament


def mcs(graph: FlatGraph, priority: Ints) -> Ints:
    """The picks of maximum cardinality search."""
    order = np.empty_like(priority)
    _mcs(graph, tournament(priority), order)
    return order


@kernel
def _mcs(graph: FlatGraph, tree: Tournament, order: Ints) -> None:
    for turn in range(len(order)):
        order[turn] = v = take(tree)
        for i in range(graph.starts[v], graph.starts[v + 1]):
            if tree[KEY, graph.heads[i]]:
                add_score(tree, graph.heads[i], 1)


class _Partition(NamedTuple):
    """The unnumbered vertices in one ring, greatest label first, and by priority within a class of equal labels.

    The ring is closed by the extra entry n.
    """

    after: Ints
    before: Ints
    class_of: Ints
    first: Ints
    """Of each class."""
    offshoot: Ints
    """The class that was last split off each class."""


def lex_bfs(graph: FlatGraph, priority: Ints) -> Ints:
    """The picks of lexicographic breadth-first search, by partition refinement."""
    size, classes = graph.size, graph.edge_count + 1
    ring = np.append(priority, np.int32(size))
    partition = _Partition(ints(size + 1), ints(size + 1), ints(size + 1), ints(classes, ring[0]), ints(classes))
    partition.after[ring], partition.before[ring] = np.roll(ring, -1), np.roll(ring, 1)
    order = np.empty_like(priority)
    _lex_bfs(sorted_by(graph, priority), partition, order)
    return order


@kernel
def _lex_bfs(graph: FlatGraph, partition: _Partition, order: Ints) -> None:
    after, before, class_of, first, offshoot = partition
    classes = 1
    for turn in range(len(order)):
        order[turn] = v = after[len(order)]
        _unlink(partition, v)
        class_of[v] = NONE
        older = classes
        for i in range(graph.starts[v], graph.starts[v + 1]):
            u = graph.heads[i]
            old = class_of[u]
            if old != NONE:
                if offshoot[old] < older:
                    offshoot[old], first[classes] = classes, u
                    classes += 1
                # The offshoot stands just before what is left of its class, so u goes between the two.
                _unlink(partition, u)
                class_of[u] = offshoot[old]
                behind = first[old]
                after[before[behind]], before[u] = u, before[behind]
                after[u], before[behind] = behind, u


@routine
def _unlink(partition: _Partition, v: int) -> None:
    after, before, class_of, first, _ = partition
    after[before[v]], before[after[v]] = after[v], before[v]
    if first[class_of[v]] == v:
        first[class_of[v]] = after[v]
