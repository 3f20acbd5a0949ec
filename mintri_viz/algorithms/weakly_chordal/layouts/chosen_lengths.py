"""Edge lengths that are sure to allow a layout."""

import random

from networkx.utils import UnionFind

from mintri_viz.algorithms.weakly_chordal.rigidity.parts import Structure
from mintri_viz.core.errors import LimitError
from mintri_viz.core.graph import Edge, Graph, path_edges

# A chosen length must pass unharmed through the floating point of a browser.
MAX_CHOSEN_DIGITS = 15


def valid_lengths(graph: Graph, rng: random.Random) -> dict[Edge, int]:
    """The distances of a random placement on distinct points."""
    spots = rng.sample(range(len(graph) * 3 // 2), len(graph))
    return {(a, b): abs(spots[a] - spots[b]) for a, b in graph.edges()}


def freest_lengths(structure: Structure, rng: random.Random) -> dict[Edge, int]:
    """Lengths with the most layouts.

    Edges that must turn round together form a class. The pieces that are left without a class get distinct heights,
    in a unit so large that the classes before it cannot make up one step. No choice of turns then joins two vertices.
    """
    graph = structure.graph
    tied: UnionFind[int] = UnionFind()
    for cycle in structure.flexible.values():
        sides = [structure.part_of(side).key for side in path_edges(cycle, closed=True)]
        tied.union(*sides[::2])
        tied.union(*sides[1::2])
    classes: dict[int, list[Edge]] = {}
    for pair in graph.edges():
        classes.setdefault(tied[structure.part_of(pair).key], []).append(pair)
    lengths: dict[Edge, int] = {}
    unit = 1
    for members in rng.sample(list(classes.values()), len(classes)):
        rest, ends = graph.with_edges(), {end for pair in members for end in pair}
        rest.remove_edges(members)
        pieces = [piece for piece, _ in rest.components_outside(()) if piece & ends]
        rng.shuffle(pieces)
        height = {vertex: i for i, piece in enumerate(pieces) for vertex in piece}
        lengths |= {(a, b): unit * abs(height[a] - height[b]) for a, b in members}
        unit *= len(pieces)
        if unit > 10**MAX_CHOSEN_DIGITS:
            raise LimitError(
                f"To keep all {len(classes) - 1:,} flips and turns free, the lengths would run to more than "
                f"{MAX_CHOSEN_DIGITS} digits. Choose valid lengths without asking for the most layouts."
            )
    return lengths
