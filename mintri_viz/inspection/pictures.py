"""The pictures of a graph: the graph itself, and its matrix under one method's order."""

import numpy as np

from mintri_viz.core.answer import Answer
from mintri_viz.core.indexed_graph import IndexedGraph, UserGraph
from mintri_viz.inspection.methods import fill_of
from mintri_viz.inspection.report import Outcome
from mintri_viz.render.charts.overview import Json, drawing_json
from mintri_viz.render.style.palette import THEMES

MOST_CELLS = 250
"""Along a side. A larger matrix has several vertices to a cell."""


def drawing_of(graph: UserGraph) -> Json:
    return drawing_json(IndexedGraph(graph))


def matrix_picture(graph: UserGraph, outcome: Outcome, theme: str, answer: Answer | None = None) -> bytes:
    """A PNG. The outcome is over the vertices 0..n-1."""
    from mintri_viz.render.charts.matrix import matrix_png  # It loads matplotlib.

    indexed, order = IndexedGraph(graph), outcome.elimination_order
    arcs = np.stack([indexed.flat.tails, indexed.flat.heads], axis=1)
    fill = fill_of(indexed, outcome, answer).indices()
    edges = arcs[arcs[:, 0] < arcs[:, 1]]
    return matrix_png(indexed.names.all, edges, fill, order, min(len(order), MOST_CELLS), THEMES[theme])
