"""A long kernel runs in short stretches, so that it can report progress and be interrupted between them."""

from collections.abc import Iterable, Iterator
from time import monotonic
from typing import TypeVar

from mintri_viz.core.flat import FlatGraph
from mintri_viz.core.progress import report

Item = TypeVar("Item")

_STEPS_PER_STRETCH = 30_000_000
_SECONDS_BETWEEN_REPORTS = 0.3


class Pace:
    """Passes on a report of progress only now and then."""

    def __init__(self, text: str) -> None:
        self.text = text
        self._reported = monotonic()

    def reached(self, share: float | None) -> None:
        if monotonic() - self._reported > _SECONDS_BETWEEN_REPORTS:
            report(self.text, share)
            self._reported = monotonic()


def paced(text: str, items: Iterable[Item], total: int) -> Iterator[Item]:
    pace = Pace(text)
    for done, item in enumerate(items):
        pace.reached(done / total)
        yield item


def steps_per_stretch() -> int:
    return _STEPS_PER_STRETCH


def stretches(text: str, turns: int, graph: FlatGraph) -> Iterator[tuple[int, int]]:
    """The turns as ranges, given that one turn may search the whole graph."""
    length = 1 + _STEPS_PER_STRETCH // (1 + graph.size + len(graph.heads))
    starts = range(0, turns, length)
    return ((start, min(start + length, turns)) for start in paced(text, starts, len(starts)))
