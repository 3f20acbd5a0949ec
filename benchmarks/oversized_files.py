"""Files that are just past a limit, and small ones that would unfold far past it."""

import bz2
import gzip
import lzma
from collections.abc import Callable
from functools import cache, partial
from itertools import combinations, islice

from benchmarks.graph_files import FILES, SQUARE_IN_VERTICES, Edges, file_of, zipped
from mintri_viz.core.limits import MAX_EDGES, MAX_VERTICES
from mintri_viz.formats.limits import MAX_BYTES, MAX_CHOICES, MAX_LISTED_EDGES, MAX_NESTING, MAX_PACKING

HUGE = 4_000_000_000
DENSE = 2_001


def packed_over(times: int) -> bytes:
    return gzip.compress(packed_over(times - 1)) if times else b"a-b"


@cache
def too_many_edges() -> Edges:
    return list(islice(combinations(range(DENSE), 2), MAX_EDGES + 1))


def too_many_vertices(kind: str) -> bytes:
    return file_of(kind, MAX_VERTICES + 1, [(v, v + 1) for v in (*range(0, MAX_VERTICES, 2), MAX_VERTICES - 1)])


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
OVERSIZED: dict[str, Callable[[], str | bytes]] = {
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
    "header: METIS": lambda: f"{MAX_VERTICES + 1} 1 0\n2\n1\n" + "\n" * (MAX_VERTICES - 1),
    "header: Pajek": lambda: f"*Vertices {HUGE}\n",
    "header: sparse6": lambda: ":~~~~~~~~",
    "edges: DOT subgraphs": lambda: f"graph {{ {{{names(40_000, 'a')}}} -- {{{names(40_000, 'b')}}} }}",
    "edges: BIF parents": lambda: f"network n {{}} probability (a | {names(DENSE - 1, 'p', ', ')}) {{}}",
    "repeats: edge list": lambda: b"1 2\n" * (MAX_LISTED_EDGES + 1),
    "repeats: 60 MB of one edge": lambda: b"1 2\n" * (MAX_BYTES // 4),
    "repeats: 60 MB of JSON lists": lambda: b'{"edges": [' + b"[]," * (MAX_BYTES // 3 - 10) + b"[]]}",
    "one long row": lambda: b"a,b\n" + b"c," * (MAX_BYTES // 2 - 2),
    **{f"nesting: {kind}": partial(nested, *parts, MAX_NESTING) for kind, parts in NESTS.items()},
    **{f"nesting, 5 million deep: {kind}": partial(nested, *parts, 5_000_000) for kind, parts in NESTS.items()},
    **{f"vertices: {kind}": partial(too_many_vertices, kind) for kind in FILES if kind not in SQUARE_IN_VERTICES},
    # A sheet ends at about a million rows.
    **{f"edges: {k}": lambda kind=k: file_of(kind, DENSE, too_many_edges()) for k in FILES if k != "xlsx"},
}
