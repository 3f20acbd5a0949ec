"""What a learner can work out during LB-Treedecomp."""

from collections.abc import Collection

from mintri_viz.algorithms.elimination.substars import Substar
from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.graph import Edge
from mintri_viz.core.quiz import Quiz, Reason


def neighbours_quiz(board: Board, x: int, closed: Collection[int]) -> Quiz:
    names = board.names

    def explain(y: int) -> Reason:
        if y == x:
            return Reason(f"{names[x]} is not its own neighbour.")
        if board.graph.has_edge(x, y):
            return Reason(f"{names.path((x, y))} is an edge of the input graph.", (roles.PRESENT([(x, y)]),))
        for link, (separator, _) in board.layer("link").items():
            if x in separator and y in separator:
                text = (
                    f"{names[x]} and {names[y]} share the separator {names.set(separator)}, which stands for a clique."
                )
                return Reason(text, (roles.CURRENT_LINK([link]),))
        return Reason(
            f"{names[x]} and {names[y]} have no input edge and share no separator. A shared bag is not enough."
        )

    prompt = f"Which vertices are neighbours of {names[x]} by now?"
    hint = "Take its neighbours in the input graph, and all that share a tree edge's separator with it."
    return Quiz("neighbours", "vertex", prompt, hint, set(closed) - {x}, explain, (roles.CURRENT([x]),))


def split_quiz(board: Board, substar: Substar, key: int, half: Collection[int]) -> Quiz:
    names, bag = board.names, board.layer("bag")[key][0]

    def explain(y: int) -> Reason:
        if y not in bag:
            return Reason(f"{names[y]} is not in W, so it is in neither half.", (roles.CURRENT_BAG([key]),))
        if y in substar.separator:
            return Reason(f"{names[y]} lies in S, so it goes into both halves.", substar.marks())
        if y in substar.component:
            return Reason(f"{names[y]} lies in C, so it goes into the half with C alone.", substar.marks())
        return Reason(f"{names[y]} lies in neither C nor S, so it stays in the other half.", substar.marks())

    prompt = f"The bag W = {names.set(bag)} splits at S = {names.set(substar.separator)}. Select the half that meets C."
    hint = "It takes the vertices of W that lie in C or in S."
    return Quiz("split", "vertex", prompt, hint, set(half), explain, (*substar.marks(), roles.CURRENT_BAG([key])))


def implied_fill_quiz(board: Board, separator: frozenset[int], implied: Collection[Edge]) -> Quiz:
    names = board.names

    def explain(pair: Edge) -> Reason:
        if not separator.issuperset(pair):
            return Reason(f"{names.path(pair)} does not have both ends in {names.set(separator)}.")
        if pair in implied:
            return Reason(f"{names.path(pair)} lies inside the separator and is not an edge yet.")
        return Reason(f"{names.path(pair)} is an edge already.", (roles.PRESENT([pair]),))

    prompt = f"The new tree edge carries {names.set(separator)}. Which new fill edges does it imply?"
    hint = "A separator stands for a clique."
    return Quiz("implied-fill", "edge", prompt, hint, implied, explain, (roles.SEPARATOR(separator),))
