"""Runs an algorithm on a user's graph, for the answer alone or with its steps."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import Any

from mintri_viz.api.dispatch import answer
from mintri_viz.api.run import Run
from mintri_viz.api.task import Task
from mintri_viz.core.algorithm import Algorithm
from mintri_viz.core.instance import UserGraph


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
    return answer(task).relabelled(task.instance.vertices)


def record(
    algorithm: str | Algorithm,
    graph: UserGraph,
    *,
    order: Iterable[Hashable] | None = None,
    choices: Iterable[Any] = (),
    **options: Any,
) -> Run:
    """The same result as `solve`, with every step that leads to it.

    `choices` dictates the first picks, each a vertex or a pair. One that is not legal is refused with the reason.
    """
    return Run.of(Task.of(algorithm, graph, order, options, choices))
