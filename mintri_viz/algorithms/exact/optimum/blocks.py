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
from mintri_viz.algorithms.exact.optimum.objective import Pricing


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
    waste: int = 0


class BlockSearch:
    """Finds a cheapest triangulation of a connected graph among those that the pricing allows.

    With `any_will_do`, it takes large blocks first and stops at the first such triangulation.
    """

    def __init__(self, graph: BitGraph, pricing: Pricing, any_will_do: bool = False) -> None:
        self.graph = graph
        self.pricing = pricing
        self.any_will_do = any_will_do
        self.offers: dict[int, list[Bag]] = {}
        """The bags that can top each block."""
        self.best: dict[int, Bag] = {}
        """The chosen one for each solved block, in the order of solving."""
        self._queue: list[tuple[int, int]] = []
        self._waiting: defaultdict[int, list[Bag]] = defaultdict(list)
        self._tested: set[int] = set()
        self._joined: set[int] = set()
        self._outbound = _OutboundBlocks(graph, pricing)

    def run(self) -> Bag | None:
        """The root bag, or None if the pricing allows no triangulation."""
        graph = self.graph
        for v, row in enumerate(graph.rows):
            self._try_bag(row | 1 << v, graph.everything, [], self.pricing.largest_bag(0))
        while self._queue:
            _, block = heappop(self._queue)
            # A block's bags rest on smaller blocks, so all of them are on offer by now.
            self.best[block] = bag = min(self.offers[block], key=lambda offer: offer.cost)
            if block == graph.everything:
                return bag
            for waiting in self._waiting.pop(block, ()):
                self._offer(waiting)
            self._combine(bag)
        return None

    def chosen(self, root: Bag) -> list[Bag]:
        """The bags of the triangulation, each before those below it."""
        bags = [root]
        for bag in bags:
            bags += [self.best[block] for block in bag.below]
        return bags

    def _combine(self, solved: Bag) -> None:
        """Unite a block's separator with those of other solved blocks that can lie under the same bag."""
        block, separator = solved.block, solved.separator
        partners = self._outbound.around(solved)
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
        if not self.pricing.admits(0, union):
            return
        parts = known + graph.components(rest & ~union)
        full = [component for component, border in parts if border == union]
        if not full:
            if union not in self._tested:
                self._test(union, parts)
            return
        side = min(full, key=lowest)
        outside = [part for part in parts if part[0] != side]
        waste = sum(self.best[component].waste for component, _ in outside if component in self.best)
        if union.bit_count() < (largest := self.pricing.largest_bag(waste)):
            self._outbound.add(side, union, outside, waste)
            for v in positions(union):
                self._try_bag(union | graph.rows[v] & side, side, outside, largest)

    def _try_bag(self, vertices: int, rest: int, known: list[Part], largest: int) -> None:
        if vertices.bit_count() <= largest and vertices not in self._tested:
            self._tested.add(vertices)
            if self.pricing.admits(0, vertices):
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
        bag.cost = self.pricing.cost(bag.vertices, bag.separator, below)
        bag.waste = self.pricing.waste(bag.block, bag.cost) if bag.separator else 0
        fits_below_a_bag = bag.separator.bit_count() < self.pricing.largest_bag(bag.waste)
        if fits_below_a_bag and self.pricing.admits(bag.cost, bag.separator):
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

    def __init__(self, graph: BitGraph, pricing: Pricing) -> None:
        self._graph = graph
        self._pricing = pricing
        self._entries: list[tuple[int, int, list[Part]]] = []
        self._holding = [0] * len(graph.rows)
        self._by_size_and_waste: defaultdict[tuple[int, int], int] = defaultdict(int)

    def add(self, side: int, border: int, outside: list[Part], waste: int) -> None:
        self._spend(3 * border.bit_count() + 10)
        bit = 1 << len(self._entries)
        self._entries.append((side, border, outside))
        self._by_size_and_waste[border.bit_count(), waste] |= bit
        for v in positions(border):
            self._holding[v] |= bit

    def around(self, solved: Bag) -> list[tuple[int, int, list[Part]]]:
        """Those whose component holds the block, and whose union with its separator is small enough for a bag."""
        block, separator = solved.block, solved.separator
        size = separator.bit_count()
        self._spend(20 + size * size // 2 + 2 * len(self._by_size_and_waste) + block.bit_count())
        # room[j] holds the entries that can take j more vertices.
        room = [0] * (size + 1)
        for (taken, waste), entries in self._by_size_and_waste.items():
            if (free := self._pricing.largest_bag(waste + solved.waste) - taken) >= 0:
                room[min(free, size)] |= entries
        for j in reversed(range(size)):
            room[j] |= room[j + 1]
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
