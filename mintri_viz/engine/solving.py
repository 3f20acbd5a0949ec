"""Runs an algorithm on a user's graph, for the answer alone."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import Any

from mintri_viz.core.algorithm import Algorithm
from mintri_viz.core.indexed_graph import UserGraph
from mintri_viz.engine.dispatch import answer
from mintri_viz.engine.task import Task


def solve(
    algorithm: str | Algorithm, graph: UserGraph, *, order: Iterable[Hashable] | None = None, **options: Any
) -> Any:
    """The algorithm's result, with no steps recorded.

    Wherever the algorithm may choose, it takes the legal vertex that stands first in `order`.
    Vertices left out follow in the graph's own order.

    >>> import networkx as nx
    >>> list(solve("lb-triang", nx.cycle_graph("abcd"), order=["b"]).fill)
    [('a', 'c')]
    """
    task = Task.of(algorithm, graph, order, options)
    return answer(task).relabelled(task.indexed.vertices)
