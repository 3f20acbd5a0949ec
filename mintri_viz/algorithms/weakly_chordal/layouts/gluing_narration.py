"""The narration of gluing shapes into layouts. Each step that moves anything sets the whole number line anew."""

from collections.abc import Mapping
from dataclasses import dataclass

from mintri_viz.algorithms.weakly_chordal.layouts.number_line import Ruler, signed
from mintri_viz.algorithms.weakly_chordal.layouts.placement import Placement
from mintri_viz.algorithms.weakly_chordal.layouts.shapes import Shape
from mintri_viz.algorithms.weakly_chordal.results import LinearLayouts
from mintri_viz.algorithms.weakly_chordal.rigidity.tree_panel import power_of_two
from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.events import Event
from mintri_viz.core.names import Names, count, series
from mintri_viz.core.quiz import Quiz
from mintri_viz.core.reasons import Reason
from mintri_viz.core.steps import Table

LAYOUTS = Table("Layouts", ("layout", "from left to right"))


class BeganGluing(Event):
    def tell(self, board: Board) -> None:
        board.begin_iteration()


def _gluing(names: Names, placement: Placement) -> str:
    piece = placement.pieces[placement.level]
    node = piece.node.described(names)
    if len(piece.shared) == 2:
        return f"Glue {node} on along the edge {names.path(piece.shared)}"
    if piece.shared:
        return f"Hang {node} from the cut vertex {names[piece.shared[0]]}"
    return f"Start a new component with {node}" if placement.level else f"Start with {node}"


def _moves(names: Names, placement: Placement, previous: list[int]) -> dict[int, str]:
    """What has been flipped or turned since the last layout, by the node's key."""
    moves = {}
    for piece, was, now in zip(placement.pieces[: placement.level + 1], previous, placement.choice, strict=False):
        if was != now:
            (old_shape, old_facing), (shape, facing) = piece.options[was], piece.options[now]
            changes = {"flip": shape is not old_shape, "turn": facing != old_facing}
            verb = " and ".join(word for word, happened in changes.items() if happened)
            about = f" about {names[piece.shared[0]]}" if facing != old_facing else ""
            moves[piece.node.key] = f"{verb} {piece.node.described(names)}{about}"
    return moves


def _order(moves: Mapping[int, str]) -> str:
    listed = list(moves.values())
    text = series(listed if len(listed) <= 3 else [*listed[:2], f"make {len(listed) - 2} more moves"])
    return text[:1].upper() + text[1:]


@dataclass
class Placed(Event):
    routine = True
    placement: Placement
    ruler: Ruler

    def tell(self, board: Board) -> None:
        piece, spots = self.placement.pieces[self.placement.level], self.placement.spread()
        new = {v: spots[v] for v in piece.node.vertices if v not in piece.shared}
        self.ruler.show(board, spots)
        text = f"{_gluing(board.names, self.placement)}. That puts {self.ruler.listing(board.names, new)}."
        board.step(
            "place", text, roles.CURRENT_BAG([piece.node.key], "current node"), roles.CURRENT(new, "just placed")
        )


@dataclass
class Clashed(Event):
    routine = True
    placement: Placement
    previous: list[int]
    ruler: Ruler

    def tell(self, board: Board) -> None:
        names, placement, spots = board.names, self.placement, self.placement.spread()
        assert placement.clash is not None
        a, b = placement.clash
        self.ruler.show(board, spots)
        moves = _moves(names, placement, self.previous)
        text = (
            f"{_order(moves) or _gluing(names, placement)}. Now {names[a]} and {names[b]} both lie at "
            f"{self.ruler.text(spots[a])}, which no layout allows, so go back."
        )
        nodes = moves or [placement.pieces[placement.level].node.key]
        board.step("clash", text, roles.WITNESS([a, b], "on one point"), roles.CURRENT_BAG(nodes, "current node"))


@dataclass
class Listed(Event):
    number: int
    spots: Shape
    placement: Placement
    previous: list[int]
    ruler: Ruler

    def tell(self, board: Board) -> None:
        names, row = board.names, board.names.order(sorted(self.spots, key=self.spots.__getitem__))
        moved = self._moved(board)
        moves = _moves(names, self.placement, self.previous)
        if moves:
            board.begin_iteration()
        self.ruler.show(board, self.spots)
        board.row(LAYOUTS, self.number, self.number, row)
        if moves:
            text = f"{_order(moves)}. All the points stay distinct, so this is layout {self.number}: {row}."
            board.step("flip", text, roles.CURRENT(moved, "moved"), roles.CURRENT_BAG(moves, "flipped or turned"))
        else:
            board.step("layout", f"Every vertex has a point of its own, so this is layout 1: {row or 'an empty line'}.")

    def _moved(self, board: Board) -> set[int]:
        before = board.layer("spot")
        return {v for v, units in self.spots.items() if v in before and before[v][1] != self.ruler.text(units)}

    def quiz(self, board: Board) -> Quiz | None:
        names, placement, before = board.names, self.placement, board.layer("spot")
        moves = _moves(names, placement, self.previous)
        shown = {text for _, text in before.values()}
        # The question needs a whole layout of one component on the line, and a single move from it.
        if len(moves) != 1 or len(shown) < len(self.spots) or len(placement.position) < len(self.spots):
            return None
        if any(piece.component for piece in placement.pieces):
            return None
        moved = self._moved(board)
        piece = next(piece for piece in placement.pieces if piece.node.key in moves)
        held = [v for v in piece.node.vertices if v not in moved]

        def explain(vertex: int) -> Reason:
            if vertex not in moved:
                return Reason(
                    f"{names[vertex]} stays at {before[vertex][1]}: what it hangs from does not carry it off."
                )
            to = self.ruler.text(self.spots[vertex])
            return Reason(f"To keep the lengths of its edges, {names[vertex]} goes from {before[vertex][1]} to {to}.")

        prompt = f"{_order(moves)}, holding {names.series(held)} still. Select the vertices that move."
        hint = "What hangs from a moving vertex in the rigidity tree moves with it."
        return Quiz("flip", "vertex", prompt, hint, moved, explain, (roles.CURRENT_BAG(moves, "current node"),))


@dataclass
class Finished(Event):
    result: LinearLayouts
    limit: int

    def tell(self, board: Board) -> None:
        result, most = self.result, power_of_two(self.result.most_layouts.bit_length() - 1)
        board.begin_iteration()
        marks = []
        if result.layouts:
            for vertex, position in result.layouts[-1].items():
                board.spot(vertex, float(position), signed(position))
        if not result.exact:
            why = "its limit of layouts" if result.count == self.limit else "its limit of work"
            text = (
                f"The search stopped at {why}, having listed {result.count:,}. That count is only a lower bound: "
                f"there may be up to {most}."
            )
        elif result.coinciding:
            marks = [roles.WITNESS(result.coinciding, "on one point")]
            text = (
                "Each node has a shape, but every way to glue them puts two vertices on one point: "
                f"last of all {board.names.series(result.coinciding)}. So there is no layout."
            )
        else:
            best = (
                "No lengths allow more." if result.count == result.most_layouts else f"The best lengths allow {most}."
            )
            text = f"These lengths allow {count(result.count, 'layout')}, up to shift and mirror image. {best}"
        board.step("done", text, *marks)
