"""A long kernel runs in short stretches, so that it can report progress and be interrupted between them."""

from collections.abc import Iterator
from time import monotonic

from mintri_viz.core.flat import FlatGraph
from mintri_viz.core.progress import report

_STEPS_PER_STRETCH = 30_000_000
_SECONDS_BETWEEN_REPORTS = 0.3


def stretches(text: str, turns: int, graph: FlatGraph) -> Iterator[tuple[int, int]]:
    """The turns as ranges, given that one turn may search the whole graph."""
    length = 1 + _STEPS_PER_STRETCH // (1 + graph.size + len(graph.heads))
    reported = monotonic()
    for start in range(0, turns, length):
        if monotonic() - reported > _SECONDS_BETWEEN_REPORTS:
            report(text, start / turns)
            reported = monotonic()
        yield start, min(start + length, turns)
