"""The graph that is left while vertices are eliminated, and what it says about an elimination order."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from mintri_viz.core.chordality import follower_tests
from mintri_viz.core.graph import Edge, Graph


def lb_deficiency(graph: Graph, x: int) -> list[Edge]:
    """The edges that would make x LB-simplicial."""
    separators = {separator for _, separator in graph.components_outside(graph.closed_neighbourhood(x))}
    return sorted({pair for separator in separators for pair in graph.missing_edges(separator)})


class Transitory:
    """`graph` is the input with the fill so far. An eliminated vertex stays in it, without edges."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph.with_edges()
        self.eliminated: set[int] = set()

    def deficiency(self, x: int) -> list[Edge]:
        """The edges that would make x simplicial."""
        return self.graph.missing_edges(self.graph.neighbours[x])

    def lb_deficiency(self, x: int) -> list[Edge]:
        return lb_deficiency(self.graph, x)

    def unjoined(self, x: int, missing: Collection[Edge]) -> list[Edge]:
        """The pairs of x's deficiency that no path outside N[x] joins. An OCF-vertex has none."""
        joined = set(self.lb_deficiency(x)) if missing else set()
        return [pair for pair in missing if pair not in joined]

    def eliminate(self, x: int) -> list[Edge]:
        """Take x out, and return the edges that went with it."""
        edges = [(x, near) for near in self.graph.neighbours[x]]
        self.graph.remove_edges(edges)
        self.eliminated.add(x)
        return edges


class Flaw(NamedTuple):
    """The first vertex that spoils an elimination order, with two of its neighbours that show it."""

    position: int
    vertex: int
    pair: Edge


def first_not_simplicial(graph: Graph, order: Sequence[int]) -> Flaw | None:
    """None for a perfect elimination order, which is recognised in O(n + m)."""
    if any(test.strangers for test in follower_tests(graph, order)):
        rest = Transitory(graph)
        for position, x in enumerate(order):
            if missing := rest.deficiency(x):
                return Flaw(position, x, missing[0])
            rest.eliminate(x)
    return None


def first_not_ocf(graph: Graph, order: Sequence[int]) -> Flaw | None:
    """None for a minimal elimination order (Ohtsuki, Cheung, Fujisawa)."""
    rest = Transitory(graph)
    for position, x in enumerate(order):
        missing = rest.deficiency(x)
        if unjoined := rest.unjoined(x, missing):
            return Flaw(position, x, unjoined[0])
        rest.graph.add_edges(missing)
        rest.eliminate(x)
    return None
