"""A filled graph as rows of bits, so that millions of fill edges can be checked without a set for each vertex."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from mintri_viz.core.fill import Fill, rows_of
from mintri_viz.core.flat import Ints
from mintri_viz.core.graph import Edge, Graph

Rows: TypeAlias = NDArray[np.uint64]

NOBODY = -1
_BATCH = 2048


def edge_rows(edges: Collection[Edge]) -> Ints:
    """A row for each edge, smaller end first, in the collection's own order."""
    return edges.in_order() if isinstance(edges, Fill) else np.sort(rows_of(edges), axis=1)


class BitMatrix:
    """Bit i of a row stands for the i-th vertex of `order`, and so does row i."""

    def __init__(self, graph: Graph, fill: Ints, order: Sequence[int]) -> None:
        self.order = np.array(order, np.int32)
        self.place = np.argsort(self.order).astype(np.int32)
        ends = self.place[np.concatenate([rows_of(graph.edges()), fill])]
        early, late, each = ends.min(axis=1), ends.max(axis=1), np.arange(len(order), dtype=np.int32)
        self.later = self._rows(early, late)
        self.open = self.later | self._rows(late, early)
        self.closed = self.open | self._rows(each, each)

    def _rows(self, rows: Ints, columns: Ints) -> Rows:
        words = len(self.order) // 64 + 1
        octets = np.zeros(len(self.order) * words * 8, np.uint8)
        np.bitwise_or.at(octets, rows * np.int64(words * 8) + (columns >> 3), (1 << (columns & 7)).astype(np.uint8))
        return octets.view("<u8").reshape(-1, words)

    def strangers(self, sets: Rows) -> Ints:
        """For each set, its first member and the first that this one does not see. If it sees all, NOBODY twice."""
        first = _first(sets)
        second = _first(sets & ~self.closed[first])
        pairs: Ints = np.where(second[:, None] == NOBODY, NOBODY, self.order[np.column_stack([first, second])])
        return pairs

    def mcs_order(self) -> list[int]:
        """An elimination order that is perfect if any is."""
        size = len(self.order)
        weights, picks = np.zeros(size, np.int32), []
        for _ in range(size):
            picks.append(pick := weights.argmax())
            weights += np.unpackbits(self.open[pick].view(np.uint8), count=size, bitorder="little")
            weights[pick] = -size
        order: list[int] = self.order[picks[::-1]].tolist()
        return order


def _first(sets: Rows) -> Ints:
    place = (sets != 0).argmax(axis=1)
    word = sets[np.arange(len(sets)), place]
    # The exponent of 0 is 0, so an empty set gives NOBODY.
    first: Ints = (64 * place + np.frexp((word & -word).astype(np.float64))[1] - 1).astype(np.int32)
    return first


class UniqueChords(Mapping[Edge, tuple[int, ...]]):
    """For each of these edges that has one, a 4-cycle of which it is the only chord.

    The matrix is in a perfect elimination order. The common neighbours of a and b are then a clique
    as soon as the first of them sees all the others, so one test per edge decides.
    """

    def __init__(self, matrix: BitMatrix, edges: Ints) -> None:
        corners = np.empty_like(edges)
        for start in range(0, len(edges), _BATCH):
            a, b = matrix.place[edges[start : start + _BATCH]].T
            corners[start : start + _BATCH] = matrix.strangers(matrix.open[a] & matrix.open[b])
        needed = corners[:, 0] != NOBODY
        self.spare: Ints = edges[~needed]
        """The edges that have none."""
        self._size = len(matrix.order)
        codes = edges[needed, 0].astype(np.int64) * self._size + edges[needed, 1]
        by_code = np.argsort(codes, kind="stable")
        self._codes, self._corners = codes[by_code], corners[needed][by_code]

    def __len__(self) -> int:
        return len(self._codes)

    def __iter__(self) -> Iterator[Edge]:
        return (divmod(code, self._size) for code in self._codes.tolist())

    def __getitem__(self, pair: Edge) -> tuple[int, ...]:
        a, b = pair
        place = self._codes.searchsorted(code := a * self._size + b)
        if place == len(self) or self._codes[place] != code:
            raise KeyError(pair)
        c, d = self._corners[place].tolist()
        return a, c, b, d
