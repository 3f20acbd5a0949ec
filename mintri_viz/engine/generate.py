"""Makes graphs from a kind, a size and a seed."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from math import comb
from numbers import Integral
from random import Random

import networkx as nx

from mintri_viz.algorithms.generators import families, random_graphs
from mintri_viz.algorithms.generators.families import Drawn
from mintri_viz.algorithms.generators.line_rigid import line_rigid
from mintri_viz.algorithms.generators.pipeline import from_rigidity_tree
from mintri_viz.core.errors import InputError, LimitError
from mintri_viz.core.events import answer_of
from mintri_viz.core.graph import Graph
from mintri_viz.core.indexed_graph import UserGraph
from mintri_viz.core.limits import MAX_VERTICES

STEPPED = "from-rigidity-tree"
"""The kind whose making can be stepped through."""


@dataclass(frozen=True)
class Generator:
    title: str
    summary: str
    counts: str
    """What `size` counts."""
    least: int
    greatest: int
    default: int
    make: Callable[..., Graph | Drawn]
    seeded: bool = True
    """Whether the seed makes a difference."""
    most_edges: int | None = None
    """The greatest value of `edges`, for a kind that can be asked for a number of them."""


def _glued(size: int, rng: Random) -> Graph:
    edges = answer_of(from_rigidity_tree(size, rng)).edges
    return Graph(1 + max(b for _, b in edges), edges)


GENERATORS: Mapping[str, Generator] = {
    "connected-random": Generator(
        "Connected random",
        "A random tree with further edges drawn at random.",
        make=random_graphs.connected_random,
        counts="vertices",
        least=1,
        greatest=MAX_VERTICES,
        default=10,
        most_edges=500_000,
    ),
    "chordal": Generator(
        "Chordal",
        "Connected. Each new vertex is joined to a random clique.",
        make=random_graphs.chordal,
        counts="vertices",
        least=1,
        greatest=MAX_VERTICES,
        default=10,
    ),
    "weakly-chordal": Generator(
        "Weakly chordal",
        "Every weakly chordal graph has a chance, though sparse connected ones come up most.",
        make=random_graphs.weakly_chordal,
        counts="vertices",
        least=1,
        greatest=2_000,
        default=10,
        most_edges=5_000,
    ),
    "chordal-bipartite": Generator(
        "Chordal bipartite",
        "Connected. Grown vertex by vertex, with each edge bisimplicial as it goes in.",
        make=random_graphs.chordal_bipartite,
        counts="vertices",
        least=1,
        greatest=MAX_VERTICES,
        default=10,
    ),
    "line-rigid": Generator(
        "Line-rigid",
        "Weakly chordal, with at most one linear layout whatever the lengths.",
        make=line_rigid,
        counts="vertices",
        least=3,
        greatest=1_000,
        default=8,
    ),
    STEPPED: Generator(
        "From a rigidity tree",
        "Quadrilaterals and rigid parts glued along a random tree: weakly chordal, with no cut vertex or hinge edge.",
        make=_glued,
        counts="tree nodes",
        least=1,
        greatest=2_000,
        default=5,
    ),
    "cycle": Generator(
        "Cycle",
        "Its minimal triangulations are those of a polygon.",
        make=families.cycle,
        counts="vertices",
        least=3,
        greatest=MAX_VERTICES,
        default=7,
        seeded=False,
    ),
    "grid": Generator(
        "Grid",
        "A square grid. Its treewidth is the length of its side.",
        make=families.grid,
        counts="vertices along a side",
        least=2,
        greatest=316,
        default=4,
        seeded=False,
    ),
    "ladder": Generator(
        "Ladder",
        "A row of quadrilaterals, each of which can flip.",
        make=families.ladder,
        counts="rungs",
        least=2,
        greatest=MAX_VERTICES // 2,
        default=4,
        seeded=False,
    ),
    "wheel": Generator(
        "Wheel",
        "A cycle, and a hub that is joined to all of it.",
        make=families.wheel,
        counts="spokes",
        least=3,
        greatest=MAX_VERTICES - 1,
        default=6,
        seeded=False,
    ),
    "complete-bipartite": Generator(
        "Complete bipartite",
        "Two sides, as equal as can be, with every edge between them.",
        make=families.complete_bipartite,
        counts="vertices",
        least=2,
        greatest=1_000,
        default=7,
        seeded=False,
    ),
}


def generate(kind: str, size: int | None = None, seed: int = 0, *, edges: int | None = None) -> UserGraph:
    """A graph on the vertices 1..n. The same arguments give the same graph.

    `GENERATORS` lists the kinds, with what `size` counts and which of them take a number of `edges`.
    The kinds that are not random carry a drawing, as each vertex's `pos`.

    >>> len(generate("weakly-chordal", size=12, seed=1))
    12
    """
    generator = _find(kind)
    size = generator.default if size is None else _whole(size, "size")
    rng = Random(_whole(seed, "seed"))
    if not generator.least <= size <= generator.greatest:
        raise (InputError if size < generator.least else LimitError)(
            f"The size of {kind} counts {generator.counts}, from {generator.least} to {generator.greatest:,}. "
            f"It cannot be {size:,}."
        )
    arguments = [size, rng] if generator.seeded else [size]
    if edges is not None:
        arguments.append(_edge_count(kind, size, _whole(edges, "number of edges")))
    made = generator.make(*arguments)
    graph, points = (made, []) if isinstance(made, Graph) else made
    result: UserGraph = nx.Graph()
    result.add_nodes_from((v + 1, {"pos": points[v]} if points else {}) for v in graph.vertices)
    result.add_edges_from((a + 1, b + 1) for a, b in graph.edges())
    return result


def _find(kind: str) -> Generator:
    if not isinstance(kind, str) or kind not in GENERATORS:
        close = get_close_matches(str(kind).lower(), GENERATORS, n=1)
        hint = f"Did you mean {close[0]}?" if close else f"There are: {', '.join(GENERATORS)}."
        raise InputError(f"There is no kind of graph {kind!r}. {hint}")
    return GENERATORS[kind]


def _whole(value: object, what: str) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral):
        raise InputError(f"The {what} must be a whole number, not {value!r}.")
    return int(value)


def _edge_count(kind: str, size: int, edges: int) -> int:
    if (allowed := GENERATORS[kind].most_edges) is None:
        others = " and ".join(name for name, each in GENERATORS.items() if each.most_edges)
        raise InputError(f"The number of edges cannot be set for {kind}, only for {others}.")
    if not 0 <= edges <= (most := min(allowed, comb(size, 2))):
        raise InputError(f"With {size:,} vertices, {kind} takes at most {most:,} edges. It cannot have {edges:,}.")
    return edges
