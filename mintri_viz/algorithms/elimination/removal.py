"""The narration of taking vertices out of the graph, and of bringing them back at the end."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from mintri_viz.algorithms.narration import Triangulated
from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.events import Event
from mintri_viz.core.graph import Edge
from mintri_viz.core.names import agree, count


@dataclass
class Eliminated(Event):
    vertices: Collection[int]
    edges: list[Edge]
    left: int
    """How many vertices remain."""
    reason: str
    """Follows 'x is'."""

    def tell(self, board: Board) -> None:
        many = len(self.vertices)
        board.keep()
        board.vertices(self.vertices, roles.ELIMINATED)
        board.edges(self.edges, roles.REMOVED_EDGE)
        edges = f" with {agree(many, 'its', 'their')} {agree(len(self.edges), 'edge', 'edges')}" if self.edges else ""
        text = (
            f"{board.names.series(self.vertices)} {agree(many, 'is', 'are')} {self.reason}. "
            f"Take {agree(many, 'it', 'them')} out{edges}, "
            f"which leaves {count(self.left, 'vertex', 'vertices')}."
        )
        board.step("eliminate", text)


def restore(board: Board, fill: Iterable[Edge]) -> None:
    """Show the whole graph again, with this fill."""
    board.clear("vertex", "label", "edge")
    board.edges(fill, roles.FILL)


class Restored(Triangulated):
    def tell(self, board: Board) -> None:
        restore(board, self.result.fill)
        super().tell(board)
