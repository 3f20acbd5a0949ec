"""What to draw for each yes or no. A small graph is drawn whole, and of a large one only the witness or its end."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from mintri_viz.core import roles
from mintri_viz.core.graph import Edge, Graph, edge, path_edges
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.inspection.parts import induced
from mintri_viz.inspection.report import Report
from mintri_viz.render.charts.witness import Witness, width_of
from mintri_viz.render.layout.positions import positions_of, tidy

WHOLE_EDGES = 36
WHOLE_WIDTH = 480
"""How wide all the names of a graph may be, side by side, for it to be drawn whole."""
RING_VERTICES = 12
SHOWN_VERTICES = 8
SHOWN_EDGES = 9


def witness_of(part: str, report: Report, indexed: IndexedGraph) -> Witness | None:
    """The report is over the vertices 0..n-1. None where a yes came without an order."""
    verdict = getattr(report, part)
    whole = len(indexed.vertices) <= WHOLE_EDGES and report.edges <= WHOLE_EDGES
    whole = whole and sum(map(width_of, indexed.names.all)) <= WHOLE_WIDTH
    if verdict.cycle:
        return _cycle(indexed, verdict.cycle, getattr(verdict, "in_complement", False), whole)
    if order := getattr(verdict, "edge_order", None):
        sides = getattr(verdict, "sides", None)
        return _edge_order(indexed, order, sides[0] if sides else None, whole)
    if part != "chordal_bipartite" and report.chordal and report.chordal.elimination_order:
        return _vertex_order(indexed, report.chordal.elimination_order, whole)
    return None


def _whole(indexed: IndexedGraph, caption: str) -> Witness:
    return Witness(indexed.names.all, positions_of(indexed), dict.fromkeys(indexed.graph.edges(), ()), caption)


def _cycle(indexed: IndexedGraph, cycle: Sequence[int], in_complement: bool, whole: bool) -> Witness:
    if in_complement:
        ring, caption = (
            roles.COMPLEMENT_EDGE,
            "The antihole. Dotted lines mark the only pairs on it that are not edges.",
        )
    else:
        ring, caption = (
            roles.PATH,
            "The cycle, in the whole graph." if whole else "The cycle, without the rest of the graph.",
        )
    if whole:
        drawn = _whole(indexed, caption)
    else:
        drawn = _ring(indexed, cycle, in_complement, caption)
        cycle = range(len(drawn.names))
    edges = {**drawn.edges, **dict.fromkeys(path_edges(cycle, closed=True), (ring.name,))}
    return replace(drawn, edges=edges, vertex_roles=dict.fromkeys(cycle, (roles.WITNESS.name,)))


def _ring(indexed: IndexedGraph, cycle: Sequence[int], in_complement: bool, caption: str) -> Witness:
    names = [indexed.names[v] for v in cycle]
    size = real = len(names)
    if size > RING_VERTICES:
        size, real = RING_VERTICES, RING_VERTICES - 1
        names[real:] = [f"+{len(names) - real:,}"]
        caption += f" {names[-1]} stands for the vertices that are left out."
    angles = np.pi / 2 - 2 * np.pi * np.arange(size) / size
    across = [(a, b) for b in range(real) for a in range(b)] if in_complement else []
    return Witness(names, np.stack([np.cos(angles), np.sin(angles)], axis=1), dict.fromkeys(across, ()), caption)


def _vertex_order(indexed: IndexedGraph, order: Sequence[int], whole: bool) -> Witness:
    rule = "Each vertex's neighbours with higher numbers form a clique."
    numbers = {vertex: number for number, vertex in enumerate(order, 1)}
    if whole:
        return replace(_whole(indexed, f"The perfect elimination order. {rule}"), vertex_numbers=numbers)
    members = sorted(order[-SHOWN_VERTICES:])
    graph = IndexedGraph(induced(indexed, members)).graph
    drawn = _part(indexed, members, graph, f"The last {len(members)} vertices of the perfect elimination order. {rule}")
    return replace(drawn, vertex_numbers={i: numbers[vertex] for i, vertex in enumerate(members)})


def _edge_order(indexed: IndexedGraph, order: Sequence[Edge], side: Collection[int] | None, whole: bool) -> Witness:
    """With a `side`, the order is one of removal. Its last edges, like the first ones added, stand by themselves."""
    numbered = list(enumerate(order, 1))
    rule = "as they are added." if side is None else "as they are removed. One side is drawn square."
    if whole:
        members: Sequence[int] = indexed.graph.vertices
        drawn = _whole(indexed, f"The edges are numbered {rule}")
    else:
        numbered = numbered[:SHOWN_EDGES] if side is None else numbered[-SHOWN_EDGES:]
        members = sorted(set(chain.from_iterable(pair for _, pair in numbered)))
        graph = Graph(len(members), [(members.index(a), members.index(b)) for _, (a, b) in numbered])
        caption = f"The {'first' if side is None else 'last'} {len(numbered)} edges, numbered {rule}"
        drawn = _part(indexed, members, graph, caption)
    return replace(
        drawn,
        edge_numbers={edge(members.index(a), members.index(b)): number for number, (a, b) in numbered},
        vertex_roles={i: (roles.FIRST_SIDE.name,) for i, vertex in enumerate(members) if vertex in (side or ())},
    )


def _part(indexed: IndexedGraph, members: Sequence[int], graph: Graph, caption: str) -> Witness:
    return Witness([indexed.names[v] for v in members], tidy(graph), dict.fromkeys(graph.edges(), ()), caption)
