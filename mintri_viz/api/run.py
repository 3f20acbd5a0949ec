"""A recorded run."""

from __future__ import annotations

import os
import warnings
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from mintri_viz.api import exports
from mintri_viz.api.notebook import teach_results_to_print
from mintri_viz.api.task import Task
from mintri_viz.core.algorithm import Algorithm, Line
from mintri_viz.core.certificates import Check
from mintri_viz.core.events import answer_of
from mintri_viz.core.steps import Record, Step
from mintri_viz.render.offline import frame_html
from mintri_viz.render.screen import Screen

teach_results_to_print()


@dataclass(frozen=True, repr=False)
class Run:
    """Its steps name a vertex by its position in `vertices`."""

    task: Task
    result: Any
    record: Record

    @classmethod
    def of(cls, task: Task) -> Run:
        board = task.board()
        result = answer_of(task.steps(task.chooser()), board)
        return cls(task, result.relabelled(task.instance.vertices), board.record())

    @property
    def algorithm(self) -> Algorithm:
        return self.task.algorithm

    @property
    def steps(self) -> Sequence[Step]:
        return self.record.steps

    @property
    def vertices(self) -> Sequence[Hashable]:
        return self.task.instance.vertices

    @property
    def pseudocode(self) -> Sequence[Line]:
        return self.algorithm.lines(self.task.options)

    @property
    def certificate(self) -> Sequence[Check]:
        """The claims about the result that independent code has checked."""
        return tuple(Check(*check) for check in self.record.state(-1).get("check", {}).values())

    def screen(self, step: int = 0) -> Screen:
        return Screen(self.task.instance, self.record, self.algorithm, self.pseudocode, step)

    def save(self, path: str | os.PathLike[str], *, title: str = "", **options: Any) -> tuple[Path, ...]:
        """Export the run in the format that the suffix names, and return the paths written.

        The suffixes are .html, .svg, .png, .gif, .pdf, .tex, .md, .json and .mintri.json. `title` names the graph
        in headings. docs/exports.md lists each format's options, such as `step=5`, `by="step"` and `variants=3`.
        """
        paths, notes = exports.save(self, path, title, options)
        for note in notes:
            warnings.warn(note, stacklevel=2)
        return paths

    def _repr_html_(self) -> str:
        return frame_html(self.screen(), self.algorithm.title)

    def __repr__(self) -> str:
        return f"<Run of {self.algorithm.name} on {len(self.vertices)} vertices: {len(self.steps)} steps>"
