"""The elimination game that always takes a vertex whose neighbours lack the fewest edges.

The number that each vertex lacks is counted once, and then mended at every new edge and every elimination.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mintri_viz.core.flat import FlatGraph, Ints
from mintri_viz.kernels.arrays import NONE, ints
from mintri_viz.kernels.compiler import kernel, routine
from mintri_viz.kernels.filled import Filled, copy_neighbours, fill_of, has_room, join, unfilled, with_more_room
from mintri_viz.kernels.pacing import Pace, steps_per_stretch, stretches
from mintri_viz.kernels.tournament import KEY, Tournament, add_score, take, tournament

TITLE = "The elimination game"


class _Game(NamedTuple):
    order: Ints
    """NONE where the turn has not begun. A turn that is broken off goes on with the same vertex."""
    tree: Tournament
    lack: NDArray[np.int64]
    """The edges missing among each vertex's neighbours."""
    degree: Ints
    """Among the vertices that are left. 0 for one that is eliminated."""
    members: Ints
    near: Ints
    marked: Ints
    """All 0 between uses, as is `spared`."""
    spared: Ints


def least_fill_game(graph: FlatGraph, priority: Ints) -> tuple[Ints, Ints]:
    """The picks, and the fill as rows of two vertices."""
    size, degree = graph.size, np.diff(graph.starts)
    twice, seen_by = degree.astype(np.int64) * (degree - 1), ints(size, NONE)
    for start, stop in stretches(TITLE, size, graph):
        _subtract_triangles(graph, degree, seen_by, twice, start, stop)
    tree = tournament(priority, size * size - twice // 2)
    game = _Game(ints(size, NONE), tree, twice // 2, degree, ints(size), ints(size), ints(size), ints(size))
    filled, turn, pace = unfilled(graph), 0, Pace(TITLE)
    while turn < size:
        turn, cramped = _take_turns(graph, filled, game, turn, steps_per_stretch())
        if cramped:
            filled = with_more_room(filled)
        pace.reached(turn / size)
    return game.order, fill_of(filled)


@kernel
def _subtract_triangles(
    graph: FlatGraph, degree: Ints, seen_by: Ints, twice: NDArray[np.int64], start: int, stop: int
) -> None:
    """Each edge reads the list of its end of smaller degree, so a hub's list is read only once."""
    for a in range(start, stop):
        near = graph.heads[graph.starts[a] : graph.starts[a + 1]]
        for b in near:
            seen_by[b] = a
        for b in near:
            if (degree[b], b) < (degree[a], a):
                common = 0
                for c in graph.heads[graph.starts[b] : graph.starts[b + 1]]:
                    common += seen_by[np.uint32(c)] == a
                twice[a] -= common
                twice[b] -= common


@kernel
def _take_turns(graph: FlatGraph, filled: Filled, game: _Game, turn: int, steps: int) -> tuple[int, bool]:
    """Play for about so many steps. Return the turn that is next, and whether room for the fill ran out."""
    while turn < len(game.order):
        if game.order[turn] == NONE:
            game.order[turn] = take(game.tree)
        v = game.order[turn]
        members = game.members[: _copy_left(graph, filled, game, v, game.members)]
        for a in members:
            if not game.lack[v]:
                break
            if not has_room(filled, len(members), game.lack[v]):
                return turn, True
            before = game.lack[v]
            steps -= _join_to_all(graph, filled, game, a, members)
            if steps < 0 and game.lack[v] < before:
                return turn, False
        # Now u sees all of v's other neighbours, so the pairs that go with v are those with u's remaining ones.
        for u in members:
            _add_lack(game, u, len(members) - game.degree[u])
            game.degree[u] -= 1
        game.degree[v] = 0
        turn += 1
    return turn, False


@routine
def _join_to_all(graph: FlatGraph, filled: Filled, game: _Game, a: np.int32, members: Ints) -> int:
    """Make a adjacent to all of `members`, and return the steps that this took."""
    near, marked, spared, degree = game.near, game.marked, game.spared, game.degree
    steps = count = _copy_left(graph, filled, game, a, near)
    for c in near[:count]:
        marked[c] = 1
    for b in members:
        if b != a and not marked[b]:
            common, length = 0, copy_neighbours(graph, filled, b, filled.scratch)
            for c in filled.scratch[:length]:
                common += marked[np.uint32(c)]
                spared[np.uint32(c)] += marked[np.uint32(c)]
            for end in (a, b):
                _add_lack(game, end, np.int64(degree[end] - common))
                degree[end] += 1
            join(filled, a, b)
            near[count], marked[b] = b, 1
            count += 1
            steps += length
    for c in near[:count]:
        _add_lack(game, c, np.int64(-spared[c]))
        marked[c] = spared[c] = 0
    return steps


@routine
def _copy_left(graph: FlatGraph, filled: Filled, game: _Game, v: np.int32, out: Ints) -> int:
    """Write v's neighbours that are not eliminated to `out`, and return their number."""
    count = 0
    for u in out[: copy_neighbours(graph, filled, v, out)]:
        out[count] = u
        count += game.degree[u] != 0
    return count


@routine
def _add_lack(game: _Game, v: np.int32, edges: int | np.int64) -> None:
    game.lack[v] += edges
    if game.tree[KEY, v]:
        add_score(game.tree, int(v), -int(edges))
