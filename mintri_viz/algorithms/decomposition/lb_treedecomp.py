"""LB-Treedecomp: LB-Triang in O(nm), with the separators kept in a tree instead of being saturated."""

from dataclasses import dataclass

from mintri_viz.algorithms import references
from mintri_viz.algorithms.decomposition.split_quizzes import implied_fill_quiz, neighbours_quiz, split_quiz
from mintri_viz.algorithms.decomposition.tree_structure import Neighbourhood, TreeStructure
from mintri_viz.algorithms.elimination.substars import (
    SEPARATORS,
    FoundComponent,
    FoundSeparator,
    SeenBefore,
    Substar,
    substars,
)
from mintri_viz.algorithms.narration import Started, TookTurn, certify_triangulation
from mintri_viz.core import certificates, roles
from mintri_viz.core.algorithm import STRATEGY_OPTIONS, Algorithm, Line, Question
from mintri_viz.core.board import Board
from mintri_viz.core.chooser import SCORES, Chooser
from mintri_viz.core.chordality import mcs_elimination_order
from mintri_viz.core.events import Event, Steps
from mintri_viz.core.graph import Edge, Graph, path_edges
from mintri_viz.core.names import agree, count
from mintri_viz.core.quiz import Quiz
from mintri_viz.core.results import DecomposedTriangulation, Fill
from mintri_viz.core.steps import Table

PSEUDOCODE = (
    Line("start", "T ← one bag with every vertex"),
    Line("pick", "for each vertex x, in any order"),
    Line("border", "  find the border of x's subtree"),
    Line("neighbourhood", "  N[x] ← Neighbors(G, x, T)"),
    Line("component", "  for each component C outside N[x]"),
    Line("separator", "    S ← N(C)"),
    Line("seen", "    if S was seen before, skip it"),
    Line("search", "    search T from C for a bag W with x"),
    Line("split", "    split W: W ∩ (C ∪ S) and W − C"),
    Line("reattach", "    re-attach each neighbour of W"),
    Line("join", "    join the halves by S"),
    Line("done", "return T and the filled graph"),
)
BORDER = Table("Vertices on the border", ("vertex", "Deg", "Count", "neighbour?"))


def lb_treedecomp(graph: Graph, chooser: Chooser) -> Steps[DecomposedTriangulation]:
    """Split a bag at each new separator, and read each vertex's neighbours off the tree. O(nm)."""
    filled = graph.with_edges()
    tree = TreeStructure(graph)
    seen: dict[frozenset[int], int] = {}
    order = []
    yield Planted()
    for pick in chooser.each(filled):
        order.append(x := pick.vertex)
        yield TookTurn(pick, chooser.strategy)
        found = tree.neighbors(x)
        yield ReadNeighbours(x, found, tree)
        filled.add_edges((x, y) for y in found.closed - {x})
        for substar in substars(graph, x, found.closed):
            component, separator = substar.component, substar.separator
            yield FoundComponent(substar)
            yield FoundSeparator(substar)
            if separator in seen:
                yield SeenBefore(substar, seen[separator])
                continue
            seen[separator] = len(seen)
            path = tree.search(min(component), x)
            yield Searched(substar, path, tree)
            w2 = path[-1]
            w1 = tree.split(w2, component, separator)
            yield Split(substar, w1, w2, tree)
            near_side = component | separator
            for v, link in list(tree.links[w2].items()):
                if link <= near_side:
                    tree.move(v, w2, w1)
                    yield Moved(substar, v, w1, w2, tree)
                else:
                    yield Stayed(substar, v, w2, tree)
            tree.join(w1, w2, separator)
            yield Joined(substar, w1, w2)
            if chooser.strategy in SCORES:  # the scores need the fill edges themselves
                filled.add_edges(filled.missing_edges(separator))
    result = DecomposedTriangulation(
        order=tuple(order),
        elimination_order=tuple(mcs_elimination_order(filled)),
        fill=Fill(filled.edges_beyond(graph)),
        bags=tuple(frozenset(bag) for bag in tree.bags if bag),
        tree_edges=tuple(tree.edges()),
    )
    yield Decomposed(result, filled)
    return result


class Planted(Event):
    def tell(self, board: Board) -> None:
        board.bag(0, board.graph.vertices)
        Started(
            "LB-Treedecomp finds the same separators as LB-Triang, but stores each one as an edge of a "
            "tree decomposition. The tree starts as one bag."
        ).tell(board)


@dataclass
class ReadNeighbours(Event):
    x: int
    found: Neighbourhood
    tree: TreeStructure

    def quiz(self, board: Board) -> Quiz | None:
        return neighbours_quiz(board, self.x, self.found.closed) if self.x in self.tree.on_an_edge else None

    def tell(self, board: Board) -> None:
        names, found, x = board.names, self.found, board.names[self.x]
        subtree = roles.VISITED_BAG(found.subtree, "holds the current vertex")
        board.vertices([self.x], roles.DONE)
        if found.border:
            self._tell_border(board)
        shared = (found.inner | found.inner_outer) - {self.x}
        if shared:
            why = f"{x} shares a separator with {names.series(shared)}, and a separator stands for a clique."
        else:
            why = f"{x} shares no separator with any vertex, so it has only its neighbours in the input graph."
        board.keep(roles.CURRENT([self.x]), roles.NEIGHBOUR(found.closed - {self.x}))
        board.step("neighbourhood", f"{why} So N[{x}] = {names.set(found.closed)}.", subtree)
        board.clear(BORDER.layer)

    def _tell_border(self, board: Board) -> None:
        names, found, x = board.names, self.found, board.names[self.x]
        rows = {y: (names[y], self.tree.degree[u][y], left) for (u, y), left in found.count.items()}
        board.rows(BORDER, ((*rows[y], "yes" if y in found.inner_outer else "not by this") for y in sorted(rows)))
        leave = agree(len(found.border), "leaves", "leave")
        text = (
            f"{x} lies in {count(len(found.subtree), 'bag')}, and "
            f"{count(len(found.border), 'tree edge')} {leave} this subtree."
        )
        if found.inner_outer:
            text += f" Of the vertices there, {names.series(found.inner_outer)} also "
            text += f"{agree(len(found.inner_outer), 'lies', 'lie')} on an edge inside it, since Count stays above 0."
        elif rows:
            text += " Count falls to 0 for each vertex there, so none lies on an edge inside it."
        subtree = roles.VISITED_BAG(found.subtree, "holds the current vertex")
        board.step("border", text, subtree, roles.CURRENT_LINK(found.border, "border"))


@dataclass
class Searched(Event):
    substar: Substar
    path: list[int]
    tree: TreeStructure

    def tell(self, board: Board) -> None:
        names, w = board.names, self.path[-1]
        c, x, bag = names[min(self.substar.component)], names[self.substar.x], names.set(self.tree.bags[w])
        text = f"{names.set(self.substar.separator)} is new. Start at a bag that holds {c}, a vertex of C. "
        if len(self.path) == 1:
            text += f"It holds {x} too, so this bag W = {bag} must be split."
        else:
            text += f"The nearest bag with {x} is {count(len(self.path) - 1, 'edge')} away: W = {bag} must be split."
        tree_marks = (
            roles.VISITED_BAG(self.path[:-1]),
            roles.CURRENT_BAG([w]),
            roles.CURRENT_LINK(path_edges(self.path)),
        )
        board.step("search", text, *self.substar.marks(), *tree_marks)


@dataclass
class Split(Event):
    substar: Substar
    w1: int
    w2: int
    tree: TreeStructure

    def quiz(self, board: Board) -> Quiz:
        return split_quiz(board, self.substar, self.w2, self.tree.bags[self.w1])

    def tell(self, board: Board) -> None:
        names, first, second = board.names, self.tree.bags[self.w1], self.tree.bags[self.w2]
        board.bag(self.w1, first)
        board.bag(self.w2, second)
        board.link(self.w1, self.w2, self.substar.separator)
        board.keep(
            roles.CURRENT([self.substar.x]),
            *self.substar.marks(),
            roles.NEW_BAG([self.w1], "half with C"),
            roles.CURRENT_BAG([self.w2], "half without C"),
        )
        board.step(
            "split",
            f"Split W in two. {names.set(first)} takes what lies in C or S, and {names.set(second)} keeps "
            "all that is not in C. Only the vertices of S are in both.",
        )


@dataclass
class Moved(Event):
    substar: Substar
    v: int
    w1: int
    w2: int
    tree: TreeStructure

    def tell(self, board: Board) -> None:
        names, link = board.names, self.tree.links[self.v][self.w1]
        board.link(self.v, self.w2, None)
        board.link(self.v, self.w1, link)
        text = (
            f"The bag {names.set(self.tree.bags[self.v])} hung on W by {names.set(link)}, which lies within "
            f"C ∪ S. So it moves to the half with C, {names.set(self.tree.bags[self.w1])}."
        )
        board.step("reattach", text, roles.CURRENT_LINK([(self.v, self.w1)]))


@dataclass
class Stayed(Event):
    routine = True
    substar: Substar
    v: int
    w2: int
    tree: TreeStructure

    def tell(self, board: Board) -> None:
        names, link = board.names, self.tree.links[self.v][self.w2]
        outsider = min(link - self.substar.component - self.substar.separator)
        text = (
            f"The bag {names.set(self.tree.bags[self.v])} hung on W by {names.set(link)}, and {names[outsider]} "
            f"is in neither C nor S. So it goes to the half without C, {names.set(self.tree.bags[self.w2])}."
        )
        board.step("reattach", text, roles.CURRENT_LINK([(self.v, self.w2)]))


@dataclass
class Joined(Event):
    substar: Substar
    w1: int
    w2: int

    def _implied(self, board: Board) -> list[Edge]:
        return [pair for pair in board.graph.missing_edges(self.substar.separator) if pair not in board.layer("edge")]

    def quiz(self, board: Board) -> Quiz | None:
        separator = self.substar.separator
        return implied_fill_quiz(board, separator, self._implied(board)) if len(separator) > 1 else None

    def tell(self, board: Board) -> None:
        names, substar, implied = board.names, self.substar, self._implied(board)
        separator = names.set(substar.separator)
        board.edges(implied, roles.FILL)
        drawn = board.layer("edge")
        row = len(board.layer(SEPARATORS.layer))
        board.row(SEPARATORS, row, separator, names[substar.x], names.edges(implied) or "none")
        text = f"The tree edge between the halves carries the separator {separator}. "
        if implied:
            text += f"It stands for a clique, so it implies the fill {names.edges(implied)} without adding an edge."
        else:
            text += "It is a clique already, so it implies no fill."
        board.step("join", text, roles.CURRENT_LINK([(self.w1, self.w2)]), roles.NEW_FILL(implied))
        closed = board.graph.closed_neighbourhood(substar.x)
        near = closed | {y for y in board.graph.vertices if (min(y, substar.x), max(y, substar.x)) in drawn}
        board.keep(roles.CURRENT([substar.x]), roles.NEIGHBOUR(near - {substar.x}))


@dataclass
class Decomposed(Event):
    result: DecomposedTriangulation
    filled: Graph

    def tell(self, board: Board) -> None:
        result = self.result
        board.begin_iteration()
        board.clear("vertex", "label")
        certify_triangulation(board, result)
        board.certify(certificates.tree_decomposition(self.filled, result.bags, result.tree_edges))
        flawed = [i for i, bag in enumerate(result.bags) if self.filled.missing_edges(bag)]
        text = f"The tree has {count(len(result.bags), 'bag')} and implies {count(len(result.fill), 'fill edge')}. "
        if flawed:
            text += (
                f"It is a tree decomposition but not a clique tree: {board.names.set(result.bags[flawed[0]])} is no "
                "clique, because a separator labels only one tree edge, however many components it has."
            )
        else:
            text += "Every bag is a clique of the filled graph."
        if result.fill:
            text += " Point at a fill edge to see the 4-cycle that needs it."
        board.step("done", text, roles.FLAWED_BAG(flawed))


LB_TREEDECOMP = Algorithm(
    name="lb-treedecomp",
    title="LB-Treedecomp",
    question=Question.DECOMPOSE,
    summary="LB-Triang's fill in less time, by splitting the bags of a tree decomposition.",
    complexity="O(nm)",
    reference=f"{references.LB_TRIANG}, Section 7",
    example="lb-triang-paper",
    pseudocode=PSEUDOCODE,
    steps=lb_treedecomp,
    options=STRATEGY_OPTIONS,
    departures="With min-degree or min-fill the separators are saturated too, since the scores count fill edges.",
)
