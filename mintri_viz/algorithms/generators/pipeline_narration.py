"""The narration of the generator. The board holds the finished graph, which shows only as it is made."""

from dataclasses import dataclass

from mintri_viz.algorithms.generators.line_rigid import Action, Move
from mintri_viz.algorithms.narration import size_of
from mintri_viz.algorithms.weakly_chordal.results import RigidityTree
from mintri_viz.algorithms.weakly_chordal.rigidity.tree_panel import power_of_two
from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.events import Event
from mintri_viz.core.graph import path_edges
from mintri_viz.core.names import Names, agree, count, series


def _title(node: int) -> str:
    """A, B, ..., Z, AA, ...: letters, so that no node is taken for a vertex."""
    return (_title(node // 26 - 1) if node >= 26 else "") + chr(ord("A") + node % 26)


def _titles(nodes: set[int] | list[int]) -> str:
    return series([_title(node) for node in sorted(nodes)])


def _parent(board: Board, node: int) -> int | None:
    return next((i for i, j in board.layer("link") if j == node), None)


def _reveal(board: Board, node: int, vertices: list[int], rigid: bool) -> str:
    """Show a node's graph so far. Returns the words that say where it is glued."""
    board.vertices(vertices, None)
    board.bag(node, vertices, roles.RIGID if rigid else roles.QUADRILATERAL, _title(node))
    if (parent := _parent(board, node)) is None:
        board.edges([(vertices[0], vertices[1])], None)
        return "to start the graph"
    board.link(parent, node, vertices[:2])
    return f"glued to node {_title(parent)} along the edge {board.names.path(vertices[:2])}"


@dataclass
class Began(Event):
    size: int

    def tell(self, board: Board) -> None:
        board.vertices(board.graph.vertices, roles.ABSENT)
        board.edges(board.graph.edges(), roles.ABSENT_EDGE)
        board.bag(0, (), note=_title(0))
        text = (
            f"First draw a random tree of {count(self.size, 'node')}, starting from node A. Each node will become a "
            "quadrilateral or a rigid part, and each link an edge that two of them share."
        )
        board.step("start", text)


@dataclass
class AddedNode(Event):
    node: int
    parent: int
    barred: set[int]

    def tell(self, board: Board) -> None:
        board.begin_iteration()
        board.bag(self.node, (), note=_title(self.node))
        board.link(self.parent, self.node, ())
        text = f"Attach node {_title(self.node)} to node {_title(self.parent)}, drawn at random."
        if self.barred:
            text += (
                f" {_titles(self.barred)} {agree(len(self.barred), 'was', 'were')} ruled out: a fifth neighbour would "
                "force a rigid part next to another."
            )
        board.step("grow", text, roles.NEW_BAG([self.node], "new node"), roles.FLAWED_BAG(self.barred, "ruled out"))


@dataclass
class Labelled(Event):
    node: int
    rigid: bool
    degree: int
    followers: list[int]
    forced: bool

    def tell(self, board: Board) -> None:
        board.begin_iteration()
        board.bag(self.node, (), roles.RIGID if self.rigid else roles.QUADRILATERAL, _title(self.node))
        for near in self.followers:
            board.bag(near, (), roles.QUADRILATERAL, _title(near))
        if self.forced:
            text = f"Node {_title(self.node)} has {self.degree} neighbours, too many for four sides, so it is rigid."
        else:
            text = f"A coin makes node {_title(self.node)} {'a rigid part' if self.rigid else 'a quadrilateral'}."
        if self.followers:
            must = agree(len(self.followers), "must be a quadrilateral", "must be quadrilaterals")
            text += f" Two rigid parts that share an edge would be one, so {_titles(self.followers)} {must}."
        board.step("forced" if self.forced else "label", text, roles.CURRENT_BAG([self.node], "current node"))


@dataclass
class GluedQuadrilateral(Event):
    node: int
    vertices: list[int]

    def tell(self, board: Board) -> None:
        sides = path_edges(self.vertices, closed=True)
        board.begin_iteration()
        where = _reveal(board, self.node, self.vertices, rigid=False)
        board.edges(sides, None)
        text = f"Node {_title(self.node)} becomes the quadrilateral {board.names.path(self.vertices)}, {where}."
        board.step(
            "quadrilateral", text, roles.CURRENT_BAG([self.node], "current node"), roles.PATH(sides, "its edges")
        )


def _shape(names: Names, move: Move) -> str:
    return f"{'a triangle' if len(move.new) == 1 else 'a K(2,3)'} on {names.set(move.old + move.new)}"


def _deed(names: Names, move: Move) -> str:
    if move.action is Action.GLUE:
        return f"glue {_shape(names, move)} to the edge {names.path(move.old)}"
    if move.action is Action.VERTEX:
        return f"add a vertex {names[move.new[0]]} next to {names.series(move.old)}"
    return f"add the edge {names.path(move.old)}"


STAYS_RIGID = {
    Action.GLUE: "Two rigid graphs that share an edge are rigid together.",
    Action.VERTEX: "Two neighbours on distinct points fix its place, so the part stays rigid.",
    Action.EDGE: "Both ends are fixed already, so the part stays rigid.",
}


@dataclass
class Moved(Event):
    node: int
    move: Move
    vertices: list[int]

    def tell(self, board: Board) -> None:
        names, move, is_seed = board.names, self.move, not board.layer("bag")[self.node][0]
        if is_seed:
            board.begin_iteration()
        where = _reveal(board, self.node, self.vertices, rigid=True)
        board.edges(move.edges, None)
        marks = roles.CURRENT_BAG([self.node], "current node"), roles.PATH(move.edges, "new edge")
        if is_seed:
            board.step("seed", f"The rigid node {_title(self.node)} begins as {_shape(names, move)}, {where}.", *marks)
        else:
            text = f"In node {_title(self.node)}, {_deed(names, move)}. {STAYS_RIGID[move.action]}"
            board.step("move", f"{text} No hole, antihole or hinge appears.", *marks)


@dataclass
class Refused(Event):
    node: int
    move: Move

    def tell(self, board: Board) -> None:
        names, move = board.names, self.move
        if any(vertex >= len(board.graph) for vertex in move.new):
            return  # The finished graph has no such vertex that could be shown.
        marks = [roles.CURRENT_BAG([self.node], "current node"), roles.MISSING(move.edges, "refused edge")]
        if move.obstacle:
            cycle, anti = move.obstacle.cycle or [], move.obstacle.in_complement
            ring = set(path_edges(cycle, closed=True)).difference(move.edges)
            marks += [roles.WITNESS(cycle), roles.COMPLEMENT_EDGE(ring) if anti else roles.PATH(ring, "hole")]
            fault = f"it would make the {'antihole' if anti else 'hole'} {names.cycle(cycle)}"
        else:
            marks.append(roles.SEPARATOR(move.hinge or (), "end of the hinge"))
            fault = f"{names.path(move.hinge or ())} could become a hinge edge, whose ends split the graph into three"
        board.vertices(move.new, None)
        board.step("refuse", f"The next move is to {_deed(names, move)}. Refuse it: {fault}.", *marks)
        board.vertices(move.new, roles.ABSENT)


@dataclass
class Finished(Event):
    tree: RigidityTree

    def tell(self, board: Board) -> None:
        flips = len(self.tree.quadrilaterals)
        board.begin_iteration()
        most = f"{power_of_two(flips)} layouts" if flips else "one layout"
        text = (
            f"The graph has {size_of(board.graph)}. Gluing along edges makes no hole or antihole, so it is weakly "
            f"chordal. With {count(flips, 'quadrilateral')} to flip, the best lengths allow {most}."
        )
        board.step("done", text)
