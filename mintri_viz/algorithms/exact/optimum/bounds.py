"""Cheap lower bounds on the treewidth and on the minimum fill."""

from collections import deque
from heapq import heapify, heappop, heappush

from mintri_viz.core.chordality import chordless_cycle
from mintri_viz.core.graph import Graph, path_to

CYCLE_SEARCH_STEPS = 3_000_000


def treewidth_lower_bound(graph: Graph) -> int:
    """The largest minimum degree met while contracting edges (Bodlaender, Koster and Wolle's MMD+).

    A minor's treewidth is at least its minimum degree, and at most the graph's. The empty graph has width -1.
    """
    near = graph.with_edges().neighbours
    heap = [(len(row), v) for v, row in enumerate(near)]
    heapify(heap)
    waiting = set(graph.vertices)
    bound = -1
    while len(waiting) > bound + 1:
        degree, v = heappop(heap)
        if v not in waiting or degree != len(near[v]):
            continue
        waiting.remove(v)
        bound = max(bound, degree)
        if degree:
            # The neighbour with the fewest common neighbours loses the fewest edges.
            _, _, partner = min((len(near[u] & near[v]), len(near[u]), u) for u in near[v])
            near[partner] |= near[v] - {partner}
            for u in near[v]:
                near[u].remove(v)
                if u != partner:
                    near[u].add(partner)
                heappush(heap, (len(near[u]), u))
    return bound


def fill_lower_bound(graph: Graph) -> int:
    """A chordless cycle of k vertices needs k - 3 chords, and cycles with no chord in common add up.

    It is 0 exactly when the graph is chordal.
    """
    first = chordless_cycle(graph)
    if first is None:
        return 0
    return max(len(first) - 3, sum(len(cycle) - 3 for cycle in independent_cycles(graph)))


def independent_cycles(graph: Graph) -> list[list[int]]:
    """Chordless cycles, any two of which share at most one edge. Short ones are packed first."""
    edges = graph.edges()
    allowance = max(200, CYCLE_SEARCH_STEPS // max(1, len(edges)))
    found = [_cycle_through(graph, a, b, allowance) for a, b in edges[: CYCLE_SEARCH_STEPS // allowance]]
    cycles: list[list[int]] = []
    lies_on: list[list[int]] = [[] for _ in graph.vertices]
    for cycle in sorted(filter(None, found), key=len):
        if not _shares_a_chord(graph, cycle, lies_on):
            for v in cycle:
                lies_on[v].append(len(cycles))
            cycles.append(cycle)
    return cycles


def _shares_a_chord(graph: Graph, cycle: list[int], lies_on: list[list[int]]) -> bool:
    shared: dict[int, list[int]] = {}
    for v in cycle:
        for other in lies_on[v]:
            if not all(graph.has_edge(u, v) for u in shared.setdefault(other, [])):
                return True
            shared[other].append(v)
    return False


def _cycle_through(graph: Graph, a: int, b: int, allowance: int) -> list[int] | None:
    """A shortest path from a to b without their edge and their common neighbours closes a chordless cycle."""
    near, parent, queue = graph.neighbours, {a: a}, deque([a])
    while queue and allowance > 0:
        here = queue.popleft()
        allowance -= len(near[here])
        for there in near[here]:
            if there in parent or there == b:
                continue
            if there not in near[b]:
                parent[there] = here
                queue.append(there)
            elif there not in near[a]:
                return [*path_to(here, parent), there, b]
    return None
