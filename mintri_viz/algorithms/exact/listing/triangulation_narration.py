"""The minimal triangulations, shown one after the other."""

from dataclasses import dataclass

from mintri_viz.algorithms.decomposition.clique_building import clique_tree_of
from mintri_viz.algorithms.exact.listing.separator_list import SeparatorList
from mintri_viz.algorithms.exact.optimum.atom_narration import draw_tree
from mintri_viz.algorithms.exact.tables import show_first
from mintri_viz.checking.triangulations import unique_chords
from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.chooser import Chooser
from mintri_viz.core.events import Event
from mintri_viz.core.graph import Edge
from mintri_viz.core.names import Names, agree, count
from mintri_viz.core.quiz import Quiz
from mintri_viz.core.reasons import Reason
from mintri_viz.core.results import SeparatorTree
from mintri_viz.core.steps import Table

LIST = Table("Triangulations", ("no.", "fill", "by a search?"))
FAMILY = Table("Separators of this triangulation", ("separator", "fill"))
SIZES = Table("By size", ("fill edges", "how many", "by a search"))
PAGE = 15


@dataclass
class Found:
    fill: tuple[Edge, ...]
    order: tuple[int, ...]
    reachable: bool | None = None
    search_order: tuple[int, ...] | None = None

    def draw(self, board: Board) -> SeparatorTree:
        """Put this fill and its clique tree in the place of the last."""
        filled, fill = board.graph.with_edges(self.fill), set(self.fill)
        tree = clique_tree_of(filled, Chooser(len(filled))).result()
        board.edges([pair for pair in board.layer("edge") if pair not in fill], None)
        board.edges(self.fill, roles.FILL)
        board.clear("cycle")
        board.cycles(unique_chords(filled, self.fill, self.order))
        draw_tree(board, tree)
        return tree

    def cells(self, names: Names, number: int) -> tuple[int, str, str]:
        fill = ", ".join(map(names.path, self.fill)) if 0 < len(self.fill) <= 4 else count(len(self.fill), "edge")
        return number, fill, {True: "yes", False: "no", None: "not known"}[self.reachable]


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
    found: Found
    number: int
    total: int
    complete: bool

    def tell(self, board: Board) -> None:
        names, graph, fill, order = board.names, board.graph, self.found.fill, self.found.order
        board.begin_iteration()
        tree = self.found.draw(board)
        rows = ((names.set(each), names.edges(graph.missing_edges(each)) or "none") for each in tree.separators)
        show_first(board, FAMILY, rows, len(tree.separators))
        if self.number % PAGE == 1:
            board.clear(LIST.layer)
        board.row(LIST, self.number, *self.found.cells(names, self.number)[:2], "?")
        what = f"{count(len(fill), 'fill edge')}, {names.edges(fill)}" if fill else "no fill edge"
        text = (
            f"Triangulation {self.number:,} of {'' if self.complete else 'at least '}{self.total:,} has {what}. "
            f"LB-Triang makes it in the order {names.order(order) or 'of no vertices'}."
        )
        board.step("family", text, replay=("lb-triang", order))


@dataclass
class Searched(Event):
    found: Found
    number: int

    def quiz(self, board: Board) -> Quiz | None:
        if not self.found.fill:
            return None
        names, filled = board.names, board.graph.with_edges(self.found.fill)

        def explain(v: int) -> Reason:
            near = roles.NEIGHBOUR(filled.neighbours[v])
            if missing := filled.missing_edges(filled.neighbours[v]):
                text = f"The neighbours of {names[v]} lack {names.edges(missing)}, even with the fill."
                return Reason(text, (near, roles.MISSING(missing)))
            return Reason(f"With the fill, the neighbours of {names[v]} are a clique.", (near,))

        prompt = "LB-Triang makes this fill from any of its perfect elimination orders. Where can one begin?"
        right = [v for v in filled.vertices if not filled.missing_edges(filled.neighbours[v])]
        return Quiz("simplicial", "vertex", prompt, "Select each simplicial vertex. Fill edges count.", right, explain)

    def tell(self, board: Board) -> None:
        board.row(LIST, self.number, *self.found.cells(board.names, self.number))
        if (order := self.found.search_order) is not None:
            how = f"MCS-M does, when ties go by the order {board.names.order(order)}" if self.found.fill else "all do"
            board.step("reach", f"A label search can reach this one: {how}.", replay=("mcs-m", order))
            return
        if self.found.reachable is None:
            text = "The budget ran out on the question whether a label search can reach it."
        else:
            text = (
                "No label search can reach this one. MCS-M misses it under every tie-break, "
                "and all the searches reach the same triangulations."
            )
        board.step("reach", text, replay=("lb-triang", self.found.order))


@dataclass
class Counted(Event):
    ranked: list[Found]
    shown: list[Found]
    complete: bool

    def tell(self, board: Board) -> None:
        by_size: dict[int, list[Found]] = {}
        for each in self.ranked:
            by_size.setdefault(len(each.fill), []).append(each)
        board.begin_iteration()
        board.clear(FAMILY.layer, LIST.layer)
        board.rows(LIST, (each.cells(board.names, number) for number, each in enumerate(self.shown[:PAGE], 1)))
        if self.shown:
            self.shown[0].draw(board)
            board.point(LIST, 0)
        rows = ((size, len(group), sum(bool(each.reachable) for each in group)) for size, group in by_size.items())
        show_first(board, SIZES, rows, len(by_size))
        board.evidence = len(self.shown)
        board.step("done", self._summary(list(by_size)))

    def _summary(self, sizes: list[int]) -> str:
        if not sizes:
            return "The budget ran out before the first triangulation was found."
        total, reached = count(len(self.ranked), "minimal triangulation"), sum(bool(e.reachable) for e in self.ranked)
        text = f"The graph has exactly {total}" if self.complete else f"The budget ran out: there are at least {total}"
        spread = count(sizes[0], "fill edge") if len(sizes) == 1 else f"{sizes[0]:,} to {sizes[-1]:,} fill edges"
        each_of = "each " if len(sizes) == 1 < len(self.ranked) else ""
        text += f", {each_of}with {spread}. " if self.complete else f". Those found have {spread}. "
        unsure = "at least " if any(each.reachable is None for each in self.ranked) else ""
        text += f"LB-Triang can make {agree(len(self.ranked), 'it', 'them all')}, and the label searches "
        text += "can too." if reached == len(self.ranked) else f"{unsure}{reached:,} of them."
        if len(self.shown) < len(self.ranked):
            text += f" The steps show the first {len(self.shown):,}."
        elif len(self.ranked) > 1:
            text += " Here is the first again."
        return text
