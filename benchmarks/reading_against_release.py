"""Reading must give the graphs that release a7652ee gave, and take at most a quarter longer, in every format.

python -m benchmarks.reading_against_release [--edges 20000] [--only KIND ...] [FILE ...]

The release comes from git. Each version reads in a process of its own, and the two take turns; the best CPU time of
seven counts. A file that both refuse is passed over.
"""

import argparse
import json
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from statistics import geometric_mean

import networkx as nx

from benchmarks.graph_files import FILES, Edges, random_edges
from benchmarks.reading import sized
from benchmarks.release import ROOT, release_folder

BAR = 1.25
TURNS = 7
# Below this, the time is that of a few calls, whatever the file holds.
NOTICEABLE = 0.02

READER = """
import gc, hashlib, json, sys, time
from mintri_viz import InputError, read_graph
for path in sys.stdin:
    gc.collect()
    start = time.process_time()
    try:
        graph = read_graph(path.strip())
        spent = time.process_time() - start
        digest = hashlib.sha256(repr([*graph.nodes(data=True), *graph.edges(data=True)]).encode()).hexdigest()
    except InputError:
        spent, digest = 0, "refused"
    graph = None
    print(json.dumps([spent, digest]), flush=True)
"""


def _neighbours(edges: Edges) -> dict[int, list[int]]:
    return nx.to_dict_of_lists(nx.Graph(edges))


DIALECTS: dict[str, Callable[[Edges], str]] = {
    "arrows": lambda edges: "".join(f"v{a} -> v{b}\n" for a, b in edges),
    "typed with lengths": lambda edges: "".join(f"v{a}-v{b}: 2.5\n" for a, b in edges),
    "typed and wrapped": lambda edges: "".join(f"{a}-{b}," + " \n"[n % 10 == 9] for n, (a, b) in enumerate(edges)),
    "CSV with hyphens": lambda edges: "".join(f"x-{a},x-{b}\n" for a, b in edges),
    "triples": lambda edges: str([(a, b, 2.5) for a, b in edges]),
    "pairs with data": lambda edges: str([(f"v{a}", f"v{b}", {"weight": 2}) for a, b in edges]),
    "lists in brackets": lambda edges: "".join(f"{v}: {near}\n" for v, near in _neighbours(edges).items()),
    "dictionary of dictionaries": lambda edges: str(nx.to_dict_of_dicts(nx.Graph(edges))),
}


def content_of(kind: str, edges: int) -> bytes:
    return DIALECTS[kind](random_edges(edges // 4, edges)).encode() if kind in DIALECTS else sized(kind, edges)


def reader(folder: Path) -> subprocess.Popen[str]:
    return subprocess.Popen(
        [sys.executable, "-c", READER], cwd=folder, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    )


def read(process: subprocess.Popen[str], path: Path) -> tuple[float, str]:
    print(path.resolve(), file=process.stdin, flush=True)
    return tuple(json.loads(process.stdout.readline()))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("files", nargs="*", type=Path, help="real files to read as well")
    parser.add_argument("--edges", type=int, default=20_000)
    parser.add_argument("--only", nargs="*", choices=[*FILES, *DIALECTS], default=[*FILES, *DIALECTS])
    options = parser.parse_args()
    ratios, differing = {}, []
    with release_folder() as folder:
        for kind in options.only:
            Path(folder, kind).write_bytes(content_of(kind, options.edges))
        print("| file | release, ms | now, ms | ratio | same graph |\n|---|--:|--:|--:|---|")
        with reader(Path(folder)) as old, reader(ROOT) as new:
            for path in [*(Path(folder, kind) for kind in options.only), *options.files]:
                (before, was), (now, is_now) = map(
                    min, zip(*((read(old, path), read(new, path)) for _ in range(TURNS)), strict=True)
                )
                differing += [path.name] if was != is_now else []
                if before > NOTICEABLE:
                    ratios[path.name] = now / before
                ratio = f"{now / before:.2f}" if before else ""
                print(f"| {path.name} | {1e3 * before:.1f} | {1e3 * now:.1f} | {ratio} | {was == is_now} |", flush=True)
    worst = max(ratios, key=ratios.__getitem__)
    print(f"\nOf {len(ratios)} files that take over {1e3 * NOTICEABLE:.0f} ms, the worst is {worst}, at ", end="")
    print(f"{ratios[worst]:.2f}; the geometric mean is {geometric_mean(ratios.values()):.2f}. The bar is {BAR}.")
    print(f"Read differently: {', '.join(differing) or 'none'}.")
    return int(ratios[worst] > BAR or bool(differing))


if __name__ == "__main__":
    sys.exit(main())
