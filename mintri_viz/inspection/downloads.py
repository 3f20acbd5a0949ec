"""The files that can be saved from a report. Reports here are over the vertices 0..n-1."""

from collections.abc import Mapping
from dataclasses import dataclass

from mintri_viz.core import limits
from mintri_viz.core.answer import Answer
from mintri_viz.core.errors import InputError, LimitError
from mintri_viz.core.indexed_graph import IndexedGraph, UserGraph
from mintri_viz.engine.solving import solved
from mintri_viz.formats import WRITERS, write_decomposition, write_order, write_shown_graph, write_table
from mintri_viz.inspection.methods import fill_of
from mintri_viz.inspection.report import Outcome, Report
from mintri_viz.inspection.text import atom_table, method_table


@dataclass(frozen=True)
class Download:
    title: str
    suffix: str = ""
    """Without one, it is a graph, and any of the `WRITERS` will do."""
    by_method: bool = False


DOWNLOADS: Mapping[str, Download] = {
    "graph": Download("The graph"),
    "filled": Download("The filled graph", by_method=True),
    "order": Download("The elimination order", ".txt", by_method=True),
    "decomposition": Download("The tree decomposition (PACE .td)", ".td", by_method=True),
    "methods": Download("The table of methods (CSV)", ".csv"),
    "atoms": Download("The table of atoms (CSV)", ".csv"),
}


def suffix_of(name: str, format: str) -> str:
    return DOWNLOADS[name].suffix or WRITERS[format].suffix


def download(
    name: str, graph: UserGraph, report: Report, outcome: Outcome | None, format: str = "", answer: Answer | None = None
) -> bytes:
    indexed = IndexedGraph(graph)
    if name == "graph":
        return write_shown_graph(graph, format).encode()
    if name == "methods":
        return write_table(*method_table(report)).encode("utf-8-sig")
    if name == "atoms":
        if report.atoms is None:
            raise InputError("The atoms of this graph have not been found.")
        return write_table(*atom_table(report.atoms, indexed.names)).encode("utf-8-sig")
    if outcome is None:
        raise InputError("No method has finished on this graph.")
    if name == "order":
        return write_order(graph, outcome.relabelled(indexed.vertices).elimination_order).encode()
    if (edges := report.edges + outcome.fill) > limits.MAX_EDGES:
        raise LimitError(
            f"This filled graph has {edges:,} edges, and the limit for a file is {limits.MAX_EDGES:,}. "
            "The elimination order describes it in full."
        )
    fill = fill_of(indexed, outcome, answer).relabelled(indexed.vertices)
    if name == "filled":
        return write_shown_graph(graph, format, fill).encode()
    tree = solved("clique-tree", indexed, triangulation=fill).relabelled(indexed.vertices)
    return write_decomposition(graph, tree.bags, tree.tree_edges).encode()
