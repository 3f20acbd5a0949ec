"""The outlines of LB-Triang and the elimination game. The compiled code is imported late, since that loads numba."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from mintri_viz.algorithms.elimination.substars import SEPARATORS
from mintri_viz.algorithms.recall import fill_cells, recall_turns
from mintri_viz.core import limits, roles
from mintri_viz.core.board import Board
from mintri_viz.core.flat import Ints
from mintri_viz.core.outline import Outline, Problem, outline_of_turns
from mintri_viz.core.results import Triangulation

if TYPE_CHECKING:
    from mintri_viz.kernels.turn_logs import SeparatorLog


@dataclass(frozen=True, eq=False)
class SeparatorOutline(Outline):
    result: Triangulation
    log: Sequence[Ints]
    """The fields of a `SeparatorLog`, whose class cannot be unpickled without numba."""

    def recall(self, iteration: int, board: Board) -> dict[frozenset[int], int]:
        """Write the turns before this iteration on the board, and return the separators that they have seen."""
        order, (_, turns, _, added, starts, members) = self.picked_before(iteration), self.log
        recall_turns(board, order, roles.DONE, self.fill_before(iteration))
        found, vertices = int(np.searchsorted(turns, len(order))), np.arange(len(board.graph)).astype(object)
        separators = [vertices[members[start:stop]].tolist() for start, stop in pairwise(starts[: found + 1])]
        rows = zip(separators, turns.tolist(), fill_cells(board, self.fill, added), strict=False)
        board.rows(SEPARATORS, ((board.names.set(each), board.names[order[turn]], cell) for each, turn, cell in rows))
        return {frozenset(separator): row for row, separator in enumerate(separators)}


def by_turn(log: SeparatorLog, by_separator: Ints | None = None) -> Ints:
    """The sums, or else how many new separators each turn has."""
    return np.bincount(log.turns, by_separator, len(log.components)).astype(np.int32)


def routine_steps(log: SeparatorLog, more: Ints | int = 0) -> Ints:
    """By turn: those that are told, of two for each component, one for each separator seen before, and `more`."""
    return np.minimum(3 * log.components - by_turn(log) + more, limits.routine_allowance(len(log.components)))


def lb_triang_outline(problem: Problem) -> SeparatorOutline:
    from mintri_viz.kernels.turn_logs import separator_log

    result = problem.solve()
    log, fill = separator_log(problem.indexed.flat, np.array(result.order, np.int32), len(result.fill))
    steps = 3 + routine_steps(log) + by_turn(log, 1 + np.sign(log.added))
    sizes = np.zeros(len(result.order), np.int32)
    np.maximum.at(sizes, log.turns, np.diff(log.starts))
    arrays = outline_of_turns(result.order, steps, by_turn(log, log.added), sizes)
    return SeparatorOutline(result, fill=fill, log=tuple(log), **arrays)


@dataclass(frozen=True, eq=False)
class GameOutline(Outline):
    result: Triangulation
    unjoined: Ints
    """By turn: 1 if the vertex is not an OCF-vertex."""


def game_outline(problem: Problem) -> GameOutline:
    from mintri_viz.kernels.turn_logs import game_log

    result = problem.solve()
    log, fill = game_log(problem.indexed.flat, np.array(result.order, np.int32), len(result.fill))
    arrays = outline_of_turns(result.order, 4 + np.sign(log.added), log.added, log.degrees)
    return GameOutline(result, fill=fill, unjoined=log.unjoined, **arrays)
