"""The names round a matrix, and whether a table is a matrix at all."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from operator import itemgetter

import numpy as np

from mintri_viz.formats.numbers import Reals, number
from mintri_viz.formats.source.table import HEAD
from mintri_viz.formats.tables.headers import named_ends
from mintri_viz.formats.tables.matrix_text import Grid

_ABSENT = ("", "-", "–", "—", ".", "·", "na", "n/a", "nan", "inf", "∞")
_PAIRS = (("0", "1"), ("false", "true"), ("no", "yes"), ("n", "y"), ("f", "t"), ("o", "x"))
_TICKS = ("x", "×", "✓", "✔", "*", "•")
MARKS = {
    **dict.fromkeys((*_ABSENT, *(no for no, _ in _PAIRS)), 0.0),
    **dict.fromkeys((*_TICKS, *(yes for _, yes in _PAIRS)), 1.0),
}
_MOST_LABELS = 3
_MOST_TITLES = 10


class Evidence(IntEnum):
    NONE = 0
    SOME = 1
    """It could be a matrix, and it could be a few edges with their lengths."""
    SURE = 2


@dataclass(frozen=True)
class Frame:
    after: int
    """The last line before the values."""
    columns: list[str] | None = None
    side: int | None = None
    """The column that names the rows."""
    lead: int = 0
    """How many columns stand before the values."""

    def body(self, grid: Grid) -> list[list[str]]:
        """The first rows of values."""
        return [cells[self.lead :] for line, cells in grid.head if line > self.after]

    def beside(self, grid: Grid) -> list[str]:
        """The names of the first rows."""
        rows = [cells for line, cells in grid.head if line > self.after]
        return [] if self.side is None else ["".join(cells[self.side : self.side + 1]) for cells in rows]


def is_value(cell: str) -> bool:
    return cell.lower() in MARKS or number(cell) is not None


def frame_of(grid: Grid) -> tuple[Frame | None, Evidence]:
    """The frame that fits best, after any titles."""
    if grid.head and grid.head[-1][1][0].endswith(":"):
        return None, Evidence.NONE
    for start, (line, cells) in enumerate(grid.head[:_MOST_TITLES]):
        fitting = [frame for frame in _frames(grid, line, cells) if _fits(frame, grid)]
        if fitting:
            return max(((frame, _evidence(frame, grid)) for frame in fitting), key=itemgetter(1))
        gapped = "" in cells[1:] and not any(map(is_value, filter(None, cells)))
        recurs = {*cells[1:]}.issubset(cell for _, row in grid.head[start + 1 :] for cell in row)
        if sum(map(bool, cells)) > 1 and (recurs or not (gapped or (grid.spaced and number(cells[0]) is None))):
            break
    return None, Evidence.NONE


def _frames(grid: Grid, line: int, top: list[str]) -> Iterator[Frame]:
    """Every way to put names above and beside the values."""
    for lead in range(1, _MOST_LABELS + 1):
        for side in range(lead):
            frame = Frame(line, top[lead:], side, lead)
            beside = frame.beside(grid)
            if lead == 1 or (beside == top[lead : lead + len(beside)] and not _are_values({*beside})):
                yield frame
    # R and pandas leave out the corner.
    if any(len(cells) > len(top) for later, cells in grid.head if later > line):
        yield Frame(line, top, 0, 1)
    yield Frame(line, top)
    yield Frame(line - 1, None, 0, 1)
    yield Frame(line - 1)


def _fits(frame: Frame, grid: Grid) -> bool:
    """Whether the names can be names, the values are values, and each value has its column."""
    body, above, beside = frame.body(grid), frame.columns, frame.beside(grid)
    values = {cell for cells in body for cell in cells[:HEAD]}
    widths = [len(cells) for cells in body]
    if len(body) < 2 or (above is not None and len(above) < 2):
        return False
    if above and beside == above[: len(beside)] and _are_names(beside, values, frame, grid):
        slips = sum(not is_value(cell) or cell.isalpha() for cells in body for cell in cells[:HEAD] if cell)
        cornerless = any(line == frame.after and not cells[0] for line, cells in grid.head) and number(above[0]) is None
        return cornerless or _are_values(values) or 4 * slips <= sum(min(width, HEAD) for width in widths)
    if len({*beside}) < len(beside) or not _are_values(values):
        return False
    if not above:
        even = max(widths) > 1 and (widths[0] > 1 or widths == list(range(1, len(body) + 1)) or not grid.spaced)
        return even and (frame.side is None or _are_names(beside, values, frame, grid)) and any(body[0] or beside)
    named = _are_names(above, values, frame, grid) and (not beside or _are_names(beside, values, frame, grid))
    return (
        named
        and len({*above} - {""}) == len(above)
        and (max(widths) == len(above) or (max(widths) < len(above) and not grid.spaced))
    )


def _are_names(names: list[str], values: set[str], frame: Frame, grid: Grid) -> bool:
    """Numbers are names if they count up, or if the corner shows that they are no values."""
    if not _are_values({*names, *values}):
        return True
    if len({*names}) < len(names) or any(name and number(name) is None and not name.isalnum() for name in names):
        return False
    top = next((cells for line, cells in grid.head if line == frame.after), [])
    if frame.columns and frame.side is not None:
        cornered = number(top[0]) is None or frame.columns == top
        return cornered or (len(names) > 2 and _are_marks(values) and _rise(names))
    return len(names) > 2 and all(name == str(place) for place, name in enumerate(names, int(names[0] == "1")))


def _rise(names: list[str]) -> bool:
    return all(map(str.isdigit, names)) and names == sorted(names, key=lambda name: (len(name), name))


def _are_values(cells: set[str]) -> bool:
    """Letters such as Y and N are values only if they are all that the matrix holds."""
    return all(cell.lower() in _ABSENT or number(cell) is not None for cell in cells) or _are_marks(cells)


def _are_marks(cells: set[str]) -> bool:
    if len(cells) > len(MARKS):
        return False
    used = {cell.lower() if (value := number(cell)) is None else f"{value:g}" for cell in cells} - {*_ABSENT}
    return used <= {"0", *_TICKS} or any(used <= {*pair} for pair in _PAIRS)


def _evidence(frame: Frame, grid: Grid) -> Evidence:
    body, above, beside = frame.body(grid), frame.columns or [], frame.beside(grid)
    top = next((cells for line, cells in grid.head if line == frame.after), [])
    if beside and {*beside} <= {*above} and (not top[0] or any(map(any, body))):
        return Evidence.SURE
    if (above and named_ends(top)) or not any(map(any, body)):
        return Evidence.NONE
    width = max(len(above), *map(len, body))
    square, marks = grid.height(frame.after) == width, _are_marks({c for row in body for c in row[:HEAD]})
    rows = np.array([[number(cell) or 0 for cell in [*row, *[""] * len(body)][: len(body)]] for row in body])
    symmetric, hollow = square and np.array_equal(rows, rows.T), square and not rows.diagonal().any()
    even = [*map(len, body)] in ([width] * len(body), list(range(1, len(body) + 1)))
    if above and beside:
        sure = marks or symmetric or (not top[0] and width > 3)
    elif any(number(name) is None for name in above + beside):
        sure = square and (marks or (width > 2 and (hollow or symmetric or bool(beside))))
    elif width < 3 or (grid.spaced and not even and not (marks and width > 3)):
        sure = False
    elif marks:
        # If it is not square, reading says so.
        sure = square or (not above + beside and (len(body) > 2 or width > 3))
    else:
        return (
            _of_numbers(rows, symmetric, hollow, bare=not above + beside)
            if square and (even or symmetric)
            else Evidence.NONE
        )
    return Evidence.SURE if sure else Evidence.NONE


def _of_numbers(rows: Reals, symmetric: bool, hollow: bool, bare: bool) -> Evidence:
    laplacian = not any(map(sum, rows.tolist()))
    if (symmetric and (hollow or laplacian)) or (len(rows) > 3 and (symmetric or hollow)):
        return Evidence.SURE
    zeros = (rows == 0) & ~np.eye(len(rows), dtype=bool)
    sparse = (zeros.any() and np.array_equal(zeros, zeros.T)) or (len(rows) == 4 and zeros.sum() > 2)
    return Evidence.SOME if bare and (symmetric or hollow or sparse or len(rows) > 4) else Evidence.NONE
