"""A run that is too long to record is known by its outline, and any of its iterations can be taken up from that."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from mintri_viz.core.board import Board
from mintri_viz.core.chooser import Chooser
from mintri_viz.core.events import Event
from mintri_viz.core.flat import Ints, starts_of
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.core.results import Result

NO_PICK = -1


@dataclass(frozen=True, eq=False)
class Outline:
    """Plain data. Its arrays have an entry for each iteration, the first step's and the last step's included."""

    result: Result
    steps: Ints
    """How many steps the iteration has in the whole record."""
    picks: Ints
    added: Ints
    """How many fill edges it adds."""
    widths: Ints
    """The width that the run has reached by its end."""
    bags: Ints
    """How many bags it makes. Their keys count up from 0."""
    changes: Ints
    """Not 0 if it changes the fill or the tree."""
    fill: Ints
    """A row for each fill edge, in the order of the steps."""

    @cached_property
    def starts(self) -> Ints:
        """The number of each iteration's first step, and then the number of steps."""
        return starts_of(self.steps)

    def iteration_of(self, step: int) -> int:
        return int(np.searchsorted(self.starts, step, side="right")) - 1

    def fill_before(self, iteration: int) -> Ints:
        return self.fill[: self.added[:iteration].sum()]

    def picked_before(self, iteration: int) -> list[int]:
        return [vertex for vertex in self.picks[:iteration].tolist() if vertex != NO_PICK]


def outline_of_turns(
    order: Sequence[int], steps: ArrayLike, added: ArrayLike, sizes: ArrayLike, bags: ArrayLike | None = None
) -> dict[str, Ints]:
    """The arrays of a run that has an iteration for each vertex. The width is the greatest of `sizes` so far."""

    def framed(values: ArrayLike, first: int, last: int) -> Ints:
        return np.concatenate([[first], np.asarray(values), [last]]).astype(np.int32)

    made = framed(np.zeros(len(order)), 0, 0) if bags is None else framed(bags, 1, 0)
    return {
        "steps": framed(steps, 1, 1),
        "picks": framed(order, NO_PICK, NO_PICK),
        "added": framed(added, 0, 0),
        "widths": np.maximum.accumulate(framed(sizes, 0, 0)),
        "bags": made,
        "changes": framed(added, 0, 0) + made,
    }


@dataclass(frozen=True)
class Problem:
    """What an outline is made from."""

    indexed: IndexedGraph
    priority: Ints
    settings: Mapping[str, Any]
    solve: Callable[[], Any]
    """Gives the run's result, by its kernel if it has one."""


@dataclass(frozen=True)
class Outliner:
    """How an algorithm steps through large graphs. `tests/engine/test_excerpts.py` holds it to the whole record."""

    make: Callable[[Problem], Outline]
    resume: Callable[[Any, int, Board, Chooser, Mapping[str, Any]], Iterator[Event]]
    """From the outline, an iteration, an empty board, a new chooser and the settings.

    It writes on the board what stands before that iteration, and returns the events from there to the end.
    """
    excluded: Mapping[str, Any] = field(default_factory=dict)
    """The value of an option with which it cannot."""
