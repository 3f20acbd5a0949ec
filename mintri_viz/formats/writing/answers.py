"""Orders, tree decompositions and tables as text."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Collection, Hashable, Iterable, Sequence
from numbers import Number

from mintri_viz.core.errors import InputError
from mintri_viz.core.indexed_graph import IndexedGraph, UserGraph
from mintri_viz.formats.writing.outline import Outline, one_line

_MONTH = "jan|feb|mar|march|apr|april|may|jun|june|jul|july|aug|sep|sept|oct|nov|dec"
# What a spreadsheet would run as a formula, or turn into another number, a date or a truth value.
_NOT_KEPT = re.compile(
    rf"\s*[=+\-@＝＋－＠'].*|[\t\r\n].*|(?![1-9][0-9]{{0,10}}$|0$)[0-9.,]+(e[-+]?[0-9]+|%)?|[0-9]+([-/:][0-9]+)+"
    rf"|({_MONTH})[- ]?[0-9]+|[0-9]+[- ]?({_MONTH})|true|false",
    re.IGNORECASE | re.DOTALL,
)


def write_order(graph: UserGraph, order: Iterable[Hashable]) -> str:
    """One vertex a line, by the name that is shown for it."""
    indexed = IndexedGraph(graph)
    return "".join(one_line(indexed.names[vertex]) + "\n" for vertex in indexed.find_all(order, "The order"))


def write_decomposition(
    graph: UserGraph, bags: Sequence[Collection[Hashable]], tree_edges: Iterable[tuple[int, int]]
) -> str:
    """PACE's .td format. Vertices have the numbers that `write_graph(graph, "pace")` gives them."""
    outline = Outline(graph)
    lines = [f"s td {len(bags)} {max(map(len, bags), default=0)} {len(outline.ids)}", *outline.name_comments("c")]
    for position, bag in enumerate(bags, 1):
        members = sorted(outline.numbers[vertex] for vertex in outline.indexed.find_all(bag, f"Bag {position}"))
        lines.append(" ".join(map(str, ["b", position, *members])))
    for i, j in tree_edges:
        if not (0 <= i < len(bags) and 0 <= j < len(bags)):
            raise InputError(f"The tree edge ({i}, {j}) ends at no bag: there are {len(bags):,}, counted from 0.")
        lines.append(f"{i + 1} {j + 1}")
    return "\n".join(lines) + "\n"


def write_table(header: Sequence[str], rows: Iterable[Iterable[object]]) -> str:
    """CSV. Text that a spreadsheet would run or rewrite gets an apostrophe in front; numbers stay numbers.

    Save it as `utf-8-sig` for Excel, which otherwise misreads accents.
    """
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
    for row in (header, *rows):
        writer.writerow(map(_cell, row))
    return text.getvalue()


def _cell(value: object) -> object:
    if value is None or isinstance(value, Number):
        return value
    return "'" + text if _NOT_KEPT.fullmatch(text := str(value)) else text
