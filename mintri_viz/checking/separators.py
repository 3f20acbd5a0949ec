"""The certificate of a list of minimal separators: the definitions, with no logic of the listing."""

from collections.abc import Collection, Sequence
from itertools import combinations

from mintri_viz.checking.every_order import LARGEST_CHECKED
from mintri_viz.core.graph import Graph
from mintri_viz.core.steps import Check

CHECKED = 200


def check_separators(
    graph: Graph, separators: Sequence[frozenset[int]], complete: bool, crossings: Collection[tuple[int, int]] | None
) -> list[Check]:
    first = separators[:CHECKED]
    which = "the listed sets" if len(first) == len(separators) else f"the first {CHECKED} sets"
    sound = len(set(separators)) == len(separators) and all(_is_minimal_separator(graph, each) for each in first)
    checks = [Check(f"Each of {which} leaves two full components, and none stands twice.", sound)]
    if complete and len(graph) <= LARGEST_CHECKED:
        subsets = (frozenset(each) for size in range(1, len(graph)) for each in combinations(graph.vertices, size))
        holds = {each for each in subsets if _is_minimal_separator(graph, each)} == set(separators)
        checks.append(Check("No other set of vertices is a minimal separator.", holds))
    if crossings is not None:
        sides = [{v: i for i, (part, _) in enumerate(graph.components_outside(each)) for v in part} for each in first]
        pairs = combinations(range(len(first)), 2)
        cut = {(i, j) for i, j in pairs if len({sides[j][v] for v in first[i] - first[j]}) > 1}
        claim = f"Among {which}, the crossing pairs are those in which one cuts the other apart."
        checks.append(Check(claim, cut == {(i, j) for i, j in crossings if j < len(first)}))
    return checks


def _is_minimal_separator(graph: Graph, vertices: frozenset[int]) -> bool:
    return sum(border == vertices for _, border in graph.components_outside(vertices)) >= 2
