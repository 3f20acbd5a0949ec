"""Places labels so that none covers another or leaves the pane. `player/layout/labels.js` is its twin.

Points and sizes are complex numbers of pixels, with the imaginary part pointing down.
"""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from mintri_viz.render.style.metrics import LABEL_STEP

_RINGS = (0, 1, 2.2, 3.6, 5.5, 8, 11, 15)
_TURNS = (0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6, 7, -7, 8)
_COVERING = 1.5
"""To cover a point costs as much as to go this many rings further out."""
_MOST_COUNTED = 3
_CELL = 96


@dataclass(frozen=True)
class Label:
    at: complex
    size: complex
    reach: float
    """It begins this far from its point. With no reach it may lie on the point."""
    side: float
    """The direction in which it would best stand, anticlockwise in radians."""
    needed: bool
    """Then it goes as far as it must. Any other is left out unless there is room close by."""

    def centre(self, angle: float, distance: float) -> complex:
        way = cmath.rect(1, -angle)
        across, down = label_shift(way) if distance else (0, 0)
        return self.at + way * distance + complex(across * self.size.real, down * self.size.imag) / 2

    def nearest(self, centre: complex) -> complex:
        """The part of it that is nearest to its point, when it stands there."""
        return _within(self.at, centre - self.size / 2, centre + self.size / 2)


@dataclass(frozen=True)
class Placed:
    centre: complex
    far: bool
    """Whether it needs a line to its point."""


def label_shift(way: complex) -> tuple[float, float]:
    """How far a label's centre lies beyond its anchor in this direction, in halves of its width and height."""
    return max(-1, min(1, 1.3 * way.real)), max(-1, min(1, 1.3 * way.imag))


class Boxes:
    """Rectangles, filed by where they lie."""

    def __init__(self, centres: Iterable[complex] = (), size: complex = 0j) -> None:
        self._cells: defaultdict[tuple[int, int], list[tuple[complex, complex]]] = defaultdict(list)
        for centre in centres:
            self.add(centre, size)

    def add(self, centre: complex, size: complex) -> None:
        for cell in _cells_of(centre, size):
            self._cells[cell].append((centre, size))

    def under(self, centre: complex, size: complex) -> set[complex]:
        """The centres of those that this one overlaps."""
        return {
            other
            for cell in _cells_of(centre, size)
            for other, extent in self._cells.get(cell, ())
            if abs((other - centre).real) < (extent + size).real / 2
            and abs((other - centre).imag) < (extent + size).imag / 2
        }


def place_labels(labels: Sequence[Label], crowd: Boxes, pane: complex) -> list[Placed | None]:
    """Earlier labels choose first. `crowd` is what they had better not cover."""
    taken = Boxes()
    for label in labels:
        if label.needed and label.reach:
            taken.add(label.at, 1.2 * label.reach * (1 + 1j))
    places: list[Placed | None] = []
    for label in labels:
        place = None
        if label.size.real <= pane.real and label.size.imag <= pane.imag:
            place = _nearby(label, crowd, pane, taken) or (_anywhere(label, pane, taken) if label.needed else None)
        if place:
            taken.add(place.centre, label.size + 2 + 2j)
        places.append(place)
    return places


def _nearby(label: Label, crowd: Boxes, pane: complex, taken: Boxes) -> Placed | None:
    best, least = None, math.inf if label.needed else 1
    for ring, steps in enumerate(_RINGS):
        distance = label.reach + steps * LABEL_STEP
        for turn in _TURNS if distance else (0,):
            if ring >= least:
                return best
            wanted = label.centre(angle := label.side + turn * math.pi / 8, distance)
            centre = _within(wanted, label.size / 2, pane - label.size / 2)
            covered = min(_MOST_COUNTED, len(crowd.under(centre, label.size) - {label.at}))
            # The pane's rim may push a label back onto its own point.
            if label.reach and ((wanted - centre) * cmath.rect(1, angle)).real > 2:
                covered += 1
            cost = ring + _COVERING * covered
            if cost < least and not taken.under(centre, label.size):
                best, least = Placed(centre, ring > 0), cost
    return best


def _anywhere(label: Label, pane: complex, taken: Boxes) -> Placed | None:
    room = pane - label.size
    grid = product(range(int(2 * room.imag / LABEL_STEP) + 1), range(int(room.real / LABEL_STEP) + 1))
    centres = (label.size / 2 + LABEL_STEP * complex(column, row / 2) for row, column in grid)
    nearest = sorted(centres, key=lambda centre: abs(centre - label.at))
    return next((Placed(centre, True) for centre in nearest if not taken.under(centre, label.size)), None)


def _within(point: complex, least: complex, most: complex) -> complex:
    return complex(max(least.real, min(most.real, point.real)), max(least.imag, min(most.imag, point.imag)))


def _cells_of(centre: complex, size: complex) -> Iterator[tuple[int, int]]:
    first, last = (centre - size / 2) / _CELL, (centre + size / 2) / _CELL
    across = range(math.floor(first.real), math.floor(last.real) + 1)
    return product(across, range(math.floor(first.imag), math.floor(last.imag) + 1))
