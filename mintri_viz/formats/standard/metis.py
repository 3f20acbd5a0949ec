"""METIS: a header `n m [fmt [ncon]]`, then line i lists the neighbours of vertex i."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from mintri_viz.core.errors import InputError, LimitError
from mintri_viz.core.limits import MAX_VERTICES
from mintri_viz.formats import limits
from mintri_viz.formats.draft import Draft
from mintri_viz.formats.errors import on_line
from mintri_viz.formats.numbered import NumberedEdges
from mintri_viz.formats.numbers import Integers, Reals, numbers, wholes
from mintri_viz.formats.source.rows import after_line, blocks, filled_lines, words

_HEADER = re.compile(r"([0-9]{1,18})\s+([0-9]{1,18})(?:\s+([01]{1,3})(?:\s+([0-9]{1,3}))?)?")


@dataclass(frozen=True)
class Header:
    line: int
    vertices: int
    edges: int
    vertex_values: int
    weighted: bool


def header_of(text: str) -> Header | None:
    line, content = next((each for each in filled_lines(text) if not each[1].startswith(("%", "#"))), (0, ""))
    if not (match := _HEADER.fullmatch(content)):
        return None
    sizes, weights, weighted = (digit == "1" for digit in (match[3] or "").zfill(3))
    return Header(line, int(match[1]), int(match[2]), sizes + weights * int(match[4] or 1), weighted)


def read_metis(text: str, draft: Draft) -> None:
    if not (header := header_of(text)):
        raise InputError("A METIS file starts with its numbers of vertices and edges.")
    edges = NumberedEdges(header.vertices, draft)
    limits.require_edges(header.edges)
    parts = list(_arcs(text, header))
    shift = int(any(not targets.all() for _, targets, _, _ in parts))
    for sources, targets, lengths, lines in parts:
        edges.add_numbers(sources - shift, targets, lengths, lines)
    draft.mirrored = True
    edges.finish()
    if header.vertex_values:
        draft.note("Skipped the weights of the vertices.")
    draft.compare_counts(edges=header.edges)


def symmetric_edges(text: str, header: Header) -> int | None:
    """The number of edges, if the text is METIS in which each stands at both its ends, as is no accident."""
    try:
        parts = list(_arcs(text, header))
    except LimitError:
        raise
    except InputError:
        return None
    sources, targets = (np.concatenate([np.zeros(0, np.int64), *(part[end] for part in parts)]) for end in (0, 1))
    if targets.max(initial=0) > MAX_VERTICES:
        return None
    targets += not targets.all()
    forward, backward = np.sort(sources * 2 * MAX_VERTICES + targets), np.sort(targets * 2 * MAX_VERTICES + sources)
    return int(np.count_nonzero(sources < targets)) if np.array_equal(forward, backward) else None


def _arcs(text: str, header: Header) -> Iterator[tuple[Integers, Integers, Reals | None, list[int]]]:
    """Sources, targets, weights and line numbers. A blank line is a vertex with no neighbour."""
    vertex = highest = listed = 0
    for start, block in blocks(after_line(text, header.line).rstrip(), header.line + 1):
        cells: list[str] = []
        sources: list[int] = []
        lines: list[int] = []
        for line, content in enumerate(block.split("\n"), start):
            if not content.lstrip().startswith(("%", "#")):
                vertex += 1
                near = _neighbour_cells(content, line, vertex, header)
                cells += near
                sources += [vertex] * (len(near) >> header.weighted)
                lines += [line] * (len(near) >> header.weighted)
        targets = wholes(cells[:: 1 + header.weighted], lines)
        highest, listed = max(highest, targets.max(initial=0)), listed + len(targets)
        limits.require_listed_edges(listed)
        yield np.array(sources, np.int64), targets, numbers(cells[1::2]) if header.weighted else None, lines
    # Editors trim blank last lines, so only a missing line that something refers to shows damage.
    if vertex < min(highest, header.vertices):
        raise InputError(f"The METIS file is cut short: it has lines for {vertex:,} of {header.vertices:,} vertices.")


def _neighbour_cells(content: str, line: int, vertex: int, header: Header) -> list[str]:
    if vertex > min(header.vertices, MAX_VERTICES):
        raise on_line(line, f"there are more lines than the header's {header.vertices:,} vertices.")
    near = words(content, line)[header.vertex_values :]
    if header.weighted and len(near) % 2:
        raise on_line(line, "a neighbour has no weight, although the header promises weights.")
    return near
