"""Chordality as a plain question, for code that needs the answer and not the steps."""

from mintri_viz.core.buckets import Buckets
from mintri_viz.core.chooser import Chooser
from mintri_viz.core.graph import Graph


def mcs_elimination_order(graph: Graph) -> list[int]:
    """The reversed picks of MCS, ties to the smallest vertex. Perfect exactly when the graph is chordal."""
    buckets = Buckets(Chooser(len(graph)))
    picks = []
    while buckets.unnumbered:
        picks.append(vertex := buckets.pick().vertex)
        buckets.remove(vertex)
        for near in graph.neighbours[vertex] & buckets.unnumbered:
            buckets.raise_weight(near)
    return picks[::-1]


def chordless_cycle(graph: Graph) -> list[int] | None:
    """A chordless cycle of four or more vertices, or None for a chordal graph."""
    position = {vertex: i for i, vertex in enumerate(mcs_elimination_order(graph))}
    for vertex in reversed(position):
        later = {near for near in graph.neighbours[vertex] if position[near] > position[vertex]}
        if later:
            follower = min(later, key=position.__getitem__)
            if strangers := later - graph.neighbours[follower] - {follower}:
                # MCS ends on an OCF-vertex of each prefix, so this path exists.
                path = graph.shortest_path(follower, min(strangers), graph.closed_neighbourhood(vertex))
                assert path is not None
                return [vertex, *path]
    return None
