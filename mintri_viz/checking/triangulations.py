"""Checks of an elimination order and of a fill."""

from collections.abc import Collection, Iterable, Sequence

from mintri_viz.checking.faults import Fault, Faults, fault, faults_of, not_each_once, verdict
from mintri_viz.core.certificate import Certificate, Check, Solved
from mintri_viz.core.chordality import chordless_cycle, mcs_elimination_order
from mintri_viz.core.graph import Edge, Graph, edge
from mintri_viz.core.names import Names


class _Bits:
    """The graph as bit rows, with bit i standing for the i-th vertex of `order`."""

    def __init__(self, graph: Graph, order: Sequence[int]) -> None:
        self.order = order
        self.bit = {vertex: 1 << i for i, vertex in enumerate(order)}
        self.row = {vertex: sum(self.bit[near] for near in graph.neighbours[vertex]) for vertex in order}

    def first(self, bits: int) -> int:
        return self.order[(bits & -bits).bit_length() - 1]

    def strangers_to_first(self, bits: int) -> int:
        first = self.first(bits)
        return bits & ~self.row[first] & ~self.bit[first]

    def later_neighbours(self, vertex: int) -> int:
        return self.row[vertex] & -self.bit[vertex]


def perfect_elimination(graph: Graph, names: Names, order: Sequence[int]) -> Check:
    """It is enough that the first of each vertex's later neighbours sees the rest (Rose, Tarjan, Lueker)."""

    def faults() -> Faults:
        yield from not_each_once(graph, names, order, "the order")
        bits = _Bits(graph, order)
        for vertex in order:
            later = bits.later_neighbours(vertex)
            if later and (strangers := bits.strangers_to_first(later)):
                pair = bits.first(later), bits.first(strangers)
                text = f"The later neighbours {names.series(pair)} of {names[vertex]} are not adjacent."
                yield fault(text, [vertex], [pair])

    return verdict("Chordal: in the elimination order, each vertex's later neighbours form a clique.", faults())


def unique_chords(filled: Graph, fill: Iterable[Edge], order: Sequence[int]) -> dict[Edge, tuple[int, ...]]:
    """For each fill edge that has one, a 4-cycle of which it is the only chord.

    `order` is a perfect elimination order. The common neighbours of a and b are then a clique
    as soon as the first of them sees all the others, so one test per edge decides.
    """
    bits = _Bits(filled, order)
    cycles: dict[Edge, tuple[int, ...]] = {}
    for a, b in fill:
        common = bits.row[a] & bits.row[b]
        if common and (strangers := bits.strangers_to_first(common)):
            cycles[edge(a, b)] = (a, bits.first(common), b, bits.first(strangers))
    return cycles


def minimal_triangulation(graph: Graph, names: Names, fill: Collection[Edge], order: Sequence[int]) -> Certificate:
    """`order` is claimed to be a perfect elimination order of the filled graph."""
    filled = graph.with_edges(fill)
    chordal = perfect_elimination(filled, names, order)
    cycles = unique_chords(filled, fill, order) if chordal.holds else _chords_by_trial(filled, fill)

    def needless() -> Faults:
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
    return Certificate([chordal, chordal_without(graph.with_edges(fill), names, spare)], found.cycles)


def chordal_without(filled: Graph, names: Names, spare: Edge) -> Check:
    rest = filled.with_edges()
    rest.remove_edges([spare])

    def faults() -> Faults:
        if not perfect_elimination(rest, names, mcs_elimination_order(rest)).holds:
            cycle = chordless_cycle(rest) or []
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
