"""Ten times the input must cost at most 15 times the time and memory, in every format.

python -m benchmarks.reading [--edges 10000] [FILE ...]
"""

import argparse
import sys
from functools import partial
from pathlib import Path

from benchmarks.graph_files import FILES, SQUARE_IN_VERTICES, file_of, random_edges
from benchmarks.tenfold import peak_bytes, seconds, seconds_of_both
from mintri_viz.formats import parse_graph

BAR = 15


def sized(kind: str, edges: int) -> bytes:
    # A matrix grows with the square of its vertices, so ten times the file has √10 times the vertices.
    vertices = round((20 * edges) ** 0.5) if kind in SQUARE_IN_VERTICES else edges // 4
    return file_of(kind, vertices, random_edges(vertices, edges // 2 if kind == "BIF" else edges))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="real files to time as well")
    parser.add_argument("--edges", type=int, default=10_000, help="edges of the smaller input")
    parser.add_argument("--only", nargs="+", choices=FILES, default=list(FILES))
    options = parser.parse_args()
    print("| format | larger file, MB | seconds | peak MB | time ratio | memory ratio |\n|---|---|---|---|---|---|")
    worst = 0.0
    for kind in options.only:
        content = sized(kind, 10 * options.edges)
        small, large = partial(parse_graph, sized(kind, options.edges)), partial(parse_graph, content)
        quick, slow = seconds_of_both(small, large)
        light, heavy = peak_bytes(small) / 1e6, peak_bytes(large) / 1e6
        worst = max(worst, slow / quick, heavy / light)
        growth = f"{slow / quick:.1f} | {heavy / light:.1f}"
        print(f"| {kind} | {len(content) / 1e6:.1f} | {slow:.2f} | {heavy:.0f} | {growth} |", flush=True)
    for path in options.files:
        job = partial(parse_graph, path.read_bytes())
        print(
            f"| {path.name} | {path.stat().st_size / 1e6:.1f} | {seconds(job):.2f} | {peak_bytes(job) / 1e6:.0f} | | |"
        )
    print(f"\nThe worst ratio is {worst:.1f}; the bar is {BAR}.")
    return int(worst > BAR)


if __name__ == "__main__":
    sys.exit(main())
