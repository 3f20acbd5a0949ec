"""Hides from MCS-M and LEX M the inside of what they have not touched yet.

A vertex is untouched while it has no numbered neighbour. All such vertices have the least label, so a
search that enters one of their components may cross it freely. It needs only the component's frontier,
the vertices with a touched neighbour, and those are kept in a ring that it follows like one more edge.
"""

from typing import NamedTuple

import numpy as np

from mintri_viz.core.flat import FlatGraph, Ints
from mintri_viz.kernels.arrays import NONE, ints
from mintri_viz.kernels.compiler import routine
from mintri_viz.kernels.pieces import Pieces, split

VISIBLE, _REGIONS = range(2)


class Frontier(NamedTuple):
    visible: Ints
    """1 for an unnumbered vertex that is touched or on a frontier."""
    after: Ints
    """The next in its ring. A vertex in no ring is its own."""
    before: Ints
    anchor: Ints
    """By region: a vertex of its ring."""
    counts: Ints
    scratch: Ints


def frontier_of(graph: FlatGraph) -> Frontier:
    size = graph.size
    alone = np.arange(size, dtype=np.int32)
    return Frontier(ints(size), alone, alone.copy(), ints(size + 1, NONE), ints(2), ints(size))


@routine
def advance(graph: FlatGraph, frontier: Frontier, pieces: Pieces, v: int) -> None:
    """Number v, which touches its neighbours. The regions of `pieces` are the untouched components."""
    visible, _, _, _, counts, scratch = frontier
    region, visited, leader, pending, _ = pieces
    counts[VISIBLE] -= visible[v]
    visible[v], region[v] = 0, NONE
    touched = 0
    for i in range(graph.starts[v], graph.starts[v + 1]):
        u = graph.heads[i]
        if region[u] != NONE:
            _move(frontier, region, u, np.int32(NONE))
            scratch[touched] = u
            touched += 1
    exposed, total = split(graph, pieces, scratch[:touched])
    for u in visited[:total]:
        if leader[u] == u:
            counts[_REGIONS] += pending[u] == 0
            scratch[u] = region[u] if pending[u] else counts[_REGIONS]
    for i in range(total):
        u = visited[i]
        if i < exposed or visible[u]:
            _move(frontier, region, u, scratch[leader[u]])
        region[u], leader[u] = scratch[leader[u]], NONE


@routine
def _move(frontier: Frontier, region: Ints, u: int, target: np.int32) -> None:
    """Make u visible, take it out of its ring, and put it in that of the region `target`, if any."""
    visible, after, before, anchor, counts, _ = frontier
    counts[VISIBLE] += 1 - visible[u]
    visible[u] = 1
    if anchor[region[u]] == u:
        anchor[region[u]] = NONE if after[u] == u else after[u]
    after[before[u]], before[after[u]] = after[u], before[u]
    after[u] = before[u] = u
    if target != NONE:
        if anchor[target] == NONE:
            anchor[target] = u
        other = anchor[target]
        after[u], before[u] = after[other], other
        before[after[u]] = after[other] = u
