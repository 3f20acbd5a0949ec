"""Compiles the kernels before anyone waits for them."""

import networkx as nx

from mintri_viz import kernels
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.engine.dispatch import TWINS, compiled
from mintri_viz.engine.quality import compiled_quality
from mintri_viz.engine.solving import solve
from mintri_viz.engine.task import Task


def warm_up(announced: bool = False) -> bool:
    """Compile every kernel, or load it from the cache on disk. Return False if numba is missing.

    Compiling holds the GIL, so an app does best to call this in a process of its own. If it is `announced`, a
    compile says so on standard error.
    """
    if not kernels.available():
        return False
    from mintri_viz.kernels.compiler import quiet  # It loads numba.

    short, long = nx.cycle_graph(5), nx.cycle_graph(150)
    token = quiet.set(not announced)
    try:
        # The short cycle counts as dense and the long one as sparse.
        for graph in (long, short):
            for name in TWINS:
                compiled(Task.of(name, graph))
        compiled(Task.of("elimination-game", short, options={"strategy": "min-fill"}))
        compiled_quality(IndexedGraph(short), solve("mcs-m", short).fill)
    finally:
        quiet.reset(token)
    return True
