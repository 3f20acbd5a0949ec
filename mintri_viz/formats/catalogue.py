"""The formats that can be read."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from mintri_viz.formats.draft import Draft
from mintri_viz.formats.notations.adjacency_list import read_adjacency_list
from mintri_viz.formats.notations.edge_text import read_typed
from mintri_viz.formats.notations.pairs import read_pairs
from mintri_viz.formats.standard.bif import read_bif
from mintri_viz.formats.standard.dimacs import read_dimacs
from mintri_viz.formats.standard.dot import read_dot
from mintri_viz.formats.standard.gexf import read_gexf
from mintri_viz.formats.standard.gml import read_gml
from mintri_viz.formats.standard.graph6 import read_graph6
from mintri_viz.formats.standard.graphml import read_graphml
from mintri_viz.formats.standard.matrix_market import read_matrix_market
from mintri_viz.formats.standard.metis import read_metis
from mintri_viz.formats.standard.node_link import read_json
from mintri_viz.formats.standard.pajek import read_pajek
from mintri_viz.formats.tables.edge_list import read_counted_edge_list, read_edge_list
from mintri_viz.formats.tables.matrix import read_matrix


@dataclass(frozen=True)
class Format:
    title: str
    read: Callable[[str, Draft], None]
    exact: bool = True
    """Programs write it, so names that differ in any way are meant to."""


_typed = partial(Format, exact=False)


FORMATS = {
    "typed": _typed("Typed edges (a-b, b-c)", read_typed),
    "pairs": _typed("Pairs ((a, b), (b, c))", read_pairs),
    "edge-list": _typed("Edge list (text, CSV, TSV, xlsx)", read_edge_list),
    "edge-list-with-header": _typed("Edge list whose first row is a header", partial(read_edge_list, headed=True)),
    "edge-list-without-header": _typed("Edge list whose first row is an edge", partial(read_edge_list, headed=False)),
    "counted-edge-list": _typed("Edge list whose first row gives its size", read_counted_edge_list),
    "adjacency-list": _typed("Adjacency list", read_adjacency_list),
    "matrix": _typed("Adjacency matrix (text, CSV, TSV, xlsx)", read_matrix),
    "pace": Format("PACE", read_dimacs),
    "dimacs": Format("DIMACS", read_dimacs),
    "metis": Format("METIS", read_metis),
    "matrix-market": Format("Matrix Market", read_matrix_market),
    "graphml": Format("GraphML", read_graphml),
    "gml": Format("GML", read_gml),
    "gexf": Format("GEXF", read_gexf),
    "pajek": Format("Pajek", read_pajek),
    "dot": Format("DOT", read_dot),
    "graph6": Format("graph6", read_graph6),
    "sparse6": Format("sparse6", read_graph6),
    "json": Format("Node-link JSON", read_json),
    "bif": Format("BIF (as its moral graph)", read_bif),
}
