"""Checks of a cycle that is given as the reason for a no."""

from collections.abc import Sequence
from itertools import combinations

from mintri_viz.checking.faults import Faults, fault, verdict
from mintri_viz.core.certificate import Check
from mintri_viz.core.graph import Graph, path_edges
from mintri_viz.core.names import Names


def chordless(
    graph: Graph, names: Names, cycle: Sequence[int], shortest: int = 4, in_complement: bool = False
) -> Check:
    where = " of the complement" if in_complement else ""

    def faults() -> Faults:
        if len(cycle) < shortest:
            yield fault(f"{names.set(cycle)} has fewer than {shortest} vertices.", cycle)
        if len(set(cycle)) < len(cycle):
            twice = next(vertex for vertex in cycle if cycle.count(vertex) > 1)
            yield fault(f"{names.cycle(cycle)} passes {names[twice]} twice.", [twice])
        ring = set(path_edges(cycle, closed=True))
        for pair in combinations(sorted(cycle), 2):
            joined = graph.has_edge(*pair) != in_complement
            if joined != (pair in ring):
                what = f"is a chord of {names.cycle(cycle)}" if joined else f"is not an edge{where}"
                yield fault(f"{names.path(pair)} {what}.", edges=[pair], cycle=cycle)

    return verdict(f"These {len(cycle)} vertices form a cycle{where} with no chord.", faults())


def odd(names: Names, cycle: Sequence[int]) -> Check:
    faults = [] if len(cycle) % 2 else [fault(f"{names.path(cycle)} has {len(cycle)} vertices.", cycle=cycle)]
    return verdict("Their number is odd.", faults)
