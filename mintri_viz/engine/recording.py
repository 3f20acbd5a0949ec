"""A run with all its steps."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import Any, Self

from mintri_viz.core.algorithm import Algorithm, Line
from mintri_viz.core.certificate import Check, checks_in
from mintri_viz.core.events import answer_of
from mintri_viz.core.steps import Record, Step
from mintri_viz.engine.task import Task
from mintri_viz.render.screen import Screen


@dataclass(frozen=True, repr=False)
class Recording:
    """Its steps name a vertex by its position in `vertices`."""

    task: Task
    result: Any
    record: Record

    @classmethod
    def of(cls, task: Task) -> Self:
        board = task.board()
        result = answer_of(task.steps(task.chooser()), board)
        return cls(task, result.relabelled(task.indexed.vertices), board.record())

    @property
    def algorithm(self) -> Algorithm:
        return self.task.algorithm

    @property
    def steps(self) -> Sequence[Step]:
        return self.record.steps

    @property
    def vertices(self) -> Sequence[Hashable]:
        return self.task.indexed.vertices

    @property
    def pseudocode(self) -> Sequence[Line]:
        return self.algorithm.lines(self.task.options)

    @property
    def certificate(self) -> Sequence[Check]:
        """The claims about the result that independent code has checked. A witness, too, names positions."""
        return checks_in(self.record.state(-1))

    def screen(self, step: int = 0) -> Screen:
        return Screen(self.task.indexed, self.record, self.algorithm, self.pseudocode, step)
