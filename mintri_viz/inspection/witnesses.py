"""What to mark in the graph for each yes or no."""

from mintri_viz.core import roles
from mintri_viz.core.graph import path_edges
from mintri_viz.inspection.report import Report
from mintri_viz.render.charts.overview import Witness


def witness_of(part: str, report: Report) -> Witness | None:
    """The report is over the vertices 0..n-1. None where a yes came without an order."""
    verdict = getattr(report, part)
    if cycle := verdict.cycle:
        ring, caption = roles.PATH, f"The cycle of {len(cycle):,} vertices."
        if getattr(verdict, "in_complement", False):
            ring, caption = roles.COMPLEMENT_EDGE, "The antihole. Dotted lines mark its only pairs that are not edges."
        return Witness(caption, roles.WITNESS(cycle), ring(path_edges(cycle, closed=True)))
    if order := getattr(verdict, "edge_order", None):
        numbers = {(a, b): number for number, (a, b) in enumerate(order, 1)}
        if sides := getattr(verdict, "sides", None):
            caption = "The edges are numbered as they are removed. One side is drawn square."
            return Witness(caption, roles.FIRST_SIDE(sides[0]), edge_numbers=numbers)
        return Witness("The edges are numbered as they are added.", edge_numbers=numbers)
    if part != "chordal_bipartite" and report.chordal and (order := report.chordal.elimination_order):
        caption = "The perfect elimination order. Each vertex's neighbours with higher numbers form a clique."
        return Witness(caption, vertex_numbers={vertex: number for number, vertex in enumerate(order, 1)})
    return None
