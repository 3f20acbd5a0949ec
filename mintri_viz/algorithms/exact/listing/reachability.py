"""Whether a label search can produce a given minimal triangulation.

All label searches and their component variants reach the same triangulations (Theorem 4.17 of the label search
paper), so it is enough to try MCS-M, one component of the unnumbered vertices at a time. While a run agrees with
the triangulation, a weight is the number of numbered neighbours there. So a component is the whole state.
"""

from collections.abc import Generator, Sequence

from mintri_viz.algorithms.exact.bit_graph import BitGraph, Part, positions

_Plan = tuple[int, list[Part]]
"""A component's next pick, and the components that it leaves."""


def search_order(graph: BitGraph, filled: Sequence[int]) -> list[int] | None:
    """A priority list with which MCS-M makes the triangulation whose rows are `filled`, if there is one."""
    plans: dict[int, _Plan | None] = {}
    parts = graph.components(graph.everything)
    if not all(_can_finish(graph, filled, part, plans) for part in parts):
        return None
    order = []
    for component, _ in parts:
        plan = plans[component]
        assert plan is not None
        order.append(graph.vertices[plan[0]])
        parts += plan[1]
    return order


def _can_finish(graph: BitGraph, filled: Sequence[int], part: Part, plans: dict[int, _Plan | None]) -> bool:
    # A stack of generators stands in for recursion, which would go as deep as the graph is large.
    stack = [(part[0], _plan(graph, filled, part))]
    answer: bool | None = None
    while stack:
        try:
            needed = stack[-1][1].send(answer)
        except StopIteration as end:
            plans[stack.pop()[0]] = end.value
            answer = end.value is not None
            continue
        if needed[0] in plans:
            answer = plans[needed[0]] is not None
        else:
            stack.append((needed[0], _plan(graph, filled, needed)))
            answer = None
    return bool(answer)


def _plan(graph: BitGraph, filled: Sequence[int], part: Part) -> Generator[Part, bool | None, _Plan | None]:
    """Yields each component that it needs to know about, and is told whether that one can be finished."""
    component, numbered = part
    graph.spend(20 + 3 * component.bit_count())
    by_weight: dict[int, int] = {}
    for v in positions(component):
        weight = (filled[v] & numbered).bit_count()
        by_weight[weight] = by_weight.get(weight, 0) | 1 << v
    levels = [by_weight[weight] for weight in sorted(by_weight)]
    tried = set()
    for v in positions(levels[-1]):
        # Twins in both graphs are interchangeable.
        twins = graph.rows[v] | 1 << v, filled[v] | 1 << v
        if twins in tried or _reached(graph, v, levels) != filled[v] & component:
            continue
        tried.add(twins)
        rest = graph.components(component ^ 1 << v)
        for smaller in rest:
            if not (yield smaller):
                break
        else:
            return v, rest
    return None


def _reached(graph: BitGraph, v: int, levels: list[int]) -> int:
    """The vertices at the end of a path from v whose inner vertices are lighter than they are."""
    passed, touched = 1 << v, graph.rows[v]
    reached = lighter = 0
    for level in levels:
        while frontier := touched & lighter & ~passed:
            passed |= frontier
            for u in positions(frontier):
                touched |= graph.rows[u]
        reached |= touched & level
        lighter |= level
    graph.spend(6 + 3 * passed.bit_count() + len(levels))
    return reached & ~(1 << v)
