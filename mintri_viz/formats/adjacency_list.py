"""A vertex and then its neighbours: `a: b c`, `a -> b, c`, `a b c`, or Python's `{'a': ['b', 'c']}`."""

import re
from collections.abc import Iterator

import numpy as np

from mintri_viz.core.errors import InputError
from mintri_viz.formats.attributes import length_in_dict
from mintri_viz.formats.draft import Draft
from mintri_viz.formats.errors import at_offset, on_line, quoted
from mintri_viz.formats.numbers import NUMBER, number
from mintri_viz.formats.pairs import NAME
from mintri_viz.formats.rows import bare, filled_lines, quoted_words, rows
from mintri_viz.formats.table import head_lines, table_of, title_note, without_comments

KEYED = re.compile(r"""("[^"]*+"|'[^']*+'|[^:,;\t{]{1,200}?)\s*+(?::(?!//)|-+>|→|=>)(.*)""")
DICTIONARY = re.compile(rf"\s*+(?:\w++\s*+=\s*+)?\{{(?=\s*+{NAME}\s*+:)")
_ENTRY = re.compile(
    rf"[\s,]*+({NAME})\s*+:\s*+(?:set\(\)|\{{((?:[^{{}}]++|\{{[^{{}}]*+\}})*+)\}}|\[([^\[\]]*+)\]|\(([^()]*+)\))"
)
_NEIGHBOUR = re.compile(
    rf"\(\s*+({NAME})\s*+,\s*+({NUMBER})\s*+\)|({NAME})(?:\s*+:\s*+(\{{[^{{}}]*+\}}|[-+.0-9eE]++))?"
)
_WEIGHTED = re.compile(rf"(.+?) ?\(({NUMBER})\)")
_NONE = ("", "-", "–", "∅", "none", "None", "[]", "{}")

Entry = tuple[str, list[str], list[float | None] | None]
"""A vertex, its neighbours, and the lengths if there are any."""


def read_adjacency_list(text: str, draft: Draft) -> None:
    plain, notes = without_comments(text)
    draft.notes += notes
    if opening := DICTIONARY.match(plain):
        entries = _dictionary(plain, opening.end())
    elif (lines := head_lines(plain)) and 2 * sum(bool(KEYED.match(line)) for line in lines) >= len(lines):
        entries = _keyed(plain, draft)
    else:
        filled = ([*filter(None, cells)] for _, cells in table_of(text).rows())
        entries = ((cells[0], cells[1:], None) for cells in filled if cells)
    draft.mirrored = True
    for name, near, lengths in entries:
        vertex = draft.vertex(name)
        if near:
            draft.edges(
                np.full(len(near), vertex), draft.vertices(near), np.array(lengths, np.float64) if lengths else None
            )
    if not draft.positions:
        raise InputError("The file holds no graph: it lists no vertex.")


def _dictionary(text: str, offset: int) -> Iterator[Entry]:
    while entry := _ENTRY.match(text, offset):
        found = list(_NEIGHBOUR.finditer(entry[2] or entry[3] or entry[4] or ""))
        data = [each[2] or each[4] or "" for each in found]
        lengths = [length_in_dict(each) if each.startswith("{") else number(each) for each in data]
        yield bare(entry[1]), [bare(each[1] or each[3]) for each in found], lengths
        offset = entry.end()
    if (rest := text[offset:].lstrip(", \t\n")).rstrip() != "}":
        found_instead = quoted(rest) if rest else "the end of the file"
        raise at_offset(text, len(text) - len(rest), f"expected a vertex and its neighbours, found {found_instead}.")


def _keyed(text: str, draft: Draft) -> Iterator[Entry]:
    lines = [match for line in head_lines(text) if (match := KEYED.match(line))]
    spaced_names = any(" " in match[1].strip() and match[2].strip() for match in lines)
    for line, content in filled_lines(text):
        for piece in re.finditer(r"(?:[^;]++|;(?![^:;]*+:))++", content):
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
    listing = listing.strip().rstrip(",;")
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
