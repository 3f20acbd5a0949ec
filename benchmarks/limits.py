"""Each limit on files, just past it: the refusal must come within 2 s of CPU, under a cap on memory. Linux only.

python -m benchmarks.limits [WORD ...]     runs the cases whose names hold a WORD
"""

import bz2
import gzip
import io
import json
import lzma
import os
import resource
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable
from functools import cache, partial
from itertools import combinations, islice
from pathlib import Path

from benchmarks.graph_files import FILES, SQUARE_IN_VERTICES, Edges, file_of
from mintri_viz.core.errors import InputError
from mintri_viz.core.limits import MAX_EDGES, MAX_VERTICES
from mintri_viz.formats import read_graph
from mintri_viz.formats.limits import MAX_BYTES, MAX_CHOICES, MAX_NESTING, MAX_PACKING

SECONDS = 2
MEMORY_CAP = 1_000_000_000
CPU_CAP = 30
HUGE = 4_000_000_000
DENSE = 2_001


def zipped(files: dict[str, bytes]) -> bytes:
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return file.getvalue()


def packed_over(times: int) -> bytes:
    return gzip.compress(packed_over(times - 1)) if times else b"a-b"


@cache
def too_many_edges() -> Edges:
    return list(islice(combinations(range(DENSE), 2), MAX_EDGES + 1))


def too_many_vertices(kind: str) -> bytes:
    return file_of(kind, MAX_VERTICES + 1, [(v, v + 1) for v in range(MAX_VERTICES)])


def nested(start: str, opening: str, closing: str, end: str, depth: int) -> str:
    return start + opening * depth + closing * depth + end


def names(size: int, prefix: str, separator: str = " ") -> str:
    return separator.join(f"{prefix}{number}" for number in range(size))


def entity_bomb() -> str:
    levels = "".join(f'<!ENTITY e{level + 1} "{f"&e{level};" * 10}">' for level in range(10))
    return f'<!DOCTYPE graphml [<!ENTITY e0 "x">{levels}]><graphml><graph><node id="&e10;"/></graph></graphml>'


NESTS = {
    "GraphML": ("<graphml>", "<a>", "</a>", "</graphml>"),
    "GML": ("graph [", "a [", "]", "]"),
    "DOT": ("graph {", "{", "}", "}"),
    "JSON": ('{"nodes": ', "[", "]", "}"),
    "BIF": ("network n {", "{", "}", "}"),
}
CASES: dict[str, Callable[[], str | bytes]] = {
    "size: plain": lambda: b"1 2\n" * (MAX_BYTES // 4) + b"1",
    "size: gz of 6 GB": lambda: gzip.compress(b"1 2\n" * (MAX_BYTES // 4)) * 100,
    "size: bz2 of 6 GB": lambda: bz2.compress(b"\n" * MAX_BYTES) * 100,
    "size: xz of 6 GB": lambda: lzma.compress(b"1 2\n" * (MAX_BYTES // 4), preset=0) * 100,
    "size: zip": lambda: zipped({"a.txt": b"\n" * (MAX_BYTES + 1)}),
    "size: xlsx": lambda: zipped({"xl/workbook.xml": b" " * MAX_BYTES, "xl/styles.xml": b" "}),
    "size: entities": entity_bomb,
    "packing": lambda: packed_over(MAX_PACKING + 1),
    "files in a zip": lambda: zipped({f"{number}.txt": b"a-b" for number in range(MAX_CHOICES + 1)}),
    "header: PACE vertices": lambda: f"p tw {HUGE} 1\n1 2\n",
    "header: DIMACS edges": lambda: f"p edge 3 {HUGE}\ne 1 2\n",
    "header: Matrix Market": lambda: f"%%MatrixMarket matrix coordinate pattern general\n{HUGE} {HUGE} 1\n1 2\n",
    "header: METIS": lambda: f"{HUGE} 1 0\n2\n1\n",
    "header: Pajek": lambda: f"*Vertices {HUGE}\n",
    "header: sparse6": lambda: ":~~~~~~~~",
    "edges: DOT subgraphs": lambda: f"graph {{ {{{names(40_000, 'a')}}} -- {{{names(40_000, 'b')}}} }}",
    "edges: BIF parents": lambda: f"network n {{}} probability (a | {names(DENSE - 1, 'p', ', ')}) {{}}",
    "repeats: edge list": lambda: b"1 2\n" * (MAX_BYTES // 4),
    "one long row": lambda: b"a,b\n" + b"c," * (MAX_BYTES // 2 - 2),
    **{f"nesting: {kind}": partial(nested, *parts, MAX_NESTING) for kind, parts in NESTS.items()},
    **{f"nesting, 5 million deep: {kind}": partial(nested, *parts, 5_000_000) for kind, parts in NESTS.items()},
    **{f"vertices: {kind}": partial(too_many_vertices, kind) for kind in FILES if kind not in SQUARE_IN_VERTICES},
    # A sheet ends at about a million rows.
    **{f"edges: {k}": lambda kind=k: file_of(kind, DENSE, too_many_edges()) for k in FILES if k != "xlsx"},
}


def attempt(path: str) -> None:
    """Runs in a process of its own, under the caps."""
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))
    resource.setrlimit(resource.RLIMIT_CPU, (CPU_CAP, CPU_CAP))
    start = time.process_time()
    try:
        read_graph(path)
        message = ""
    except InputError as error:
        message = str(error)
    seconds = time.process_time() - start
    peak = next(line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith("VmHWM"))
    print(json.dumps([seconds, int(peak.split()[1]) / 1000, message]))


def main(words: list[str]) -> int:
    print("| case | seconds | peak MB | refusal |\n|---|---|---|---|")
    failures = []
    with tempfile.TemporaryDirectory() as folder:
        for name, make in CASES.items():
            if words and not any(word in name for word in words):
                continue
            content = make()
            (path := Path(folder, "case")).write_bytes(content.encode() if isinstance(content, str) else content)
            command = [sys.executable, "-c", f"from benchmarks.limits import attempt; attempt({str(path)!r})"]
            child = subprocess.run(command, capture_output=True, text=True, env=os.environ | {"OMP_NUM_THREADS": "1"})
            seconds, peak, message = json.loads(child.stdout) if not child.returncode else (CPU_CAP, 0, "")
            print(
                f"| {name} | {seconds:.2f} | {peak:.0f} | {message or 'NOT REFUSED ' + child.stderr[-80:]} |",
                flush=True,
            )
            if seconds > SECONDS or not ("limit" in message or "entities" in message):
                failures.append(name)
    print(f"\nLate or missing refusals: {', '.join(failures) or 'none'}.")
    return int(bool(failures))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
