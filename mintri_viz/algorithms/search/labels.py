"""The labels during one search."""

from collections.abc import Callable, Collection, Iterable
from functools import cmp_to_key
from itertools import groupby
from typing import Any

from mintri_viz.algorithms.search.labelling import InclusionError, Labelling


class Labels:
    """Keeps the numbers that have raised each vertex. A label itself is only built when it is read."""

    def __init__(self, labelling: Labelling[Any], size: int) -> None:
        self.labelling = labelling
        self.size = size
        self.unnumbered = set(range(size))
        self.numbers: list[list[int]] = [[] for _ in range(size)]
        self.weight = [0] * size
        """How often each label has risen."""
        self._built = [(0, labelling.initial)] * size
        self._groups: list[list[int]] | None = None

    def __getitem__(self, vertex: int) -> Any:
        rises, label = self._built[vertex]
        if rises < self.weight[vertex]:
            for number in self.numbers[vertex][rises:]:
                label = self.labelling.increased(label, number, self.size)
            self._built[vertex] = self.weight[vertex], label
        return label

    def text(self, vertex: int) -> str:
        return str(self.labelling.show(self[vertex]))

    def less(self, a: int, b: int) -> bool:
        return self.labelling.less(self[a], self[b])

    def rise(self, vertices: Iterable[int], number: int) -> None:
        for vertex in vertices:
            self.numbers[vertex].append(number)
            self.weight[vertex] += 1
        self._groups = None

    def recall(self, vertex: int, numbers: list[int], at_once: Callable[[list[int], int], Any] | None) -> None:
        """As if these numbers had raised the vertex, which none has yet."""
        self.numbers[vertex], self.weight[vertex] = numbers, len(numbers)
        if at_once:
            self._built[vertex] = len(numbers), at_once(numbers, self.size)

    def maximal_among(self, vertices: Iterable[int]) -> set[int]:
        """By the structure's own comparisons: one per vertex if the order is total."""
        less = self.labelling.less
        tops: list[tuple[Any, list[int]]] = []
        for vertex in vertices:
            label = self[vertex]
            for top, holders in tops:
                if label == top:
                    holders.append(vertex)
                    break
                if less(label, top):
                    break
            else:
                tops = [*(entry for entry in tops if not less(entry[0], label)), (label, [vertex])]
        return {vertex for _, holders in tops for vertex in holders}

    def require_inclusion(self, maximal: int, rivals: Collection[int]) -> None:
        """A check on small sets proves nothing about large ones, so a user's structure is watched as it runs."""
        own = set(self.numbers[maximal])
        for rival in rivals:
            if self.weight[rival] > len(own) and own.issubset(self.numbers[rival]):
                raise InclusionError(self.labelling, own, self.numbers[rival], self.size)

    def groups(self) -> list[list[int]]:
        """The unnumbered vertices by label. No group has a greater label than one before it."""
        if self._groups is None:
            less, label = self.labelling.less, {vertex: self[vertex] for vertex in self.unnumbered}

            def compare(a: int, b: int) -> int:
                return -1 if less(label[b], label[a]) else 0

            # Inclusion is all that a partial order is sure to contain, and the weights respect it.
            by_weight = sorted(self.unnumbered, key=lambda v: (self.weight[v], self.numbers[v]), reverse=True)
            ranked = sorted(by_weight, key=cmp_to_key(compare))
            self._groups = [list(group) for _, group in groupby(ranked, key=label.__getitem__)]
        return [left for group in self._groups if (left := [v for v in group if v in self.unnumbered])]


class Weights(Labels):
    """The labels of MCS are the weights themselves, so a search may raise one in place."""

    def __getitem__(self, vertex: int) -> int:
        return self.weight[vertex]

    def groups(self) -> list[list[int]]:
        by_weight: dict[int, list[int]] = {}
        for vertex in self.unnumbered:
            by_weight.setdefault(self.weight[vertex], []).append(vertex)
        return [by_weight[weight] for weight in sorted(by_weight, reverse=True)]
