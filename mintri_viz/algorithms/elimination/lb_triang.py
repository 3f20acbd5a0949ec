"""LB-Triang: make every vertex LB-simplicial, in any order."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from mintri_viz.algorithms import references
from mintri_viz.algorithms.elimination.substars import SEPARATORS, FoundNeighbourhood, Substar, examine, substars
from mintri_viz.algorithms.narration import Started, TookTurn, Triangulated, add_fill
from mintri_viz.core import roles
from mintri_viz.core.algorithm import STRATEGY_OPTIONS, Algorithm, Line, Question
from mintri_viz.core.board import Board
from mintri_viz.core.chooser import Chooser
from mintri_viz.core.chordality import mcs_elimination_order
from mintri_viz.core.events import Event, Events
from mintri_viz.core.fill import Fill
from mintri_viz.core.graph import Edge, Graph
from mintri_viz.core.names import count
from mintri_viz.core.results import Triangulation
from mintri_viz.core.transitory import lb_deficiency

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


def lb_triang(graph: Graph, chooser: Chooser) -> Events[Triangulation]:
    """Saturate the minimal separators in each vertex's neighbourhood. O(nm')."""
    filled = graph.with_edges()
    seen: dict[frozenset[int], int] = {}
    order = []
    yield Started(PLAN)
    for pick in chooser.each(filled, preview=partial(lb_deficiency, filled)):
        order.append(x := pick.vertex)
        yield TookTurn(pick, chooser.strategy)
        closed = filled.closed_neighbourhood(x)
        yield FoundNeighbourhood(x, closed)
        # Lemma 6.3: the components may be searched in G, which has fewer edges than H.
        added = yield from saturate(substars(graph, x, closed), filled, seen)
        yield MadeLbSimplicial(x, len(added), len(closed) == len(graph))
    result = triangulation_of(graph, filled, order)
    yield Triangulated(result)
    return result


def saturate(around: Iterable[Substar], filled: Graph, seen: dict[frozenset[int], int]) -> Events[list[Edge]]:
    """Make each separator a clique of `filled`, and return the edges that this took."""
    added = []
    for substar in around:
        if missing := (yield from examine(substar, filled, seen)):
            filled.add_edges(missing)
            added += missing
            yield Saturated(substar, missing)
    return added


def triangulation_of(graph: Graph, filled: Graph, order: Sequence[int]) -> Triangulation:
    """The order of the turns is not, in general, a perfect elimination order of `filled`, so MCS finds one."""
    return Triangulation(tuple(order), tuple(mcs_elimination_order(filled)), Fill(filled.edges_beyond(graph)))


PLAN = (
    "A graph is chordal exactly when every vertex is LB-simplicial, "
    "so LB-Triang visits each vertex once and adds just the edges that make it so."
)


@dataclass
class Saturated(Event):
    substar: Substar
    added: list[Edge]

    def tell(self, board: Board) -> None:
        names, found = board.names, board.names.set(self.substar.separator)
        row = len(board.layer(SEPARATORS.layer)) - 1
        board.row(SEPARATORS, row, found, names[self.substar.x], names.edges(self.added))
        text = f"{add_fill(board, self.added)} Now {found} is a clique."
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
