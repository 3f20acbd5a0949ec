"""Partition refinement: vertices with one label share a cell, and each pick splits the cells that it raises."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection

from mintri_viz.algorithms.search.labels import Labels
from mintri_viz.algorithms.search.queues import Queue
from mintri_viz.core.chooser import Chooser


class Cell:
    __slots__ = ("_stack", "members")

    def __init__(self, last_first: list[int]) -> None:
        self.members = set(last_first)
        self._stack = last_first

    def first(self) -> int:
        """The member that stands first in priority. Those that have left are dropped as they come up."""
        while self._stack[-1] not in self.members:
            self._stack.pop()
        return self._stack[-1]


class Partition(Queue, ABC):
    def __init__(self, labels: Labels, chooser: Chooser) -> None:
        super().__init__(labels, chooser)
        whole = Cell(chooser.priority[::-1])
        self.cell_of = [whole] * labels.size
        self.begin(whole)

    def update(self, numbered: int, raised: set[int]) -> None:
        own = self.cell_of[numbered]
        own.members.remove(numbered)
        leaving: dict[Cell, list[int]] = {own: []}
        for vertex in sorted(raised, key=self.chooser.rank.__getitem__, reverse=True):
            leaving.setdefault(self.cell_of[vertex], []).append(vertex)
        self.place({old: self._split(old, vertices) for old, vertices in leaving.items() if vertices}, raised)
        if not own.members:
            self.drop(own)

    def _split(self, old: Cell, last_first: list[int]) -> Cell:
        if len(last_first) == len(old.members):
            return old
        new = Cell(last_first)
        old.members -= new.members
        for vertex in last_first:
            self.cell_of[vertex] = new
        return new

    @abstractmethod
    def begin(self, whole: Cell) -> None: ...

    @abstractmethod
    def place(self, splits: dict[Cell, Cell], raised: set[int]) -> None:
        """Rank the raised part of each old cell. That is the cell itself if all of it was raised."""

    @abstractmethod
    def drop(self, empty: Cell) -> None: ...


class CellList(Partition):
    """For a total order: the cells in a ring, greatest label first."""

    def begin(self, whole: Cell) -> None:
        self.head = Cell([])
        self.after = {self.head: whole, whole: self.head}
        self.before = dict(self.after)

    def maximal(self) -> tuple[Collection[int], int | None]:
        front = self.after[self.head]
        return front.members, front.first()

    def insert(self, new: Cell, successor: Cell) -> None:
        predecessor = self.before[successor]
        self.before[new], self.after[new] = predecessor, successor
        self.after[predecessor] = self.before[successor] = new

    def drop(self, empty: Cell) -> None:
        predecessor, successor = self.before.pop(empty), self.after.pop(empty)
        self.after[predecessor], self.before[successor] = successor, predecessor


class BreadthFirstCells(CellList):
    """A number at the end of a label only lifts it above its former equals."""

    def place(self, splits: dict[Cell, Cell], raised: set[int]) -> None:
        for old, new in splits.items():
            if new is not old:
                self.insert(new, old)


class DepthFirstCells(CellList):
    """A number at the front lifts a label above all that were not raised. So a younger cell is a greater one."""

    def begin(self, whole: Cell) -> None:
        super().begin(whole)
        self._made = 0
        self._birth = {whole: 0}

    def place(self, splits: dict[Cell, Cell], raised: set[int]) -> None:
        for old in sorted(splits, key=self._birth.__getitem__):
            if splits[old] is old:
                self.drop(old)
            self._made += 1
            self._birth[splits[old]] = self._made
            self.insert(splits[old], self.after[self.head])

    def drop(self, empty: Cell) -> None:
        super().drop(empty)
        del self._birth[empty]


class InclusionCells(Partition):
    """For MNS: each cell knows the vertices whose label strictly contains its own, as in Theorem 5.5."""

    def begin(self, whole: Cell) -> None:
        self._above: dict[Cell, set[int]] = {whole: set()}

    def maximal(self) -> tuple[Collection[int], int | None]:
        return [vertex for cell, above in self._above.items() if not above for vertex in cell.members], None

    def maximal_among(self, vertices: set[int]) -> set[int]:
        tops = {cell for cell in {self.cell_of[v] for v in vertices} if self._above[cell].isdisjoint(vertices)}
        return {vertex for vertex in vertices if self.cell_of[vertex] in tops}

    def update(self, numbered: int, raised: set[int]) -> None:
        for above in self._above.values():
            above.discard(numbered)
        super().update(numbered, raised)

    def place(self, splits: dict[Cell, Cell], raised: set[int]) -> None:
        # A raised vertex stays below only those that were raised with it.
        for old, new in splits.items():
            self._above[new] = self._above[old] & raised
            if new is not old:
                self._above[old] |= new.members

    def drop(self, empty: Cell) -> None:
        del self._above[empty]
