"""The test of an edge for LB-simpliciality in a dense graph, 64 vertices at a time."""

from typing import Any, TypeAlias

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros
from numpy.typing import NDArray

from mintri_viz.core.flat import FlatGraph, Ints
from mintri_viz.kernels.arrays import NONE
from mintri_viz.kernels.compiler import kernel, routine

WORD = 64

Bits: TypeAlias = NDArray[np.int64]

_EVERYONE, _OUTSIDE, _WAITING, _BORDER = range(4)

_lowest_bit: Any = trailing_zeros


def bit_rows(graph: FlatGraph) -> tuple[Bits, Bits]:
    """The adjacency matrix, and the sets that the test works in."""
    words = graph.size // WORD + 1
    rows, sets = np.zeros((graph.size, words), np.int64), np.zeros((4, words), np.int64)
    _set_bits(graph, rows, sets)
    return rows, sets


@kernel
def _set_bits(graph: FlatGraph, rows: Bits, sets: Bits) -> None:
    for v in range(len(rows)):
        sets[_EVERYONE, v // WORD] |= 1 << v % WORD
        for i in range(graph.starts[v], graph.starts[v + 1]):
            rows[v, graph.heads[i] // WORD] |= 1 << graph.heads[i] % WORD


@kernel
def first_failing_in_bits(rows: Bits, sets: Bits, edges: Ints, start: int, stop: int) -> int:
    """The place of the first of these edges that is not LB-simplicial, or else `stop`."""
    for turn in range(start, stop):
        x, y = rows[edges[turn, 0]], rows[edges[turn, 1]]
        for i in range(len(x)):
            sets[_OUTSIDE, i] = sets[_EVERYONE, i] & ~(x[i] | y[i])
        while _find_border(rows, sets):
            if _joins_sides(rows, sets, x, y):
                return turn
    return stop


@routine
def _find_border(rows: Bits, sets: Bits) -> bool:
    """Take a component C out of the outside, if one is left. The border becomes N(C), with part of C."""
    outside, waiting, border = sets[_OUTSIDE], sets[_WAITING], sets[_BORDER]
    v = _pop(outside)
    if v == NONE:
        return False
    for i in range(len(border)):
        border[i] = 0
    while v != NONE:
        for i in range(len(border)):
            border[i] |= rows[v, i]
        v = _pop(waiting)
        if v == NONE:
            for i in range(len(border)):
                waiting[i] = border[i] & outside[i]
                outside[i] &= ~border[i]
            v = _pop(waiting)
    return True


@routine
def _joins_sides(rows: Bits, sets: Bits, x: Bits, y: Bits) -> bool:
    """Search the complement within the border, from those that see x alone, for one that sees y alone."""
    waiting, border = sets[_WAITING], sets[_BORDER]
    goals = 0
    for i in range(len(border)):
        goals |= border[i] & y[i] & ~x[i]
    if not goals:
        return False
    for i in range(len(border)):
        waiting[i] = border[i] & x[i] & ~y[i]
        border[i] &= y[i]
    v = _pop(waiting)
    while v != NONE:
        hits = 0
        for i in range(len(border)):
            strangers = border[i] & ~rows[v, i]
            hits |= strangers & ~x[i]
            waiting[i] |= strangers
            border[i] &= rows[v, i]
        if hits:
            return True
        v = _pop(waiting)
    return False


@routine
def _pop(bits: Bits) -> int:
    for i in range(len(bits)):
        if bits[i]:
            vertex: int = WORD * i + _lowest_bit(bits[i])
            bits[i] &= bits[i] - 1
            return vertex
    return NONE
