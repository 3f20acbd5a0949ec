"""Times the weakly chordal generator, and the growth of the rigidity tree's cost with the graph.

    python -m benchmarks.weakly_chordal

Times are CPU times. The growth exponent is 1 for linear time and 2 for quadratic time. The bound of the code is
O(mΔ(Δ² + log m)) for greatest degree Δ, so the families include some with a vertex that sees half the graph or more.
Python's cycle collector only starts on whole-heap passes at the larger sizes, so the exponent is also given without it.
"""

import gc
import random
import sys
from math import log
from time import process_time

import networkx as nx

import mintri_viz as mv

SIZES = (1_000, 3_000, 10_000)
MOST_SECONDS = 5
MOST_EXPONENT = 1.25


def seconds(job, *arguments, **options):
    gc.collect()
    start = process_time()
    job(*arguments, **options)
    return process_time() - start


def exponent(graphs, times):
    return log(times[-1] / times[0]) / log(len(graphs[-1].edges) / len(graphs[0].edges))


def tree_times(graphs, shuffled):
    """The best of five for each graph. The sizes take turns, so that a change in the machine's load hits them all."""
    orders = [random.Random(1).sample(list(graph), len(graph)) if shuffled else None for graph in graphs]
    rounds = [
        [seconds(mv.solve, "rigidity-tree", graph, order=order) for graph, order in zip(graphs, orders, strict=True)]
        for _ in range(5)
    ]
    return [min(times) for times in zip(*rounds, strict=True)]


def windmill(vertices):
    """4-cycles that share one vertex."""
    graph = nx.Graph()
    for first in range(1, vertices - 2, 3):
        nx.add_cycle(graph, [0, first, first + 1, first + 2])
    return graph


def band(vertices, width=8):
    """Two rows, with each vertex joined to the nearest few of the other row."""
    half = vertices // 2
    return nx.Graph((i, half + j) for i in range(half) for j in range(i, min(half, i + width)))


FAMILIES = {
    "generated": lambda vertices: mv.generate("chordal-bipartite", vertices, seed=1),
    "ladder": lambda vertices: nx.ladder_graph(vertices // 2),
    "band": band,
    "K(2,n)": lambda vertices: nx.complete_bipartite_graph(2, vertices - 2),
    "windmill": windmill,
}


def generation():
    print("Generating a weakly chordal graph of 300 vertices")
    met = True
    for edges, seeds in ((None, 20), (5_000, 3)):
        slowest = max(seconds(mv.generate, "weakly-chordal", 300, seed, edges=edges) for seed in range(seeds))
        holds = mv.solve("weakly-chordal", mv.generate("weakly-chordal", 300, edges=edges)).holds
        met &= (fine := holds and slowest < MOST_SECONDS)
        what = f"{edges:,} edges" if edges else "any number of edges"
        print(f"  {'met   ' if fine else 'MISSED'}  {what}, slowest of {seeds} seeds: {slowest:.2f} s")
    return met


def growth():
    print(f"The rigidity tree of chordal bipartite graphs of {', '.join(f'{size:,}' for size in SIZES)} vertices")
    met = True
    for name, make in FAMILIES.items():
        graphs = [make(size) for size in SIZES]
        for shuffled in (False, True):
            times = tree_times(graphs, shuffled)
            gc.disable()
            bare = tree_times(graphs, shuffled)
            gc.enable()
            met &= (fine := exponent(graphs, times) <= MOST_EXPONENT)
            print(
                f"  {'met   ' if fine else 'MISSED'}  {name + ', shuffled' * shuffled:20}"
                f"{''.join(f'{time:7.3f}' for time in times)} s   exponent {exponent(graphs, times):.2f}"
                f" ({exponent(graphs, bare):.2f} without the collector)"
            )
    return met


if __name__ == "__main__":
    sys.exit(not all([generation(), growth()]))
