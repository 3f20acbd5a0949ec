"""The searches' kernels. Each imports its compiled code when it is called, since that loads numba."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from mintri_viz.core.fill import Fill
from mintri_viz.core.flat import FlatGraph, Ints
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.core.kernel import Kernel, Triangulator
from mintri_viz.core.results import Ordering, Triangulation


def _mcs(indexed: IndexedGraph, priority: Ints, _: Mapping[str, Any]) -> Ordering:
    from mintri_viz.kernels.searches import mcs

    return _ordering(mcs(indexed.flat, priority))


def _lex_bfs(indexed: IndexedGraph, priority: Ints, _: Mapping[str, Any]) -> Ordering:
    from mintri_viz.kernels.searches import lex_bfs

    return _ordering(lex_bfs(indexed.flat, priority))


def _ordering(picks: Ints) -> Ordering:
    order = tuple(picks.tolist())
    return Ordering(order, order[::-1])


def _mcs_m(graph: FlatGraph, priority: Ints) -> tuple[Ints, Ints]:
    from mintri_viz.kernels.minimal_searches import mcs_m

    return mcs_m(graph, priority)


def _lex_m(graph: FlatGraph, priority: Ints) -> tuple[Ints, Ints]:
    from mintri_viz.kernels.minimal_searches import lex_m

    return lex_m(graph, priority)


def _triangulation(search: Triangulator, indexed: IndexedGraph, priority: Ints, _: Mapping[str, Any]) -> Triangulation:
    picks, fill = search(indexed.flat, priority)
    order = tuple(picks.tolist())
    return Triangulation(order, order[::-1], Fill(fill))


MCS = Kernel(_mcs)
LEX_BFS = Kernel(_lex_bfs)
MCS_M = Kernel(partial(_triangulation, _mcs_m), triangulate=_mcs_m)
LEX_M = Kernel(partial(_triangulation, _lex_m), triangulate=_lex_m)
