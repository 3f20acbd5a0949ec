"""Pieces that several algorithms share when they take a large run up at one of its iterations."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from mintri_viz.core import limits, roles
from mintri_viz.core.board import Board
from mintri_viz.core.flat import Ints, starts_of
from mintri_viz.core.graph import Edge, Graph
from mintri_viz.core.roles import Role


def with_fill(graph: Graph, fill: Ints, without: Sequence[int] = ()) -> Graph:
    """A copy with this fill, in which the vertices `without` have no edges. Its rows share their integers."""
    matrix = np.zeros((len(graph), len(graph)), np.bool_)
    matrix[fill[:, 0], fill[:, 1]] = matrix[fill[:, 1], fill[:, 0]] = True
    matrix[:, without] = False
    gone, vertices, filled = set(without), np.arange(len(graph)).astype(object), Graph(len(graph))
    for v, near in enumerate(graph.neighbours):
        if v not in gone:
            filled.neighbours[v] = near - gone
            filled.neighbours[v].update(vertices[matrix[v]].tolist())
    return filled


def latest(fill: Ints) -> list[Edge]:
    """The fill edges that are drawn."""
    return [(a, b) for a, b in fill[-limits.MAX_DRAWN_EDGES :].tolist()]


def recall_turns(board: Board, order: Sequence[int], role: Role[int], fill: Ints) -> None:
    for turn, x in enumerate(order, 1):
        board.number(x, f"#{turn}", "turn")
    board.vertices(order, role)
    board.edges(latest(fill), roles.FILL)


def fill_cells(board: Board, fill: Ints, added: Ints) -> Iterator[str]:
    """The fill as a table's cells, with so many edges in each."""
    return (board.names.edges(fill[start:stop]) or "none" for start, stop in pairwise(starts_of(added).tolist()))
