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
from mintri_viz.core.flat import Ints, starts_of
from mintri_viz.core.outline import Outline, Problem, fill_course, turn_starts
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
        order, (_, turns, _, _, added, starts, members) = self.picked_before(iteration), self.log
        recall_turns(board, order, roles.DONE, self.fill_before(iteration))
        found, vertices = int(np.searchsorted(turns, len(order))), np.arange(len(board.graph)).astype(object)
        separators = [vertices[members[start:stop]].tolist() for start, stop in pairwise(starts[: found + 1])]
        rows = zip(separators, turns.tolist(), fill_cells(board, self.fill, added), strict=False)
        board.rows(SEPARATORS, ((board.names.set(each), board.names[order[turn]], cell) for each, turn, cell in rows))
        return {frozenset(separator): row for row, separator in enumerate(separators)}


def by_turn(log: SeparatorLog, by_separator: Ints | None = None) -> Ints:
    """The sums, or else how many new separators each turn has."""
    return np.bincount(log.turns, by_separator, len(log.components)).astype(np.int32)


def earlier_in_turn(log: SeparatorLog, by_separator: Ints) -> Ints:
    """By separator: the sum over those before it in its turn."""
    sums = starts_of(by_separator)
    earlier: Ints = sums[:-1] - sums[np.searchsorted(log.turns, log.turns)]
    return earlier


def routine_steps(log: SeparatorLog, more: Ints | int = 0) -> Ints:
    """By turn: those that are told, of two for each component, one for each separator seen before, and `more`."""
    return np.minimum(3 * log.components - by_turn(log) + more, limits.routine_allowance(len(log.components)))


def routine_steps_before(log: SeparatorLog, more: Ints | int = 0) -> Ints:
    """By separator: the same, for its turn until it is found to be new."""
    so_far = 3 * log.pieces + 2 - earlier_in_turn(log, np.ones_like(log.turns)) + more
    return np.minimum(so_far, limits.routine_allowance(len(log.components)))


def lb_triang_outline(problem: Problem) -> SeparatorOutline:
    from mintri_viz.kernels.turn_logs import separator_log

    result = problem.solve()
    log, fill = separator_log(problem.indexed.flat, np.array(result.order, np.int32), len(result.fill))
    # A turn has its pick, N[x] and its verdict. A new separator has its check, and perhaps its fill.
    own = 1 + np.sign(log.added)
    starts = turn_starts(3 + routine_steps(log) + by_turn(log, own))
    filling = starts[1 + log.turns] + 3 + routine_steps_before(log) + earlier_in_turn(log, own)
    course = fill_course(problem.indexed.graph, result, fill, filling, log.added)
    return SeparatorOutline(result, starts, starts[1 + np.argsort(result.order)], log=tuple(log), **course)


@dataclass(frozen=True, eq=False)
class GameOutline(Outline):
    result: Triangulation
    unjoined: Ints
    """By turn: 1 if the vertex is not an OCF-vertex."""


def game_outline(problem: Problem) -> GameOutline:
    from mintri_viz.kernels.turn_logs import game_log

    result = problem.solve()
    log, fill = game_log(problem.indexed.flat, np.array(result.order, np.int32), len(result.fill))
    # A turn has its pick, the neighbours, the verdict, perhaps its fill, and the removal.
    starts = turn_starts(4 + np.sign(log.added))
    course = fill_course(problem.indexed.graph, result, fill, starts[1:-2] + 3, log.added)
    return GameOutline(result, starts, starts[1 + np.argsort(result.order)], unjoined=log.unjoined, **course)
