"""Lists that can be exponentially long, cut to what a table can show."""

from collections.abc import Iterable, Sequence
from itertools import islice

from mintri_viz.core.board import Board
from mintri_viz.core.steps import Table

ROWS = 12


def show_first(board: Board, table: Table, rows: Iterable[Sequence[object]], total: int) -> None:
    """Replace the table by the first of `total` rows, and say how many more there are."""
    shown = list(islice(rows, total if total <= ROWS else ROWS - 1))
    if len(shown) < total:
        shown.append([f"{total - len(shown):,} more", *[""] * (len(table.columns) - 1)])
    board.rows(table, shown)
