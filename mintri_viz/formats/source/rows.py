"""Text as lines, rows and columns, a block at a time so that memory stays small."""

import csv
import io
import json
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import compress, islice

from mintri_viz.core.errors import LimitError
from mintri_viz.core.limits import MAX_VERTICES
from mintri_viz.formats.errors import on_line

SPACE = " "
"""As a delimiter, any run of white space."""

Row = tuple[int, list[str]]
"""A line number and the cells on that line."""

_BLOCK = 1 << 16
_MAX_CELLS = 2 * MAX_VERTICES + 10
_FILLED_LINE = re.compile(r"\S.*")
TUPLE = r"""\((?:(?:-?[0-9]++|'\w++'), )++(?:-?[0-9]++|'\w++')\)"""
"""A vertex of a grid or a product, as Python prints it."""
TAG = r"</?[a-zA-Z][^<>,;\n]*+>"
"""Markup, which is part of a name like any other text."""
_CELL = re.compile(rf"""(\{{.*)|("(?:[^"\\]|\\.)*+")(?!\S)|'([^']*+)'(?!\S)|(\#(?:\s.*|$))|({TUPLE}(?!\S)|\S+)""")
# Decoding refuses text with these characters, so they can mark the end of a line, of the file and of a cell.
_END, _LAST, _PARTING = "\0", "\x01", "\x02"


@dataclass(frozen=True)
class Columns:
    """Some rows of a table, turned on their side. A missing cell is empty."""

    lines: Sequence[int]
    cells: Sequence[Sequence[str]]

    def __getitem__(self, column: int) -> Sequence[str]:
        return self.cells[column] if column < len(self.cells) else [""] * len(self.lines)

    def only(self, kept: Sequence[bool]) -> "Columns":
        return Columns(list(compress(self.lines, kept)), [list(compress(column, kept)) for column in self.cells])


def filled_lines(text: str, first_line: int = 1) -> Iterator[tuple[int, str]]:
    """The lines that are not blank, numbered and stripped."""
    line, offset = first_line, 0
    for match in _FILLED_LINE.finditer(text):
        line += text.count("\n", offset, match.start())
        offset = match.end()
        yield line, match[0].rstrip()


def blocks(text: str, first_line: int = 1) -> Iterator[tuple[int, str]]:
    """Runs of whole lines, each with the number of its first line and without its last line end."""
    start, line = 0, first_line
    while start < len(text):
        end = text.find("\n", start + _BLOCK)
        block = text[start:].removesuffix("\n") if end < 0 else text[start:end]
        yield line, block
        line += block.count("\n") + 1
        start += len(block) + 1


def after_line(text: str, line: int) -> str:
    """What follows the first `line` lines."""
    skipped = re.compile(rf"(?:.*+\n){{{line}}}+").match(text)
    return text[skipped.end() :] if skipped else ""


def words(content: str, line: int) -> list[str]:
    """A line split at white space."""
    return _not_too_wide(content.split(None, _MAX_CELLS), line)


def quoted_words(content: str, line: int) -> list[str]:
    """The same, but quotes hold a name together, `{…}` is the last cell, and `# …` is a comment."""
    if not any(sign in content for sign in "\"'{#("):
        return words(content, line)
    cells = []
    for match in islice(_CELL.finditer(content), _MAX_CELLS + 1):
        if not match[4]:
            cells.append(_unescaped(match[2]) if match[2] else match[match.lastindex or 0])
    return _not_too_wide(cells, line)


def rows(text: str, delimiter: str, comments: str = "", first_line: int = 1) -> Iterator[Row]:
    """The rows that hold something. A line that starts with a character of `comments` is skipped."""
    marks = tuple(comments)
    if delimiter != SPACE and '"' in text:
        yield from _quoted_rows(text, delimiter, marks, first_line)
    elif delimiter == SPACE:
        for line, content in filled_lines(text, first_line):
            if not content.startswith(marks) and any(cells := quoted_words(content, line)):
                yield line, cells
    else:
        for start, block in blocks(text, first_line):
            clean = _cleaner(block)
            for line, content in enumerate(block.split("\n"), start):
                if content and not content.lstrip().startswith(marks):
                    cells = _not_too_wide(content.split(delimiter, _MAX_CELLS), line)
                    if any(cells := list(map(clean, cells))):
                        yield line, cells


def columns(text: str, delimiter: str, comments: str = "", first_line: int = 1) -> Iterator[Columns]:
    """The same cells as `rows` gives. A block of plain, equal rows is split in one go."""
    for line, block in blocks(text, first_line):
        if regular := _regular(block, delimiter, comments, line):
            yield regular
        elif delimiter != SPACE and '"' in block and not _closed_on_each_line(block, delimiter):
            # A quoted cell may run on into the next block.
            yield from _turned(rows(after_line(text, line - first_line), delimiter, comments, line))
            return
        else:
            yield from _turned(rows(block, delimiter, comments, line))


def _closed_on_each_line(block: str, delimiter: str) -> bool:
    cell = rf' *+(?:"(?:[^"\n]++|"")*+"|(?!"))[^{re.escape(delimiter)}\n]*+'
    return bool(re.fullmatch(rf"{cell}(?:[{re.escape(delimiter)}\n]{cell})*+", block))


def _regular(block: str, delimiter: str, comments: str, line: int) -> Columns | None:
    if len(block) > 2 * _BLOCK or any(sign in block for sign in comments):
        return None
    if '"' in block:
        if not (block := _unquoted(block, delimiter)):
            return None
        delimiter = _PARTING
    elif delimiter == SPACE and any(sign in block for sign in "'{#("):
        return None
    height = block.count("\n") + 1
    marked = block.replace("\n", delimiter + _END + delimiter) + delimiter + _END
    cells = marked.split(None if delimiter == SPACE else delimiter)
    width = cells.index(_END)
    if not width or len(cells) != (width + 1) * height or cells[width :: width + 1].count(_END) != height:
        return None
    turned = [cells[column :: width + 1] for column in range(width)]
    if delimiter != SPACE and (not block.isascii() or any(sign in block for sign in " \t'".replace(delimiter, ""))):
        clean = _cleaner(block)
        turned = [list(map(clean, column)) for column in turned]
    return Columns(range(line, line + height), turned) if all(turned[0]) else None


def _unquoted(block: str, delimiter: str) -> str:
    """With `_PARTING` between the cells. Empty unless each pair of quotes holds just a whole cell on one line."""
    pieces = block.split('"')
    if delimiter == SPACE or len(pieces) % 2 == 0 or "\n" in "".join(pieces[1::2]):
        return ""
    outside = '"'.join(pieces[::2])
    bounded = "\n" + outside.replace(delimiter, "\n") + "\n"
    if not bounded.count('\n"') == bounded.count('"\n') == len(pieces) // 2:
        return ""
    pieces[::2] = outside.replace(delimiter, _PARTING).split('"')
    return "".join(pieces) if delimiter in outside else ""


def _turned(remaining: Iterator[Row]) -> Iterator[Columns]:
    batch: list[Row] = []
    width = 0
    for row in remaining:
        if batch and max(width, len(row[1])) * len(batch) > _BLOCK // 16:
            yield _padded(batch, width)
            batch, width = [], 0
        batch.append(row)
        width = max(width, len(row[1]))
    if batch:
        yield _padded(batch, width)


def _padded(batch: list[Row], width: int) -> Columns:
    padded = (cells + [""] * (width - len(cells)) for _, cells in batch)
    return Columns([line for line, _ in batch], list(zip(*padded, strict=True)))


def _quoted_rows(text: str, delimiter: str, marks: tuple[str, ...], first_line: int) -> Iterator[Row]:
    def lines() -> Iterator[str]:
        for start, block in blocks(text, first_line):
            for line, content in enumerate(io.StringIO(block + "\n"), start):
                if len(content) > _MAX_CELLS and content.count(delimiter) > _MAX_CELLS:
                    raise _too_wide(line)
                yield "\n" if content.lstrip().startswith(marks) else content
        # An open quote swallows this line, which is how it is found out.
        yield _LAST

    reader = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True)
    line = first_line
    try:
        for cells in reader:
            if cells and cells[-1].endswith(_LAST):
                if cells != [_LAST]:
                    raise on_line(line, "a quote opens here and never closes.")
            elif any(cells := [bare(cell) for cell in cells]):
                yield line, cells
            line = first_line + reader.line_num
    except csv.Error:
        raise on_line(line, "a cell is too long. Does a quote open here and never close?") from None


def bare(cell: str) -> str:
    """A name without the spaces and quotes round it."""
    cell = cell.strip()
    return cell[1:-1] if len(cell) > 2 and cell[0] + cell[-1] in ("''", '""', "“”", "‘’") else cell


def _cleaner(block: str) -> Callable[[str], str]:
    """`bare`, or a quicker equal, for a block that has no double quotes."""
    return bare if any(sign in block for sign in "'“‘") else str.strip


def _unescaped(cell: str) -> str:
    try:
        return str(json.loads(cell)).encode(errors="replace").decode()
    except ValueError:
        return cell[1:-1]


def _not_too_wide(cells: list[str], line: int) -> list[str]:
    if len(cells) > _MAX_CELLS:
        raise _too_wide(line)
    return cells


def _too_wide(line: int) -> LimitError:
    return LimitError(f"Line {line} has more cells than the limit of {MAX_VERTICES:,} vertices allows.")
