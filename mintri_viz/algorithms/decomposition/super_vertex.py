"""The super-vertex: a vertex set contracted in the graph of fill edges, and what it costs to move it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from mintri_viz.core.graph import Graph


@dataclass
class Tally:
    """How many vertices a traversal adds to its super-vertices, and removes from them."""

    additions: int = 0
    removals: int = 0

    def __str__(self) -> str:
        return f"+{self.additions:,} −{self.removals:,}"


class SuperVertex:
    """counter[y] is the number of fill edges that join y to the members."""

    def __init__(self, fill: Graph, tally: Tally) -> None:
        self.fill = fill
        self.tally = tally
        self.members: set[int] = set()
        self.counter: Counter[int] = Counter()

    def copy(self) -> SuperVertex:
        twin = SuperVertex(self.fill, self.tally)
        twin.members, twin.counter = set(self.members), self.counter.copy()
        return twin

    def add(self, vertices: Iterable[int]) -> None:
        for x in vertices:
            self.members.add(x)
            self.counter.update(self.fill.neighbours[x])
            self.tally.additions += 1

    def remove(self, vertices: Iterable[int]) -> None:
        for x in vertices:
            self.members.remove(x)
            self.counter.subtract(self.fill.neighbours[x])
            self.tally.removals += 1

    def is_clique(self) -> bool:
        return not any(self.counter[y] for y in self.members)
