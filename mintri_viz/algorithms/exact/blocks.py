"""Dynamic programming over blocks and potential maximal cliques (Bouchitté and Todinca).

They are built bottom-up from the blocks that are already solved, as in Tamaki's positive-instance driven form,
so a limit on the cost also limits what is ever listed.

A block is a full component C of a minimal separator. Of a separator's full components, the one with the lowest
vertex is *outbound*: the root bag lies on its side. Only the others are solved.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from heapq import heappop, heappush
from itertools import pairwise

from mintri_viz.algorithms.exact.bit_graph import BitGraph, Part, lowest, positions
from mintri_viz.algorithms.exact.objective import Objective


@dataclass(slots=True)
class Bag:
    """A potential maximal clique, as the top bag of one block."""

    vertices: int
    block: int
    separator: int
    """The block's neighbourhood. It is empty if the block is the whole graph."""
    below: list[int]
    """The blocks that the bag leaves of its own."""
    cost: int = 0


class BlockSearch:
    """Finds a cheapest triangulation of a connected graph among those that cost less than `limit`.

    With `any_will_do`, it takes large blocks first and stops at the first such triangulation.
    """

    def __init__(self, graph: BitGraph, objective: Objective, limit: int, any_will_do: bool = False) -> None:
        self.graph = graph
        self.objective = objective
        self.limit = limit
        self.any_will_do = any_will_do
        self.largest = objective.largest_bag(graph, limit)
        self.offers: dict[int, list[Bag]] = {}
        """The bags that can top each block."""
        self.best: dict[int, Bag] = {}
        """The chosen one for each solved block, in the order of solving."""
        self._queue: list[tuple[int, int]] = []
        self._waiting: defaultdict[int, list[Bag]] = defaultdict(list)
        self._tested: set[int] = set()
        self._joined: set[int] = set()
        self._outbound = _OutboundBlocks(graph, self.largest)

    def run(self) -> Bag | None:
        """The root bag, or None if every triangulation costs `limit` or more."""
        graph = self.graph
        for v, row in enumerate(graph.rows):
            self._try_bag(row | 1 << v, graph.everything, [])
        while self._queue:
            _, block = heappop(self._queue)
            # A block's bags rest on smaller blocks, so all of them are on offer by now.
            self.best[block] = bag = min(self.offers[block], key=lambda offer: offer.cost)
            if block == graph.everything:
                return bag
            for waiting in self._waiting.pop(block, ()):
                self._offer(waiting)
            self._combine(block, bag.separator)
        return None

    def chosen(self, root: Bag) -> list[Bag]:
        """The bags of the triangulation, each before those below it."""
        bags = [root]
        for bag in bags:
            bags += [self.best[block] for block in bag.below]
        return bags

    def _combine(self, block: int, separator: int) -> None:
        """Unite the block's separator with those of solved blocks that can lie under the same bag."""
        partners = self._outbound.around(block, separator)
        self._try_union(separator, self.graph.everything & ~block, [(block, separator)])
        for side, border, outside in partners:
            if (union := border | separator) not in self._joined:
                self._try_union(union, side & ~block, [(block, separator), *outside])

    def _try_union(self, union: int, rest: int, known: list[Part]) -> None:
        if union in self._joined:
            return
        self._joined.add(union)
        graph = self.graph
        graph.spend(6)
        if self.objective.floor(graph, 0, union) >= self.limit:
            return
        parts = known + graph.components(rest & ~union)
        full = [component for component, border in parts if border == union]
        if not full:
            if union not in self._tested:
                self._test(union, parts)
        elif union.bit_count() < self.largest:
            side = min(full, key=lowest)
            outside = [part for part in parts if part[0] != side]
            self._outbound.add(side, union, outside)
            for v in positions(union):
                self._try_bag(union | graph.rows[v] & side, side, outside)

    def _try_bag(self, vertices: int, rest: int, known: list[Part]) -> None:
        if vertices.bit_count() <= self.largest and vertices not in self._tested:
            self._tested.add(vertices)
            if self.objective.floor(self.graph, 0, vertices) < self.limit:
                self._test(vertices, known + self.graph.components(rest & ~vertices))

    def _test(self, vertices: int, parts: list[Part]) -> None:
        self._tested.add(vertices)
        if is_potential_maximal_clique(self.graph, vertices, parts):
            self._offer(_orient(self.graph, vertices, parts))

    def _offer(self, bag: Bag) -> None:
        for block in bag.below:
            if block not in self.best:
                self._waiting[block].append(bag)
                return
        below = [self.best[block].cost for block in bag.below]
        bag.cost = self.objective.cost(self.graph, bag.vertices, bag.separator, below)
        if self.objective.floor(self.graph, bag.cost, bag.separator) < self.limit:
            if bag.block not in self.offers:
                size = bag.block.bit_count()
                heappush(self._queue, (-size if self.any_will_do else size, bag.block))
            self.offers.setdefault(bag.block, []).append(bag)


def is_potential_maximal_clique(graph: BitGraph, vertices: int, parts: list[Part]) -> bool:
    """No component outside sees the whole set, and some component sees both ends of each missing edge."""
    graph.spend(4 + len(parts))
    borders = [border for _, border in parts]
    if vertices in borders:
        return False
    untested = vertices
    while untested:
        top = untested.bit_length() - 1
        untested ^= (bit := 1 << top)
        seen = graph.rows[top]
        for border in borders:
            if border & bit:
                seen |= border
        if untested & ~seen:
            return False
    return True


def _orient(graph: BitGraph, vertices: int, parts: list[Part]) -> Bag:
    """The bag hangs from the largest neighbourhood of an outbound component. Those neighbourhoods are nested."""
    graph.spend(20 + len(parts) ** 2)
    separator = 0
    for component, border in parts:
        if border & ~separator:
            across = vertices & ~border | sum(other for other, around in parts if around & ~border)
            if lowest(component) < lowest(across):
                separator = border
    below = [component for component, border in parts if border & ~separator]
    return Bag(vertices, vertices & ~separator | sum(below), separator, below)


class _OutboundBlocks:
    """Unions of solved blocks' separators, each with its outbound full component and its other components.

    Bit i of an index stands for the i-th of them, so that one operation on integers sifts them all.
    """

    def __init__(self, graph: BitGraph, largest: int) -> None:
        self._graph = graph
        self._largest = largest
        self._entries: list[tuple[int, int, list[Part]]] = []
        self._holding = [0] * len(graph.rows)
        self._with_room = [0] * (largest + 1)

    def add(self, side: int, border: int, outside: list[Part]) -> None:
        self._spend(3 * border.bit_count() + 10)
        bit = 1 << len(self._entries)
        self._entries.append((side, border, outside))
        self._with_room[self._largest - border.bit_count()] |= bit
        for v in positions(border):
            self._holding[v] |= bit

    def around(self, block: int, separator: int) -> list[tuple[int, int, list[Part]]]:
        """Those whose component holds the block, and whose union with its separator is small enough for a bag."""
        size = separator.bit_count()
        self._spend(20 + size * size // 2 + self._largest + block.bit_count())
        # room[j] holds the entries that can take j more vertices.
        room, at_least = [], 0
        for entries in reversed(self._with_room):
            room.append(at_least := at_least | entries)
        room = room[::-1][: size + 1]
        for v in positions(separator):
            room = [less & self._holding[v] | more for less, more in pairwise(room)]
        cutting = 0
        for v in positions(block):
            cutting |= self._holding[v]
        found = room[0] & ~cutting
        self._graph.spend(found.bit_count() + len(self._entries) // 60)
        return [self._entries[i] for i in positions(found) if block & self._entries[i][0]]

    def _spend(self, operations: int) -> None:
        self._graph.budget.spend(operations + operations * len(self._entries) // 8_000)
