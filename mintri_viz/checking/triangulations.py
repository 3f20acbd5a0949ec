"""Checks of an elimination order and of a fill."""

from collections.abc import Collection, Iterable, Sequence

import numpy as np

from mintri_viz.checking.bit_matrix import NOBODY, BitMatrix, UniqueChords, edge_rows
from mintri_viz.checking.faults import Fault, Faults, fault, faults_of, not_each_once, verdict
from mintri_viz.core.certificate import Certificate, Check, Solved
from mintri_viz.core.chordality import chordless_cycle
from mintri_viz.core.fill import rows_of
from mintri_viz.core.flat import Ints
from mintri_viz.core.graph import Edge, Graph, edge
from mintri_viz.core.names import Names

_NO_FILL = rows_of([])


def perfect_elimination(graph: Graph, names: Names, order: Sequence[int], fill: Ints = _NO_FILL) -> Check:
    """It is enough that the first of each vertex's later neighbours sees the rest (Rose, Tarjan, Lueker)."""

    def faults() -> Faults:
        yield from not_each_once(graph, names, order, "the order")
        matrix = BitMatrix(graph, fill, order)
        for vertex, (a, b) in zip(order, matrix.strangers(matrix.later).tolist(), strict=True):
            if a != NOBODY:
                text = f"The later neighbours {names.series((a, b))} of {names[vertex]} are not adjacent."
                yield fault(text, [vertex], [(a, b)])

    return verdict("Chordal: in the elimination order, each vertex's later neighbours form a clique.", faults())


def unique_chords(graph: Graph, fill: Collection[Edge], order: Sequence[int]) -> UniqueChords:
    """`order` is a perfect elimination order of the graph with this fill, which it may hold already."""
    rows = edge_rows(fill)
    return UniqueChords(BitMatrix(graph, rows, order), rows)


def minimal_triangulation(graph: Graph, names: Names, fill: Collection[Edge], order: Sequence[int]) -> Certificate:
    """`order` is claimed to be a perfect elimination order of the filled graph."""
    rows = edge_rows(fill)
    chordal = perfect_elimination(graph, names, order, rows)
    cycles = unique_chords(graph, fill, order) if chordal.holds else _chords_by_trial(graph.with_edges(fill), fill)

    def needless() -> Faults:
        size = np.array([len(graph), 1], np.int64)
        if len(cycles) == len(fill) and not np.isin(rows @ size, rows_of(graph.edges()) @ size).any():
            return
        for a, b in fill:
            if graph.has_edge(a, b):
                yield fault(f"{names.path((a, b))} is an edge of the graph already.", edges=[(a, b)])
            elif edge(a, b) not in cycles:
                yield fault(f"No 4-cycle has {names.path((a, b))} as its only chord.", edges=[(a, b)])

    return Certificate(
        [chordal, verdict("Minimal: each fill edge is the only chord of a 4-cycle.", needless())], cycles
    )


def _chords_by_trial(filled: Graph, fill: Iterable[Edge]) -> dict[Edge, tuple[int, ...]]:
    """What `unique_chords` finds, where there is no perfect order to lean on. So a bad order blames no good edge."""
    cycles: dict[Edge, tuple[int, ...]] = {}
    for a, b in fill:
        common = filled.neighbours[a] & filled.neighbours[b]
        for c in sorted(common):
            if strangers := common - filled.neighbours[c] - {c}:
                cycles[edge(a, b)] = (a, c, b, min(strangers))
                break
    return cycles


def any_triangulation(graph: Graph, names: Names, fill: Collection[Edge], order: Sequence[int]) -> Certificate:
    """For a fill that need not be minimal. If it is not, the claim is that its first needless edge can go."""
    found = minimal_triangulation(graph, names, fill, order)
    chordal, minimal = found.checks
    if not chordal.holds or minimal.witness is None:
        return found
    (spare,) = minimal.witness.edges
    return Certificate([chordal, chordal_without(graph, names, spare, fill)], found.cycles)


def chordal_without(graph: Graph, names: Names, spare: Edge, fill: Collection[Edge] = ()) -> Check:
    """Whether the graph with this fill is chordal once `spare` is taken from either."""
    rest, rows = graph.with_edges([spare]), edge_rows(fill)
    rest.remove_edges([spare])
    rows = rows[(rows != edge(*spare)).any(axis=1)]

    def faults() -> Faults:
        if not perfect_elimination(rest, names, BitMatrix(rest, rows, rest.vertices).mcs_order(), rows).holds:
            cycle = chordless_cycle(rest.with_edges(rows.tolist())) or []
            yield fault(f"Without it, {names.cycle(cycle)} has no chord.", edges=[spare], cycle=cycle)

    return verdict(f"Not minimal: without {names.path(spare)} it is still chordal.", faults())


def minimal_triangulations(
    graph: Graph, names: Names, fills: Sequence[Collection[Edge]], orders: Sequence[Sequence[int]]
) -> list[Check]:
    found = [minimal_triangulation(graph, names, *each).checks for each in zip(fills, orders, strict=True)]

    def faults(which: int) -> Faults:
        for number, checks in enumerate(found, 1):
            for reason, witness in faults_of([checks[which]]):
                yield Fault(f"Triangulation {number}: {reason}", witness)

    return [
        verdict("Chordal: each fill shown has a perfect elimination order.", faults(0)),
        verdict("Minimal: in each fill shown, every edge is the only chord of a 4-cycle.", faults(1)),
    ]


def minimal_fill_certificate(solved: Solved) -> Certificate:
    """Of any algorithm whose result has a minimal `fill` and its `elimination_order`."""
    return minimal_triangulation(solved.graph, solved.names, solved.result.fill, solved.result.elimination_order)
