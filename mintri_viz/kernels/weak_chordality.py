"""The first edge that is not LB-simplicial. A graph without one is weakly chordal.

An edge xy fails when, for a component C outside N[x] ∪ N[y], a path of the complement within N(C)
leads from a vertex that sees x alone to one that sees y alone.
"""

from functools import partial
from typing import NamedTuple

import numpy as np

from mintri_viz.core.flat import FlatGraph, Ints
from mintri_viz.core.graph import Edge
from mintri_viz.kernels.arrays import NO_FILL, NONE, ints, positions, sorted_by
from mintri_viz.kernels.bit_rows import WORD, bit_rows, first_failing_in_bits
from mintri_viz.kernels.cliques import Cliques
from mintri_viz.kernels.compiler import kernel, routine
from mintri_viz.kernels.pacing import stretches
from mintri_viz.kernels.pieces import Borders, Pieces, borders_of, find_borders, pieces_of
from mintri_viz.kernels.searches import mcs

_X, _Y = 1, 2


class _Around(NamedTuple):
    closed: Ints
    """N[x] ∪ N[y]."""
    side: Ints
    """_X if the vertex sees x, plus _Y if it sees y. All 0 between edges."""
    seen_by: Ints
    """Some neighbour of each vertex."""


def failing_edge(graph: FlatGraph, priority: Ints) -> Edge | None:
    """Edges are tried by their end that stands earlier in `priority`, then by the other."""
    size = graph.size
    if Cliques(graph, NO_FILL, mcs(graph, priority)).first_imperfect() is None:
        return None
    edges = _in_turn(graph, priority)
    # A row of bits is used only where it is no longer than the average list of neighbours.
    if size * size <= WORD * len(graph.heads):
        first_failing = partial(first_failing_in_bits, *bit_rows(graph))
    else:
        around = _Around(ints(size), ints(size), ints(size, NONE))
        first_failing = partial(_first_failing, graph, around, pieces_of(graph), borders_of(graph))
    for start, stop in stretches("Testing for weak chordality", len(edges), graph):
        if (turn := first_failing(edges, start, stop)) < stop:
            return int(edges[turn, 0]), int(edges[turn, 1])
    return None


def _in_turn(graph: FlatGraph, priority: Ints) -> Ints:
    rank, tails, heads = positions(priority), graph.tails, sorted_by(graph, priority).heads
    edges = np.stack([tails, heads], axis=1)[rank[tails] < rank[heads]]
    return edges[np.argsort(rank[edges[:, 0]], kind="stable")]


@kernel
def _first_failing(
    graph: FlatGraph, around: _Around, pieces: Pieces, borders: Borders, edges: Ints, start: int, stop: int
) -> int:
    closed, side, _ = around
    for turn in range(start, stop):
        x, y = edges[turn, 0], edges[turn, 1]
        least = min(graph.starts[x + 1] - graph.starts[x], graph.starts[y + 1] - graph.starts[y])
        if least == 1:
            continue
        count = common = 0
        for end, mark in ((x, _X), (y, _Y)):
            for i in range(graph.starts[end], graph.starts[end + 1]):
                if side[graph.heads[i]]:
                    common += 1
                else:
                    closed[count] = graph.heads[i]
                    count += 1
                side[graph.heads[i]] += mark
        # Unless each end has a neighbour of its own, there is nothing for a path to join.
        for piece in range(find_borders(graph, pieces, closed[:count], borders) if common + 1 < least else 0):
            if _joins_sides(graph, around, borders.members[borders.starts[piece] : borders.starts[piece + 1]]):
                return turn
        for v in closed[:count]:
            side[v] = 0
    return stop


@routine
def _joins_sides(graph: FlatGraph, around: _Around, separator: Ints) -> bool:
    """Search the complement from those that see x alone. What is found moves to the front of `separator`."""
    _, side, seen_by = around
    found = goals = done = 0
    for i in range(len(separator)):
        goals += side[separator[i]] == _Y
        if side[separator[i]] == _X:
            separator[found], separator[i] = separator[i], separator[found]
            found += 1
    while goals and done < found:
        v = separator[done]
        done += 1
        for i in range(graph.starts[v], graph.starts[v + 1]):
            seen_by[graph.heads[i]] = v
        for i in range(found, len(separator)):
            if seen_by[separator[i]] != v:
                if side[separator[i]] == _Y:
                    return True
                separator[found], separator[i] = separator[i], separator[found]
                found += 1
    return False
