"""The certificate of an optimum on a small graph. It shares no logic with the search over blocks."""

from collections.abc import Callable

from mintri_viz.checking.faults import fault, verdict
from mintri_viz.core.certificate import Check
from mintri_viz.core.graph import Graph
from mintri_viz.core.names import Names

LARGEST_CHECKED = 12


def no_order_does_better(graph: Graph, names: Names, claimed: int, cost: Callable[[int, int, int], int]) -> list[Check]:
    """Play the elimination game in every order. There is no check for a graph that is too large for that.

    What is left after some vertices are eliminated does not depend on their order, so each set is played once.
    `cost` takes the cost so far, the next vertex's degree, and the fill that it adds.
    """
    if not 0 < len(graph) <= LARGEST_CHECKED:
        return []
    whole = frozenset(graph.vertices)
    games = {whole: (0, {v: frozenset(graph.neighbours[v]) for v in graph.vertices})}
    last: dict[frozenset[int], int] = {}
    for _ in graph.vertices:
        earlier, games = games, {}
        for left, (so_far, near) in earlier.items():
            for v in left:
                added = sum(len(near[v] - near[u]) - 1 for u in near[v]) // 2
                total, rest = cost(so_far, len(near[v]), added), left - {v}
                if rest not in games:
                    games[rest] = total, {u: (near[u] | near[v]) - {u, v} if u in near[v] else near[u] for u in rest}
                    last[rest] = v
                elif total < games[rest][0]:
                    games[rest], last[rest] = (total, games[rest][1]), v
    order: list[int] = []
    while len(order) < len(graph):
        order.insert(0, last[frozenset(order)])
    best = games[frozenset()][0]
    better = fault(f"The best order is {names.order(order)}, which gives {best} and not {claimed}.", order)
    return [verdict("Optimal: the elimination game does no better in any order.", [] if best == claimed else [better])]
