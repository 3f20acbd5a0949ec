"""How good a triangulation is: its width, and whether it is minimal."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from mintri_viz.core.chordality import follower_tests, mcs_elimination_order
from mintri_viz.core.errors import InputError
from mintri_viz.core.fill import Fill
from mintri_viz.core.graph import Edge, Graph
from mintri_viz.core.indexed_graph import IndexedGraph, UserGraph
from mintri_viz.engine.dispatch import worth_compiling
from mintri_viz.kernels.pacing import paced

_NO_TRIANGULATION = "This fill is not a triangulation of this graph: the filled graph is not chordal."
_OVERLAP = "This fill belongs to another graph: this one has some of its edges already."


@dataclass(frozen=True)
class Quality:
    width: int
    """The size of the filled graph's largest clique, less one."""
    minimal: bool
    """No fill edge can be spared."""


def quality(graph: UserGraph, fill: Fill) -> Quality:
    """Judge the `fill` of a result for this graph.

    >>> import networkx as nx
    >>> from mintri_viz import solve
    >>> quality(cycle := nx.cycle_graph(5), solve("mcs-m", cycle).fill)
    Quality(width=2, minimal=True)
    """
    if not isinstance(fill, Fill):
        raise InputError(f"The fill must be that of a result, not {type(fill).__name__}.")
    return quality_in(IndexedGraph(graph), fill)


def quality_in(indexed: IndexedGraph, fill: Fill) -> Quality:
    return (compiled_quality if worth_compiling(indexed) else plain_quality)(indexed, fill)


def plain_quality(indexed: IndexedGraph, fill: Fill) -> Quality:
    pairs = [(a, b) for a, b in fill.indices(indexed.vertices).tolist()]
    if any(indexed.graph.has_edge(a, b) for a, b in pairs):
        raise InputError(_OVERLAP)
    filled = indexed.graph.with_edges(pairs)
    order = mcs_elimination_order(filled)
    width = -1
    for test in follower_tests(filled, order):
        if test.strangers:
            raise InputError(_NO_TRIANGULATION)
        width = max(width, len(test.later))
    return Quality(width, _all_needed(filled, order, pairs))


def _all_needed(filled: Graph, order: list[int], pairs: Collection[Edge]) -> bool:
    """An edge can be spared exactly when its ends' common neighbours are a clique, which the first of them decides."""
    position = {vertex: i for i, vertex in enumerate(order)}
    for a, b in paced("Testing whether the fill is minimal", pairs, len(pairs)):
        common = filled.neighbours[a] & filled.neighbours[b]
        if not common or len(common - filled.neighbours[min(common, key=position.__getitem__)]) == 1:
            return False
    return True


def compiled_quality(indexed: IndexedGraph, fill: Fill) -> Quality:
    # These load numba.
    from mintri_viz.kernels.arrays import with_edges
    from mintri_viz.kernels.cliques import Cliques
    from mintri_viz.kernels.searches import mcs

    graph, pairs = indexed.flat, fill.indices(indexed.vertices)
    cliques = Cliques(graph, pairs, mcs(with_edges(graph, pairs), np.arange(graph.size, dtype=np.int32)))
    if cliques.repeats_an_edge():
        raise InputError(_OVERLAP)
    if cliques.first_imperfect() is not None:
        raise InputError(_NO_TRIANGULATION)
    return Quality(cliques.width, cliques.is_minimal())
