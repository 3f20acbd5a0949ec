"""Exact treewidth and minimum fill, held against published optima.

    python -m benchmarks.exact                    myciel4, built here: 10 and 46, each within 10 s
    python -m benchmarks.exact FILE ...           your own graphs
    python -m benchmarks.exact --optima JSON      a list of {"file", "treewidth", "minimum_fill"}, beside its files

networkx has no exact method, so its best heuristic stands beside each answer as an upper bound.
"""

import argparse
import json
import sys
import time
from pathlib import Path

import networkx as nx
from networkx.algorithms.approximation import treewidth_min_fill_in

import mintri_viz as mv
from mintri_viz.algorithms.exact.budget import DEFAULT_BUDGET
from mintri_viz.formats.reading import read_graph

ALGORITHMS = {"treewidth": "treewidth", "minimum_fill": "minimum-fill"}
MYCIEL4 = {"treewidth": 10, "minimum_fill": 46}
SECONDS_ALLOWED = 10


def heuristic(graph, quantity):
    width, tree = treewidth_min_fill_in(graph)
    if quantity == "treewidth":
        return width
    filled = nx.Graph(graph.edges)
    for bag in tree:
        filled.add_edges_from(nx.complete_graph(bag).edges)
    return filled.size() - graph.size()


def measure(name, graph, quantity, published, budget):
    """Print one row. Return whether the bounds agree with the published value, and the time if they meet."""
    start = time.process_time()
    result = mv.solve(ALGORITHMS[quantity], graph, budget=budget)
    seconds = time.process_time() - start
    upper = result.width if quantity == "treewidth" else len(result.fill)
    found = str(upper) if result.exact else f"{result.lower_bound}..{upper}"
    agrees = published is None or result.lower_bound <= published <= upper
    peer = heuristic(graph, quantity) if len(graph) <= 2_000 else "-"
    row(name, len(graph), quantity, "-" if published is None else published, found, f"{seconds:.2f}", peer)
    if not agrees:
        print("  WRONG: the published value lies outside these bounds")
    return agrees, seconds if result.exact else None


def row(*cells):
    print("{:<24}{:>9}  {:<14}{:>10}{:>10}{:>8}{:>10}".format(*cells), flush=True)


def cases(arguments):
    for path in arguments.files:
        yield path, dict.fromkeys(ALGORITHMS)
    for entry in json.loads(arguments.optima.read_text("utf-8")) if arguments.optima else ():
        if optima := {quantity: entry[quantity] for quantity in ALGORITHMS if quantity in entry}:
            yield arguments.optima.parent / entry["file"], optima


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument("--optima", type=Path)
    parser.add_argument("--budget", type=float, default=DEFAULT_BUDGET)
    arguments = parser.parse_args()
    row("graph", "vertices", "quantity", "published", "found", "CPU s", "networkx")
    passed = True
    for quantity, published in MYCIEL4.items():
        agrees, seconds = measure("myciel4 (built)", nx.mycielski_graph(5), quantity, published, arguments.budget)
        passed &= agrees and seconds is not None and seconds < SECONDS_ALLOWED
    for path, optima in cases(arguments):
        graph = read_graph(path)
        for quantity, published in optima.items():
            passed &= measure(path.name, graph, quantity, published, arguments.budget)[0]
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
