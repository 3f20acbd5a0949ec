"""Chordality as a plain question, for code that needs the answer and not the steps."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from mintri_viz.core.buckets import Buckets
from mintri_viz.core.chooser import Chooser
from mintri_viz.core.graph import Graph


def mcs_picks(graph: Graph, chooser: Chooser, without: Iterable[int] = (), start: int | None = None) -> dict[int, int]:
    """The picks of MCS on the graph `without` some vertices, in order, each with the weight that it had."""
    buckets = Buckets(chooser)
    for vertex in without:
        buckets.remove(vertex)
    picks: dict[int, int] = {}
    while buckets.unnumbered:
        vertex = buckets.heaviest()[1] if picks or start is None else start
        picks[vertex] = buckets.weight[vertex]
        buckets.remove(vertex)
        for near in graph.neighbours[vertex] & buckets.unnumbered:
            buckets.raise_weight(near)
    return picks


def mcs_elimination_order(graph: Graph) -> list[int]:
    """The reversed picks of MCS, ties to the smallest vertex. Perfect exactly when the graph is chordal."""
    return list(mcs_picks(graph, Chooser(len(graph))))[::-1]


class FollowerTest(NamedTuple):
    """One vertex's part in the elimination test of Rose, Tarjan and Lueker."""

    vertex: int
    later: set[int]
    """Its neighbours that are eliminated after it."""
    follower: int | None
    """The first of those."""
    strangers: set[int]
    """The others that the follower does not see."""

    def cycle(self, graph: Graph) -> list[int]:
        """The chordless cycle that the first failed test of an MCS order reveals."""
        assert self.follower is not None
        # MCS ends on an OCF-vertex of each prefix, so this path exists.
        path = graph.shortest_path(self.follower, min(self.strangers), graph.closed_neighbourhood(self.vertex))
        assert path is not None
        return [self.vertex, *path]


def follower_tests(graph: Graph, elimination_order: Sequence[int]) -> Iterator[FollowerTest]:
    """From the last vertex to the first. The order is perfect exactly when no test finds a stranger. O(n + m)."""
    position = {vertex: i for i, vertex in enumerate(elimination_order)}
    for vertex in reversed(elimination_order):
        later = {near for near in graph.neighbours[vertex] if position[near] > position[vertex]}
        follower = min(later, key=position.__getitem__, default=None)
        strangers = set() if follower is None else later - graph.neighbours[follower] - {follower}
        yield FollowerTest(vertex, later, follower, strangers)


def chordless_cycle(graph: Graph) -> list[int] | None:
    """A chordless cycle of four or more vertices, or None for a chordal graph."""
    tests = follower_tests(graph, mcs_elimination_order(graph))
    return next((test.cycle(graph) for test in tests if test.strangers), None)
