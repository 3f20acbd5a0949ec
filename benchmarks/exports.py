"""Times every export of 12-vertex runs, and weighs the offline page of 30-vertex runs.

    python -m benchmarks.exports

Each export must take under 5 s, and each page be under 1 MB. Every algorithm of the catalogue runs on one graph of
each size. An export is timed on the three runs with the most steps, and in a fresh process, so that the time includes
loading the libraries and fonts that it needs.
"""

import multiprocessing
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import networkx as nx

import mintri_viz as mv
from mintri_viz.algorithms.catalogue import CATALOGUE
from mintri_viz.core.algorithm import Question
from mintri_viz.engine.lengths import choose_lengths

SECONDS, BYTES = 5, 1_000_000
CASES = {
    "page": ("run.html", {}),
    "SVG": ("run.svg", {}),
    "PNG": ("run.png", {}),
    "GIF by step": ("run.gif", {}),
    "handout by iteration": ("run.pdf", {}),
    "handout by step": ("run.pdf", {"by": "step"}),
    "worksheet, 3 variants": ("run.pdf", {"variants": 3}),
    "TikZ": ("run.tex", {}),
    "Beamer": ("run.tex", {"beamer": True}),
    "Markdown": ("run.md", {}),
    "record": ("run.json", {}),
    "saved work": ("run.mintri.json", {}),
}


def recorded(name, size):
    algorithm = CATALOGUE[name]
    if name == "colouring":
        return mv.record(name, mv.generate("chordal", size, seed=1))
    if algorithm.question is not Question.WEAKLY_CHORDAL:
        return mv.record(name, mv.generate("connected-random", size, seed=1, edges=size * 3 // 2))
    graph = mv.generate("chordal-bipartite", size, seed=1)
    if algorithm.needs_lengths:
        nx.set_edge_attributes(graph, choose_lengths(graph, most_layouts=True), "length")
    return mv.record(name, graph)


def export(name, case):
    """Seconds on the clock and of CPU, and bytes."""
    run, (file, options) = recorded(name, 12), CASES[case]
    with tempfile.TemporaryDirectory() as folder:
        clock, cpu = time.perf_counter(), time.process_time()
        paths = run.save(Path(folder, file), **options)
        return time.perf_counter() - clock, time.process_time() - cpu, sum(path.stat().st_size for path in paths)


def times():
    steps = {name: len(recorded(name, 12).steps) for name in CATALOGUE}
    longest = sorted(steps, key=steps.get, reverse=True)[:3]
    print("12 vertices:", ", ".join(f"{name} ({steps[name]} steps)" for name in longest))
    print(f"{'export':<24}{'slowest on':<22}{'seconds':>8}{'CPU':>8}{'kB':>8}")
    slowest = 0
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), max_tasks_per_child=1) as fresh:
        for case in CASES:
            (clock, cpu, size), name = max((fresh.submit(export, name, case).result(), name) for name in longest)
            print(f"{case:<24}{name:<22}{clock:>8.2f}{cpu:>8.2f}{size / 1000:>8,.0f}", flush=True)
            slowest = max(slowest, clock)
    return slowest < SECONDS


def sizes():
    weights = []
    with tempfile.TemporaryDirectory() as folder:
        for name in CATALOGUE:
            run = recorded(name, 30)
            weights.append((run.save(Path(folder, "run.html"))[0].stat().st_size, name, len(run.steps)))
    print(f"\n{'heaviest pages, 30 vertices':<30}{'steps':>8}{'kB':>8}")
    for size, name, steps in sorted(weights, reverse=True)[:5]:
        print(f"{name:<30}{steps:>8,}{size / 1000:>8,.0f}")
    return max(weights)[0] < BYTES


if __name__ == "__main__":
    sys.exit(0 if all([times(), sizes()]) else 1)
