"""Ways to find the vertices of maximal label. They differ in speed only."""

from __future__ import annotations

from collections.abc import Collection

from mintri_viz.algorithms.search.labels import Labels
from mintri_viz.core.buckets import Buckets
from mintri_viz.core.chooser import Chooser
from mintri_viz.core.graph import Graph


class Queue:
    """Compares the labels themselves at each pick, so it suits any structure."""

    def __init__(self, labels: Labels, chooser: Chooser) -> None:
        self.labels = labels
        self.chooser = chooser

    def maximal(self) -> tuple[Collection[int], int | None]:
        """The legal picks, and the first of them in priority if that is known."""
        return self.maximal_among(self.labels.unnumbered), None

    def maximal_among(self, vertices: set[int]) -> set[int]:
        return self.labels.maximal_among(vertices)

    def rivals(self, vertex: int) -> set[int]:
        """The vertices whose labels this one's is compared with."""
        return self.labels.unnumbered

    def update(self, numbered: int, raised: set[int]) -> None:
        """One vertex has got its number, and these labels have risen by it."""


class WeightQueue(Queue):
    """The buckets of MCS."""

    def __init__(self, labels: Labels, chooser: Chooser) -> None:
        super().__init__(labels, chooser)
        self._buckets = Buckets(chooser)

    def maximal(self) -> tuple[Collection[int], int | None]:
        return self._buckets.heaviest()

    def maximal_among(self, vertices: set[int]) -> set[int]:
        weight = self.labels.weight
        most = max(map(weight.__getitem__, vertices))
        return {vertex for vertex in vertices if weight[vertex] == most}

    def update(self, numbered: int, raised: set[int]) -> None:
        self._buckets.remove(numbered)
        for vertex in raised:
            self._buckets.raise_weight(vertex)


class ComponentQueue(Queue):
    """A label need only be maximal in its component. A pick changes no component but its own: O(m) a pick."""

    def __init__(self, graph: Graph, inner: Queue) -> None:
        super().__init__(inner.labels, inner.chooser)
        self._graph = graph
        self._inner = inner
        self._component: dict[int, set[int]] = {}
        self._legal: set[int] = set()
        self._split(set(self.labels.unnumbered))

    def maximal(self) -> tuple[Collection[int], int | None]:
        return self._legal, None

    def rivals(self, vertex: int) -> set[int]:
        return self._component[vertex]

    def update(self, numbered: int, raised: set[int]) -> None:
        self._inner.update(numbered, raised)
        component = self._component.pop(numbered)
        self._legal -= component
        self._split(component - {numbered})

    def _split(self, left: set[int]) -> None:
        while left:
            found = [left.pop()]
            for vertex in found:
                near = self._graph.neighbours[vertex] & left
                left -= near
                found += near
            component = set(found)
            self._component.update(dict.fromkeys(found, component))
            self._admit(self._inner.maximal_among(component))

    def _admit(self, tops: set[int]) -> None:
        self._legal |= tops


class TopSetQueue(ComponentQueue):
    """MNSM in O(nm).

    In a triangulating search, one label of each component contains all its others (Lemma 4.14), so only these
    tops compete. Together they have at most m entries, and a whole run makes only n components.
    """

    def __init__(self, graph: Graph, inner: Queue) -> None:
        self._tops: dict[int, tuple[set[int], set[int]]] = {}
        self._beaten_by: dict[int, set[int]] = {}
        super().__init__(graph, inner)

    def maximal(self) -> tuple[Collection[int], int | None]:
        return [v for key, (tops, _) in self._tops.items() if not self._beaten_by[key] for v in tops], None

    def rivals(self, vertex: int) -> set[int]:
        return self.labels.unnumbered

    def update(self, numbered: int, raised: set[int]) -> None:
        key = next(key for key, (tops, _) in self._tops.items() if numbered in tops)
        del self._tops[key], self._beaten_by[key]
        for winners in self._beaten_by.values():
            winners.discard(key)
        super().update(numbered, raised)

    def _admit(self, tops: set[int]) -> None:
        key = min(tops)
        label = set(self.labels.numbers[key])
        self._beaten_by[key] = {other for other, (_, rival) in self._tops.items() if label < rival}
        for other, (_, rival) in self._tops.items():
            if rival < label:
                self._beaten_by[other].add(key)
        self._tops[key] = tops, label
