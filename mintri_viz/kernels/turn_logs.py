"""What happens at each turn of LB-Triang and of the elimination game, given the order and the size of the fill.

These keep the filled graph as a matrix of bits, which suits the sizes that can be stepped through.
"""

from typing import Any, NamedTuple

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from mintri_viz.core.flat import FlatGraph, Ints
from mintri_viz.kernels.arrays import ints
from mintri_viz.kernels.bit_rows import WORD, Bits, bit_rows
from mintri_viz.kernels.compiler import kernel, routine
from mintri_viz.kernels.elimination import Seen, none_seen, slot_for
from mintri_viz.kernels.pacing import stretches
from mintri_viz.kernels.pieces import Borders, Pieces, all_borders, borders_of, pieces_of

TITLE = "Outlining the run"

_SEPARATORS, _EDGES, _EMPTY_SEEN = range(3)
_lowest_bit: Any = trailing_zeros


class _Filling(NamedTuple):
    rows: Bits
    fill: Ints
    counts: Ints
    bits: Bits
    """Scratch for one set."""
    near: Ints


class SeparatorLog(NamedTuple):
    """The distinct separators in the order of their finding. Number i is `members[starts[i] : starts[i + 1]]`."""

    components: Ints
    """By turn."""
    turns: Ints
    pieces: Ints
    """The place of the component that gave it, among those of its turn."""
    seeds: Ints
    """The smallest vertex of that component."""
    added: Ints
    starts: Ints
    members: Ints


class GameLog(NamedTuple):
    """By turn."""

    added: Ints
    unjoined: Ints
    """1 if the vertex is not an OCF-vertex."""


def _filling(graph: FlatGraph, fill_size: int) -> _Filling:
    rows, sets = bit_rows(graph)
    return _Filling(rows, np.empty((fill_size, 2), np.int32), ints(3), sets[0], ints(graph.size + 1))


def separator_log(graph: FlatGraph, order: Ints, fill_size: int) -> tuple[SeparatorLog, Ints]:
    """With the fill, in the order of the steps. A chordal graph's separators are fewer than its vertices."""
    size, filling = graph.size, _filling(graph, fill_size)
    log = SeparatorLog(
        ints(size), ints(size), ints(size), ints(size), ints(size), ints(size + 1), ints(graph.edge_count + fill_size)
    )
    state = pieces_of(graph), borders_of(graph), none_seen(size)
    for start, stop in stretches(TITLE, size, graph):
        _log_separators(graph, order, start, stop, filling, log, *state)
    found = filling.counts[_SEPARATORS]
    lists = log.turns[:found], log.pieces[:found], log.seeds[:found], log.added[:found], log.starts[: found + 1]
    return SeparatorLog(log.components, *lists, log.members[: log.starts[found]]), filling.fill


@kernel
def _log_separators(
    graph: FlatGraph,
    order: Ints,
    start: int,
    stop: int,
    filling: _Filling,
    log: SeparatorLog,
    pieces: Pieces,
    borders: Borders,
    seen: Seen,
) -> None:
    counts, near = filling.counts, filling.near
    for turn in range(start, stop):
        degree = _list_bits(filling.rows[order[turn]], near)
        near[degree] = order[turn]
        log.components[turn] = all_borders(graph, pieces, near[: degree + 1], borders)
        for piece in range(log.components[turn]):
            border = borders.members[borders.starts[piece] : borders.starts[piece + 1]]
            found, place = counts[_SEPARATORS], log.starts[counts[_SEPARATORS]]
            if len(border):
                slot = slot_for(seen, log.members, border)
                if seen.size[slot]:
                    continue
                seen.place[slot], seen.size[slot] = place, len(border)
            elif counts[_EMPTY_SEEN]:
                continue
            else:
                counts[_EMPTY_SEEN] = 1
            _set_bits(filling.bits, border)
            separator = log.members[place : place + _list_bits(filling.bits, log.members[place:])]
            log.turns[found], log.pieces[found], log.seeds[found] = turn, piece, borders.number[piece]
            log.added[found], log.starts[found + 1] = _saturate(filling, separator), place + len(border)
            counts[_SEPARATORS] += 1


def game_log(graph: FlatGraph, order: Ints, fill_size: int) -> tuple[GameLog, Ints]:
    """With the fill, in the order of the steps."""
    size, filling = graph.size, _filling(graph, fill_size)
    log = GameLog(ints(size), ints(size))
    state = pieces_of(graph), borders_of(graph), np.zeros_like(filling.rows), ints(size)
    for start, stop in stretches(TITLE, size, graph):
        _log_game(graph, order, start, stop, filling, log, *state)
    return log, filling.fill


@kernel
def _log_game(
    graph: FlatGraph,
    order: Ints,
    start: int,
    stop: int,
    filling: _Filling,
    log: GameLog,
    pieces: Pieces,
    borders: Borders,
    joined: Bits,
    gone: Ints,
) -> None:
    rows, bits, near = filling.rows, filling.bits, filling.near
    for turn in range(start, stop):
        x, earlier = order[turn], filling.counts[_EDGES]
        degree = _list_bits(rows[x], near)
        _set_bits(bits, near[:degree])
        log.added[turn] = _saturate(filling, near[:degree])
        for u in near[:degree]:
            rows[u, x // WORD] &= ~(1 << x % WORD)
            for i in range(len(bits)):
                joined[u, i] = 0
        gone[x] = 1
        if log.added[turn]:
            # A path outside N[x] is one of the input that avoids x's neighbours and what was merged into x.
            count = all_borders(graph, pieces, near[: _list_merged(graph, x, gone, near, degree)], borders)
            _join_borders(borders, count, bits, joined)
            for i in range(earlier, filling.counts[_EDGES]):
                a, b = filling.fill[i, 0], filling.fill[i, 1]
                log.unjoined[turn] |= 1 & ~(joined[a, b // WORD] >> b % WORD)


@routine
def _list_merged(graph: FlatGraph, x: np.int32, gone: Ints, out: Ints, start: int) -> int:
    """Write x's component among the eliminated vertices to `out` from `start` on, and return where it ends."""
    out[start], gone[x] = x, 2
    done, end = start, start + 1
    while done < end:
        for u in graph.heads[graph.starts[out[done]] : graph.starts[out[done] + 1]]:
            if gone[u] == 1:
                out[end], gone[u] = u, 2
                end += 1
        done += 1
    for u in out[start:end]:
        gone[u] = 1
    return end


@routine
def _join_borders(borders: Borders, count: int, bits: Bits, joined: Bits) -> None:
    for piece in range(count):
        border = borders.members[borders.starts[piece] : borders.starts[piece + 1]]
        if len(border) > 1:
            _set_bits(bits, border)
            for a in border:
                for i in range(len(bits)):
                    joined[a, i] |= bits[i]


@routine
def _saturate(filling: _Filling, members: Ints) -> int:
    """Make a clique of the set that `filling.bits` holds and `members` lists in order. Return the edges added."""
    rows, bits, counts = filling.rows, filling.bits, filling.counts
    earlier: int = counts[_EDGES]
    for a in members:
        bits[a // WORD] &= ~(1 << a % WORD)
        for i in range(a // WORD, len(bits)):
            missing = bits[i] & ~rows[a, i]
            rows[a, i] |= missing
            while missing:
                b = i * WORD + _lowest_bit(missing)
                missing &= missing - 1
                rows[b, a // WORD] |= 1 << a % WORD
                filling.fill[counts[_EDGES], 0], filling.fill[counts[_EDGES], 1] = a, b
                counts[_EDGES] += 1
    added: int = counts[_EDGES] - earlier
    return added


@routine
def _set_bits(bits: Bits, members: Ints) -> None:
    for i in range(len(bits)):
        bits[i] = 0
    for v in members:
        bits[v // WORD] |= 1 << v % WORD


@routine
def _list_bits(bits: Bits, out: Ints) -> int:
    count = 0
    for i in range(len(bits)):
        word = bits[i]
        while word:
            out[count] = i * WORD + _lowest_bit(word)
            word &= word - 1
            count += 1
    return count
