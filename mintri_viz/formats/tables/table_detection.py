"""Tell apart the formats that are nothing but rows of names or numbers."""

from itertools import islice

from mintri_viz.core.limits import MAX_VERTICES
from mintri_viz.formats.attributes import LENGTH_NAMES
from mintri_viz.formats.errors import AmbiguousInput, on_line, quoted
from mintri_viz.formats.notations.adjacency_list import has_header, lists_in_cells
from mintri_viz.formats.numbers import is_whole, number, wholes
from mintri_viz.formats.source.rows import SPACE, filled_lines
from mintri_viz.formats.source.table import HEAD, Table, table_of, trimmed
from mintri_viz.formats.standard import metis
from mintri_viz.formats.tables.headers import named_ends
from mintri_viz.formats.tables.matrix import Frame, bracketed_matrix, frame_of, matrix_table

_BINARY = {"0", "1", "", "0.0", "1.0"}
_ENOUGH_CELLS = 600_000


def table_format(text: str, suffix: str) -> str:
    table = matrix_table(text)
    if not table.head:
        return "edge-list"
    header = metis.header_of(text) if table.delimiter == SPACE else None
    if header and _is_metis(text, header, table, suffix):
        return "metis"
    if (frame := frame_of(table)) and _is_matrix(table, frame):
        return "matrix"
    _refuse_code(table_of(text) if bracketed_matrix(text) else table)
    if lists_in_cells(table):
        return "adjacency-list"
    _ask_about_bits(table)
    if table.head[0][1][0].lower() in ("", *LENGTH_NAMES) or any(named_ends(cells) for _, cells in table.head[:10]):
        return "edge-list"
    if _has_counts(table):
        return "counted-edge-list"
    if _is_adjacency_list(table):
        return "adjacency-list"
    widths = {len(cells) for _, cells in table.head[1:]}
    if header and (len(widths) > 3 or (len(widths) > 1 and max(widths) > 4)) and _is_whole(table):
        return "metis"
    return "edge-list"


def _refuse_code(table: Table) -> None:
    """A name with half of a pair of brackets is a piece of some notation that was not recognised."""
    if '"' in table.text[:10_000]:
        return
    for line, cell in ((line, cell) for line, cells in table.head[:2] for cell in cells[:2]):
        if sum(map(cell.count, "([{")) != sum(map(cell.count, ")]}")):
            raise on_line(
                line,
                f"{quoted(cell)} has a bracket without its partner, and the text fits no format. "
                "Write edges as a-b, b-c or as (a, b), (b, c), or choose the format.",
            )


def _ask_about_bits(table: Table) -> None:
    body = [cells for _, cells in table.head[2:]]
    if len(body) > 1 and all(len(cells) > 3 and sum(cell not in _BINARY for cell in cells) <= 1 for cells in body):
        raise AmbiguousInput(
            "These rows of 0 and 1 look like a matrix, but the names round it do not fit. "
            "Put them in the first row and column, or choose the format.",
            ("matrix", "edge-list"),
        )


def _is_whole(table: Table) -> bool:
    return all(is_whole(cell) for _, cells in table.head for cell in cells)


def _is_metis(text: str, header: metis.Header, table: Table, suffix: str) -> bool:
    lines = text.count("\n") + 1 - header.line
    if header.vertices > MAX_VERTICES:
        fits = 0 <= lines - header.vertices <= 1 or suffix in (".graph", ".metis")
        return fits and len({len(cells) for _, cells in table.head}) > 1
    if len(table.head) == 1:
        return not header.edges and lines > header.vertices > 1
    edges = metis.symmetric_edges(text, header) if header.vertices > 1 else None
    ragged = len({len(cells) for _, cells in table.head}) > 1
    return edges is not None and (edges == header.edges or (edges > 1 and (ragged or suffix == ".graph")))


def _count_rows(table: Table, after: int, most: int) -> int:
    return sum(1 for _ in islice(table.rows(after), most + 1))


def _is_matrix(table: Table, frame: Frame) -> bool:
    body = [cells for line, cells in table.head if line > frame.after]
    values = [cell for cells in body for cell in cells[frame.named_rows :][:HEAD]]
    marks = all(cell in _BINARY or number(cell) is None for cell in values)
    width = max(map(len, body), default=0) - frame.named_rows
    if frame.columns is None:
        if frame.named_rows:
            return (
                width > 1 and len(body) > 1 and (marks or width > 2) and _count_rows(table, frame.after, width) == width
            )
        return is_bare_matrix(table, "edge-list", frame.after)
    if frame.named_rows and {cells[0] for cells in body} <= {*frame.columns} and len(body) > 1:
        return True
    if named_ends(frame.columns) or named_ends(next(cells for line, cells in table.head if line == frame.after)):
        return False
    if frame.named_rows:
        cornerless = any(line == frame.after and not cells[0] for line, cells in table.head)
        return len(body) > 1 and len(frame.columns) > 1 and (marks or (cornerless and len(frame.columns) > 3))
    square = _count_rows(table, frame.after, width) == width
    return square and (marks or (width > 2 and all(number(cells[i]) == 0 for i, cells in enumerate(body) if cells[i:])))


def is_bare_matrix(table: Table, otherwise: str, after: int = 0) -> bool:
    """Whether rows of numbers, with no names round them, are a matrix."""
    body = [cells for line, cells in table.head if line > after]
    width = max(map(len, body), default=0)
    if width < 3 or len(body) < 2:
        return False
    if all(cell in _BINARY for cells in body for cell in cells[:HEAD]):
        return len(body) > 2 or width > 3
    if (table.delimiter == SPACE and len({*map(len, body)}) > 1) or _count_rows(table, after, width) != width:
        return False
    corner = [[number(cell) or 0 for cell in [*cells, *[""] * len(body)][: len(body)]] for cells in body]
    symmetric = corner == [list(column) for column in zip(*corner, strict=True)]
    hollow = not any(row[i] for i, row in enumerate(corner))
    if (symmetric and hollow) or (width > 3 and (symmetric or hollow)):
        return True
    if hollow or (width > 3 and any(0 in row for row in corner) and len({row[0] for row in corner}) < len(corner)):
        raise AmbiguousInput(
            f"These {width:,} rows of {width:,} numbers could be a matrix or a list of edges. Choose the format.",
            ("matrix", otherwise),
        )
    return False


def _has_counts(table: Table) -> bool:
    """Whether the top gives `n`, `n m` or `n n m`, and the rest bears it out."""
    head = table.head
    used = 2 if len(head) > 2 and len(head[0][1]) == len(head[1][1]) == 1 else 1
    top = [cell for _, cells in head[:used] for cell in cells]
    line, body = head[used - 1][0], [cells for _, cells in head[used:]]
    if not body or len(top) > 3 or (len(top) == 3 and top[0] != top[1]):
        return False
    if not all(is_whole(cell) and len(cell) < 18 for cell in top):
        return False
    size, edges = int(top[0]), int(top[-1])
    if not all(
        len(cells) in (2, 3) and all(is_whole(c) and len(c) < 18 and int(c) <= size for c in cells[:2])
        for cells in body
    ):
        return False
    if len(top) > 1 and not (
        edges <= table.text.count("\n") and sum(1 for _ in filled_lines(table.text)) - used == edges
    ):
        return False
    if (highest := _highest(table, line)) is None or highest > size:
        return False
    if len(top) == 1:
        return highest >= size - 1
    if used == 2 or edges >= size or len(top) != len(body[0]):
        return True
    if size > 2 * highest or edges < 2:
        return False
    raise AmbiguousInput(
        f"Line {line}, {quoted(' '.join(top))}, could be an edge, or the numbers of vertices and edges, "
        "which it matches. Choose the format.",
        ("counted-edge-list", "edge-list-without-header"),
    )


def _highest(table: Table, after: int) -> int | None:
    highest = 0
    for block in table.columns(after):
        ends = [*block[0], *block[1]]
        if "" in ends or not is_whole("".join(ends)) or max(map(len, ends)) > 17:
            return None
        highest = max(highest, int(wholes(ends, [*block.lines] * 2).max()))
    return highest


def _is_adjacency_list(table: Table) -> bool:
    """Each vertex leads one row at most, and the cells after the second are vertices too."""
    near: dict[str, list[str]] = {}
    size = 0
    for _, cells in table.rows(table.head[0][0] if has_header(table) else 0):
        if cells[0] in near or len(near) > MAX_VERTICES:
            return False
        near[cells[0]] = trimmed(cells)[1:]
        size += len(cells)
        if size > _ENOUGH_CELLS:
            break
    later = {cell for cells in near.values() for cell in cells[1:]} - {""}
    known = {*near, *(cells[0] for cells in near.values() if cells)}
    widths = {len(cells) for cells in near.values()}
    if not later or any(cell.startswith("{") for cell in later):
        return False
    if all(map(is_whole, known)):
        return all(map(is_whole, later)) and _lists_numbers(near, later, widths)
    if any(number(cell) is not None for cell in later - known):
        return False
    if 2 * len(later & known) >= len(later):
        # In `Ann knows Bob` the second cell is no vertex.
        return widths != {2} or bool({cells[0] for cells in near.values()} & {*near, *later})
    if len({len(cells) for cells in [*near.values()][1:]} - {0}) > 1:
        raise _rows_differ()
    return False


def _lists_numbers(near: dict[str, list[str]], later: set[str], widths: set[int]) -> bool:
    if len(widths - {0}) > 1 and max(widths) > 3:
        return True
    if any(len({name, *cells}) <= len(cells) for name, cells in near.items()):
        return False
    closed = later <= near.keys() and all(cells[0] in near for cells in near.values() if cells)
    if len(widths) > 1:
        if not closed and len(widths - {0}) > 1:
            raise _rows_differ()
        return closed
    arcs = {(name, other) for name, cells in near.items() for other in cells}
    return closed and all((other, name) in arcs for name, other in arcs) and (max(widths) > 2 or _ask_about_triples())


def _ask_about_triples() -> bool:
    raise AmbiguousInput(
        "Each row could be a vertex and its two neighbours, or an edge and its length. Choose the format.",
        ("adjacency-list", "edge-list"),
    )


def _rows_differ() -> AmbiguousInput:
    return AmbiguousInput(
        "The rows differ in length. Each could be a vertex and its neighbours, or an edge with more data. "
        "Choose the format; a name with a space in it needs quotes.",
        ("adjacency-list", "edge-list"),
    )
