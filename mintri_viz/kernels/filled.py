"""A graph that gains fill as sets of its vertices are made cliques. Its memory grows with the fill alone."""

from typing import NamedTuple

import numpy as np

from mintri_viz.core import limits
from mintri_viz.core.flat import FlatGraph, Ints
from mintri_viz.core.size_limits import require_fill
from mintri_viz.kernels.arrays import grown, ints
from mintri_viz.kernels.compiler import kernel, routine
from mintri_viz.kernels.tournament import KEY, Tournament, add_score

CHUNK = 16
"""A chunk is one cache line: the place of the vertex's previous chunk, then fill neighbours."""

USED, FILL, _CLIQUES, _LIMIT, _PROVEN = range(5)


class Filled(NamedTuple):
    pool: Ints
    last: Ints
    """The place in `pool` of each vertex's latest chunk."""
    gained: Ints
    """How many fill neighbours each vertex has."""
    clique: Ints
    """The number of the last saturated set that held each vertex. Vertices that share it are adjacent."""
    votes: Ints
    """Scratch, by clique. All 0 between calls."""
    seen_by: Ints
    """Some neighbour of each vertex, or the vertex itself."""
    scratch: Ints
    counts: Ints


def unfilled(graph: FlatGraph) -> Filled:
    size = graph.size
    each = np.arange(size, dtype=np.int32)
    counts = np.array([0, 0, size, limits.MAX_FILL, 0], np.int32)
    pool = np.empty(4 * CHUNK * size, np.int32)
    return Filled(pool, ints(size), ints(size), each, ints(2 * size + 1), each.copy(), ints(size), counts)


def with_more_room(filled: Filled) -> Filled:
    """What a caller does when `has_room` has said no."""
    require_fill(filled.counts[_PROVEN])
    # Copying is the cost, so the pool grows in long strides until it can hold both ends of the greatest fill.
    size = max(len(filled.pool) * 5 // 4, min(4 * len(filled.pool), limits.MAX_FILL * 7 // 3))
    return filled._replace(pool=grown(filled.pool, filled.counts[USED], size))


def fill_of(filled: Filled) -> Ints:
    """The fill as rows of two vertices."""
    require_fill(filled.counts[FILL])
    fill = np.empty((filled.counts[FILL], 2), np.int32)
    _list_fill(filled, fill)
    return fill


@kernel
def _list_fill(filled: Filled, fill: Ints) -> None:
    row = 0
    for v in range(len(filled.last)):
        for u in filled.scratch[: _copy_gained(filled, np.int32(v), filled.scratch)]:
            if v < u:
                fill[row, 0], fill[row, 1] = v, u
                row += 1


@routine
def copy_neighbours(graph: FlatGraph, filled: Filled, v: np.int32, out: Ints) -> int:
    """Write v's neighbours in the filled graph to `out`, and return their number."""
    count = _copy_gained(filled, v, out)
    for i in range(graph.starts[v], graph.starts[v + 1]):
        out[count] = graph.heads[i]
        count += 1
    return count


@routine
def _copy_gained(filled: Filled, v: np.int32, out: Ints) -> int:
    count, chunk = 0, filled.last[v]
    length = (filled.gained[v] - 1) % (CHUNK - 1) + 1
    while count < filled.gained[v]:
        for i in range(length):
            out[np.uint32(count + i)] = filled.pool[np.uint32(chunk + 1 + i)]
        count, chunk, length = count + length, filled.pool[chunk], CHUNK - 1
    return count


@routine
def saturate(graph: FlatGraph, filled: Filled, members: Ints, tree: Tournament, degree_score: int) -> bool:
    """Make `members` a clique. A new edge between waiting vertices adds `degree_score` to the score of each.

    Return False if the pool or the limit on fill stops the work part way. It may then be repeated.
    Otherwise the pool has room left for a copy of `members`.
    """
    counts, size = filled.counts, len(members)
    certain = size * (size - 1) // 2 - len(graph.heads) // 2
    core = _costliest_clique(graph, filled, members)
    for a in members:
        if not has_room(filled, size, max(0, certain - counts[FILL])):
            return False
        if filled.clique[a] != core:
            filled.seen_by[a] = a
            for b in filled.scratch[: copy_neighbours(graph, filled, a, filled.scratch)]:
                filled.seen_by[b] = a
            for b in members:
                if filled.seen_by[b] != a:
                    join(filled, a, b)
                    if degree_score and tree[KEY, a] and tree[KEY, b]:
                        add_score(tree, a, degree_score)
                        add_score(tree, b, degree_score)
    for a in members:
        filled.clique[a] = counts[_CLIQUES]
    counts[_CLIQUES] += 1
    return True


@routine
def has_room(filled: Filled, neighbours: int, to_come: int) -> bool:
    """Whether a vertex can gain so many neighbours, and the fill stay within its limit with the edges sure to come."""
    counts = filled.counts
    counts[_PROVEN] = min(counts[FILL] + to_come, counts[_LIMIT] + 1)
    room: bool = counts[USED] + 2 * CHUNK * neighbours <= len(filled.pool) and counts[_PROVEN] <= counts[_LIMIT]
    return room


@routine
def join(filled: Filled, a: np.int32, b: np.int32) -> None:
    _gain(filled, a, b)
    _gain(filled, b, a)
    filled.counts[FILL] += 1


@routine
def _costliest_clique(graph: FlatGraph, filled: Filled, members: Ints) -> int:
    """The known clique whose part of `members` has the longest lists. Those need not be read."""
    best: int = filled.clique[members[0]]
    for a in members:
        clique = filled.clique[a]
        filled.votes[clique] += graph.starts[a + 1] - graph.starts[a] + filled.gained[a]
        if filled.votes[clique] > filled.votes[best]:
            best = clique
    for a in members:
        filled.votes[filled.clique[a]] = 0
    return best


@routine
def _gain(filled: Filled, v: np.int32, u: np.int32) -> None:
    place = filled.gained[v] % (CHUNK - 1)
    if place == 0:
        filled.pool[filled.counts[USED]] = filled.last[v]
        filled.last[v] = filled.counts[USED]
        filled.counts[USED] += CHUNK
    filled.pool[filled.last[v] + 1 + place] = u
    filled.gained[v] += 1
