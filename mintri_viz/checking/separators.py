"""The certificate of a list of minimal separators: the definitions, with no logic of the listing."""

from collections import Counter
from collections.abc import Collection, Sequence
from itertools import combinations

from mintri_viz.checking.every_order import LARGEST_CHECKED
from mintri_viz.checking.faults import Faults, fault, verdict
from mintri_viz.core.certificate import Check
from mintri_viz.core.graph import Graph
from mintri_viz.core.names import Names

CHECKED = 200


def check_separators(
    graph: Graph,
    names: Names,
    separators: Sequence[frozenset[int]],
    complete: bool,
    crossings: Collection[tuple[int, int]] | None,
) -> list[Check]:
    first = separators[:CHECKED]
    which = "the listed sets" if len(first) == len(separators) else f"the first {CHECKED} sets"
    claim = f"Each of {which} leaves two full components, and none stands twice."
    checks = [verdict(claim, _unsound(graph, names, separators))]
    if complete and len(graph) <= LARGEST_CHECKED:
        checks.append(verdict("No other set of vertices is a minimal separator.", _left_out(graph, names, separators)))
    if crossings is not None:
        claim = f"Among {which}, the crossing pairs are those in which one cuts the other apart."
        checks.append(verdict(claim, _wrongly_crossed(graph, names, first, crossings)))
    return checks


def _unsound(graph: Graph, names: Names, separators: Sequence[frozenset[int]]) -> Faults:
    for each, times in Counter(separators).items():
        if times > 1:
            yield fault(f"{names.set(each)} stands twice.", bags=[each])
    for each in separators[:CHECKED]:
        if not _is_minimal_separator(graph, each):
            yield fault(f"{names.set(each)} leaves fewer than two.", bags=[each])


def _left_out(graph: Graph, names: Names, separators: Sequence[frozenset[int]]) -> Faults:
    listed = set(separators)
    for size in range(1, len(graph)):
        for each in map(frozenset, combinations(graph.vertices, size)):
            if each not in listed and _is_minimal_separator(graph, each):
                yield fault(f"{names.set(each)} is one, and is not listed.", bags=[each])


def _wrongly_crossed(
    graph: Graph, names: Names, sets: Sequence[frozenset[int]], crossings: Collection[tuple[int, int]]
) -> Faults:
    sides = [{v: i for i, (part, _) in enumerate(graph.components_outside(each)) for v in part} for each in sets]
    cut = {(i, j) for i, j in combinations(range(len(sets)), 2) if len({sides[j][v] for v in sets[i] - sets[j]}) > 1}
    for i, j in sorted(cut ^ {(i, j) for i, j in crossings if j < len(sets)}):
        how = "cross, but are not listed so" if (i, j) in cut else "are listed as crossing, but do not cross"
        yield fault(f"{names.set(sets[i])} and {names.set(sets[j])} {how}.", bags=[sets[i], sets[j]])


def _is_minimal_separator(graph: Graph, vertices: frozenset[int]) -> bool:
    return sum(border == vertices for _, border in graph.components_outside(vertices)) >= 2
