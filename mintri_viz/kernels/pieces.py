"""The pieces into which a connected graph falls when some vertices are removed.

Searches start from all neighbours of the removed vertices at once and merge where they meet. They
stop when only one is still going, so the last piece, which is mostly the largest, is never walked.
"""

from typing import NamedTuple

from mintri_viz.core.flat import FlatGraph, Ints
from mintri_viz.kernels.arrays import NONE, ints
from mintri_viz.kernels.compiler import routine


class Pieces(NamedTuple):
    region: Ints
    """NONE for a removed vertex. Starting points with the same region were connected before the removal."""
    visited: Ints
    leader: Ints
    """The vertex that stands for a visited vertex's piece, and NONE for the others."""
    pending: Ints
    """By leader: 0 if its piece was walked in full."""
    going: Ints
    """By region: the searches that have neither ended nor merged."""


def pieces_of(graph: FlatGraph) -> Pieces:
    size = graph.size
    return Pieces(ints(size), ints(size), ints(size, NONE), ints(size), ints(size + 1))


@routine
def split(graph: FlatGraph, pieces: Pieces, removed: Ints) -> tuple[int, int]:
    """Return how many neighbours the removed vertices have, and how many vertices were visited, those first.

    Before the next split, the caller sets the leader of each visited vertex back to NONE.
    """
    region, visited, leader, pending, going = pieces
    count = 0
    for x in removed:
        region[x] = NONE
    for x in removed:
        for i in range(graph.starts[x], graph.starts[x + 1]):
            u = graph.heads[i]
            if region[u] != NONE and leader[u] == NONE:
                leader[u], pending[u], visited[count] = u, 1, u
                going[region[u]] += 1
                count += 1
    total = _search(graph, pieces, count)
    for i in range(total):
        leader[visited[i]] = _find(leader, visited[i])
        going[region[visited[i]]] = 0
    return count, total


@routine
def _search(graph: FlatGraph, pieces: Pieces, count: int) -> int:
    region, visited, leader, pending, going = pieces
    done = 0
    while done < count:
        x = visited[done]
        done += 1
        if going[region[x]] == 1:
            continue
        ours = _find(leader, x)
        for i in range(graph.starts[x], graph.starts[x + 1]):
            u = graph.heads[i]
            if leader[u] == NONE:
                if region[u] != NONE:
                    leader[u], visited[count] = ours, u
                    pending[ours] += 1
                    count += 1
            elif leader[u] != ours and _find(leader, u) != ours:
                theirs = _find(leader, u)
                leader[theirs] = ours
                pending[ours] += pending[theirs]
                going[region[x]] -= 1
        if going[region[x]] > 1:
            pending[ours] -= 1
            going[region[x]] -= pending[ours] == 0
    return count


@routine
def _find(leader: Ints, v: int) -> int:
    while leader[v] != v:
        leader[v] = leader[leader[v]]
        v = leader[v]
    return v


class Borders(NamedTuple):
    """The neighbourhood of piece i is `members[starts[i] : starts[i + 1]]`."""

    starts: Ints
    members: Ints
    number: Ints
    """By leader: its piece's i."""
    latest: Ints
    """Scratch that keeps a vertex from being noted twice for one piece."""


def borders_of(graph: FlatGraph) -> Borders:
    return Borders(ints(graph.size + 2), ints(graph.edge_count), ints(graph.size), ints(graph.size))


@routine
def find_borders(graph: FlatGraph, pieces: Pieces, removed: Ints, borders: Borders) -> int:
    """Note N(C) for each component C next to `removed`, and return their number. Empty ones may be among them.

    `removed` must lie within one component of the graph. `pieces` is left as it was.
    """
    if 4 * len(removed) > len(pieces.region):
        return all_borders(graph, pieces, removed, borders)
    return _borders_from_inside(graph, pieces, removed, borders)


@routine
def all_borders(graph: FlatGraph, pieces: Pieces, removed: Ints, borders: Borders) -> int:
    """Walk every piece of the graph, by smallest vertex, and note that vertex as the piece's entry in `number`.

    This is less work than a search from inside when much is removed.
    """
    region, visited = pieces.region, pieces.visited
    starts, members, number, latest = borders
    for x in removed:
        region[x], latest[x] = NONE, NONE
    count = noted = 0
    for start in range(len(region)):
        if region[start] == 0:
            region[start], visited[0], number[count], waiting = 1, start, start, 1
            while waiting:
                waiting -= 1
                for i in range(graph.starts[visited[waiting]], graph.starts[visited[waiting] + 1]):
                    u = graph.heads[i]
                    if region[u] == 0:
                        region[u], visited[waiting] = 1, u
                        waiting += 1
                    elif region[u] == NONE and latest[u] != count:
                        latest[u], members[noted] = count, u
                        noted += 1
            count += 1
            starts[count] = noted
    for v in range(len(region)):
        region[v] = 0
    return count


@routine
def _borders_from_inside(graph: FlatGraph, pieces: Pieces, removed: Ints, borders: Borders) -> int:
    starts, members, number, latest = borders
    _, total = split(graph, pieces, removed)
    count = 0
    for v in pieces.visited[:total]:
        if pieces.leader[v] == v:
            number[v], latest[count], starts[count + 2] = count, NONE, 0
            count += 1
    # The first pass measures each border one place further on, where the second then keeps its next free entry.
    for placing in range(2):
        for x in removed:
            for i in range(graph.starts[x], graph.starts[x + 1]):
                leader = pieces.leader[graph.heads[i]]
                if leader != NONE and latest[number[leader]] != x:
                    piece = number[leader]
                    latest[piece] = x
                    if placing:
                        members[starts[piece + 1]] = x
                    starts[piece + 2 - placing] += 1
        if not placing:
            starts[1] = 0
            for piece in range(count):
                starts[piece + 2] += starts[piece + 1]
                latest[piece] = NONE
    for v in pieces.visited[:total]:
        pieces.leader[v] = NONE
    for x in removed:
        pieces.region[x] = 0
    return count
