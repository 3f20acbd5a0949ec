"""The shapes that given lengths leave each node of the rigidity tree."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import accumulate, combinations, product

from mintri_viz.algorithms.weakly_chordal.rigidity.parts import Cycle, Kind, Node, Structure
from mintri_viz.core.graph import Edge, edge, path_edges, path_to

Shape = dict[int, int]
"""The position of each vertex, in whole units."""


@dataclass(frozen=True)
class Fault:
    """Why there is no shape: a cycle does not close, or two vertices coincide."""

    vertices: tuple[int, ...]
    cycle: list[int] | None = None
    coinciding: Edge | None = None
    shape: Shape | None = None
    """Where the vertices are forced to lie. Without it, the cycle cannot close in any way."""


def cycle_shapes(cycle: Cycle, lengths: Mapping[Edge, int]) -> list[Shape] | Fault:
    """The ways to close a short cycle on distinct points, up to shift and mirror image."""
    first, *others = (lengths[side] for side in path_edges(cycle, closed=True))
    walks = (list(accumulate([0, first, *steps])) for steps in product(*((each, -each) for each in others)))
    closed = [dict(zip(cycle, walk, strict=False)) for walk in walks if walk[-1] == 0]
    if not closed:
        return Fault(cycle, cycle=list(cycle))
    apart = [shape for shape in closed if not _coinciding(shape)]
    return apart or Fault(cycle, coinciding=_coinciding(closed[0]), shape=closed[0])


def _coinciding(shape: Shape) -> Edge | None:
    first_at: dict[int, int] = {}
    return next((edge(first_at[at], v) for v, at in shape.items() if first_at.setdefault(at, v) != v), None)


def directions(structure: Structure, lengths: Mapping[Edge, int]) -> dict[Edge, int] | Fault:
    """For each edge on a cycle, 1 if its larger end lies to the right and otherwise -1.

    Two edges are tied if every shape of a short cycle gives them the same relative direction. All the edges of a
    rigid part are tied, so there the directions hold in any layout or in its mirror image.
    """
    ties: dict[Edge, list[tuple[Edge, int]]] = defaultdict(list)
    for cycle in structure.cycles:
        if isinstance(shapes := cycle_shapes(cycle, lengths), Fault):
            return shapes
        for e, f in combinations(path_edges(cycle, closed=True), 2):
            agree = {(shape[e[0]] < shape[e[1]]) == (shape[f[0]] < shape[f[1]]) for shape in shapes}
            if len(agree) == 1:
                sign = 1 if True in agree else -1
                ties[e].append((f, sign))
                ties[f].append((e, sign))
    direction: dict[Edge, int] = {}
    for start in ties:
        reached = [] if start in direction else [start]
        direction.setdefault(start, 1)
        for here in reached:
            for other, sign in ties[here]:
                if other not in direction:
                    direction[other] = direction[here] * sign
                    reached.append(other)
    return direction


def node_shapes(
    node: Node, structure: Structure, lengths: Mapping[Edge, int], direction: Mapping[Edge, int]
) -> list[Shape] | Fault:
    if node.kind is Kind.QUADRILATERAL:
        return cycle_shapes(node.vertices, lengths)
    if node.kind is Kind.BRIDGE:
        a, b = node.vertices
        return [{a: 0, b: lengths[a, b]}]
    inside, root = set(node.vertices), node.vertices[0]
    shape, parent, reached = {root: 0}, {root: root}, [root]
    for here in reached:
        for near in sorted(structure.graph.neighbours[here] & inside):
            pair = edge(here, near)
            if near not in shape:
                shape[near] = shape[here] + lengths[pair] * direction[pair] * (1 if here < near else -1)
                parent[near] = here
                reached.append(near)
            elif abs(shape[near] - shape[here]) != lengths[pair]:
                there, back = path_to(here, parent), path_to(near, parent)
                common = len(set(there) & set(back))
                cycle = there[common - 1 :][::-1] + back[common:]
                return Fault(node.vertices, cycle=cycle, shape={v: shape[v] for v in cycle})
    if pair_on_one_point := _coinciding(shape):
        return Fault(node.vertices, coinciding=pair_on_one_point, shape=shape)
    return [shape]
