"""PACE and DIMACS: a `p` line with the counts, then one edge a line."""

import re
from collections.abc import Iterator

from mintri_viz.core.errors import InputError
from mintri_viz.formats import limits
from mintri_viz.formats.draft import Draft
from mintri_viz.formats.errors import on_line, quoted
from mintri_viz.formats.numbered import NumberedEdges, read_name_comments
from mintri_viz.formats.numbers import is_whole, numbers, whole
from mintri_viz.formats.source.rows import SPACE, Columns, columns, words

HEADER = re.compile(r"^[ \t]*+p[ \t]++([a-z][\w-]*+)((?:[ \t]++[0-9]++){2,4})[ \t]*+$", re.IGNORECASE | re.MULTILINE)
_COMMENTS = "cC#%"
_EDGE_LINES = frozenset("eEaA")
# Vertex weights, colours, dimensions and parameters of the generator.
_OTHER_LINES = frozenset("nvdxfNVDXF")
_NAMED_EDGE = re.compile(r"\n[ \t]*+e[ \t]++(?:[0-9]++[ \t]++)?+[0-9]*+[^\W0-9]")


def read_dimacs(text: str, draft: Draft) -> None:
    header = HEADER.search(text)
    if not header:
        _read_without_header(text, draft)
        return
    line = text.count("\n", 0, header.start()) + 1
    problem, counts = header[1].lower(), [whole(cell, line) for cell in words(header[2], line)]
    if problem in ("cnf", "wcnf", "hs", "htd"):
        raise on_line(line, f"“p {problem}” starts a formula or a hypergraph, not a graph.")
    size, promised = (counts[0] + counts[1], counts[2]) if problem == "ocr" and len(counts) > 2 else counts[:2]
    limits.require_vertices(size)
    limits.require_listed_edges(promised)
    found = _edge_columns(text[: header.start()] + text[header.end() :], draft)
    if _NAMED_EDGE.search(text):
        _read_named(found, text, draft)
    else:
        edges = NumberedEdges(size, draft)
        for block in found:
            edges.add(block)
        edges.finish()
        read_name_comments(text, draft)
    draft.compare_counts(size, promised)


def _read_without_header(text: str, draft: Draft) -> None:
    if not re.search(r"(?m)^e ", text):
        raise InputError("The file has no header such as “p tw 5 4” or “p edge 5 4”.")
    draft.note("The file has no header such as “p edge 5 4”, so its vertices are those that its edges name.")
    _read_named(_edge_columns(re.sub("(?m)^p .*", "", text), draft), text, draft)


def _edge_columns(text: str, draft: Draft) -> Iterator[Columns]:
    """The lines that give edges, without their leading letter."""
    for block in columns(text, SPACE, _COMMENTS):
        if is_whole("".join(block[0])):
            yield block
            continue
        kinds = set(block[0])
        if strays := kinds - _EDGE_LINES - _OTHER_LINES:
            stray = next((k for k in block[0] if k in strays and not is_whole(k)), None)
            if stray is not None:
                line = block.lines[block[0].index(stray)]
                raise on_line(line, f"expected an edge, found a line that starts with {quoted(stray)}.")
            yield _only(block, strays, 0)
        if kinds & _OTHER_LINES:
            draft.note("Skipped the lines that give weights or other data for vertices.")
        draft.directed |= bool(kinds & {"a", "A"})
        yield Columns(block.lines, block.cells[1:]) if kinds <= _EDGE_LINES else _only(block, _EDGE_LINES, 1)


def _only(block: Columns, kinds: set[str] | frozenset[str], first_column: int) -> Columns:
    kept = block.only([kind in kinds for kind in block[0]])
    return Columns(kept.lines, kept.cells[first_column:])


def _read_named(found: Iterator[Columns], text: str, draft: Draft) -> None:
    """TreewidthLIB writes names where the format asks for numbers."""
    for block in found:
        if "" in block[1]:
            raise on_line(block.lines[block[1].index("")], "an edge needs two ends.")
        ends = draft.vertices(name for pair in zip(block[0], block[1], strict=True) for name in pair)
        draft.edges(ends[::2], ends[1::2], numbers(block[2]), block.lines)
    draft.vertices(match[1] for match in re.finditer(r"\n[ \t]*+n[ \t]++(\S++)", text))
