"""Where an edge list starts, and which of its columns mean what."""

import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import islice, zip_longest

from mintri_viz.formats.attributes import LENGTH_NAMES
from mintri_viz.formats.errors import AmbiguousInput, on_line, quoted
from mintri_viz.formats.numbers import is_whole, number
from mintri_viz.formats.source.rows import SPACE, Row, after_line
from mintri_viz.formats.source.table import HEAD, Table, header_note, title_note
from mintri_viz.formats.tables.edge_values import value_of

_TITLE_ROWS = 10
_PLAIN_ENDS = {("source", "target"), ("from", "to"), ("src", "dst")}
_END_WORDS = (
    "source target, from to, src dst, src dest, src tgt, src trg, source destination, origin destination, origin dest, "
    "start end, ego alter, tail head, parent child, sender receiver, sender recipient, subject object, first second, "
    "von nach, quelle ziel, origen destino, origem destino, source cible, van naar"
)
_ENDS = [tuple(pair.split()) for pair in _END_WORDS.split(", ")]
_NOISE = re.compile(r"nodes?|vertex|name|id\b|id(?=[^a-z])|[\W_]")
_NUMBERED = re.compile(r"(.*?)[ _.-]?([0-9]+|(?<=[ _.a-z])[AB]|(?<=[ _.])[ab])")
_INDEX_WORDS = ("", "id", "#", "no", "no.", "index", "edge", "edge id", "edge_id", "unnamed: 0")
_PRESENCE = re.compile(
    r"tie[sd]?|(?:is|has)? ?(?:an? )?(?:edge|link(?:ed)?|adjacent|connected|present|related|friends?)|exists?|adjacency"
    r"|connection|friendship|freq|count|weight|value|w|x"
)
_NO_VALUE = re.compile(r"key|(?:is ?)?directed|(?:edge ?)?(?:id|type|kind|label|index)|year|date|time(?:stamp)?")
_STEMS = ("node", "vertex", "column", "col", "id", "end", "endpoint")


@dataclass
class Layout:
    after: int = 0
    """The last line before the edges."""
    source: int = 0
    target: int = 1
    header: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    numeric: set[int] = field(default_factory=set)
    """The columns that hold numbers in the first rows."""

    def length_column(self, width: int) -> int | None:
        names = [re.sub(r"[\W_].*", "", name.lower()).removesuffix("s") for name in self.header]
        others = [column for column in self.other_columns(width) if not _NO_VALUE.fullmatch(self._heading(column))]
        named = (column for name in (*LENGTH_NAMES, "w") for column in others if names[column : column + 1] == [name])
        fitting = [column for column in others if column in self.numeric] or others
        return next(named, fitting[0] if len(fitting) == 1 or (fitting and not self.header) else None)

    def says_presence(self, column: int) -> bool | None:
        """Whether a column of 0 and 1 says which rows are edges. None if its heading does not tell."""
        heading = self._heading(column)
        if not heading or heading.isdigit() or _PRESENCE.fullmatch(heading):
            return True
        return False if heading.partition(" ")[0] in LENGTH_NAMES else None

    def _heading(self, column: int) -> str:
        return re.sub(r"[\W_]++", " ", "".join(self.header[column : column + 1]).lower()).strip()

    def other_columns(self, width: int) -> list[int]:
        index = self.header and self.header[0].lower() in _INDEX_WORDS
        return [column for column in range(bool(index), width) if column not in (self.source, self.target)]


def named_ends(cells: list[str]) -> tuple[int, int] | None:
    """The columns that a header calls source and target, in any of the usual words."""
    words = [_NOISE.sub("", cell[:50].lower()) for cell in cells[:100]]
    return next(((words.index(a), words.index(b)) for a, b in _ENDS if a in words and b in words), None)


def layout_of(table: Table, headed: bool | None, ask: bool) -> Layout:
    """`headed` is the user's word on whether there is a header. Without `ask`, a doubtful first row is an edge."""
    layout = _layout(table, headed, ask)
    body = [(line, cells) for line, cells in table.head if line > layout.after]
    if layout.header and body and all(re.fullmatch(r"[-=+: ]*", cell) for cell in body[0][1]):
        layout.after = body.pop(0)[0]
    columns = zip_longest(*(cells[:100] for _, cells in body), fillvalue="")
    for column, cells in enumerate(columns):
        if 2 * sum(value_of(cell) is not None for cell in cells) > sum(map(bool, cells)):
            layout.numeric.add(column)
    return layout


def _layout(table: Table, headed: bool | None, ask: bool) -> Layout:
    head = table.head
    if headed is False or not head:
        return Layout()
    named = _named_header(table)
    start = named or 0
    while named is None and start < min(_TITLE_ROWS, len(head) - 1) and _is_title(table, start):
        start += 1
    notes = [title_note(row) for row in head[:start]]
    line, cells = head[start]
    if named is None and not headed:
        if [cell.lower() for cell in cells[:2]] in (["id", "label"], ["id", "name"]):
            raise on_line(line, "this header starts a table of vertices. Open the table of edges instead.")
        if not _is_header(table, start, ask):
            return _without_header(head[start:], notes)
    notes.append(header_note(head[start]))
    if _has_row_numbers(table, start):
        notes.append("Took the first column, which has no heading, as the numbers of the rows.")
        cells = ["", *cells]
    return Layout(line, *(named_ends(cells) or _likely_ends(cells)), cells, notes)


def _has_row_numbers(table: Table, position: int) -> bool:
    """R's `write.table` and a printed pandas table number their rows in a column that the header leaves out."""
    (line, header), body = table.head[position], [cells for _, cells in table.head[position + 1 :]]
    if len(header) < 2 or {*map(len, body)} != {len(header) + 1} or body[0][0] not in ("0", "1"):
        return False
    counted = all(cells[0] == str(row) for row, cells in enumerate(body, int(body[0][0])))
    return counted and (after_line(table.text, line - 1)[0] in ' "' or not _numeric({cells[2] for cells in body}))


def _likely_ends(header: list[str]) -> tuple[int, int]:
    """Two columns that are named alike, as `gene1` and `gene2` are, or else the first two that may hold names."""
    first = int(len(header) > 2 and header[0].lower() in (*_INDEX_WORDS, *LENGTH_NAMES))
    return _named_alike(header) or (first, first + 1)


def _named_alike(header: list[str]) -> tuple[int, int] | None:
    first_with_stem: dict[str, int] = {}
    for column, cell in enumerate(header[:100]):
        numbered = _NUMBERED.fullmatch(cell[:50])
        stem = numbered[1] if numbered and numbered[2] in ("1", "2", "A", "B", "a", "b") else ""
        if stem and first_with_stem.setdefault(stem, column) != column:
            return first_with_stem[stem], column
    return None


def _without_header(body: list[Row], notes: list[str]) -> Layout:
    layout = Layout(body[0][0] - 1, notes=notes)
    if {len(cells) for _, cells in body} - {1} == {3}:
        first, middle, last = map(set, zip(*(cells for _, cells in body if len(cells) == 3), strict=True))
        kinds = not middle & (first | last) and not any(number(cell) is not None for cell in middle)
        numbered = [re.sub(r"(?i)^e(?:dge)?_?", "", cells[0]) for _, cells in body]
        counted = numbered == [str(row) for row in range(1, len(body) + 1)] and not _numeric(first | middle)
        if counted and middle & last and not first & (middle | last):
            layout.source, layout.target = 1, 2
            notes.append("Took the first column as the numbers of the edges.")
        elif kinds and first & last and not (_numeric(last) and len(middle) > 3):
            layout.target = 2
            notes.append("Took the first and third columns as the ends of an edge, and the second as its kind.")
    return layout


def _numeric(cells: set[str]) -> bool:
    return all(number(cell) is not None for cell in cells)


def _named_header(table: Table) -> int | None:
    for position, (_, cells) in enumerate(table.head[:_TITLE_ROWS]):
        # "Roads from A to B" is a title, not a header.
        prose = table.delimiter == SPACE and len(table.head[-1][1]) < len(cells) - 1
        if prose or not (ends := named_ends(cells)):
            continue
        names = [cells[end] for end in ends]
        # A flow network may have vertices called "source" and "target", or "start" and "end".
        others = {name for _, row in table.head if row != cells for name in row}
        is_data = (all if (names[0].lower(), names[1].lower()) in _PLAIN_ENDS else any)(n in others for n in names)
        if not is_data and not any(_recurs(table, row[0], position) for _, row in table.head[:position]):
            return position
    return None


def _recurs(table: Table, name: str, position: int) -> bool:
    """Whether a name stands in any row after this one."""
    if not name:
        return False
    if any(name in cells for _, cells in table.head[position + 1 :]):
        return True
    if len(name) > 200 or name not in (rest := table.after_head):
        return False
    literal, edge = re.escape(name), re.escape(table.delimiter) + r"""\s"'"""
    return bool(re.search(rf"{literal}(?![^{edge}])(?<![^{edge}]{literal})", rest))


def _is_title(table: Table, position: int) -> bool:
    cells = [cell for cell in table.head[position][1] if cell]
    later = [row for _, row in table.head[position + 1 :]]
    if all(len(row) < 2 for row in later):
        return False
    # The size of a graph whose vertices have other names.
    if len(cells) < 3 and all(map(is_whole, cells)) and not any(_numeric({name}) for row in later for name in row[:2]):
        return int(cells[0][:9]) == len({name for row in later for name in row[:2]}) and len(later) < HEAD - 1
    if len(cells) == 1:
        spaced_names = any(" " in name for row in later[1:] if len(row) > 1 for name in row[:2])
        set_apart = table.head[position + 1][0] > table.head[position][0] + 1
        reads_as_title = cells[0].endswith(":") or (" " in cells[0] and (set_apart or not spaced_names))
        return (reads_as_title or _evident_header(table, position + 1)) and not _recurs(table, cells[0], position)
    usual = Counter(map(len, later)).most_common(1)[0][0]
    wordy = len(cells) > max(usual, 2) and not _numeric({*cells[2:]}) and not cells[2].startswith("{")
    set_apart = table.head[position + 1][0] > table.head[position][0] + 1
    # As in `Week 3 exercise`, above rows with a length each.
    misplaced = len(cells) > 2 and not _numeric({cells[2]}) and _numeric({row[2] for row in later if row[2:]} or {""})
    wordy |= cells[0].isalpha() and len(cells[0]) > 2 and _numeric({cells[1]}) and (set_apart or misplaced)
    own = not any(_recurs(table, cell, position) for cell in cells[: 1 if set_apart else 4] if not cell.isdigit())
    return table.delimiter == SPACE and wordy and own


def _shape(name: str) -> str:
    """What names of one kind share: `s01` and `s2`, or `a` and `B`."""
    if number(name) is not None:
        return "number"
    if len(name) == 1:
        return "letter"
    return re.sub("[0-9]+", "0", name) if re.search("[0-9]", name) else "word"


def _evident_header(table: Table, position: int) -> bool:
    cells, later = table.head[position][1], [row for _, row in table.head[position + 1 :] if len(row) > 1]
    if len(cells) < 2 or not later:
        return False
    if not cells[0] and len(cells) > 2:
        return True
    if any(number(cell) is not None or _recurs(table, cell, position) for cell in cells[:2]):
        return False
    for column, cell in islice(enumerate(cells), 2, 100):
        below = {row[column] for row in later if column < len(row)} - {""}
        if cell and value_of(cell) is None and below and None not in map(value_of, below):
            return True
    if len(cells) > 2 and cells[0].lower() in (*LENGTH_NAMES, *_INDEX_WORDS):
        return True
    own = [_shape(cell) for cell in cells[:2]]
    shapes = [{_shape(row[column]) for row in later if row[column]} for column in (0, 1)]
    if all(len(below) == 1 and shape not in below for shape, below in zip(own, shapes, strict=True)):
        return "number" in shapes[0] | shapes[1] or "letter" not in own
    first, second = (_NUMBERED.fullmatch(cells[column][:50]) for column in _named_alike(cells) or (0, 1))
    if not (first and second and first[1] == second[1] != ""):
        return (cells[0].lower() in _STEMS and cells[1].lower() in _STEMS) or cells[1].lower().startswith("neighbo")
    return not any(name.startswith(first[1]) and _NUMBERED.fullmatch(name[:50]) for row in later for name in row[:3])


def _is_header(table: Table, position: int, ask: bool) -> bool:
    if _evident_header(table, position):
        return True
    line, cells = table.head[position]
    later = [row[:2] for _, row in table.head[position + 1 :] if len(row) > 1]
    if len(cells) < 2 or not later or any(number(c) is not None or _recurs(table, c, position) for c in cells[:2]):
        return False
    uses = Counter(name for row in later for name in row)
    if cells[:2] in (["u", "v"], ["i", "j"]):
        return len(later) > 2 and 4 * sum(uses[a] == uses[b] == 1 for a, b in later) < len(later)
    if (
        ask
        and all(_shape(cell) == "word" for cell in cells[:2])
        and not any(_numeric({cell}) or "{" in cell for cell in cells[2:])
    ):
        cause = f"{quoted(', '.join(cells))} could be a header or an edge: no other row uses these names."
        raise AmbiguousInput(f"Line {line}: {cause}", ("edge-list-with-header", "edge-list-without-header"), cause)
    return False
