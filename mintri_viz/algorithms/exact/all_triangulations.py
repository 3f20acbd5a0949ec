"""Every minimal triangulation, each with an order for LB-Triang, and whether a label search can reach it."""

from contextlib import suppress
from dataclasses import dataclass, field

from mintri_viz.algorithms import references
from mintri_viz.algorithms.decomposition.clique_building import clique_tree_of
from mintri_viz.algorithms.exact.atom_narration import draw_tree
from mintri_viz.algorithms.exact.bit_graph import BitGraph
from mintri_viz.algorithms.exact.budget import BUDGET, DEFAULT_BUDGET, Budget, OutOfBudget
from mintri_viz.algorithms.exact.greedy import greedy_fill, trim
from mintri_viz.algorithms.exact.parallel_families import parallel_families
from mintri_viz.algorithms.exact.reachability import search_order
from mintri_viz.algorithms.exact.separator_list import SeparatorList
from mintri_viz.algorithms.exact.tables import show_first
from mintri_viz.algorithms.narration import Started
from mintri_viz.core import certificates, roles
from mintri_viz.core.algorithm import Algorithm, Line, Question
from mintri_viz.core.board import Board
from mintri_viz.core.certificates import Check
from mintri_viz.core.chooser import Chooser
from mintri_viz.core.chordality import mcs_elimination_order
from mintri_viz.core.events import Event, Steps
from mintri_viz.core.graph import Edge, Graph
from mintri_viz.core.names import agree, count
from mintri_viz.core.results import VERTICES, Fill, Result, Vertex
from mintri_viz.core.steps import Table

PSEUDOCODE = (
    Line("start", "take the graph G"),
    Line("separators", "list its minimal separators"),
    Line("family", "saturate each maximal parallel family"),
    Line("reach", "  try MCS-M with every tie-break"),
    Line("done", "return the fills, smallest first"),
)
FAMILY = Table("Separators of this triangulation", ("separator", "fill"))
SIZES = Table("Minimal triangulations", ("fill", "how many", "by a search"))
SHOWN = 1_500
SHOWN_ENTRIES = 120_000
"""The vertices and fill edges of all the triangulations shown."""


@dataclass(frozen=True)
class AllTriangulations(Result):
    """The first four fields have one entry for each triangulation, smallest fill first."""

    fills: tuple[Fill, ...] = field(metadata=VERTICES)
    orders: tuple[tuple[Vertex, ...], ...] = field(metadata=VERTICES)
    """A perfect elimination order of the filled graph. In it, LB-Triang makes this fill (Theorem 5.12)."""
    reachable: tuple[bool | None, ...]
    """Whether a label search can make this fill. None if the budget ran out on the question."""
    search_orders: tuple[tuple[Vertex, ...] | None, ...] = field(metadata=VERTICES)
    """Where it is reachable, an order with which MCS-M makes it."""
    complete: bool
    """If not, the budget ran out, and the graph has at least these."""


@dataclass
class _Found:
    fill: tuple[Edge, ...]
    order: tuple[int, ...]
    reachable: bool | None = None
    search_order: tuple[int, ...] | None = None


def all_triangulations(graph: Graph, chooser: Chooser, budget: float = DEFAULT_BUDGET) -> Steps[AllTriangulations]:
    """The minimal triangulations are the maximal families of parallel minimal separators, saturated."""
    yield Started(PLAN)
    work = Budget(budget)
    listing = SeparatorList(graph, chooser, work)
    with work.at_most(0.4):
        for _ in listing.search(listing.regions()):
            pass
    yield ListedSeparators(listing)
    found: dict[tuple[Edge, ...], _Found] = {}
    complete = False
    with suppress(OutOfBudget):
        _collect(listing, found)
        complete = listing.complete
    ranked = sorted(found.values(), key=lambda each: (len(each.fill), each.fill))
    shown = _shown(ranked, len(graph))
    for number, each in enumerate(shown, 1):
        yield Saturated(each, number, len(ranked), complete)
        yield Searched(each)
    result = AllTriangulations(
        tuple(Fill(each.fill) for each in ranked),
        tuple(each.order for each in ranked),
        tuple(each.reachable for each in ranked),
        tuple(each.search_order for each in ranked),
        complete,
    )
    yield Counted(ranked, shown, complete)
    return result


def _collect(listing: SeparatorList, found: dict[tuple[Edge, ...], _Found]) -> None:
    graph, work, chooser = listing.graph, listing.budget, listing.chooser
    bits = BitGraph(graph, chooser.priority, work)
    for family in parallel_families(listing):
        work.doing = f"{len(found):,} minimal triangulations so far"
        fill = set(bits.fill(bits.saturated(bits.bits(listing.separators[index]) for index in family)))
        if not listing.complete:
            # The family may not be maximal, but any minimal triangulation of what it saturates is one of the graph.
            saturated = graph.with_edges(fill)
            trim(saturated, rest := greedy_fill(saturated, chooser.rank, work), work)
            fill |= rest
        work.spend((20 * len(graph) + 5 * (graph.edge_count() + len(fill))) * (1 if listing.complete else 2))
        if (key := tuple(sorted(fill))) not in found:
            filled = graph.with_edges(fill)
            found[key] = each = _Found(key, tuple(mcs_elimination_order(filled)))
            with work.at_most(0.25):
                # On a chordal graph every search adds nothing, in whatever order.
                rows = BitGraph(filled, chooser.priority, work).rows if fill else None
                order = chooser.priority if rows is None else search_order(bits, rows)
                each.reachable, each.search_order = order is not None, None if order is None else tuple(order)


def _shown(ranked: list[_Found], size: int) -> list[_Found]:
    entries = 0
    for position, each in enumerate(ranked):
        entries += size + len(each.fill)
        if position == SHOWN or (position and entries > SHOWN_ENTRIES):
            return ranked[:position]
    return ranked


PLAN = (
    "Two minimal separators are parallel when neither cuts the other apart. Saturating a maximal family of parallel "
    "ones gives a minimal triangulation, and each arises in just one such way."
)


@dataclass
class ListedSeparators(Event):
    listing: SeparatorList

    def tell(self, board: Board) -> None:
        total = count(len(self.listing.separators), "minimal separator")
        board.begin_iteration()
        if self.listing.complete:
            text = f"The graph has {total}. Each iteration from here shows one triangulation, the smallest fill first."
        else:
            text = f"The budget allows {total} to be listed, so not every triangulation can be found."
        board.step("separators", text)


@dataclass
class Saturated(Event):
    found: _Found
    number: int
    total: int
    complete: bool

    def tell(self, board: Board) -> None:
        names, graph, fill, order = board.names, board.graph, self.found.fill, self.found.order
        filled = graph.with_edges(fill)
        tree = clique_tree_of(filled, Chooser(len(graph))).result()
        board.begin_iteration()
        _erase(board, but=set(fill))
        board.edges(fill, roles.FILL)
        board.certify([], certificates.unique_chords(filled, fill, order))
        draw_tree(board, tree)
        rows = ((names.set(each), names.edges(graph.missing_edges(each)) or "none") for each in tree.separators)
        show_first(board, FAMILY, rows, len(tree.separators))
        what = f"{count(len(fill), 'fill edge')}, {names.edges(fill)}" if fill else "no fill edge"
        text = (
            f"Triangulation {self.number:,} of {'' if self.complete else 'at least '}{self.total:,} has {what}. "
            f"LB-Triang makes it in the order {names.order(order) or 'of no vertices'}."
        )
        board.step("family", text, replay=("lb-triang", order))


def _erase(board: Board, but: set[Edge]) -> None:
    board.edges([pair for pair in board.layer("edge") if pair not in but], None)
    board.clear("cycle")


@dataclass
class Searched(Event):
    found: _Found

    def tell(self, board: Board) -> None:
        if (order := self.found.search_order) is not None:
            how = f"MCS-M does, when ties go by the order {board.names.order(order)}" if self.found.fill else "all do"
            board.step("reach", f"A label search can reach it: {how}.", replay=("mcs-m", order))
            return
        if self.found.reachable is None:
            text = "The budget ran out on the question whether a label search can reach it."
        else:
            text = (
                "No label search can reach it. However MCS-M starts and breaks its ties, it makes a different fill, "
                "and all the searches reach the same triangulations."
            )
        board.step("reach", text, replay=("lb-triang", self.found.order))


@dataclass
class Counted(Event):
    ranked: list[_Found]
    shown: list[_Found]
    complete: bool

    def tell(self, board: Board) -> None:
        by_size: dict[int, list[_Found]] = {}
        for each in self.ranked:
            by_size.setdefault(len(each.fill), []).append(each)
        board.begin_iteration()
        _erase(board, but=set())
        board.clear("bag", "link", FAMILY.layer)
        rows = ((size, len(group), sum(bool(each.reachable) for each in group)) for size, group in by_size.items())
        show_first(board, SIZES, rows, len(by_size))
        board.certify(self._checks(board.graph))
        board.step("done", self._summary(list(by_size)))

    def _summary(self, sizes: list[int]) -> str:
        if not sizes:
            return "The budget ran out before the first triangulation was found."
        total, reached = count(len(self.ranked), "minimal triangulation"), sum(bool(e.reachable) for e in self.ranked)
        text = f"The graph has exactly {total}" if self.complete else f"The budget ran out: there are at least {total}"
        spread = count(sizes[0], "fill edge") if len(sizes) == 1 else f"{sizes[0]:,} to {sizes[-1]:,} fill edges"
        text += f", with {spread}. " if self.complete else f". Those found have {spread}. "
        unsure = "at least " if any(each.reachable is None for each in self.ranked) else ""
        text += f"LB-Triang can make {agree(len(self.ranked), 'it', 'them all')}, and the label searches "
        text += "can too." if reached == len(self.ranked) else f"{unsure}{reached:,} of them."
        if len(self.shown) < len(self.ranked):
            text += f" The steps show the first {len(self.shown):,}."
        return text

    def _checks(self, graph: Graph) -> list[Check]:
        chordal = minimal = True
        for each in self.shown:
            filled = graph.with_edges(each.fill)
            cycles = certificates.unique_chords(filled, each.fill, each.order)
            chordal &= certificates.perfect_elimination(filled, each.order).holds
            minimal &= certificates.minimal_fill(graph, each.fill, cycles).holds
        return [
            Check("Chordal: each fill shown has a perfect elimination order.", chordal),
            Check("Minimal: in each fill shown, every edge is the only chord of a 4-cycle.", minimal),
        ]


ALL_TRIANGULATIONS = Algorithm(
    name="all-triangulations",
    title="All minimal triangulations",
    question=Question.OPTIMISE,
    summary="Leaf through every minimal triangulation, see which a label search can reach, and replay any.",
    complexity="Exponential: a cycle of n vertices has Catalan(n − 2) of them",
    reference=f"{references.PARALLEL_SEPARATORS}; {references.LB_TRIANG}, Theorem 5.12",
    example="six-cycle",
    pseudocode=PSEUDOCODE,
    steps=all_triangulations,
    options=(BUDGET,),
    exponential=True,
)
