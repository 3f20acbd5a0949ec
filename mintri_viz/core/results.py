"""What the algorithms return. They build results over 0..n-1, and `relabelled` restores the user's vertices."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import Any, Self

from mintri_viz.core.graph import Edge, edge

Vertex = Any


class Fill(Collection[tuple[Vertex, Vertex]]):
    """Fill edges, each once, in the graph's own vertex order. Pairs are only built when they are read."""

    def __init__(self, pairs: Collection[Edge], vertices: Sequence[Hashable] | None = None) -> None:
        self._pairs = pairs
        self._vertices = vertices

    def __len__(self) -> int:
        return len(self._pairs)

    def __iter__(self) -> Iterator[tuple[Vertex, Vertex]]:
        pairs, vertices = sorted(edge(a, b) for a, b in self._pairs), self._vertices
        return iter(pairs) if vertices is None else ((vertices[a], vertices[b]) for a, b in pairs)

    def __contains__(self, pair: object) -> bool:
        return isinstance(pair, Iterable) and frozenset(pair) in self._unordered

    def __eq__(self, other: object) -> bool:
        return self._unordered == other._unordered if isinstance(other, Fill) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._unordered)

    def __repr__(self) -> str:
        return f"Fill({list(self)})" if len(self) <= 100 else f"<Fill of {len(self):,} edges>"

    @cached_property
    def _unordered(self) -> frozenset[frozenset[Vertex]]:
        return frozenset(map(frozenset, self))

    def relabelled(self, vertices: Sequence[Hashable]) -> Fill:
        return Fill(self._pairs, vertices)


VERTICES = {"vertices": True}
"""Marks a result's field in which every integer, however nested, is a vertex. In a mapping, the keys are."""


@dataclass(frozen=True)
class Result:
    def relabelled(self, vertices: Sequence[Hashable]) -> Self:
        changes = {
            each.name: _relabelled(getattr(self, each.name), vertices)
            for each in fields(self)
            if each.metadata.get("vertices")
        }
        return replace(self, **changes)


def _relabelled(value: Any, vertices: Sequence[Hashable]) -> Any:
    if value is None:
        return None
    if isinstance(value, int):
        return vertices[value]
    if isinstance(value, Fill | Result):
        return value.relabelled(vertices)
    if isinstance(value, Mapping):
        return {vertices[key]: item for key, item in value.items()}
    return type(value)([vertices[i] if type(i) is int else _relabelled(i, vertices) for i in value])


@dataclass(frozen=True)
class Ordering(Result):
    order: tuple[Vertex, ...] = field(metadata=VERTICES)
    """The vertices as they were picked."""
    elimination_order: tuple[Vertex, ...] = field(metadata=VERTICES)
    """First eliminated first."""


@dataclass(frozen=True)
class Triangulation(Ordering):
    """`elimination_order` is a perfect elimination order of the graph with `fill` added."""

    fill: Fill = field(metadata=VERTICES)


@dataclass(frozen=True)
class TreeDecomposition(Result):
    bags: tuple[frozenset[Vertex], ...] = field(metadata=VERTICES)
    tree_edges: tuple[tuple[int, int], ...]
    """Pairs of positions in `bags`. Components are joined by an empty separator, so this is one tree."""


@dataclass(frozen=True)
class DecomposedTriangulation(TreeDecomposition, Triangulation):
    """A triangulation with the tree decomposition that represents it."""


@dataclass(frozen=True)
class SeparatorTree(TreeDecomposition):
    separators: tuple[frozenset[Vertex], ...] = field(metadata=VERTICES)
    """The distinct non-empty sets that label the tree's edges."""

    @classmethod
    def of(cls, bags: Sequence[frozenset[int]], tree_edges: Sequence[Edge], **more: Any) -> Self:
        separators = dict.fromkeys(bags[i] & bags[j] for i, j in tree_edges)
        return cls(tuple(bags), tuple(tree_edges), tuple(filter(None, separators)), **more)
