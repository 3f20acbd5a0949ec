"""MCS-M and LEX M, which share one search over labels that are small integers."""

from typing import NamedTuple

import numpy as np

from mintri_viz.core import limits
from mintri_viz.core.flat import FlatGraph, Ints
from mintri_viz.core.size_limits import require_fill
from mintri_viz.kernels.arrays import NONE, grown, ints, with_edges
from mintri_viz.kernels.compiler import kernel, routine
from mintri_viz.kernels.frontier import VISIBLE, Frontier, advance, frontier_of
from mintri_viz.kernels.pacing import stretches
from mintri_viz.kernels.pieces import Pieces, pieces_of
from mintri_viz.kernels.searches import lex_bfs
from mintri_viz.kernels.tournament import Tournament, add_score, take, tournament

FIRST_ROOM = 1 << 21


class _Search(NamedTuple):
    label: Ints
    found: Ints
    reached: Ints
    """The pick's neighbours stand first."""
    waiting: Ints
    """By label: the first of a list of vertices, whose paths from the pick hold no greater label."""
    following: Ints
    """The next in that list."""
    rank: Ints
    """Scratch for LEX M, by refined label. All 0 between picks."""


def mcs_m(graph: FlatGraph, priority: Ints) -> tuple[Ints, Ints]:
    """The picks, and the fill as rows of two vertices."""
    return _search(graph, priority, lexicographic=False)


def lex_m(graph: FlatGraph, priority: Ints) -> tuple[Ints, Ints]:
    """The picks, and the fill as rows of two vertices.

    The fill does not depend on how the picks in different unnumbered components take turns, so labels are
    ranked within a component only. LEX M picks as LexBFS does in the filled graph, which gives the true order.
    """
    _, fill = _search(graph, priority, lexicographic=True)
    return lex_bfs(with_edges(graph, fill), priority), fill


def _search(graph: FlatGraph, priority: Ints, lexicographic: bool) -> tuple[Ints, Ints]:
    size = graph.size
    search = _Search(ints(size), ints(size + 1), ints(size + 1), ints(size + 1, NONE), ints(size), ints(2 * size + 2))
    state = search, frontier_of(graph), pieces_of(graph), tournament(priority)
    order, fill, used = np.empty_like(priority), np.empty((min(FIRST_ROOM, size * size // 2), 2), np.int32), 0
    for turn, stop in stretches("LEX M" if lexicographic else "MCS-M", size, graph):
        while turn < stop:
            if used + size > len(fill):
                fill = grown(fill, used, min(2 * used, limits.MAX_FILL) + size)
            turn, used = _pick(graph, *state, lexicographic, order, turn, stop, fill, used)
            require_fill(used)
    fill.resize((used, 2), refcheck=False)
    return order, fill


@kernel
def _pick(
    graph: FlatGraph,
    search: _Search,
    frontier: Frontier,
    pieces: Pieces,
    tree: Tournament,
    lexicographic: bool,
    order: Ints,
    turn: int,
    stop: int,
    fill: Ints,
    used: int,
) -> tuple[int, int]:
    """Pick until `stop`, or until `fill` might not hold another pick's edges."""
    while turn < stop and used + len(order) <= len(fill):
        order[turn] = v = take(tree)
        turn += 1
        advance(graph, frontier, pieces, v)
        near, reached, found = _reach(graph, search, frontier, v)
        for i in range(near, reached):
            fill[used, 0], fill[used, 1] = v, search.reached[i]
            used += 1
        if lexicographic:
            _refine(search, tree, reached, found)
        else:
            for u in search.reached[:reached]:
                search.label[u] += 1
                add_score(tree, u, 1)
    return turn, used


@routine
def _reach(graph: FlatGraph, search: _Search, frontier: Frontier, v: int) -> tuple[int, int, int]:
    """Search v's component, least labels first. Count v's neighbours, all that it reaches, and all that is found.

    A vertex is written down before it is known to count, because no branch on that could be predicted.
    """
    label, found, reached, waiting, following, _ = search
    unseen, ring, everything = frontier.visible, frontier.after, frontier.counts[VISIBLE]
    count = sorted_in = hits = near = 0
    level = top = -1
    x, following[v] = v, NONE
    while True:
        while x != NONE and count < everything:
            for i in range(graph.starts[x], graph.starts[x + 1]):
                u = np.uint32(graph.heads[np.uint32(i)])
                found[np.uint32(count)] = u
                count += unseen[u]
                unseen[u] = 0
            found[count] = ring[x]
            count += unseen[ring[x]]
            unseen[ring[x]] = 0
            x = following[x]
        for i in range(sorted_in, count):
            reached[hits] = w = found[i]
            hits += label[w] > level
            height = max(label[w], level)
            following[w], waiting[height] = waiting[height], w
            top = max(top, height)
        sorted_in = count
        if level < 0:
            near, level = hits, 0
        while level <= top and waiting[level] == NONE:
            level += 1
        if level > top or count == everything:
            break
        x, waiting[level] = waiting[level], NONE
    for height in range(level, top + 1):
        waiting[height] = NONE
    for i in range(count):
        unseen[found[i]] = 1
    return near, hits, count


@routine
def _refine(search: _Search, tree: Tournament, reached: int, found: int) -> None:
    """Put the reached vertices just above the others of their label, and close the gaps between labels."""
    label, rank, refined = search.label, search.rank, search.following
    top = 0
    for u in search.found[:found]:
        refined[u] = 2 * label[u]
        top = max(top, refined[u] + 1)
    for u in search.reached[:reached]:
        refined[u] += 1
    for u in search.found[:found]:
        rank[refined[u]] = 1
    rank[0] = 0
    for i in range(top):
        rank[i + 1] += rank[i]
    for u in search.found[:found]:
        add_score(tree, u, rank[refined[u]] - label[u])
        label[u] = rank[refined[u]]
    for i in range(top + 1):
        rank[i] = 0
