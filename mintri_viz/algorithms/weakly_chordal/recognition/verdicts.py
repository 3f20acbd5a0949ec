"""How a hole or an antihole is shown, and how it is named in a refusal."""

from dataclasses import dataclass

from mintri_viz.algorithms.weakly_chordal.results import WeakChordality
from mintri_viz.checking.cycles import chordless
from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.certificate import Certificate, Solved
from mintri_viz.core.events import Event
from mintri_viz.core.graph import path_edges
from mintri_viz.core.names import Names


def obstacle(names: Names, verdict: WeakChordality) -> str:
    assert verdict.cycle is not None
    cycle, size = names.cycle(verdict.cycle), len(verdict.cycle)
    if verdict.in_complement:
        return f"{cycle} is an antihole: a cycle of {size} vertices with no chord in the complement"
    return f"{cycle} is a hole: a cycle of {size} vertices with no chord"


@dataclass
class Refuted(Event):
    """The last step of a no, on the line `no`."""

    verdict: WeakChordality
    conclusion: str = "So the graph is not weakly chordal."

    def tell(self, board: Board) -> None:
        cycle, in_complement = self.verdict.cycle or [], self.verdict.in_complement
        ring = path_edges(cycle, closed=True)
        board.begin_iteration()
        board.clear("edge", "vertex", "label")
        text = f"{obstacle(board.names, self.verdict)}. {self.conclusion}"
        drawn = (
            roles.COMPLEMENT_EDGE(ring, "pair that the graph does not join")
            if in_complement
            else roles.PATH(ring, "hole")
        )
        board.step("no", text, roles.WITNESS(cycle, "on the antihole" if in_complement else "on the hole"), drawn)


def obstacle_certificate(solved: Solved) -> Certificate:
    return Certificate([chordless(solved.graph, solved.names, solved.result.cycle, 5, solved.result.in_complement)])
