"""One list of edges as a file in each format, for the benchmarks and the fuzzer of the readers."""

import io
import random
import zipfile
from collections.abc import Callable, Iterable

import networkx as nx

from mintri_viz.formats import write_graph

Edges = list[tuple[int, int]]


def random_edges(vertices: int, edges: int, seed: int = 1) -> Edges:
    return list(nx.gnm_random_graph(vertices, edges, random.Random(seed)).edges)


def zipped(files: dict[str, bytes]) -> bytes:
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return file.getvalue()


def _lines(pattern: str, edges: Iterable[tuple[int, int]], first: int = 0) -> str:
    before, between, after = pattern.split("{}")
    return "".join([f"{before}{a + first}{between}{b + first}{after}" for a, b in edges])


def _each(pattern: str, vertices: int, first: int = 0) -> str:
    return "".join(pattern.format(vertex + first) for vertex in range(vertices))


def _neighbours(vertices: int, edges: Edges, first: int = 0) -> list[list[str]]:
    near: list[list[str]] = [[] for _ in range(vertices)]
    for a, b in edges:
        near[a].append(str(b + first))
        near[b].append(str(a + first))
    return near


def _matrix(vertices: int, edges: Edges) -> str:
    rows = [["0"] * vertices for _ in range(vertices)]
    for a, b in edges:
        rows[a][b] = rows[b][a] = "1"
    return _each(",v{}", vertices) + "\n" + "".join(f"v{v},{','.join(row)}\n" for v, row in enumerate(rows))


def _graph(vertices: int, edges: Edges) -> nx.Graph:
    graph = nx.empty_graph(vertices)
    graph.add_edges_from(edges)
    return graph


def _json(vertices: int, edges: Edges) -> str:
    nodes, links = _each('{{"id":{}}},', vertices), _lines('{"from":{},"to":{}},', edges)
    return f'{{"nodes":[{nodes[:-1]}],"links":[{links[:-1]}]}}'


def _xlsx(_: int, edges: Edges) -> bytes:
    import openpyxl

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in [("source", "target"), *edges]:
        sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


_XML_NODE, _XML_EDGE = '<node id="{}"/>\n', '<edge source="{}" target="{}"/>\n'

FILES: dict[str, Callable[[int, Edges], str | bytes]] = {
    "edge list": lambda n, e: _lines("{} {}\n", e),
    "CSV": lambda n, e: "source,target,weight\n" + _lines("v{},v{},2.5\n", e),
    "quoted CSV": lambda n, e: '"from","to"\n' + _lines('"v{}","v{}"\n', e),
    "xlsx": _xlsx,
    "typed": lambda n, e: _lines("{}-{}, ", e),
    "pairs": lambda n, e: str(e),
    "adjacency list": lambda n, e: "".join(f"{v}: {' '.join(near)}\n" for v, near in enumerate(_neighbours(n, e))),
    "dictionary": lambda n, e: "{" + "".join(f"{v}: [{', '.join(w)}], " for v, w in enumerate(_neighbours(n, e))) + "}",
    "matrix": _matrix,
    "PACE": lambda n, e: f"p tw {n} {len(e)}\n" + _lines("{} {}\n", e, 1),
    "DIMACS": lambda n, e: f"p edge {n} {len(e)}\n" + _lines("e {} {}\n", e, 1),
    "METIS": lambda n, e: f"{n} {len(e)}\n" + "".join(" ".join(near) + "\n" for near in _neighbours(n, e, 1)),
    "Matrix Market": lambda n, e: (
        f"%%MatrixMarket matrix coordinate real general\n{n} {n} {len(e)}\n" + _lines("{} {} 2.5\n", e, 1)
    ),
    "GraphML": lambda n, e: f"<graphml><graph>{_each(_XML_NODE, n)}{_lines(_XML_EDGE, e)}</graph></graphml>",
    "GEXF": lambda n, e: f"<gexf><graph>{_each(_XML_NODE, n)}{_lines(_XML_EDGE, e)}</graph></gexf>",
    "GML": lambda n, e: "graph [\n" + _each("node[id {}]\n", n) + _lines("edge[source {} target {}]", e) + "]",
    "Pajek": lambda n, e: f"*Vertices {n}\n" + _each('{0} "v{0}"\n', n, 1) + "*Edges\n" + _lines("{} {}\n", e, 1),
    "DOT": lambda n, e: "graph {\n" + _each("{};\n", n) + _lines("{} -- {};\n", e) + "}",
    "graph6": lambda n, e: write_graph(_graph(n, e), "graph6"),
    "sparse6": lambda n, e: nx.to_sparse6_bytes(_graph(n, e)),
    "JSON": _json,
    "BIF": lambda n, e: (
        "network n {}\n"
        + _each("variable v{} {{}}\n", n)
        + "".join(
            f"probability (v{v} | {', '.join('v' + u for u in near if int(u) < v)}) {{}}\n"
            for v, near in enumerate(_neighbours(n, e))
        )
    ),
}
SQUARE_IN_VERTICES = ("matrix", "graph6")


def file_of(kind: str, vertices: int, edges: Edges) -> bytes:
    content = FILES[kind](vertices, edges)
    return content.encode() if isinstance(content, str) else content
