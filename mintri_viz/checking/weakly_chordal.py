"""Checks of weak chordality, of a peripheral edge order and of a rigidity tree."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import combinations

from mintri_viz.checking.cycles import chordless
from mintri_viz.checking.decompositions import tree_decomposition
from mintri_viz.checking.faults import Faults, fault, faults_of, verdict
from mintri_viz.core.certificate import Check
from mintri_viz.core.graph import Edge, Graph, edge
from mintri_viz.core.names import Names


def _rows(graph: Graph) -> list[int]:
    return [sum(1 << near for near in graph.neighbours[v]) for v in graph.vertices]


def _members(bits: int) -> Iterator[int]:
    while bits:
        yield (bits & -bits).bit_length() - 1
        bits &= bits - 1


def _hole(rows: list[int]) -> list[int] | None:
    """A chordless path a-b-c-d, closed far from b and c. The vertex b is dropped once it is cleared."""
    left = (1 << len(rows)) - 1
    for b in range(len(rows)):
        left ^= 1 << b
        for c in _members(rows[b] & left):
            starts, ends = rows[b] & ~rows[c] & left & ~(1 << c), rows[c] & ~rows[b] & left
            far = left & ~rows[b] & ~rows[c] if starts and ends else 0
            while far:
                touched = frontier = far & -far
                while frontier:
                    far ^= frontier
                    for vertex in _members(frontier):
                        touched |= rows[vertex]
                    frontier = touched & far
                for a in _members(touched & starts if touched & ends else 0):
                    for d in _members(touched & ends & ~rows[a]):
                        return _closed(rows, a, b, c, d)
    return None


def _closed(rows: list[int], a: int, b: int, c: int, d: int) -> list[int]:
    graph = Graph(len(rows), ((v, near) for v, row in enumerate(rows) for near in _members(row)))
    return [c, b, *(graph.shortest_path(a, d, graph.neighbours[b] | graph.neighbours[c]) or [])]


def no_long_cycles(graph: Graph, names: Names) -> list[Check]:
    def faults(rows: list[int], what: str) -> Faults:
        if cycle := _hole(rows):
            yield fault(f"{names.cycle(cycle)} is {what}.", cycle=cycle)

    rows = _rows(graph)
    complement = [(1 << len(rows)) - 1 ^ row ^ 1 << v for v, row in enumerate(rows)]
    no_hole = "No hole: no chordless path of four vertices closes into a longer chordless cycle."
    return [
        verdict(no_hole, faults(rows, "a hole")),
        verdict("No antihole: the same holds in the complement.", faults(complement, "an antihole")),
    ]


def peripheral_order(graph: Graph, names: Names, order: Sequence[Edge]) -> Check:
    def faults() -> Faults:
        added = Counter(edge(*pair) for pair in order)
        for pair in (*graph.edges(), *added):
            if not graph.has_edge(*pair):
                yield fault(f"{names.path(pair)} is not an edge.", edges=[pair])
            elif added[pair] != 1:
                yield fault(f"{names.path(pair)} is added {added[pair]} times.", edges=[pair])
        rows = [0] * len(graph)
        for x, y in order:
            for a in _members(rows[x] & ~rows[y]):
                if ends := rows[y] & ~rows[x] & ~rows[a]:
                    path = a, x, y, next(_members(ends))
                    yield fault(f"{names.path((x, y))} is added as the middle of {names.path(path)}.", path, [(x, y)])
            rows[x] |= 1 << y
            rows[y] |= 1 << x

    return verdict("Each edge is added once, and not as the middle of a chordless path of four vertices.", faults())


def _is_braced(rows: list[int], part: Collection[int]) -> bool:
    """Whether triangles and copies of K(2,3) cover the part, each sharing two vertices with those before it."""
    inside = sum(1 << v for v in part)
    cells = {
        common | 1 << a | 1 << b
        for a, b in combinations(part, 2)
        if (common := rows[a] & rows[b] & inside).bit_count() >= (1 if rows[a] >> b & 1 else 3)
    }
    grown, before = min(cells, default=0), -1
    while grown not in (before, inside):
        before = grown
        for cell in cells:
            if (cell & grown).bit_count() >= 2:
                grown |= cell
    return grown == inside


def _not_free(graph: Graph, names: Names, quadrilaterals: Sequence[Sequence[int]]) -> Faults:
    for cycle in quadrilaterals:
        yield from faults_of([chordless(graph, names, cycle)])
        a, b, c, d = cycle
        if path := graph.shortest_path(a, c, {b, d}) or graph.shortest_path(b, d, {a, c}):
            yield fault(
                f"The path {names.path(path)} joins opposite corners of {names.cycle(cycle)}.", path, cycle=cycle
            )


def rigidity(
    graph: Graph,
    names: Names,
    quadrilaterals: Sequence[Sequence[int]],
    rigid: Sequence[Collection[int]],
    bridges: Sequence[Edge],
    tree_edges: Sequence[Edge],
) -> list[Check]:
    rows = _rows(graph)
    bags = [frozenset(node) for node in (*quadrilaterals, *rigid, *bridges)]
    alone = [frozenset([v]) for v in graph.vertices if not graph.neighbours[v]]
    links = [*tree_edges, *((0, i) for i in range(max(1, len(bags)), len(bags) + len(alone)))]
    return [
        verdict(
            "Every edge lies in a node, and the nodes that hold any one vertex are connected in the tree.",
            faults_of(tree_decomposition(graph, names, bags + alone, links)),
        ),
        verdict(
            "Each rigid part is made of triangles and copies of K(2,3), joined at two vertices or more.",
            (fault(f"{names.set(part)} is not.", bags=[part]) for part in rigid if not _is_braced(rows, part)),
        ),
        verdict(
            "Each quadrilateral has no chord, and no outside path between opposite corners.",
            _not_free(graph, names, quadrilaterals),
        ),
    ]
