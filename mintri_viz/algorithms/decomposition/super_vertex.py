"""The super-vertex: a vertex set contracted in the graph of fill edges, and what it costs to move it."""

from __future__ import annotations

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
    """counter[y] is the number of fill edges that join the member y to the other members."""

    def __init__(self, fill: Graph, tally: Tally) -> None:
        self.fill = fill
        self.tally = tally
        self.members: set[int] = set()
        self.counter: dict[int, int] = {}

    def copy(self) -> SuperVertex:
        twin = SuperVertex(self.fill, self.tally)
        twin.members, twin.counter = set(self.members), self.counter.copy()
        return twin

    def add(self, vertices: Iterable[int]) -> None:
        arriving = set(vertices)
        self._count_edges_to(arriving, +1)
        self.members |= arriving
        self.counter |= {x: len(self.fill.neighbours[x] & self.members) for x in arriving}
        self.tally.additions += len(arriving)

    def remove(self, vertices: Iterable[int]) -> None:
        leaving = set(vertices)
        self.members -= leaving
        self.counter = {y: self.counter[y] for y in self.members}
        self._count_edges_to(leaving, -1)
        self.tally.removals += len(leaving)

    def _count_edges_to(self, vertices: set[int], sign: int) -> None:
        for y in self.members:
            self.counter[y] += sign * len(self.fill.neighbours[y] & vertices)

    def is_clique(self) -> bool:
        return not any(self.counter[y] for y in self.members)
