"""Some consecutive steps of a large run."""

from __future__ import annotations

from dataclasses import dataclass, replace

from mintri_viz.core.outline import Outline
from mintri_viz.core.steps import Layers, Record, apply_changes


@dataclass(frozen=True)
class Excerpt:
    outline: Outline
    start: int
    """The number that its first step has in the run."""
    record: Record
    """The changes of its first step are all that stands there, so it reads like any record."""

    @classmethod
    def of(cls, outline: Outline, told: Record, before: Layers, first: int, start: int, stop: int) -> Excerpt:
        """The steps from `start` until `stop`, of those that were `told` from step `first` on."""
        state = {name: dict(layer) for name, layer in before.items()}
        for step in told.steps[: start - first + 1]:
            apply_changes(state, step.changes)
        opening, *others = told.steps[start - first : stop - first]
        return cls(outline, start, replace(told, steps=(replace(opening, changes=state), *others)))
