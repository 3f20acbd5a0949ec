"""The fill edges of a result."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mintri_viz.core.errors import InputError
from mintri_viz.core.flat import Ints
from mintri_viz.core.graph import Edge

Vertex = Any

_BASE = 1 << 31
_BATCH = 1 << 16


def rows_of(edges: Collection[Edge]) -> Ints:
    return np.fromiter(chain.from_iterable(edges), np.int32, 2 * len(edges)).reshape(-1, 2)


class Fill(Collection[tuple[Vertex, Vertex]]):
    """Fill edges, each once, in the graph's own vertex order. Pairs are only built when they are read."""

    def __init__(self, pairs: Collection[Edge] | Ints, vertices: Sequence[Hashable] | None = None) -> None:
        self._pairs = pairs
        self._vertices = vertices

    def __len__(self) -> int:
        return len(self._pairs)

    def __iter__(self) -> Iterator[tuple[Vertex, Vertex]]:
        for start in range(0, len(self), _BATCH):
            ends = [part.tolist() for part in np.divmod(self._codes[start : start + _BATCH], _BASE)]
            if self._vertices is not None:
                ends = [map(self._vertices.__getitem__, part) for part in ends]
            yield from zip(*ends, strict=True)

    def __contains__(self, pair: object) -> bool:
        if not isinstance(pair, Iterable):
            return False
        try:
            a, b = sorted(self._index[vertex] for vertex in pair)
        except (KeyError, TypeError, ValueError):
            return False
        place = np.searchsorted(self._codes, code := a * _BASE + b)
        return bool(place < len(self) and self._codes[place] == code)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Fill):
            return NotImplemented
        if self._vertices == other._vertices:
            return np.array_equal(self._codes, other._codes)
        return len(self) == len(other) and all(pair in other for pair in self)

    def __hash__(self) -> int:
        # Equal fills may number their vertices differently, and the size is what they share at no cost.
        return hash(len(self))

    def __repr__(self) -> str:
        return f"Fill({list(self)})" if len(self) <= 100 else f"<Fill of {len(self):,} edges>"

    def indices(self, vertices: Sequence[Hashable] | None = None) -> Ints:
        """A read-only array with a row for each edge. Neither the rows nor the two ends are sorted.

        It holds positions in the graph's own vertex order, or in `vertices` if that is given.
        """
        rows = self._pairs.view() if isinstance(self._pairs, np.ndarray) else rows_of(self._pairs)
        if vertices is not None and self._vertices is not None and tuple(vertices) != tuple(self._vertices):
            position = {vertex: i for i, vertex in enumerate(vertices)}
            rows = np.array([position.get(vertex, -1) for vertex in self._vertices], np.int32)[rows]
            if (rows < 0).any():
                raise InputError("This fill belongs to another graph: it joins a vertex that this one lacks.")
        rows.flags.writeable = False
        return rows

    def in_order(self) -> Ints:
        """The rows of `indices()` as they are iterated."""
        rows = np.empty((len(self), 2), np.int32)
        rows[:, 0], rows[:, 1] = np.divmod(self._codes, _BASE)
        return rows

    def __reduce__(self) -> tuple[type[Fill], tuple[Ints, Sequence[Hashable] | None]]:
        return Fill, (self.indices(), self._vertices)

    @cached_property
    def _codes(self) -> NDArray[np.int64]:
        """Each edge as one number, sorted."""
        a, b = self.indices().T
        codes: NDArray[np.int64] = np.minimum(a, b).astype(np.int64)
        codes *= _BASE
        codes += np.maximum(a, b)
        codes.sort()
        return codes

    @cached_property
    def _index(self) -> dict[Hashable, int]:
        vertices = range(self.indices().max(initial=0) + 1) if self._vertices is None else self._vertices
        return {vertex: i for i, vertex in enumerate(vertices)}

    def relabelled(self, vertices: Sequence[Hashable]) -> Fill:
        return Fill(self._pairs, vertices)
