"""Times `solve` beside SageMath and networkx, and checks each ratio against its bar.

    pip install passagemath-graphs
    python -m benchmarks.peers [JOB ...] [--file power.graph]

Times are CPU times from a graph object to the result. SageMath is handed its own kind of graph, built
beforehand, while `solve` starts from networkx. A quick job counts its best of several runs, for both
sides alike. Memory is read from /proc, so `weak` and `cold` need Linux. `weak` takes SageMath a minute and 4 GB.
"""

import argparse
import gc
import os
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import chain
from multiprocessing import get_context
from pathlib import Path
from statistics import geometric_mean
from time import process_time

import networkx as nx

import mintri_viz as mv
from benchmarks import graphs
from benchmarks.tenfold import peak_bytes, seconds_of_both
from mintri_viz.algorithms.catalogue import CATALOGUE
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.engine.dispatch import worth_compiling
from mintri_viz.engine.quality import quality
from mintri_viz.engine.warm_up import warm_up
from mintri_viz.formats import read_graph

RANDOM_SIZES = [(300, 1_325), (1_000, 3_000), (2_000, 10_000), (2_000, 200_000)]


def timed(job, runs=5, seconds=2):
    """The least time of up to `runs` runs, and the answer. No run starts once `seconds` are spent."""
    times = []
    while len(times) < runs and sum(times) < seconds:
        answer = None
        gc.collect()
        start = process_time()
        answer = job()
        times.append(process_time() - start)
    return min(times), answer


def bar(claim, figure, holds):
    print(f"  {'met   ' if holds else 'MISSED'}  {claim}: {figure:,.1f}")
    return holds


def agree(holds, what):
    if not holds:
        sys.exit(f"The answers differ: {what}.")


def in_sage(graph):
    import passagemath_graphs  # noqa: F401  It sets up the `sage` package.
    from sage.graphs.graph import Graph

    return Graph(graph)


def suite(files):
    for vertices, edges in RANDOM_SIZES:
        yield f"random {vertices:,}, {edges:,}", graphs.connected_random(vertices, edges)
    yield "grid 100 x 100", graphs.grid(100)
    for path in files:
        yield path.name, read_graph(path)


def race(files, algorithm, in_peer, check, mean_bar, each_bar):
    print(f"{algorithm:<24}{'ours, ms':>10}{'SageMath':>10}{'ratio':>8}")
    ratios = []
    for name, graph in suite(files):
        ours, result = timed(partial(mv.solve, algorithm, graph))
        theirs, answer = timed(partial(in_peer, in_sage(graph)))
        agree(check(graph, result, answer), name)
        ratios.append(theirs / ours)
        print(f"{name:<24}{ours * 1e3:>10.1f}{theirs * 1e3:>10.1f}{ratios[-1]:>8.1f}")
    mean, least = geometric_mean(ratios), min(ratios)
    return [
        bar(f"geometric mean, at least {mean_bar}", mean, mean >= mean_bar),
        bar(f"least ratio, at least {each_bar}", least, least >= each_bar),
    ]


def mcs_m(files):
    # Ties are broken differently, so the fills may differ. Ours must be a minimal one.
    def check(graph, result, _):
        return quality(graph, result.fill).minimal

    return race(files, "mcs-m", lambda graph: graph.maximum_cardinality_search_M(), check, 5, 2)


def atoms(files):
    def check(_, result, answer):
        return set(result.bags) == set(map(frozenset, answer[0]))

    return race(files, "atom-tree", lambda graph: graph.atoms_and_clique_separators(), check, 3, 1.5)


def networkx(_):
    graph = graphs.connected_random(*RANDOM_SIZES[0])
    ours, _ = timed(partial(mv.solve, "mcs-m", graph))
    theirs, _ = timed(partial(nx.complete_to_chordal_graph, graph))
    print(f"mcs-m on random 300, 1,325: ours {ours * 1e3:.1f} ms, networkx {theirs * 1e3:,.0f} ms")
    return [bar("ratio, at least 300", theirs / ours, theirs / ours >= 300)]


def megabytes(field):
    lines = Path("/proc/self/status").read_text().splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith(field)) / 1024


def in_new_process(job, *arguments):
    with ProcessPoolExecutor(1, mp_context=get_context("spawn")) as pool:
        return pool.submit(job, *arguments).result()


def weak_run(make, peer):
    """Time, answer, and peak memory above the process as it stood with the graph built and numba not yet loaded."""
    job = in_sage(make()).is_weakly_chordal if peer else partial(mv.solve, "weakly-chordal", make())
    idle = megabytes("VmRSS")
    if not peer:
        job()
    seconds, answer = timed(job)
    return seconds, answer if peer else answer.holds, megabytes("VmHWM") - idle


def weak(_):
    verdicts = []
    for name, make in [
        ("interval", partial(graphs.interval, 1_000, 20)),
        ("permutation", partial(graphs.permutation, 1_000, 30)),
    ]:
        ours, holds, memory = in_new_process(weak_run, make, False)
        theirs, peer_holds, peer_memory = in_new_process(weak_run, make, True)
        agree(holds and peer_holds, name)
        print(
            f"weakly-chordal on {name} 1,000, {make().number_of_edges():,}: ours {ours * 1e3:.1f} ms, "
            f"SageMath {theirs * 1e3:,.0f} ms and {peer_memory:,.0f} MB"
        )
        verdicts.append(bar("ratio, at least 20", theirs / ours, theirs / ours >= 20))
        verdicts.append(bar("MB above idle, numba included, under 300", memory, memory < 300))
    return verdicts


def walk(graph):
    return list(chain.from_iterable(near for _, near in graph.adjacency()))


def scaling(_):
    """Both sizes of a pair take the same path, or the change from steps to kernel would hide the growth.

    Merely listing the neighbours shows how much of the growth is the input falling out of the processor's caches.
    """
    verdicts = []
    for size, degree in [(400, 10), (1_000, 64), (10_000, 10)]:
        sizes = size, 10 * size
        for name, pair in [
            ("interval", [graphs.interval(each, degree) for each in sizes]),
            ("named random", [nx.relabel_nodes(graphs.connected_random(n, n * degree // 2), str) for n in sizes]),
        ]:
            (path,) = {"kernel" if worth_compiling(IndexedGraph(graph), linear=True) else "steps" for graph in pair}
            jobs = [partial(mv.solve, "chordal", graph) for graph in pair]
            (short, long), (low, high) = seconds_of_both(*jobs), map(peak_bytes, jobs)
            short_walk, long_walk = seconds_of_both(*(partial(walk, graph) for graph in pair))
            print(
                f"chordal on {name} {sizes[0]:,} and {sizes[1]:,} of degree {degree} ({path}): {short * 1e3:.1f} and "
                f"{long * 1e3:.1f} ms; merely listing the neighbours grows {long_walk / short_walk:.1f} times"
            )
            verdicts.append(bar("growth of time, at most 15", long / short, long / short <= 15))
            verdicts.append(bar("growth of memory, at most 15", high / low, high / low <= 15))
    return verdicts


def kernels(files):
    """Every twin on every graph, with no peer."""
    twins = {name: each.kernel for name, each in CATALOGUE.items() if each.kernel}
    jobs = [(name, {}) for name in twins]
    jobs += [(name, {"strategy": "min-degree"}) for name, kernel in twins.items() if "strategy" in kernel.options]
    names, members = zip(*suite(files), strict=True)
    print(f"{'ms':<28}" + "".join(f"{name.removeprefix('random '):>16}" for name in names))
    for algorithm, options in jobs:
        times = [timed(partial(mv.solve, algorithm, graph, **options), 3, 0.5)[0] for graph in members]
        print(f"{' '.join([algorithm, *options.values()]):<28}" + "".join(f"{each * 1e3:>16,.1f}" for each in times))
    return []


def first_call(cache, everything):
    os.environ["NUMBA_CACHE_DIR"] = cache
    job = warm_up if everything else partial(mv.solve, "mcs-m", graphs.connected_random(*RANDOM_SIZES[0]))
    idle = megabytes("VmRSS")
    return timed(job, runs=1)[0], megabytes("VmHWM") - idle


def cold(_):
    for name, everything in [("mcs-m", False), ("warm_up", True)]:
        with tempfile.TemporaryDirectory() as cache:
            for state in ("compiling", "from the cache"):
                seconds, memory = in_new_process(first_call, cache, everything)
                print(f"first {name} in a process, {state}: {seconds:.2f} s and {memory:.0f} MB")
    return []


JOBS = {job.__name__.replace("_", "-"): job for job in (mcs_m, atoms, networkx, weak, scaling, kernels, cold)}


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("jobs", nargs="*", metavar="JOB", help=f"any of {', '.join(JOBS)}; all by default")
    parser.add_argument("--file", type=Path, action="append", default=[], help="a real graph to add to the suite")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.jobs if name not in JOBS]:
        parser.error(f"there is no job {unknown[0]}")
    if not warm_up():
        sys.exit("This benchmark needs numba.")
    verdicts = [verdict for name in arguments.jobs or JOBS for verdict in JOBS[name](arguments.file)]
    sys.exit(0 if all(verdicts) else 1)


if __name__ == "__main__":
    main()
