"""Each check is a search for faults, and its claim holds if there is none."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import NamedTuple

from mintri_viz.core.certificate import Check, Witness
from mintri_viz.core.graph import Edge, Graph, edge
from mintri_viz.core.names import Names


class Fault(NamedTuple):
    reason: str
    witness: Witness


Faults = Iterator[Fault]


def fault(
    reason: str,
    vertices: Iterable[int] = (),
    edges: Iterable[Edge] = (),
    bags: Iterable[Collection[int]] = (),
    cycle: Iterable[int] = (),
) -> Fault:
    pairs, sets = tuple(edge(a, b) for a, b in edges), tuple(tuple(sorted(bag)) for bag in bags)
    return Fault(reason, Witness(tuple(vertices), pairs, sets, tuple(cycle)))


def verdict(claim: str, faults: Iterable[Fault]) -> Check:
    """Only the first fault is looked for, so a search may take for granted what it has tested before."""
    first = next(iter(faults), None)
    return Check(claim, True) if first is None else Check(claim, False, first.reason, first.witness)


def faults_of(checks: Iterable[Check]) -> Faults:
    """For a claim that sums up other checks."""
    return (Fault(check.reason, check.witness) for check in checks if check.witness)


def not_each_once(graph: Graph, names: Names, listed: Sequence[int], where: str) -> Faults:
    seen: set[int] = set()
    for vertex in listed:
        if vertex not in graph.vertices:
            yield fault(f"There is a vertex in {where} that the graph does not have.")
        elif vertex in seen:
            yield fault(f"{names[vertex]} stands twice in {where}.", [vertex])
        seen.add(vertex)
    for vertex in graph.vertices:
        if vertex not in seen:
            yield fault(f"{names[vertex]} is missing from {where}.", [vertex])
