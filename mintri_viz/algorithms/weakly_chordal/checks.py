"""Checks of this family's answers against the definitions. They share no logic with its algorithms."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import combinations

from mintri_viz.algorithms.weakly_chordal.results import RigidityTree
from mintri_viz.checking.certificates import chordless, tree_decomposition
from mintri_viz.core.graph import Edge, Graph, edge
from mintri_viz.core.steps import Check

Length = int | Fraction

MAX_TRIALS = 50_000


def _rows(graph: Graph) -> list[int]:
    return [sum(1 << near for near in graph.neighbours[v]) for v in graph.vertices]


def _members(bits: int) -> Iterator[int]:
    while bits:
        yield (bits & -bits).bit_length() - 1
        bits &= bits - 1


def _has_hole(rows: list[int]) -> bool:
    """Whether some chordless path a-b-c-d closes far from b and c. The vertex b is dropped once it is cleared."""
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
                if touched & ends and any(touched & ends & ~rows[a] for a in _members(touched & starts)):
                    return True
    return False


def no_long_cycles(graph: Graph) -> list[Check]:
    rows = _rows(graph)
    complement = [(1 << len(rows)) - 1 ^ row ^ 1 << v for v, row in enumerate(rows)]
    return [
        Check("No hole: no chordless path of four vertices closes into a longer chordless cycle.", not _has_hole(rows)),
        Check("No antihole: the same holds in the complement.", not _has_hole(complement)),
    ]


def peripheral_order(graph: Graph, order: Sequence[Edge]) -> Check:
    rows = [0] * len(graph)
    holds = sorted(edge(*pair) for pair in order) == graph.edges()
    for x, y in order:
        holds = holds and not any(rows[y] & ~rows[x] & ~rows[a] for a in _members(rows[x] & ~rows[y]))
        rows[x] |= 1 << y
        rows[y] |= 1 << x
    return Check("Each edge is added once, and not as the middle of a chordless path of four vertices.", holds)


def odd(cycle: Sequence[int]) -> Check:
    return Check("Their number is odd.", len(cycle) % 2 == 1)


def two_sides(graph: Graph, sides: Sequence[Collection[int]]) -> Check:
    first, second = sides
    split = sorted([*first, *second]) == list(graph.vertices)
    return Check(
        "Every edge joins the two sides.", split and all((a in first) != (b in first) for a, b in graph.edges())
    )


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


def _is_free(graph: Graph, quadrilateral: Sequence[int]) -> bool:
    a, b, c, d = quadrilateral
    apart = graph.shortest_path(a, c, {b, d}) is None and graph.shortest_path(b, d, {a, c}) is None
    return apart and chordless(graph, quadrilateral).holds


def rigidity(graph: Graph, tree: RigidityTree) -> list[Check]:
    rows = _rows(graph)
    bags = [frozenset(node) for node in (*tree.quadrilaterals, *tree.rigid, *tree.bridges)]
    alone = [frozenset([v]) for v in graph.vertices if not graph.neighbours[v]]
    links = [*tree.tree_edges, *((0, i) for i in range(max(1, len(bags)), len(bags) + len(alone)))]
    return [
        Check(
            "Every edge lies in a node, and the nodes that hold any one vertex are connected in the tree.",
            all(check.holds for check in tree_decomposition(graph, bags + alone, links)),
        ),
        Check(
            "Each rigid part is made of triangles and copies of K(2,3), joined at two vertices or more.",
            all(_is_braced(rows, part) for part in tree.rigid),
        ),
        Check(
            "Each quadrilateral has no chord, and no outside path between opposite corners.",
            all(_is_free(graph, cycle) for cycle in tree.quadrilaterals),
        ),
    ]


def layouts(graph: Graph, lengths: Mapping[Edge, Length], listed: Sequence[Mapping[int, Length]]) -> list[Check]:
    parts = [sorted(component) for component, _ in graph.components_outside(())]

    def outline(layout: Mapping[int, Length]) -> tuple[tuple[Length, ...], ...]:
        offsets = ([layout[v] - layout[part[0]] for v in part] for part in parts)
        return tuple(max(tuple(each), tuple(-offset for offset in each)) for each in offsets)

    return [
        Check(
            "Each layout keeps every length, on distinct points.",
            all(len(set(layout.values())) == len(graph) for layout in listed)
            and all(abs(layout[a] - layout[b]) == length for (a, b), length in lengths.items() for layout in listed),
        ),
        Check("No layout is a shift or a mirror image of another.", len(set(map(outline, listed))) == len(listed)),
    ]


def no_layout(graph: Graph, lengths: Mapping[Edge, Length], vertices: Collection[int]) -> list[Check]:
    """Tries each vertex on both sides of an earlier neighbour. Where that takes too long, it claims nothing."""
    claim = f"Trying both directions of each edge finds no layout of these {len(vertices)} vertices."
    trials = 0
    for part, _ in graph.components_outside(set(graph.vertices).difference(vertices)):
        order = [min(part)]
        for here in order:
            order += sorted((graph.neighbours[here] & part).difference(order))
        stack: list[dict[int, Length]] = [{order[0]: 0}]
        while stack and len(stack[-1]) < len(order):
            if (trials := trials + 1) > MAX_TRIALS:
                return []
            placed = stack.pop()
            vertex = order[len(placed)]
            ties = [(placed[v], lengths[edge(v, vertex)]) for v in graph.neighbours[vertex] if v in placed]
            points = set.intersection(*({at - length, at + length} for at, length in ties))
            stack += [{**placed, vertex: point} for point in points.difference(placed.values())]
        if not stack:
            return [Check(claim, True)]
    return [Check(claim, False)]
