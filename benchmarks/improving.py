"""`improve` beside AMD, METIS and goatd, with quality and CPU time, and the treewidths that the exact search proves.

    pip install cvxopt goatd
    python -m benchmarks.improving            graphs that are built here
    python -m benchmarks.improving FOLDER     the instances that its manifest.json lists

A manifest is a list of {"file": ...}. An entry with a published "treewidth" is searched for width, and one with "amd"
for fill. The peers' figures are measured here. AMD and METIS run at their defaults, and goatd's portfolio is given
`budget_ms` of half the budget, since it may take twice that. goatd stops by the clock, so it needs an idle core.

The bars: never more fill than AMD or METIS, and 0.94 of the better in the geometric mean; within 1 of each published
treewidth, and equal to three quarters of them.
"""

import argparse
import json
import statistics
import sys
import time
from pathlib import Path

import cvxopt.amd
import goatd
import networkx as nx
import pymetis

import mintri_viz as mv
from mintri_viz.engine.warm_up import warm_up

MOST_FILL, SHARE_AT_TREEWIDTH = 0.94, 0.75


def built():
    yield "grid 70 x 70", nx.grid_2d_graph(70, 70), {"amd": None, "treewidth": 70}
    yield "grid 13 x 13 x 13", nx.grid_graph([13] * 3), {"amd": None, "treewidth": None}
    yield "geometric", nx.random_geometric_graph(5_000, 0.022, seed=1), {"amd": None, "treewidth": None}
    yield "random", nx.gnm_random_graph(1_000, 3_000, seed=1), {"amd": None, "treewidth": None}


def listed(folder):
    for entry in json.loads((folder / "manifest.json").read_text("utf-8")):
        if "amd" in entry or "treewidth" in entry:
            yield Path(entry["file"]).name, mv.read_graph(folder / entry["file"]), entry


def amd(graph):
    rows, columns = zip(*((max(ends), min(ends)) for ends in graph.edges), strict=True)
    return list(cvxopt.amd.order(cvxopt.spmatrix(1.0, rows, columns, (len(graph), len(graph)))))


def metis(graph):
    return list(pymetis.nested_dissection([sorted(graph[v]) for v in graph])[0])


def timed(function, *arguments, **options):
    start = time.process_time()
    return function(*arguments, **options), time.process_time() - start


def cell(figure, seconds):
    return f"{figure} ({seconds:.2f} s)"


def row(*cells):
    print(f"{cells[0]:<20}{cells[1]:>9}" + "".join(f"{each:>22}" for each in cells[2:]), flush=True)


def fill_row(name, graph, budget):
    """Return the fill against the better peer's."""
    peers = [timed(peer, graph) for peer in (amd, metis)]
    peers = [(len(mv.check_answer(graph, mv.Answer(order=order)).fill), seconds) for order, seconds in peers]
    found, seconds = timed(mv.improve, graph, "fill", budget=budget)
    ratio = len(found.fill) / max(1, min(peers)[0])
    row(name, len(graph), *(cell(*peer) for peer in peers), cell(len(found.fill), seconds), f"{ratio:.3f}")
    return ratio


def width_row(name, graph, treewidth, budget):
    """Return the widths of `improve` and goatd, and whether the exact search ended."""
    found, seconds = timed(mv.improve, graph, "width", budget=budget)
    peer, peer_seconds = timed(goatd.decompose, goatd.Graph(len(graph), list(graph.edges)), budget_ms=int(500 * budget))
    exact, exact_seconds = timed(mv.solve, "treewidth", graph, budget=budget)
    assert treewidth is None or exact.lower_bound <= treewidth <= exact.width
    bounds = exact.width if exact.exact else f"{exact.lower_bound}..{exact.width}"
    cells = cell(peer.treewidth, peer_seconds), cell(found.width, seconds), cell(bounds, exact_seconds)
    row(name, len(graph), treewidth or "-", *cells)
    return found.width, peer.treewidth, exact.exact


def fills_hold(cases, budget):
    row("fill", "vertices", "AMD", "METIS", "improve", "of the better")
    ratios = [fill_row(name, graph, budget) for name, graph, entry in cases if "amd" in entry] or [MOST_FILL]
    mean = statistics.geometric_mean(max(ratio, 1e-9) for ratio in ratios)
    print(f"geometric mean {mean:.3f} (bar {MOST_FILL}), worst {max(ratios):.3f} (bar 1)\n")
    return mean <= MOST_FILL and max(ratios) <= 1


def widths_hold(cases, budget):
    row("width", "vertices", "treewidth", "goatd", "improve", "exact search")
    cases = [(name, graph, entry["treewidth"]) for name, graph, entry in cases if "treewidth" in entry]
    rows = [(case[2], *width_row(*case, budget)) for case in cases]
    gaps = [ours - treewidth for treewidth, ours, _, _ in rows if treewidth is not None]
    print(f"at the treewidth on {gaps.count(0)} of {len(gaps)}, and at most {max(gaps, default=0)} above it")
    wins, losses = sum(ours < peer for _, ours, peer, _ in rows), sum(ours > peer for _, ours, peer, _ in rows)
    print(f"narrower than goatd on {wins}, and wider on {losses}")
    print(f"the exact search proves {sum(proved for *_, proved in rows)} of {len(rows)}")
    return max(gaps, default=0) <= 1 and gaps.count(0) >= SHARE_AT_TREEWIDTH * len(gaps)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", nargs="?", type=Path)
    parser.add_argument("--budget", type=float, default=10)
    arguments = parser.parse_args()
    warm_up(outlines=False)
    cases = []
    for name, graph, entry in listed(arguments.folder) if arguments.folder else built():
        simple = nx.Graph(nx.convert_node_labels_to_integers(graph))
        simple.remove_edges_from(list(nx.selfloop_edges(simple)))
        cases.append((name, simple, entry))
    return 0 if all([fills_hold(cases, arguments.budget), widths_hold(cases, arguments.budget)]) else 1


if __name__ == "__main__":
    sys.exit(main())
