"""The answer to 'is it chordal?', with its last step and its certificate."""

from dataclasses import dataclass, field

from mintri_viz.algorithms.narration import hole_marks
from mintri_viz.checking import cycles, triangulations
from mintri_viz.core.board import Board
from mintri_viz.core.certificate import Certificate, Solved
from mintri_viz.core.events import Event
from mintri_viz.core.fill import Vertex
from mintri_viz.core.results import VERTICES, Result


@dataclass(frozen=True)
class Chordality(Result):
    holds: bool
    elimination_order: tuple[Vertex, ...] | None = field(default=None, metadata=VERTICES)
    """A perfect one, if the graph is chordal."""
    cycle: list[Vertex] | None = field(default=None, metadata=VERTICES, hash=False)
    """A chordless one, if it is not."""


@dataclass
class Decided(Event):
    result: Chordality
    why_yes: str

    def tell(self, board: Board) -> None:
        names, cycle, order = board.names, self.result.cycle, self.result.elimination_order or ()
        board.begin_iteration()
        board.clear("vertex", "label")
        if cycle:
            text = f"The graph is not chordal: the cycle {names.cycle(cycle)} has {len(cycle)} vertices and no chord."
            board.step("done", text, *hole_marks(cycle))
            return
        text = f"{self.why_yes}, so the graph is chordal. A perfect elimination order is {names.order(order)}."
        board.step("done", text if order else "The empty graph has no cycle, so it is chordal.")


def chordality_certificate(solved: Solved) -> Certificate:
    graph, names, result = solved.graph, solved.names, solved.result
    if result.holds:
        return Certificate([triangulations.perfect_elimination(graph, names, result.elimination_order)])
    return Certificate([cycles.chordless(graph, names, result.cycle)])
