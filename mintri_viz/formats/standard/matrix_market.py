"""Matrix Market. The edges are the stored pattern, made symmetric."""

import re
from collections.abc import Iterator

import numpy as np

from mintri_viz.core.errors import InputError
from mintri_viz.core.names import count
from mintri_viz.formats import limits
from mintri_viz.formats.draft import Draft
from mintri_viz.formats.errors import on_line
from mintri_viz.formats.numbered import NumberedEdges, read_name_comments, require_width
from mintri_viz.formats.numbers import numbers, whole, wholes
from mintri_viz.formats.source.rows import SPACE, Columns, after_line, columns, rows

BANNER = re.compile(r"\s*+%++ ?MatrixMarket(.*)", re.IGNORECASE)


def read_matrix_market(text: str, draft: Draft) -> None:
    banner = BANNER.match(text)
    kind = banner[1][:200].lower().split() if banner else []
    line, cells = next(rows(text, SPACE, "%"), (0, []))
    if not cells:
        raise InputError("The Matrix Market file has no line of sizes.")
    if len(cells) != (2 if "array" in kind else 3):
        raise on_line(line, "expected the numbers of rows, columns and, unless it is an array, entries.")
    height, width, *promised = (whole(cell, line) for cell in cells)
    edges = NumberedEdges(height if height == width else height + width, draft)
    limits.require_listed_edges(sum(promised))
    body = columns(after_line(text, line), SPACE, "%", line + 1)
    draft.is_matrix = True
    draft.mirrored = height == width and "general" in kind
    if promised:
        _read_entries(body, edges, height, width, "complex" in kind, draft)
        if edges.listed != promised[0]:
            draft.note(f"The header's count of entries is {promised[0]:,}, but the file has {edges.listed:,}.")
    else:
        _read_array(body, edges, height, width, kind)
        draft.note("The matrix is dense, so its edges are the entries that are not zero.")
    edges.finish()
    read_name_comments(text, draft)
    if height != width:
        draft.note(f"The matrix is not square. Read it as a bipartite graph of {height:,} rows and {width:,} columns.")
        for vertex in range(height + width):
            draft.describe(str(vertex + 1), f"r{vertex + 1}" if vertex < height else f"c{vertex - height + 1}")


def _read_entries(
    body: Iterator[Columns], edges: NumberedEdges, height: int, width: int, is_complex: bool, draft: Draft
) -> None:
    zeros = 0
    for block in body:
        require_width(block, 4 if is_complex else 3)
        row, column = wholes(block[0], block.lines), wholes(block[1], block.lines)
        values = numbers(block[2]) if len(block.cells) == 3 and not is_complex else None
        if values is not None:
            zeros += int(np.count_nonzero((values == 0) & (row != column)))
        if height != width:
            for entry in np.flatnonzero((row > height) | (column > width) | (row < 1) | (column < 1))[:1]:
                raise on_line(block.lines[entry], f"this entry lies outside a matrix of {height:,} by {width:,}.")
            column = column + height
        edges.add_numbers(row, column, values, block.lines)
    if zeros:
        draft.note(f"Kept {count(zeros, 'stored zero')} off the diagonal, since edges follow the stored pattern.")


def _read_array(body: Iterator[Columns], edges: NumberedEdges, height: int, width: int, kind: list[str]) -> None:
    """Values run down the columns. A symmetric matrix stores only its lower triangle."""
    tops = np.zeros(width, np.int64) if "general" in kind else np.arange(width) + ("skew-symmetric" in kind)
    starts = np.concatenate([[0], np.cumsum(np.maximum(height - tops, 0))])
    read = 0
    for block in body:
        require_width(block, 2 if "complex" in kind else 1)
        values = np.hypot(numbers(block[0]), numbers(block[1])) if "complex" in kind else numbers(block[0])
        for entry in np.flatnonzero(np.isnan(values) | (np.arange(len(values)) + read >= starts[-1]))[:1]:
            raise on_line(block.lines[entry], f"this does not fit a matrix of {height:,} by {width:,} numbers.")
        filled = np.flatnonzero(values)
        column = np.searchsorted(starts, filled + read, "right") - 1
        row = filled + read - starts[column] + tops[column]
        shift = 0 if height == width else height
        edges.add_numbers(row + 1, column + shift + 1, values[filled], np.array(block.lines)[filled])
        read += len(values)
    if read < starts[-1]:
        raise InputError(f"The matrix is cut short: it has {read:,} of its {starts[-1]:,} numbers.")
