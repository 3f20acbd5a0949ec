"""What a run ends with, and the best that any could."""

from __future__ import annotations

from dataclasses import dataclass

from mintri_viz.core.errors import InputError
from mintri_viz.core.fill import Fill
from mintri_viz.core.graph import Edge
from mintri_viz.core.indexed_graph import UserGraph
from mintri_viz.engine.quality import Quality, plain_quality
from mintri_viz.engine.recording import Recording
from mintri_viz.engine.solving import solve

DEFAULT_BUDGET = 1.0


@dataclass(frozen=True)
class Outcome:
    """It is read from the steps, so that an algorithm whose result is a tree has one too."""

    fill: frozenset[Edge]
    quality: Quality | None
    """None if the run has no fill to its name: it neither added any, nor returns one."""
    picks: tuple[int | Edge, ...]

    @classmethod
    def of(cls, run: Recording) -> Outcome:
        indexed = run.task.indexed
        pairs = (key for key in run.record.state(-1).get("edge", {}) if isinstance(key, tuple))
        fill = frozenset(pair for pair in pairs if not indexed.graph.has_edge(*pair))
        picks = tuple(step.choice.picked for step in run.steps if step.choice)
        if not (fill or hasattr(run.result, "fill") or hasattr(run.result, "bags")):
            return cls(fill, None, picks)
        try:
            return cls(fill, plain_quality(indexed, Fill(sorted(fill))), picks)
        except InputError:  # The run stopped before the graph was chordal.
            return cls(fill, None, picks)


@dataclass(frozen=True)
class Bounds:
    lower: int
    upper: int

    def knowing(self, *reached: int) -> Bounds:
        return Bounds(self.lower, min((self.upper, *reached)))

    def __str__(self) -> str:
        return f"{self.upper:,}" if self.lower == self.upper else f"{self.lower:,} to {self.upper:,}"


@dataclass(frozen=True)
class Best:
    """The least fill and the least width. No one triangulation need have both."""

    fill: Bounds
    width: Bounds

    @property
    def exact(self) -> bool:
        return all(each.lower == each.upper for each in (self.fill, self.width))


def best_of(graph: UserGraph, budget: float = DEFAULT_BUDGET) -> Best:
    """Each of the two searches has the whole `budget`."""
    least, narrowest = (solve(name, graph, budget=budget) for name in ("minimum-fill", "treewidth"))
    return Best(Bounds(least.lower_bound, len(least.fill)), Bounds(narrowest.lower_bound, narrowest.width))
