"""Unnumbered vertices in buckets by weight, for maximum cardinality search."""

from heapq import heappop, heappush

from mintri_viz.core.chooser import Chooser, Pick, beaten_by
from mintri_viz.core.names import Names
from mintri_viz.core.reasons import Reason


class Buckets:
    """Each bucket has a heap of ranks beside it, so that a tie costs O(log n) and not a scan."""

    def __init__(self, chooser: Chooser) -> None:
        self._chooser = chooser
        size = len(chooser.rank)
        self.weight = [0] * size
        self.unnumbered = set(range(size))
        self._buckets = [set(range(size))]
        self._ranks = [list(range(size))]

    def heaviest(self) -> tuple[set[int], int]:
        """The unnumbered vertices of maximum weight, and the first of them in priority."""
        while not self._buckets[-1]:
            self._buckets.pop()
            self._ranks.pop()
        heaviest, ranks, priority = self._buckets[-1], self._ranks[-1], self._chooser.priority
        while priority[ranks[0]] not in heaviest:
            heappop(ranks)
        return heaviest, priority[ranks[0]]

    def pick(self) -> Pick:
        """Choose an unnumbered vertex of maximum weight."""
        heaviest, first = self.heaviest()
        return self._chooser.pick(heaviest, self._objection, first=first)

    def remove(self, vertex: int) -> None:
        self.unnumbered.remove(vertex)
        self._buckets[self.weight[vertex]].remove(vertex)

    def raise_weight(self, vertex: int) -> None:
        weight = self.weight[vertex] = self.weight[vertex] + 1
        self._buckets[weight - 1].remove(vertex)
        if weight == len(self._buckets):
            self._buckets.append(set())
            self._ranks.append([])
        self._buckets[weight].add(vertex)
        heappush(self._ranks[weight], self._chooser.rank[vertex])

    def _objection(self, names: Names, vertex: int) -> Reason:
        if vertex not in self.unnumbered:
            return Reason(f"{names[vertex]} is numbered already.")
        rival = min(self._buckets[-1])
        text = f"{names[vertex]} has weight {self.weight[vertex]}, and {names[rival]} has {self.weight[rival]}."
        return beaten_by(rival, text)
