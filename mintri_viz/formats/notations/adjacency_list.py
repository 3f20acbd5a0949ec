"""A vertex and then its neighbours: `a: b c`, `a -> b, c`, `a b c`, or Python's `{'a': ['b', 'c']}`."""

import re
from collections.abc import Iterator
from itertools import islice

from mintri_viz.core.errors import InputError
from mintri_viz.core.limits import MAX_VERTICES
from mintri_viz.formats.attributes import length_in_dict
from mintri_viz.formats.draft import Draft
from mintri_viz.formats.errors import at_offset, on_line, quoted
from mintri_viz.formats.notations.pairs import NAME
from mintri_viz.formats.numbers import NUMBER, number, whole
from mintri_viz.formats.source.rows import SPACE, bare, filled_lines, quoted_words, rows, words
from mintri_viz.formats.source.table import Table, head_lines, header_note, table_of, title_note, without_comments

KEYED = re.compile(r"""("[^"]*+"|'[^']*+'|[^:,;\t{]{1,200}?)\s*+(?::(?!//)|-+>|→|=>)(.*)""")
DICTIONARY = re.compile(rf"\s*+(?:\w++\s*+=\s*+)?(?:[\w.]++\()?\{{(?=\s*+{NAME}\s*+:)")
COUNTED = re.compile(r"\s*+(?:\S++ 0\n)*+\S++ [0-9]++\n\S++ \{")
"""networkx's multi-line list: a vertex and its degree, then a line for each neighbour."""
_ENTRY = re.compile(
    rf"[\s,]*+({NAME})\s*+:\s*+(?:set\(\)|\{{((?:[^{{}}]++|\{{[^{{}}]*+\}})*+)\}}|\[([^\[\]]*+)\]|\(([^()]*+)\))"
)
_NEIGHBOUR = re.compile(
    rf"\(\s*+({NAME})\s*+,\s*+({NUMBER})\s*+\)|({NAME})(?:\s*+:\s*+(\{{[^{{}}]*+\}}|[-+.0-9eE]++))?"
)
_NUMBERS = re.compile("[0-9]++(?:, [0-9]++)*+")
_QUOTED_WORDS = re.compile(r"'\w++'(?:, '\w++')*+")
_PLAIN_LINE = re.compile(r"(\w++): (?![Nn]one$)([\w ]++|\w++(?:, ?\w++)++)")
_PIECE = re.compile(r"(?:[^;]++|;(?![^:;]*+:))++")
_WEIGHTED = re.compile(rf"(.+?) ?\(({NUMBER})\)")
_VERTEX_WORDS = ("vertex", "node", "name", "person", "student")
_NONE = ("", "-", "–", "∅", "none", "None", "[]", "{}")

Entry = tuple[str, list[str], list[float | None] | None]
"""A vertex, its neighbours, and the lengths if there are any."""


def read_adjacency_list(text: str, draft: Draft) -> None:
    plain, notes = without_comments(text)
    draft.notes += notes
    if opening := DICTIONARY.match(plain):
        entries = _dictionary(plain, opening.end(), draft)
    elif COUNTED.match(plain):
        entries = _counted(plain, draft)
    elif (lines := head_lines(plain)) and 2 * sum(bool(KEYED.match(line)) for line in lines) >= len(lines):
        entries = _keyed(plain, draft)
    else:
        entries = _tabled(table_of(text), draft)
    draft.mirrored = True
    for entry in entries:
        draft.star(*entry)
    if not draft.positions:
        raise InputError("The file holds no graph: it lists no vertex.")


def _dictionary(text: str, offset: int, draft: Draft) -> Iterator[Entry]:
    while entry := _ENTRY.match(text, offset):
        yield bare(entry[1]), *_listed(entry[2] or entry[3] or entry[4] or "", draft)
        offset = entry.end()
    if (rest := text[offset:].lstrip(", \t\n")).rstrip() not in ("}", "})"):
        found_instead = quoted(rest) if rest else "the end of the file"
        raise at_offset(text, len(text) - len(rest), f"expected a vertex and its neighbours, found {found_instead}.")


def _listed(listing: str, draft: Draft) -> tuple[list[str], list[float | None] | None]:
    if _NUMBERS.fullmatch(listing):
        return listing.split(", "), None
    if _QUOTED_WORDS.fullmatch(listing):
        return listing[1:-1].split("', '"), None
    found = list(_NEIGHBOUR.finditer(listing))
    data = [each[2] or each[4] or "" for each in found]
    lengths = [length_in_dict(each, draft) if each.startswith("{") else number(each) for each in data]
    return [bare(each[1] or each[3]) for each in found], lengths


def _counted(text: str, draft: Draft) -> Iterator[Entry]:
    remaining = rows(text, SPACE)
    for line, (name, *rest) in remaining:
        degree = whole("".join(rest), line)
        near = [cells for _, cells in islice(remaining, min(degree, MAX_VERTICES))]
        if len(near) < degree:
            raise on_line(line, f"{quoted(name)} is not followed by its {degree:,} neighbours.")
        yield name, [cells[0] for cells in near], [length_in_dict(cells[-1], draft) for cells in near]


def has_header(table: Table) -> bool:
    """Whether the first row is like `vertex,neighbours` or `Name,Friends`."""
    if len(table.head) < 2 or table.head[0][1][0].lower() not in _VERTEX_WORDS:
        return False
    return not any(table.head[0][1][0] in cells for _, cells in table.head[1:])


def lists_in_cells(table: Table) -> bool:
    """Whether the second of two columns holds several of the first column's names in one cell."""
    body = [cells for _, cells in table.head[has_header(table) :]]
    names = {cells[0] for cells in body}
    if len(names) < len(body) or any(len(cells) > 2 for cells in body):
        return False
    lists = [listed for cells in body if cells[-1] not in names and len(listed := _split(cells[-1][:2000])) > 1]
    return 2 * sum(len(names.intersection(listed)) > 1 for listed in lists) > len(lists)


def _split(cell: str) -> list[str]:
    cell = cell.strip("[]{}")
    return [bare(name) for name in re.split("[,;|]" if re.search("[,;|]", cell) else " ", cell) if name.strip()]


def _tabled(table: Table, draft: Draft) -> Iterator[Entry]:
    after, in_cells = table.head[0][0] if has_header(table) else 0, lists_in_cells(table)
    draft.notes += [note for note in table.notes if note not in draft.notes]
    if after:
        draft.note(header_note(table.head[0]))
    leaders = {cells[0] for _, cells in table.head}
    for _, row in table.rows(after):
        if cells := [*filter(None, row)]:
            listed = in_cells and len(cells) == 2 and cells[1] not in leaders
            yield cells[0], _split(cells[1]) if listed else cells[1:], None


def _keyed(text: str, draft: Draft) -> Iterator[Entry]:
    lines = [match for line in head_lines(text) if (match := KEYED.match(line))]
    spaced_names = any(" " in match[1].strip() and match[2].strip() for match in lines)
    for line, content in filled_lines(text):
        if not spaced_names and (plain := _PLAIN_LINE.fullmatch(content)):
            yield plain[1], words(plain[2].replace(",", " "), line), None
            continue
        for piece in _PIECE.finditer(content):
            match = KEYED.match(piece[0].strip())
            title = " " in content and not draft.positions and not (match and (match[2].strip() or spaced_names))
            if title:
                draft.note(title_note((line, [content])))
            elif match:
                yield bare(match[1]), *_neighbours(match[2], line, spaced_names)
            elif len(cells := quoted_words(piece[0], line)) == 1:
                yield cells[0], [], None
            elif cells:
                raise on_line(line, f"expected a vertex, a colon and its neighbours, found {quoted(content)}.")


def _neighbours(listing: str, line: int, spaced_names: bool) -> tuple[list[str], list[float | None] | None]:
    listing = re.sub(r"(?<=[0-9])\.$", "", listing.strip().rstrip(",;"))
    if listing in _NONE:
        return [], None
    if listing[0] + listing[-1] in ("[]", "{}", "()"):
        listing = listing[1:-1]
    listing = listing.replace("->", ",").replace("→", ",").replace(";", ",")
    if "," in listing or spaced_names:
        near = [cell for _, cells in rows(listing, ",", first_line=line) for cell in cells if cell]
    else:
        near = quoted_words(listing.replace(" (", "("), line)
    if "(" not in listing:
        return near, None
    weighted = [_WEIGHTED.fullmatch(name) for name in near]
    names = [match[1] if match else name for match, name in zip(weighted, near, strict=True)]
    return names, [number(match[2]) if match else None for match in weighted]
