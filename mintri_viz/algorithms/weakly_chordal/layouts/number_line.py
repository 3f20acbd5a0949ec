"""Positions in whole units, and how they are written and put on the number line."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from mintri_viz.algorithms.weakly_chordal.layouts.lengths import number_text
from mintri_viz.algorithms.weakly_chordal.layouts.shapes import Shape
from mintri_viz.core.board import Board
from mintri_viz.core.graph import Edge, path_edges
from mintri_viz.core.names import Names, series


def signed(position: int | Fraction) -> str:
    """With a true minus sign, at which no line is broken."""
    return number_text(position).replace("-", "−")


@dataclass(frozen=True)
class Ruler:
    lengths: Mapping[Edge, int]
    """In units, of which `scale` make 1."""
    scale: int

    def exact(self, units: int) -> int | Fraction:
        return Fraction(units, self.scale) if units % self.scale else units // self.scale

    def text(self, units: int) -> str:
        return signed(self.exact(units))

    def sides(self, cycle: list[int]) -> list[str]:
        return [self.text(self.lengths[side]) for side in path_edges(cycle, closed=True)]

    def listing(self, names: Names, shape: Shape) -> str:
        return series([f"{names[v]} at {self.text(shape[v])}" for v in sorted(shape, key=shape.__getitem__)])

    def show(self, board: Board, shape: Shape) -> None:
        for vertex in board.layer("spot").keys() - shape.keys():
            board.spot(vertex, None)
        for vertex, units in shape.items():
            board.spot(vertex, units / self.scale, self.text(units))
