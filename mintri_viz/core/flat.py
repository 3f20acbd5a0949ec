"""A graph in two flat arrays, for graphs too large to walk as sets."""

from collections.abc import Collection, Hashable, Mapping, Sequence
from itertools import chain, islice
from operator import itemgetter
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Ints: TypeAlias = NDArray[np.int32]

_BATCH = 2048


class FlatGraph(NamedTuple):
    """The neighbours of v are `heads[starts[v] : starts[v + 1]]`, in no particular order."""

    starts: Ints
    heads: Ints

    @property
    def size(self) -> int:
        return len(self.starts) - 1

    @property
    def edge_count(self) -> int:
        return len(self.heads) // 2

    @property
    def tails(self) -> Ints:
        """For each entry of `heads`, the vertex whose neighbour it is."""
        return np.repeat(np.arange(self.size, dtype=np.int32), np.diff(self.starts))


def starts_of(lengths: NDArray[np.integer]) -> Ints:
    """Where each run begins when runs of these lengths are laid end to end, and where the last one ends."""
    starts = np.zeros(len(lengths) + 1, np.int32)
    np.cumsum(lengths, out=starts[1:])
    return starts


def flatten(rows: Sequence[Collection[Hashable]], index: Mapping[Hashable, int], directed: bool) -> FlatGraph:
    """The simple graph in which vertex i sees `rows[i]`."""
    size = len(rows)
    starts = starts_of(np.fromiter(map(len, rows), np.int32, size))
    heads, ends = np.empty(starts[-1], np.int32), chain.from_iterable(rows)
    numbered = all(type(vertex) is int and vertex == i for vertex, i in index.items())
    # Tight loops over a batch let the processor wait for many cache misses at once.
    for start in range(0, len(heads), _BATCH):
        batch = tuple(islice(ends, _BATCH))
        heads[start : start + _BATCH] = batch if numbered else itemgetter(*batch)(index)
    tails = FlatGraph(starts, heads).tails
    proper = tails != heads
    if not directed and proper.all():
        return FlatGraph(starts, heads)
    tails, heads = tails[proper], heads[proper]
    if directed:
        arcs = np.union1d(tails.astype(np.int64) * size + heads, heads.astype(np.int64) * size + tails)
        tails, heads = np.divmod(arcs, size)
    return FlatGraph(starts_of(np.bincount(tails, minlength=size)), heads.astype(np.int32))
