"""A row for each vertex, which its neighbours follow: `a b c`, `Ann,"Bob, Cy"`, or networkx's multi-line list."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice, pairwise, takewhile

from mintri_viz.core.limits import MAX_VERTICES
from mintri_viz.formats.attributes import length_in_dict
from mintri_viz.formats.draft import Draft
from mintri_viz.formats.errors import Misfit, on_line, quoted
from mintri_viz.formats.names import check_names, check_punctuation
from mintri_viz.formats.neighbours import Entry, add_neighbours
from mintri_viz.formats.numbers import is_whole, number, whole
from mintri_viz.formats.source.rows import SPACE, bare, rows
from mintri_viz.formats.source.table import Table, header_note, title_note
from mintri_viz.formats.source.text import Text
from mintri_viz.formats.tables.headers import named_ends

MULTILINE = re.compile(r"\s*+(?:\S++ 0\n)*+\S++ [0-9]++\n\S++ \{")
"""A vertex and its degree, then a line for each neighbour."""

_VERTEX = re.compile(r"(?i)vertex|node|name|person|student")
_NEIGHBOURS = re.compile(
    r"(?i)(?:neighbou?r(?:s|(?= ?[0-9]))|adjacent|adjacency|adjacencies|friend(?:s|(?= ?[0-9]))"
    r"|connections|borders|connected to)\b"
)
_NONE = ("", "-", "–", "—", "∅")


def read_multiline(text: Text, draft: Draft) -> None:
    def entries() -> Iterator[Entry]:
        remaining = rows(text.plain, SPACE)
        for line, (name, *rest) in remaining:
            degree = whole("".join(rest), line)
            near = [cells for _, cells in islice(remaining, min(degree, MAX_VERTICES))]
            if len(near) < degree:
                raise on_line(line, f"{quoted(name)} is not followed by its {degree:,} neighbours.")
            yield Entry(name, [cells[0] for cells in near], [length_in_dict(c[-1], draft) for c in near], line)

    draft.confirmed = True
    add_neighbours(entries(), draft)


def read_adjacency_rows(text: Text, draft: Draft) -> None:
    table = text.table
    if not table.head:
        raise Misfit("The file holds no graph: it lists no vertex.")
    draft.rule_out(len(table.head) == 1 or any(named_ends(cells) or not cells[0] for _, cells in table.head[:10]))
    # A list of typed edges that is wrapped has a comma at the end of each line.
    draft.rule_out(all("-" in cell for _, cells in table.head for cell in cells) and ",\n" in text.plain[:5000])
    top = _header(table) or _titles(table)
    in_cells = _lists_in_cells([cells for _, cells in table.head[top:]])
    draft.rule_out(not in_cells and all(len(cells) < 3 for _, cells in table.head[top:]) and not table.after_head)
    check_punctuation([cells[0] for _, cells in table.head[top:]], text, draft)
    draft.notes += [*table.notes, *((header_note if row[1][1:] else title_note)(row) for row in table.head[:top])]
    headings = [*filter(None, table.head[top - 1][1][1:])] if top else []
    headed = bool(headings) and all(map(_NEIGHBOURS.match, headings))
    near: dict[str, list[str]] = {}
    draft.mirrored, leaders = True, {cells[0] for _, cells in table.head}
    for line, row in table.rows(table.head[top - 1][0] if top else 0):
        name, *listed = [cell for cell in row if cell not in _NONE] or row
        draft.rule_out(name in near and not headed)
        near[name] = _split(listed[0]) if in_cells and len(listed) == 1 and listed[0] not in leaders else listed
        draft.star(name, near[name], None, line)
    check_names(text, draft)
    if in_cells or headed:
        draft.confirmed = True
    elif not draft.insisted:
        draft.rule_out(headings[1:] and not draft.is_symmetric())
        _judge(near, table, draft)
        _doubt_first_row(near, table, draft)


def _doubt_first_row(near: dict[str, list[str]], table: Table, draft: Draft) -> None:
    (name, listed), uses = next(iter(near.items())), draft.uses()
    apart = len(near) > 2 and uses[name] == len(listed) > 0 and all(uses[each] == 1 for each in listed)
    if apart and len(name) > 1 and number(name) is None and near.keys().isdisjoint(listed):
        draft.confirmed = False
        draft.doubt(on_line(table.head[0][0], f"{quoted(name)} could start a header: no other row uses these names."))


def _titles(table: Table) -> int:
    """How many of the first rows are one phrase that stands nowhere else."""
    phrases = [cells[0] for _, cells in takewhile(lambda row: len(row[1]) == 1 and " " in row[1][0], table.head[:3])]
    apart = len(table.head) > len(phrases) > 0 and table.text.count(phrases[0]) == 1
    return len(phrases) if apart and not any(" " in cells[0] for _, cells in table.head[len(phrases) :]) else 0


def _header(table: Table) -> int:
    """How many rows stand above the lists, down to a header. They name no vertex of the rest."""
    for top in range(1, min(4, len(table.head) - 1)):
        first, *others = table.head[top - 1][1]
        body = [[*filter(None, cells)] for _, cells in table.head[top:]]
        if any(first in cells for cells in body) or number(first) is not None:
            break
        leaders, listed = {cells[0] for cells in body}, {cell for cells in body for cell in cells[1:]}
        closed = len(first) > 1 and listed == leaders and leaders.isdisjoint(others) and (others or " " in first)
        if _VERTEX.fullmatch(first) or any(map(_NEIGHBOURS.match, others[:1])) or closed:
            return top
    return 0


def _lists_in_cells(body: list[list[str]]) -> bool:
    """Whether the second of two columns holds several of the first column's names in one cell."""
    names = {cells[0] for cells in body}
    if len(names) < len(body) or any(len(cells) > 2 for cells in body):
        return False
    lists = [listed for cells in body if cells[-1] not in names and len(listed := _split(cells[-1][:2000])) > 1]
    return 2 * sum(len(names.intersection(listed)) > 1 for listed in lists) > len(lists)


def _split(cell: str) -> list[str]:
    cell = cell.strip("[]{}")
    return [bare(name) for name in re.split("[,;|]" if re.search("[,;|]", cell) else " ", cell) if name.strip()]


def _has_spaced_name(near: dict[str, list[str]]) -> bool:
    """Whether two words only ever stand together, as `New York` does, in rows short enough to be edges."""
    rows = [[name, *cells] for name, cells in near.items()]
    if max(map(len, rows)) > 4 or {cell for row in rows for cell in row} <= near.keys():
        return False
    uses = Counter(cell for row in rows for cell in row)
    together = Counter(pair for row in rows if len(row) > 2 for pair in pairwise(row))
    return any(uses[a] == uses[b] == times and len(a) > 1 and (a + b).isalpha() for (a, b), times in together.items())


def _judge(near: dict[str, list[str]], table: Table, draft: Draft) -> None:
    """The cells after the second must be vertices, and not the lengths or kinds of edges."""
    later = {cell for cells in near.values() for cell in cells[1:]}
    seconds = {cells[0] for cells in near.values() if cells}
    known, widths = near.keys() | seconds, {len(cells) for cells in near.values()}
    ragged = len(widths - {0}) > 1
    draft.rule_out(not later)
    if all(map(is_whole, known)):
        draft.rule_out(not all(map(is_whole, later)))
        if ragged and max(widths) > 3:
            draft.confirmed = True
            return
        closed, mirrored = later | seconds <= near.keys(), draft.is_symmetric()
        draft.rule_out(any(len({name, *cells}) <= len(cells) for name, cells in near.items()))
        draft.rule_out(not (len(widths) > 1 and closed) and not (ragged or mirrored or (closed and max(widths) > 2)))
        draft.confirmed = (closed and len(widths) > 1) or (mirrored and max(widths) > 2)
        return
    vertices = 2 * len(later & known) >= len(later)
    draft.rule_out(not (vertices or ragged) or any(number(cell) is not None for cell in later - known))
    # In `Ann knows Bob` the second cell is no vertex.
    draft.rule_out(min(widths) > 1 and seconds.isdisjoint({*near, *later}) and (not ragged or len(seconds) == 1))
    spaced = table.delimiter == SPACE
    draft.confirmed = (
        vertices and not near.keys().isdisjoint(later | seconds) and not (spaced and _has_spaced_name(near))
    )
    if not draft.confirmed and (spaced or not ragged):
        line = next((line for line, cells in table.head if len(cells) > 2), 1)
        draft.doubt(on_line(line, "this row has more than two names. If one has a space in it, put it in quotes."))
