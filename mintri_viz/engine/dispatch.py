"""Chooses between an algorithm's steps and its compiled twin. The answer is the same either way."""

from mintri_viz import kernels
from mintri_viz.algorithms.catalogue import is_registered
from mintri_viz.core.algorithm import Cost
from mintri_viz.core.events import answer_of
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.core.kernel import priority_of
from mintri_viz.core.results import Result
from mintri_viz.engine.task import Task
from mintri_viz.kernels.pacing import Pace

# Below these sizes, stepping ends sooner than numba loads.
FEWEST_VERTICES = 200
LEAST_LINEAR_WORK = 30_000
LEAST_QUADRATIC_WORK = 400_000


def answer(task: Task) -> Result:
    """The result, over the vertices 0..n-1."""
    task.indexed.require_within_limits()
    if has_twin(task) and worth_compiling(task.indexed, linear=task.algorithm.cost is Cost.LINEAR):
        return compiled(task)
    return stepped(task)


def stepped(task: Task) -> Result:
    """An exponential search reports its own progress. Any other run's is the share of the vertices picked."""
    chooser, size = task.chooser(), len(task.indexed.vertices)
    steps, pace = task.steps(chooser), Pace(task.algorithm.title)
    if task.algorithm.exponential:
        return answer_of(steps)
    while True:
        try:
            next(steps)
        except StopIteration as end:
            result: Result = end.value
            return result
        pace.reached(chooser.turn / size if 0 < chooser.turn < size else None)


def compiled(task: Task) -> Result:
    assert task.algorithm.kernel is not None
    priority = priority_of(len(task.indexed.vertices), task.order, task.settings)
    return task.algorithm.kernel.answer(task.indexed, priority, task.settings)


def has_twin(task: Task) -> bool:
    algorithm, kernel = task.algorithm, task.algorithm.kernel
    if kernel is None or task.choices or not is_registered(algorithm):
        return False
    return all(kernel.follows(option.name, task.settings[option.name], option.default) for option in algorithm.options)


def worth_compiling(indexed: IndexedGraph, *, linear: bool = False) -> bool:
    """Whether the graph is large, and numba is there. A small graph is answered without loading numba."""
    return is_large(indexed, linear=linear) and kernels.available()


def is_large(indexed: IndexedGraph, *, linear: bool = False) -> bool:
    size = len(indexed.vertices)
    work = size + indexed.edge_count
    large = work >= LEAST_LINEAR_WORK if linear else size * work >= LEAST_QUADRATIC_WORK
    return size >= FEWEST_VERTICES and large
