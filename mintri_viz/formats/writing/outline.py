"""What the writers need of a networkx graph, over the vertices 0..n-1."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Iterator
from functools import cached_property
from typing import Any

import networkx as nx

from mintri_viz.core.graph import Edge, edge
from mintri_viz.core.indexed_graph import IndexedGraph, UserGraph
from mintri_viz.formats.numbers import plain


class Outline:
    def __init__(self, graph: UserGraph, fill: Iterable[tuple[Hashable, Hashable]] = (), shown: bool = False) -> None:
        self._shown = shown
        self.indexed = IndexedGraph(graph)
        found = (edge(self.indexed.find(a, "The fill"), self.indexed.find(b, "The fill")) for a, b in fill)
        self._added = [pair for pair in found if pair[0] != pair[1]]

    @cached_property
    def ids(self) -> list[str]:
        """What the file calls each vertex."""
        if not self._shown or not any(self._labels):
            return self.own_ids
        names = list(map(one_line, self.indexed.names.all))
        return names if len({*names}) == len(names) else list(self.indexed.names.all)

    @cached_property
    def own_ids(self) -> list[str]:
        """Each vertex's own text, told apart where two would read alike, as 1 and "1" do."""
        unlabelled: UserGraph = nx.Graph()
        unlabelled.add_nodes_from(self.indexed.vertices)
        names = IndexedGraph(unlabelled).names.all
        return ["" if vertex == "" else name for vertex, name in zip(self.indexed.vertices, names, strict=True)]

    @cached_property
    def labels(self) -> list[str]:
        return [""] * len(self.ids) if self._shown else self._labels

    @cached_property
    def former_ids(self) -> list[str | None]:
        """The id that a shown name has replaced."""
        return [own if own != name else None for own, name in zip(self.own_ids, self.ids, strict=True)]

    @cached_property
    def _labels(self) -> list[str]:
        return [str(data.get("label", "")) for _, data in self.indexed.source.nodes(data=True)]

    @cached_property
    def places(self) -> list[tuple[float, float] | None]:
        return [_place(data.get("pos")) for _, data in self.indexed.source.nodes(data=True)]

    @cached_property
    def edges(self) -> dict[Edge, float | None]:
        """Each edge with its length, and then the fill."""
        index = self.indexed.index
        found: dict[Edge, float | None] = {}
        for a, b, data in self.indexed.source.edges(data=True):
            if index[a] != index[b]:
                found.setdefault(edge(index[a], index[b]), _real(data["length"]) if "length" in data else None)
        for pair in self._added:
            found.setdefault(pair)
        return found

    @cached_property
    def fill(self) -> set[Edge]:
        return {(a, b) for a, b in self._added if not self.indexed.graph.has_edge(a, b)}

    @cached_property
    def numbers(self) -> list[int]:
        """Numbers from 1 in the graph's order, unless the vertices are called 1..n already."""
        in_order = list(range(1, len(self.ids) + 1))
        return list(map(int, self.own_ids)) if {*self.own_ids} == {*map(str, in_order)} else in_order

    def name_comments(self, mark: str) -> Iterator[str]:
        """Comments that keep the names, in a format that has only numbers."""
        for number, name in sorted(zip(self.numbers, self.indexed.names.all, strict=True)):
            if name != str(number):
                yield f"{mark} vertex {number} is {one_line(name)}"


def one_line(name: str) -> str:
    return name if name.isprintable() else "".join(letter if letter.isprintable() else " " for letter in name)


def _real(value: Any) -> float | None:
    try:
        real = float(value)
    except (TypeError, ValueError, OverflowError):
        return None
    return plain(real) if math.isfinite(real) else None


def _place(pos: Any) -> tuple[float, float] | None:
    if isinstance(pos, str) or not isinstance(pos, Iterable):
        return None
    x, y, *_ = [*map(_real, pos), None, None]
    return None if x is None or y is None else (x, y)
