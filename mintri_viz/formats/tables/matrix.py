"""Adjacency matrices in text or a sheet, with names above, beside, both or neither."""

import re
from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from mintri_viz.core.errors import InputError
from mintri_viz.formats import limits
from mintri_viz.formats.draft import Draft, some
from mintri_viz.formats.errors import on_line, quoted
from mintri_viz.formats.numbers import Integers, Reals, is_whole, number, numbers
from mintri_viz.formats.source.rows import SPACE, Row
from mintri_viz.formats.source.table import HEAD, Table, head_lines, table_of, title_note, trimmed

_MARKS = {
    **dict.fromkeys(("", "-", "–", "—", ".", "na", "n/a", "nan", "inf", "∞", "false", "no"), 0.0),
    **dict.fromkeys(("x", "×", "✓", "✔", "true", "yes"), 1.0),
}
_BRACKETED = re.compile(r"\s*+(?:\w++\s*+=\s*+)?(?:[\w.]++\()?(\[[-+.,;0-9eE\s\[\]]++|\{[-+.,0-9eE\s{}]++)\)?;?\s*+")


@dataclass(frozen=True)
class Frame:
    """The names round a matrix."""

    after: int
    """The last line before the values."""
    columns: list[str] | None
    named_rows: bool


def is_value(cell: str) -> bool:
    return cell.lower() in _MARKS or number(cell) is not None


def bracketed_matrix(text: str) -> Table | None:
    """Rows as Python, NumPy, MATLAB or Mathematica print them."""
    if not (match := _BRACKETED.fullmatch(text)):
        return None
    nested = re.match(r"[\[{]\s*+[\[{]", match[1])
    signs = {"]": "\n", "}": "\n", ";": "\n", "[": " ", "{": " ", ",": " ", "\n": " " if nested else "\n"}
    return Table(match[1].translate(str.maketrans(signs)), SPACE)


def matrix_table(text: str) -> Table:
    table = bracketed_matrix(text) or table_of(text)
    lines = head_lines(table.text)
    if len(lines) > 1 and all(re.fullmatch("[01]{2,}", line) and len(line) == len(lines[0]) for line in lines):
        return Table(table.text.replace("0", "0 ").replace("1", "1 "), SPACE, table.notes)
    return table


def frame_of(table: Table) -> Frame | None:
    """None if the first rows are not those of a matrix."""
    head = table.head
    for start in range(min(10, len(head))):
        if frame := _frame(head[start:], table.delimiter == SPACE):
            return frame
        cells = head[start][1]
        gapped = "" in cells[1:] and not any(map(is_value, filter(None, cells)))
        wordy = table.delimiter == SPACE and not is_value(cells[0])
        recurs = {*cells[1:]}.issubset(cell for _, row in head[start + 1 :] for cell in row)
        if sum(map(bool, cells)) > 1 and (recurs or not (gapped or wordy)):
            break
    return None


def _frame(head: list[Row], spaced: bool) -> Frame | None:
    (line, top), body = head[0], [cells for _, cells in head[1:]]
    side = [cells[0] for cells in body]
    values = [cell for cells in body for cell in cells[1:HEAD]]
    strays = sum(not is_value(cell) for cell in values)
    if len(top) < 2 or 4 * strays > len(values):
        return None
    if _counts_columns(top, body):
        return Frame(line, top, False)
    widest = max(map(len, body), default=0)
    words = not all(map(is_value, side))
    if side and top[0] and side == top[: len(side)] and (widest > len(top) or not any(map(is_value, side))):
        return Frame(line, top, True)
    # In a symmetric matrix of numbers, too, the first column repeats the first row.
    numbered = len({*side}) == len(side) > 2 and {*values} <= {"0", "1", ""}
    if len(side) > 1 and side == top[1 : len(side) + 1] and (words or numbered or number(top[0]) is None):
        return Frame(line, top[1:], True)
    return None if strays else _unmatched_frame(head[0], side, widest, spaced)


def _counts_columns(top: list[str], body: list[list[str]]) -> bool:
    """Whether `0,1,2,…` or `1,2,3,…` stands above a square of numbers with an empty diagonal."""
    first = int(top[0] == "1")
    if len(top) < 4 or len(body) != min(len(top), HEAD - 1) or {*map(len, body)} != {len(top)}:
        return False
    counted = all(cell == str(place) for place, cell in enumerate(top, first))
    return counted and all(number(cells[row]) == 0 for row, cells in enumerate(body))


def _unmatched_frame(first: Row, side: list[str], widest: int, spaced: bool) -> Frame | None:
    """The frame when the first column does not repeat the first row."""
    line, top = first
    distinct = len({*side}) == len(side) > 0
    named_rows = distinct and not all(map(is_value, side))
    if all(map(is_value, top[1:])) and (top[0] or not distinct) and not (spaced and named_rows and widest > len(top)):
        return Frame(line - 1, None, named_rows) if named_rows or all(map(is_value, [top[0], *side])) else None
    if named_rows or (distinct and (not top[0] or {*side} <= {*top[1:]})):
        names = top if widest > len(top) and top[0] else top[1:]
        return Frame(line, names, True) if widest == len(names) + 1 or (widest <= len(names) and not spaced) else None
    return Frame(line, top, False) if all(map(is_value, side)) and widest == len(top) else None


def read_matrix(text: str, draft: Draft) -> None:
    table = matrix_table(text)
    if not table.head:
        raise InputError("The file holds no graph: it has only comments.")
    frame = frame_of(table) or _plain_frame(table)
    draft.notes += table.notes
    draft.notes += [title_note(row) for row in table.head if row[0] < frame.after + (frame.columns is None)]
    names, rows, columns, values, width = _entries(table, frame)
    if frame.columns and frame.columns[-1].lower() in ("total", "sum", "degree") and frame.columns[-1] not in names:
        draft.note(f"Skipped the column {quoted(frame.columns[-1])}.")
        kept = columns < len(frame.columns) - 1
        frame, rows, columns, values = (
            replace(frame, columns=frame.columns[:-1]),
            rows[kept],
            columns[kept],
            values[kept],
        )
    row_ends, column_ends = _vertices(frame, names, width, draft)
    draft.edges(row_ends[rows], column_ends[columns], None if (values == 1).all() else values)


def _plain_frame(table: Table) -> Frame:
    """For a table that is a matrix on the user's word, so that its faults are named by line."""
    line, top = table.head[0]
    if all(map(is_value, top[1:])):
        return Frame(0, None, not is_value(top[0]))
    return Frame(line, top[1:], True)


def _entries(table: Table, frame: Frame) -> tuple[list[str], Integers, Integers, Reals, int]:
    """The rows' names, the row, column and value of each entry that is not zero, and the number of columns."""
    names: list[str] = []
    parts = [(np.zeros(0, np.int64), np.zeros(0, np.int64), np.zeros(0))]
    widths, listed = set(), 0
    for line, cells in table.rows(frame.after):
        name, cells = (cells[0], cells[1:]) if frame.named_rows else (str(len(names) + 1), cells)
        if not name:
            raise on_line(line, "this row of the matrix has no name.")
        if frame.columns is not None and len(cells := trimmed(cells)) > len(frame.columns):
            raise on_line(
                line, f"this row has {len(cells):,} values, but only {len(frame.columns):,} columns have names."
            )
        values = _values(cells, line)
        filled = np.flatnonzero(values)
        parts.append((np.full(len(filled), len(names)), filled, values[filled]))
        names.append(name)
        widths.add(len(trimmed(cells)))
        listed += len(filled)
        limits.require_vertices(len(names))
        limits.require_listed_edges(listed)
        if table.delimiter == SPACE and len(widths) not in (1, len(names)):
            raise on_line(line, "the rows of the matrix differ in length.")
    rows, columns, entries = (np.concatenate(part) for part in zip(*parts, strict=True))
    return names, rows, columns, entries, max(widths, default=0)


def _values(cells: list[str], line: int) -> Reals:
    if len(digits := "".join(cells)) == len(cells) and all(cells) and is_whole(digits):
        return np.frombuffer(digits.encode(), np.uint8) - np.float64(ord("0"))
    values = numbers(cells)
    if np.isnan(values).any():
        known = {cell: _MARKS.get(cell.lower(), number(cell)) for cell in dict.fromkeys(cells)}
        for cell in (cell for cell, value in known.items() if value is None):
            raise on_line(line, f"{quoted(cell)} is not a number, so it cannot stand in a matrix.")
        values = np.array([known[cell] for cell in cells], np.float64)
    return values


def _vertices(frame: Frame, names: list[str], width: int, draft: Draft) -> tuple[Integers, Integers]:
    """The vertex of each row and of each column."""
    columns = frame.columns
    # Rows a, b against columns A, B are the usual way to write two sides.
    alike = [name.casefold() for name in names if len(name) > 1] == [name.casefold() for name in columns or ()]
    if columns and alike and len(columns) == len(names) and columns != names:
        draft.note("The columns have the names of the rows in another letter case. Took them as the same.")
        columns = names
    if columns is None or not frame.named_rows:
        size = width if columns is None else len(columns)
        if size != len(names):
            raise InputError(
                f"The matrix has {len(names):,} rows and {size:,} columns. Without names it must be square."
            )
        names = columns = columns or names
    for side in (names, columns):
        if "" in side:
            raise InputError("A column of the matrix has no name.")
        if twice := [name for name, uses in Counter(side).items() if uses > 1]:
            raise InputError(f"The matrix names {some(twice)} twice.")
    shared = {*names} & {*columns}
    if not shared:
        draft.note("Rows and columns have different names, so they are the two sides of a bipartite graph.")
    elif odd := [name for name in (*columns, *names) if name not in shared]:
        draft.note(f"Only a row or only a column has the name {some(odd)}. Is a name misspelt, or a row missing?")
    draft.mirrored = bool(shared)
    return draft.vertices(names), draft.vertices(columns)
