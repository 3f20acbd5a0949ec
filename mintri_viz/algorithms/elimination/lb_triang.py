"""LB-Triang: make every vertex LB-simplicial, in any order."""

from dataclasses import dataclass

from mintri_viz.algorithms import references
from mintri_viz.algorithms.elimination.substars import (
    SEPARATORS,
    FoundComponent,
    FoundSeparator,
    SeenBefore,
    Substar,
    substars,
)
from mintri_viz.algorithms.narration import Started, TookTurn, Triangulated
from mintri_viz.core import roles
from mintri_viz.core.algorithm import STRATEGY_OPTIONS, Algorithm, Line, Question
from mintri_viz.core.board import Board
from mintri_viz.core.chooser import Chooser
from mintri_viz.core.chordality import mcs_elimination_order
from mintri_viz.core.events import Event, Steps
from mintri_viz.core.graph import Edge, Graph, path_edges
from mintri_viz.core.names import agree, count
from mintri_viz.core.results import Fill, Triangulation

PSEUDOCODE = (
    Line("start", "H ← G"),
    Line("pick", "for each vertex x, in any order"),
    Line("neighbourhood", "  find N[x] in H"),
    Line("component", "  for each component C outside N[x]"),
    Line("separator", "    S ← N(C)"),
    Line("seen", "    if S was seen before, skip it"),
    Line("check", "    check whether S is a clique"),
    Line("fill", "    add the missing edges to H"),
    Line("simplicial", "  x is now LB-simplicial"),
    Line("done", "return H"),
)


def lb_triang(graph: Graph, chooser: Chooser) -> Steps[Triangulation]:
    """Saturate the minimal separators in each vertex's neighbourhood. O(nm')."""
    filled = graph.with_edges()
    seen: dict[frozenset[int], int] = {}
    order = []
    yield Started(PLAN)
    for pick in chooser.each(filled):
        order.append(x := pick.vertex)
        yield TookTurn(pick, chooser.strategy)
        closed = filled.closed_neighbourhood(x)
        yield FoundNeighbourhood(x, closed)
        added = 0
        # Lemma 6.3: the components may be searched in G, which has fewer edges than H.
        for substar in substars(graph, x, closed):
            yield FoundComponent(substar)
            yield FoundSeparator(substar)
            if substar.separator in seen:
                yield SeenBefore(substar, seen[substar.separator])
                continue
            seen[substar.separator] = len(seen)
            missing = filled.missing_edges(substar.separator)
            yield Checked(substar, missing, filled)
            if missing:
                filled.add_edges(missing)
                added += len(missing)
                yield Saturated(substar, missing)
        yield MadeLbSimplicial(x, added, len(closed) == len(graph))
    result = Triangulation(tuple(order), tuple(mcs_elimination_order(filled)), Fill(filled.edges_beyond(graph)))
    yield Triangulated(result)
    return result


PLAN = (
    "A graph is chordal exactly when every vertex is LB-simplicial, "
    "so LB-Triang visits each vertex once and adds just the edges that make it so."
)


@dataclass
class FoundNeighbourhood(Event):
    x: int
    closed: set[int]

    def tell(self, board: Board) -> None:
        names, x = board.names, self.x
        by_fill = self.closed - board.graph.closed_neighbourhood(x)
        text = f"The closed neighbourhood of {names[x]} is N[{names[x]}] = {names.set(self.closed)}."
        if by_fill:
            text += f" Fill edges count too: they bring in {names.series(by_fill)}."
        board.keep(roles.CURRENT([x]), roles.NEIGHBOUR(self.closed - {x}))
        board.step("neighbourhood", text)


@dataclass
class Checked(Event):
    substar: Substar
    missing: list[Edge]
    filled: Graph

    def tell(self, board: Board) -> None:
        names, separator = board.names, self.substar.separator
        present = self.filled.edges_among(separator) if len(separator) <= 12 else []
        marks = [*self.substar.marks(), roles.PRESENT(present), roles.MISSING(self.missing)]
        found = names.set(separator)
        if self.missing:
            cycle = self._cycle()
            marks.append(roles.PATH(path_edges(cycle, closed=True), "chordless cycle"))
            text = (
                f"{found} is not a clique: it lacks {names.edges(self.missing)}. So {names[self.substar.x]} is "
                f"not LB-simplicial, and it lies on the chordless cycle {names.cycle(cycle)}."
            )
        elif len(separator) < 2:
            text = f"{found} has no two vertices that could lack an edge, so it is a clique."
        else:
            text = f"{found} is a clique already, as every two of its vertices are adjacent. Nothing is missing."
        row = len(board.layer(SEPARATORS.layer))
        board.row(SEPARATORS, row, found, names[self.substar.x], "…" if self.missing else "none")
        board.step("check", text, *marks)

    def _cycle(self) -> list[int]:
        """Lemma 5.1: a missing edge's ends are joined through the component, and through x."""
        outside = set(self.filled.vertices) - self.substar.component
        return [self.substar.x, *(self.filled.shortest_path(*self.missing[0], outside) or [])]


@dataclass
class Saturated(Event):
    substar: Substar
    added: list[Edge]

    def tell(self, board: Board) -> None:
        names, found = board.names, board.names.set(self.substar.separator)
        board.edges(self.added, roles.FILL)
        row = len(board.layer(SEPARATORS.layer)) - 1
        board.row(SEPARATORS, row, found, names[self.substar.x], names.edges(self.added))
        text = (
            f"Add the fill {agree(len(self.added), 'edge', 'edges')} {names.edges(self.added)}. "
            f"Now {found} is a clique."
        )
        board.step("fill", text, *self.substar.marks(), roles.NEW_FILL(self.added))


@dataclass
class MadeLbSimplicial(Event):
    x: int
    added: int
    sees_all: bool

    def tell(self, board: Board) -> None:
        x = board.names[self.x]
        if self.sees_all:
            text = f"No vertex lies outside N[{x}], so there is no separator to check: {x} is LB-simplicial."
        elif self.added:
            text = (
                f"After {count(self.added, 'new edge')}, every minimal separator in the neighbourhood of {x} is "
                f"a clique. So {x} is LB-simplicial, and later fill cannot undo that."
            )
        else:
            text = f"Every minimal separator in the neighbourhood of {x} was a clique: {x} is LB-simplicial as it is."
        board.vertices([self.x], roles.DONE)
        board.step("simplicial", text)


LB_TRIANG = Algorithm(
    name="lb-triang",
    title="LB-Triang",
    question=Question.TRIANGULATE,
    summary="A minimal triangulation from any vertex order, by saturating the separators around each vertex.",
    complexity="O(nm′), where m′ counts the fill too",
    reference=f"{references.LB_TRIANG}, Sections 4 and 6",
    example="lb-triang-paper",
    pseudocode=PSEUDOCODE,
    steps=lb_triang,
    options=STRATEGY_OPTIONS,
    departures="Separators already seen are kept in a hash table, not in a trie.",
)
