"""Shows that the time for the answer alone grows no faster than each search's bound.

    python -m benchmarks.growth

Each search runs in plain Python, without its compiled twin, on graphs that double in size. The slope is that of
log(CPU time) against log(bound): 1 means that time grows just as the bound does. The bar leaves room for the
logarithm that ties cost and for the caches. As a control, LexBFS without partition refinement must miss it.
As in `timeit`, the garbage collector is off while a run is timed: only the larger runs would set off its full passes.
"""

import gc
import sys
from functools import partial
from math import log
from statistics import linear_regression

from benchmarks import graphs
from benchmarks.peers import timed
from mintri_viz import label_search
from mintri_viz.algorithms.search import structures
from mintri_viz.engine.dispatch import stepped
from mintri_viz.engine.task import Task

BAR = 1.4
BOUNDS = {"n + m": lambda n, m: n + m, "nm": lambda n, m: n * m}
LARGE, SMALL = (4_000, 8_000, 16_000, 32_000, 64_000), (125, 250, 500, 1_000)
FAMILIES = {"random": lambda n: graphs.connected_random(n, 4 * n), "grid": lambda n: graphs.grid(round(n**0.5))}
JOBS = [
    *((name, {}, "n + m", LARGE) for name in ("lex-bfs", "mcs", "lex-dfs", "chordal")),
    *((name, {}, "nm", SMALL) for name in ("mns", "lex-m", "mcs-m", "lex-dfs-m", "mns-m")),
    *((name, {"by_component": True}, "nm", SMALL) for name in ("lex-bfs", "mns", "mcs-m")),
]


def slope(algorithm, options, bound, family):
    """The fitted slope, and the time on each graph."""
    work, times = [], []
    for graph in family:
        task = Task.of(algorithm, graph, None, options)
        work.append(BOUNDS[bound](len(graph), task.indexed.graph.edge_count()))
        times.append(timed(partial(stepped, task), runs=3, seconds=1)[0])
    return linear_regression(list(map(log, work)), list(map(log, times))).slope, times


def main():
    made = {(name, sizes): list(map(make, sizes)) for name, make in FAMILIES.items() for sizes in (LARGE, SMALL)}
    gc.disable()
    holds = True
    for name, options, bound, sizes in JOBS:
        for family in FAMILIES:
            fitted, times = slope(name, options, bound, made[family, sizes])
            holds &= fitted <= BAR
            title = name + (" by component" if options else "")
            print(
                f"{'met   ' if fitted <= BAR else 'MISSED'}  {title:21} {family:7} slope {fitted:.2f} against "
                f"{bound:6} n = {sizes[0]:,} to {sizes[-1]:,}: {' '.join(f'{1000 * t:,.0f}' for t in times)} ms"
            )
    control, _ = slope(label_search(structures.LEX_BFS.labelling), {}, "n + m", made["random", SMALL])
    print(f"control: LexBFS by comparing labels has slope {control:.2f} against n + m, and the bar is {BAR}")
    sys.exit(0 if holds and control > BAR else 1)


if __name__ == "__main__":
    main()
