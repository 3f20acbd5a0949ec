"""A graph whose vertex sets are integers, for searches that handle millions of small sets."""

from collections.abc import Iterable, Iterator, Sequence

from mintri_viz.algorithms.exact.budget import Budget
from mintri_viz.core.graph import Edge, Graph, edge

Part = tuple[int, int]
"""A component and its neighbourhood."""


def positions(bits: int) -> Iterator[int]:
    """The set bits, lowest first."""
    digits = bin(bits)[:1:-1]
    position = digits.find("1")
    while position >= 0:
        yield position
        position = digits.find("1", position + 1)


def lowest(bits: int) -> int:
    return bits & -bits


class BitGraph:
    """The subgraph that `vertices` induce, with bit i for the i-th. Whatever it is asked is charged to the budget."""

    def __init__(self, graph: Graph, vertices: Sequence[int], budget: Budget) -> None:
        self.vertices = vertices
        self.budget = budget
        # An operation on a set takes longer as the integers grow.
        self.weight = 1 + len(vertices) // 600
        budget.spend(self.weight * sum(min(len(graph.neighbours[v]), len(vertices)) for v in vertices))
        self._position = {vertex: i for i, vertex in enumerate(vertices)}
        inside = set(vertices)
        self.rows = [self.bits(graph.neighbours[vertex] & inside) for vertex in vertices]
        self.everything = (1 << len(vertices)) - 1

    def spend(self, operations: int) -> None:
        self.budget.spend(operations * self.weight)

    def bits(self, vertices: Iterable[int]) -> int:
        return sum(1 << self._position[vertex] for vertex in vertices)

    def members(self, bits: int) -> frozenset[int]:
        return frozenset(self.vertices[i] for i in positions(bits))

    def components(self, within: int) -> list[Part]:
        """The components that `within` induces, by lowest bit."""
        self.spend(4 + within.bit_count())
        rows, parts = self.rows, []
        while within:
            component = frontier = within & -within
            touched = 0
            while frontier:
                while frontier:
                    top = frontier.bit_length() - 1
                    touched |= rows[top]
                    frontier ^= 1 << top
                frontier = touched & within & ~component
                component |= frontier
            within ^= component
            parts.append((component, touched & ~component))
        return parts

    def count_missing(self, bits: int) -> int:
        """The non-adjacent pairs in a set."""
        self.spend(bits.bit_count())
        rows, missing = self.rows, 0
        while bits:
            top = bits.bit_length() - 1
            bits ^= 1 << top
            missing += (bits & ~rows[top]).bit_count()
        return missing

    def saturated(self, sets: Iterable[int]) -> list[int]:
        """The rows once each of the sets is a clique."""
        rows = list(self.rows)
        for bits in sets:
            self.saturate(rows, bits)
        return rows

    def saturate(self, rows: list[int], bits: int) -> None:
        self.spend(2 + bits.bit_count())
        for i in positions(bits):
            rows[i] |= bits ^ 1 << i

    def fill(self, rows: Sequence[int]) -> list[Edge]:
        """The edges that `rows` has beyond this graph's."""
        added = [(new & ~old) >> i for i, (old, new) in enumerate(zip(self.rows, rows, strict=True))]
        self.spend(2 * len(rows) + 3 * sum(map(int.bit_count, added)))
        return [edge(self.vertices[i], self.vertices[i + j]) for i, bits in enumerate(added) for j in positions(bits)]
