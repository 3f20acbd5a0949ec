"""The narration that the two edge orders share: why an edge may not be removed, and the list of those that were."""

from dataclasses import dataclass

from mintri_viz.algorithms.weakly_chordal.recognition.holes import antihole, blocking_path
from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.events import Event
from mintri_viz.core.graph import Edge, Graph, path_edges
from mintri_viz.core.names import Names, count
from mintri_viz.core.reasons import Reason
from mintri_viz.core.roles import Mark
from mintri_viz.core.steps import Table

REMOVED = Table("Edges removed", ("turn", "edge", "place in the order"))
PLACE = "place in the peripheral order"


@dataclass(frozen=True)
class Remainder:
    """What is left of a graph, and the name of the property that an edge needs in order to go."""

    graph: Graph
    rest: Graph
    quality: str

    def objection(self, names: Names, pair: Edge) -> Reason:
        if not self.rest.has_edge(*pair):
            gone = "has been removed" if self.graph.has_edge(*pair) else "is not an edge"
            return Reason(f"{names.path(pair)} {gone}.")
        return self.reason(names, pair)

    def reason(self, names: Names, pair: Edge) -> Reason:
        """Why an edge that is still there must stay."""
        x, y = pair
        path = blocking_path(self.rest, x, y)
        assert path is not None
        if len(path) == 2:
            a, b = path
            text = (
                f"{names.path(pair)} is not {self.quality}: {names[a]} and {names[b]} are not adjacent, so it is "
                f"the middle of the chordless path {names.path((a, x, y, b))}."
            )
            return Reason(text, (roles.PATH(path_edges((a, x, y, b)), "chordless path"), roles.MISSING([(a, b)])))
        left = antihole([y, *path, x])
        cycle = left.cycle or []
        ring = path_edges(cycle, closed=True)
        text = (
            f"{names.path(pair)} is peripheral, but it is no co-pair: removing it would leave the "
            f"{'antihole' if left.in_complement else 'hole'} {names.cycle(cycle)}, which no later removal can undo."
        )
        return Reason(text, (roles.COMPLEMENT_EDGE(ring) if left.in_complement else roles.PATH(ring, "hole left"),))


@dataclass
class Skipped(Event):
    """An edge that must stay for now, on the line `skip`."""

    routine = True
    remainder: Remainder
    pair: Edge

    def tell(self, board: Board) -> None:
        reason = self.remainder.reason(board.names, self.pair)
        board.step("skip", reason.text, roles.CURRENT_EDGE([self.pair]), *reason.marks)


class NextRound(Event):
    def tell(self, board: Board) -> None:
        board.begin_iteration()


@dataclass
class Stuck(Event):
    """No edge can go, on the line `stuck`."""

    remainder: Remainder
    wanted: str

    def tell(self, board: Board) -> None:
        left = self.remainder.rest.edges()
        text = f"There are still {count(len(left), 'edge')}, and none is {self.wanted}. The removals are stuck."
        board.step("stuck", text, roles.BLOCKED_PATH(left, "cannot be removed"))


def note_removal(board: Board, pair: Edge) -> None:
    turn = len(board.layer(REMOVED.layer))
    board.edges([pair], roles.REMOVED_EDGE)
    board.row(REMOVED, turn, turn + 1, board.names.path(pair), "")


def joined(first: set[int], second: set[int], caption: str) -> Mark:
    """The edges between two sets that are fully joined, unless they are too many to take in."""
    return roles.PRESENT([(a, b) for a in first for b in second] if len(first) * len(second) <= 100 else [], caption)
