"""The rigid parts and flexible quadrilaterals of a graph that grows by co-pairs, and the tree that they form."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import Enum
from itertools import islice, pairwise

from networkx.utils import UnionFind

from mintri_viz.algorithms.weakly_chordal.recognition.peeling import peripheral_edges
from mintri_viz.algorithms.weakly_chordal.recognition.verdicts import obstacle
from mintri_viz.algorithms.weakly_chordal.results import WeakChordality
from mintri_viz.core.chooser import Chooser
from mintri_viz.core.errors import InputError
from mintri_viz.core.graph import Edge, Graph, path_edges
from mintri_viz.core.names import Names

Cycle = tuple[int, ...]


class Case(Enum):
    """What a new edge does. Each value names a line of the pseudocode."""

    DANGLING = "dangling"
    QUADRILATERAL = "quadrilateral"
    RIGID = "rigid"
    ABSORBED = "absorbed"


class Kind(Enum):
    QUADRILATERAL = "quadrilateral"
    RIGID = "rigid part"
    BRIDGE = "bridge"


@dataclass(frozen=True, slots=True)
class Node:
    key: int
    """It lasts as the graph grows, and a merged part has the smallest key of its pieces."""
    kind: Kind
    vertices: tuple[int, ...]
    """In the order of the cycle for a quadrilateral, or else sorted."""

    def described(self, names: Names) -> str:
        if self.kind is Kind.RIGID:
            return f"the rigid part {names.set(self.vertices)}"
        return f"the {self.kind.value} {names.path(self.vertices)}"


@dataclass(frozen=True)
class Tree:
    nodes: list[Node]
    links: dict[Edge, tuple[int, ...]]
    """For two positions in `nodes`, what they share: an edge, a cut vertex, or nothing between components."""

    def count(self, kind: Kind) -> int:
        return sum(node.kind is kind for node in self.nodes)

    @property
    def turns(self) -> int:
        """The blocks, less one for each component: each can be mirrored about the cut vertex that it hangs from."""
        return sum(len(shared) == 1 for shared in self.links.values())

    @property
    def most_layouts(self) -> int:
        return 1 << self.count(Kind.QUADRILATERAL) + self.turns


@dataclass(slots=True)
class Part:
    """Edges whose lengths fix their places relative to each other. It may be one edge."""

    key: int
    vertices: set[int]
    quadrilaterals: set[int] = field(default_factory=set)
    """The keys of the flexible ones that have a side here."""


class Structure:
    def __init__(self, size: int) -> None:
        self.graph = Graph(size)
        self.cycles: list[Cycle] = []
        """The triangles and 4-cycles that the parts rest on."""
        self.flexible: dict[int, Cycle] = {}
        self._sets: UnionFind[Edge] = UnionFind()
        self._parts: dict[Edge, Part] = {}
        self._added = 0

    def part_of(self, pair: Edge) -> Part:
        return self._parts[self._sets[pair]]

    def closed_by(self, pair: Edge) -> list[Cycle]:
        """Enough of the short cycles that a co-pair would close to tell what it makes rigid.

        Beside a triangle, 4-cycles add nothing. With none, N(x) and N(y) are fully joined, and whatever of
        them lies beyond two vertices a side is in a K(2,3) already.
        """
        x, y = pair
        near_x, near_y = self.graph.neighbours[x], self.graph.neighbours[y]
        if common := near_x & near_y:
            return [(x, w, y) for w in sorted(common)]
        return sorted((x, a, b, y) for a in islice(near_x, 2) for b in islice(near_y, 2))

    def case_of(self, cycles: Sequence[Cycle]) -> Case:
        if not cycles:
            return Case.DANGLING
        if any(self.part_of(e) is self.part_of(f) for cycle in cycles for e, f in pairwise(path_edges(cycle))):
            return Case.ABSORBED
        return Case.QUADRILATERAL if [len(cycle) for cycle in cycles] == [4] else Case.RIGID

    def add(self, pair: Edge, cycles: Sequence[Cycle], case: Case) -> None:
        self._added += 1
        self.graph.add_edges([pair])
        self.cycles += cycles
        self._parts[self._sets[pair]] = Part(2 * self._added, set(pair))
        sides = [side for cycle in cycles for side in path_edges(cycle, closed=True)]
        if case is Case.QUADRILATERAL:
            self.flexible[key := 2 * self._added + 1] = cycles[0]
            for side in sides:
                self.part_of(side).quadrilaterals.add(key)
        else:
            self._merge(pair, sides)

    def _merge(self, pair: Edge, others: list[Edge]) -> None:
        """Make one part of these edges. A quadrilateral with two sides in it can no longer flip, and joins it too."""
        while others:
            roots = self._sets[pair], self._sets[others.pop()]
            if roots[0] == roots[1]:
                continue
            small, large = sorted(map(self._parts.pop, roots), key=lambda p: len(p.vertices) + len(p.quadrilaterals))
            self._sets.union(*roots)
            self._parts[self._sets[pair]] = large
            stiffened = small.quadrilaterals & large.quadrilaterals
            large.key = min(small.key, large.key)
            large.vertices |= small.vertices
            large.quadrilaterals |= small.quadrilaterals
            for key in stiffened:
                for side in path_edges(self.flexible.pop(key), closed=True):
                    self.part_of(side).quadrilaterals.discard(key)
                    others.append(side)

    def tree(self) -> Tree:
        """Nodes are linked by the edges that they share, then by cut vertices, and last by nothing."""
        nodes = [Node(key, Kind.QUADRILATERAL, _from_smallest(cycle)) for key, cycle in self.flexible.items()]
        for part in self._parts.values():
            if len(part.vertices) > 2 or not part.quadrilaterals:
                kind = Kind.RIGID if len(part.vertices) > 2 else Kind.BRIDGE
                nodes.append(Node(part.key, kind, tuple(sorted(part.vertices))))
        nodes.sort(key=lambda node: node.key)
        holder: dict[int, int] = {node.key: i for i, node in enumerate(nodes)}
        first_at: dict[int, int] = {}
        offers: list[tuple[int, int, tuple[int, ...]]] = []
        for i, node in enumerate(nodes):
            if node.kind is Kind.QUADRILATERAL:
                sides = path_edges(node.vertices, closed=True)
                offers += [(holder.setdefault(self.part_of(side).key, i), i, side) for side in sides]
        offers += [(first_at.setdefault(v, i), i, (v,)) for i, node in enumerate(nodes) for v in node.vertices]
        offers += [(0, i, ()) for i in range(len(nodes))]
        return Tree(nodes, _spanning(offers))


def _spanning(offers: Iterable[tuple[int, int, tuple[int, ...]]]) -> dict[Edge, tuple[int, ...]]:
    joined: UnionFind[int] = UnionFind()
    links = {}
    for i, j, shared in offers:
        if i != j and joined[i] != joined[j]:
            joined.union(i, j)
            links[min(i, j), max(i, j)] = shared
    return links


def _from_smallest(cycle: Cycle) -> Cycle:
    start = cycle.index(min(cycle))
    first, *rest = cycle[start:] + cycle[:start]
    return (first, *min(rest, rest[::-1]))


def order_or_refusal(graph: Graph, chooser: Chooser, names: Names) -> list[Edge]:
    """A peripheral order of co-pairs."""
    order = peripheral_edges(graph, chooser)
    if isinstance(order, WeakChordality):
        raise InputError(f"This needs a weakly chordal graph, and {obstacle(names, order)}.")
    return order


def structure_of(graph: Graph, chooser: Chooser, names: Names) -> Structure:
    structure = Structure(len(graph))
    for pair in order_or_refusal(graph, chooser, names):
        cycles = structure.closed_by(pair)
        structure.add(pair, cycles, structure.case_of(cycles))
    return structure
