"""Checks of a colouring, and of the two sides of a bipartite graph."""

from collections.abc import Collection, Mapping, Sequence

from mintri_viz.checking.faults import Faults, fault, not_each_once, verdict
from mintri_viz.core.certificate import Check
from mintri_viz.core.graph import Graph
from mintri_viz.core.names import Names, count


def least_colouring(graph: Graph, names: Names, colours: Mapping[int, int], clique: Collection[int]) -> list[Check]:
    def improper() -> Faults:
        yield from not_each_once(graph, names, list(colours), "the colouring")
        for a, b in graph.edges():
            if colours[a] == colours[b]:
                yield fault(f"Both ends of {names.path((a, b))} have colour {colours[a]}.", edges=[(a, b)])

    def unproved() -> Faults:
        for pair in graph.missing_edges(clique):
            yield fault(f"{names.set(clique)} lacks the edge {names.path(pair)}.", edges=[pair], bags=[clique])
        if len(clique) != (used := len(set(colours.values()))):
            yield fault(f"{names.set(clique)} has {len(clique)}, against {count(used, 'colour')}.", bags=[clique])

    return [
        verdict("No edge joins two vertices of one colour.", improper()),
        verdict("A clique has as many vertices as there are colours.", unproved()),
    ]


def two_sides(graph: Graph, names: Names, sides: Sequence[Collection[int]]) -> Check:
    first, second = sides

    def faults() -> Faults:
        yield from not_each_once(graph, names, [*first, *second], "the two sides")
        for a, b in graph.edges():
            if (a in first) == (b in first):
                yield fault(f"Both ends of {names.path((a, b))} lie on one side.", edges=[(a, b)])

    return verdict("Every edge joins the two sides.", faults())
