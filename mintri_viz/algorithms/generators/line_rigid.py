"""Algorithm 3 of the report: a line-rigid graph, grown by three kinds of move. Here each move is tested."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto
from random import Random

from mintri_viz.algorithms.weakly_chordal.recognition.holes import first_refutation
from mintri_viz.algorithms.weakly_chordal.results import WeakChordality
from mintri_viz.core.graph import Edge, Graph, edge

BASE = (0, 1)
"""The first edge, by which a part is glued into a larger graph."""


class Action(Enum):
    GLUE = auto()
    VERTEX = auto()
    EDGE = auto()


@dataclass(frozen=True)
class Move:
    action: Action
    old: list[int]
    """The vertices that it builds on."""
    new: list[int]
    edges: list[Edge]
    obstacle: WeakChordality | None = None
    """The hole or antihole that it would make."""
    hinge: Edge | None = None
    """An edge whose ends would split the finished graph into three."""

    @property
    def refused(self) -> bool:
        return bool(self.obstacle or self.hinge)


class RigidPart:
    """It starts as the edge BASE."""

    def __init__(self, rng: Random, hinges: bool = True) -> None:
        self.graph = Graph(2, [BASE])
        self._rng, self._hinges = rng, hinges

    def attempt(self, room: int) -> Move:
        """Try a move that adds at most `room` vertices, and make it unless it is refused."""
        move = self._proposal(room)
        grown = self.graph.with_edges()
        grown.neighbours += [set() for _ in move.new]
        grown.add_edges(move.edges)
        # A new hole or antihole passes through this vertex, and then an edge at the vertex is not LB-simplicial.
        vertex = (move.new or move.old)[0]
        suspects = [(vertex, near) for near in sorted(grown.neighbours[vertex]) if move.action is not Action.GLUE]
        if obstacle := first_refutation(grown, suspects):
            return replace(move, obstacle=obstacle)
        if not self._hinges and (hinge := _hinge(grown)):
            return replace(move, hinge=hinge)
        self.graph = grown
        return move

    def free_edges(self) -> list[Edge]:
        """Those besides BASE that can take a quadrilateral without becoming a hinge."""
        return [pair for pair in self.graph.edges() if pair != BASE and _pieces(self.graph, pair) == 1]

    def _proposal(self, room: int) -> Move:
        rng, graph, size = self._rng, self.graph, len(self.graph)
        action = rng.choices(list(Action), [1, 2, 1])[0] if size > 2 else Action.GLUE
        if action is Action.GLUE:
            a, b = rng.sample(rng.choice(graph.edges()), 2)
            if room < 3 or rng.random() < 0.5:
                return Move(action, [a, b], [size], [(a, size), (b, size)])
            c, d, hub = size, size + 1, size + 2
            return Move(action, [a, b], [c, d, hub], [(a, c), (a, d), (b, hub), (c, hub), (d, hub)])
        chosen = [rng.randrange(size)]
        strangers = sorted(set(self._within_two(chosen)) - graph.closed_neighbourhood(chosen[0]))
        if action is Action.EDGE and strangers:
            chosen.append(rng.choice(strangers))
            return Move(action, chosen, [], [edge(*chosen)])
        while len(chosen) < 2 or (len(chosen) < size and rng.random() < 0.3):
            pool = self._within_two(chosen) if rng.random() < 0.8 else graph.vertices
            chosen.append(rng.choice(sorted(set(pool).difference(chosen))))
        return Move(Action.VERTEX, sorted(chosen), [size], [(v, size) for v in sorted(chosen)])

    def _within_two(self, vertices: list[int]) -> Iterator[int]:
        for vertex in vertices:
            for near in self.graph.neighbours[vertex]:
                yield from self.graph.closed_neighbourhood(near)


def _pieces(graph: Graph, pair: Edge) -> int:
    return sum(1 for _ in graph.components_outside(pair))


def _hinge(graph: Graph) -> Edge | None:
    # The rest of the graph will hang from the base, as one more piece.
    return next((pair for pair in graph.edges() if _pieces(graph, pair) > (1 if pair == BASE else 2)), None)


def line_rigid(size: int, rng: Random) -> Graph:
    part = RigidPart(rng)
    while len(part.graph) < size:
        part.attempt(size - len(part.graph))
    return part.graph
