"""The LB-simplicial test of one edge, and the hole or antihole that its failure leads to."""

from collections import deque
from collections.abc import Collection, Iterable

from mintri_viz.algorithms.weakly_chordal.results import WeakChordality
from mintri_viz.core.graph import Edge, Graph, path_to


def private_neighbours(graph: Graph, x: int, y: int) -> tuple[set[int], set[int]]:
    """The other vertices that see x and not y, and those that see y and not x."""
    near_x, near_y = graph.neighbours[x], graph.neighbours[y]
    return near_x - near_y - {y}, near_y - near_x - {x}


def co_components(graph: Graph, vertices: Collection[int]) -> list[set[int]]:
    """The components that `vertices` induce in the complement, by smallest vertex. O(n + m)."""
    unseen, parts = set(vertices), []
    for start in sorted(vertices):
        if start in unseen:
            unseen.remove(start)
            part = [start]
            for here in part:
                part += unseen - graph.neighbours[here]
                unseen &= graph.neighbours[here]
            parts.append(set(part))
    return parts


def complement_path(graph: Graph, starts: Iterable[int], ends: set[int], through: Iterable[int]) -> list[int] | None:
    """A shortest path of the complement from one of `starts` to one of `ends`."""
    parent = {start: start for start in sorted(starts)}
    unseen = (ends | set(through)) - parent.keys()
    queue = deque(parent)
    while queue:
        here = queue.popleft()
        for stranger in sorted(unseen - graph.neighbours[here]):
            parent[stranger] = here
            if stranger in ends:
                return path_to(stranger, parent)
            queue.append(stranger)
        unseen &= graph.neighbours[here]
    return None


def refutation(graph: Graph, pair: Edge) -> WeakChordality:
    """The hole or antihole behind an edge that is not LB-simplicial. It depends on the graph and that edge alone."""
    verdict = first_refutation(graph, [pair])
    if verdict is None:
        raise ValueError("The edge is LB-simplicial.")
    return verdict


def first_refutation(graph: Graph, edges: Iterable[Edge]) -> WeakChordality | None:
    """The hole or antihole behind the first of these edges that is not LB-simplicial, if there is one."""
    for x, y in map(sorted, edges):
        only_x, only_y = private_neighbours(graph, x, y)
        if not (only_x and only_y):
            continue
        for component, separator in graph.components_outside(graph.neighbours[x] | graph.neighbours[y]):
            if path := complement_path(graph, separator & only_x, only_y & separator, separator):
                return _closed(graph, {x, y}, component, _unseen_stretch(graph, path, component))
    return None


def blocking_path(graph: Graph, x: int, y: int) -> list[int] | None:
    """What keeps xy from being a co-pair: a path of the complement, through common neighbours of x and y.

    It runs from a vertex that sees x alone to one that sees y alone. If it has no inner vertex, xy is the middle of
    a chordless path. If it has, then xy is the only edge that spoils a hole or an antihole.
    """
    only_x, only_y = private_neighbours(graph, x, y)
    if not (only_x and only_y):
        return None
    return complement_path(graph, only_x, only_y, graph.neighbours[x] & graph.neighbours[y])


def antihole(cycle: list[int]) -> WeakChordality:
    """A chordless cycle of the complement. One of five vertices is given as the hole that it also is."""
    return WeakChordality(False, cycle[::2] + cycle[1::2]) if len(cycle) == 5 else WeakChordality(False, cycle, True)


def _unseen_stretch(graph: Graph, path: list[int], component: set[int]) -> list[int]:
    """A minimal stretch of the path that no one vertex of the component sees in full, or else the whole path."""
    for _ in range(2):
        seers = component
        for position, vertex in enumerate(path):
            if not (seers := seers & graph.neighbours[vertex]):
                path = path[: position + 1]
                break
        path = path[::-1]
    return path


def _closed(graph: Graph, ends: set[int], component: set[int], stretch: list[int]) -> WeakChordality:
    """Close a chordless path of the complement, through the component and the ends of the edge.

    This follows Hayward's proof that in a weakly chordal graph one vertex of a full component sees all of the path.
    """
    first, *inner, last = stretch
    if not inner:
        everything = set(graph.vertices)
        there = graph.shortest_path(first, last, everything - component)
        back = graph.shortest_path(last, first, everything - ends)
        assert there is not None
        assert back is not None
        return WeakChordality(False, there + back[1:-1])
    # A vertex that saw neither end would close a cycle that may be too short.
    free = [v for v in component | ends if graph.neighbours[v] >= set(inner) and graph.neighbours[v] & {first, last}]
    back = complement_path(graph, [last], {first}, free)
    assert back is not None
    return antihole(stretch + back[1:-1])
