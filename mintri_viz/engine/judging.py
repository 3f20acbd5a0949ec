"""Judges a user's answer over the vertices 0..n-1, in time that grows with its fill."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from mintri_viz import kernels
from mintri_viz.checking.decompositions import decomposition_conditions
from mintri_viz.checking.faults import fault, not_each_once, verdict
from mintri_viz.core.answer import Answer
from mintri_viz.core.bag_trees import parents_from
from mintri_viz.core.certificate import Check
from mintri_viz.core.chordality import chordless_cycle, mcs_elimination_order
from mintri_viz.core.errors import InputError
from mintri_viz.core.fill import Fill, rows_of
from mintri_viz.core.flat import Ints
from mintri_viz.core.graph import edge
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.core.names import count
from mintri_viz.core.results import TreeDecomposition, Triangulation
from mintri_viz.core.size_limits import require_fill
from mintri_viz.engine.dispatch import worth_compiling
from mintri_viz.engine.quality import compiled_quality, plain_quality
from mintri_viz.engine.solving import solved

# From so many fill edges, even a small graph is judged sooner by the kernels.
_LARGE_FILL = 30_000
_PAIRS_AT_ONCE = 1 << 21


@dataclass(frozen=True, eq=False)
class Judged:
    """The fields from `fill` on mean something only where the answer holds."""

    indexed: IndexedGraph
    answer: Answer
    checks: tuple[Check, ...]
    witness: tuple[int, ...] = ()
    fill: Fill = field(default_factory=lambda: Fill([]))
    width: int = -1
    minimal: bool = False
    elimination_order: tuple[int, ...] = ()
    """A perfect one of the filled graph."""

    @property
    def holds(self) -> bool:
        return all(check.holds for check in self.checks)

    @property
    def reason(self) -> str:
        if failed := [check for check in self.checks if not check.holds]:
            return failed[0].reason
        minimal = "minimal" if self.minimal else "not minimal"
        fill = count(len(self.fill), "fill edge")
        return f"The {self.answer.kind} holds. It has width {self.width} and adds {fill}, which is {minimal}."

    @cached_property
    def minimised(self) -> Triangulation:
        """LB-Triang on a perfect order of a triangulation stays inside it. This alone can take O(nm) time."""
        if self.minimal:
            return Triangulation(self.elimination_order, self.elimination_order, self.fill)
        result: Triangulation = solved("lb-triang", self.indexed, self.elimination_order)
        return result

    @property
    def made_minimal(self) -> Fill:
        return self.minimised.fill


def judged(indexed: IndexedGraph, answer: Answer) -> Judged:
    """`answer` names the user's vertices, and one that the graph lacks is refused."""
    if not isinstance(answer, Answer):
        raise InputError(f"The answer must be an Answer, not {type(answer).__name__}.")
    indexed.require_within_limits()
    own = answer.renamed(lambda vertex: indexed.find(vertex, f"The {answer.kind}"))
    if own.order is not None:
        return _order(indexed, own, own.order)
    return _fill(indexed, own) if own.fill is not None else _decomposition(indexed, own, own.bags or ())


def _order(indexed: IndexedGraph, answer: Answer, order: Sequence[int]) -> Judged:
    size = len(indexed.vertices)
    times = np.bincount(np.array(order, np.int64), minlength=size)
    faults = not_each_once(indexed.graph, indexed.names, order, "the order") if (times != 1).any() else ()
    check = verdict("The order lists every vertex once.", faults)
    if not check.holds:
        return Judged(indexed, answer, (check,), tuple(np.flatnonzero(times != 1).tolist()))
    if worth_compiling(indexed):
        from mintri_viz.kernels.order_fill import order_fill  # It loads numba.

        fill = Fill(order_fill(indexed.flat, np.array(order, np.int32)))
    else:
        fill = solved("elimination-game", indexed, order).fill
    return _sound(Judged(indexed, answer, (check,), fill=fill, elimination_order=tuple(order)))


def _fill(indexed: IndexedGraph, answer: Answer) -> Judged:
    """An edge that the graph has already, or that stands twice, adds nothing."""
    pairs = list({edge(a, b): None for a, b in answer.fill or ()})
    if loops := [a for a, b in pairs if a == b]:
        raise InputError(f"The fill joins {indexed.names[loops[0]]} to itself.")
    require_fill(len(rows := _non_edges(rows_of(pairs), _edge_codes(indexed), len(indexed.vertices))))
    order, cycle = _order_or_cycle(indexed, rows)
    faults = [fault(f"{indexed.names.cycle(cycle)} has no chord.", cycle=cycle)] if cycle else []
    result = Judged(indexed, answer, (verdict("With the fill, the graph is chordal.", faults),), tuple(cycle))
    return result if cycle else _sound(replace(result, fill=Fill(rows), elimination_order=tuple(order)))


def _order_or_cycle(indexed: IndexedGraph, rows: Ints) -> tuple[list[int], list[int]]:
    if not _is_large(indexed, len(rows)):
        filled = indexed.graph.with_edges(rows.tolist())
        return mcs_elimination_order(filled), chordless_cycle(filled) or []
    # These load numba.
    from mintri_viz.kernels import chordality
    from mintri_viz.kernels.arrays import with_edges
    from mintri_viz.kernels.searches import mcs

    picks = mcs(flat := with_edges(indexed.flat, rows), np.arange(flat.size, dtype=np.int32))
    return picks[::-1].tolist(), chordality.chordless_cycle(flat, picks) or []


def _decomposition(indexed: IndexedGraph, answer: Answer, bags: tuple[frozenset[int], ...]) -> Judged:
    checks = tuple(decomposition_conditions(indexed.graph, indexed.names, bags, answer.tree_edges))
    if blame := next((check.witness for check in checks if check.witness), None):
        return Judged(indexed, answer, checks, blame.vertices or (blame.edges[0] if blame.edges else ()))
    order, fill = _cliques_of(indexed, TreeDecomposition(bags, answer.tree_edges))
    return _sound(Judged(indexed, answer, checks, fill=Fill(fill), elimination_order=tuple(order)))


def _cliques_of(indexed: IndexedGraph, tree: TreeDecomposition) -> tuple[list[int], Ints]:
    """A perfect order, and the fill that makes each bag a clique.

    From the root down, a vertex is joined just once: to those that were met before it in its highest bag.
    """
    met: dict[int, tuple[int, int]] = {}
    members: list[int] = []
    for bag in map(tree.bags.__getitem__, parents_from(tree, 0)):
        if new := sorted(vertex for vertex in bag if vertex not in met):
            start = len(members)
            members += bag.difference(new)
            met |= {vertex: (start, len(members) - start + i) for i, vertex in enumerate(new)}
            members += new
    vertices, listed = np.array(list(met), np.int32), np.array(members, np.int32)
    starts, lengths = np.array(list(met.values()), np.int64).reshape(-1, 2).T
    require_fill(int(lengths.sum()) - indexed.edge_count)
    codes, parts = _edge_codes(indexed), []
    cuts = np.flatnonzero(np.diff(np.cumsum(lengths) // _PAIRS_AT_ONCE)) + 1
    for batch in np.split(np.arange(len(vertices)), cuts):
        each = lengths[batch]
        places = np.arange(each.sum()) + np.repeat(starts[batch] - np.cumsum(each) + each, each)
        parts.append(_non_edges(np.stack([np.repeat(vertices[batch], each), listed[places]], 1), codes, len(vertices)))
    return list(met)[::-1], np.concatenate(parts)


def _edge_codes(indexed: IndexedGraph) -> NDArray[np.int64]:
    """Each edge from both ends as one number, sorted, and last one that is no pair's."""
    flat = indexed.flat
    return np.append(np.sort(flat.tails.astype(np.int64) * flat.size + flat.heads), flat.size**2)


def _non_edges(rows: Ints, codes: NDArray[np.int64], size: int) -> Ints:
    wanted = rows[:, 0].astype(np.int64) * size + rows[:, 1]
    new: Ints = rows[codes[np.searchsorted(codes, wanted)] != wanted]
    return new


def _is_large(indexed: IndexedGraph, fill: int) -> bool:
    return worth_compiling(indexed, linear=True) or (fill >= _LARGE_FILL and kernels.available())


def _sound(result: Judged) -> Judged:
    judge = compiled_quality if _is_large(result.indexed, len(result.fill)) else plain_quality
    quality = judge(result.indexed, result.fill)
    return replace(result, width=quality.width, minimal=quality.minimal)
