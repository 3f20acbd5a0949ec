"""The narration of an exact search, from the first bounds down to the single atom."""

from dataclasses import dataclass

from mintri_viz.algorithms.exact.optimum.pieces import Piece
from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.events import Event
from mintri_viz.core.graph import Edge
from mintri_viz.core.names import agree, count
from mintri_viz.core.results import SeparatorTree, TreeDecomposition


def draw_tree(board: Board, tree: TreeDecomposition) -> None:
    board.clear("bag", "link")
    for key, bag in enumerate(tree.bags):
        board.bag(key, bag)
    for i, j in tree.tree_edges:
        board.link(i, j, tree.bags[i] & tree.bags[j])


@dataclass
class Bounded(Event):
    whole: Piece

    def tell(self, board: Board) -> None:
        whole, objective = self.whole, self.whole.objective
        board.begin_iteration()
        if not whole.vertices:
            return
        if whole.fill:
            text = (
                f"Eliminating by minimum degree gives a triangulation with {objective.noun} {whole.upper:,}. "
                f"{objective.bound_reason} that none has less than {whole.lower:,}."
            )
        else:
            text = f"The graph is chordal, so it is its own best triangulation, with {objective.noun} {whole.upper:,}."
        board.step("bounds", text, roles.NEW_FILL(whole.outer_edges(whole.fill), "greedy fill"))


@dataclass
class Cut(Event):
    tree: SeparatorTree
    atoms: list[Piece]

    def tell(self, board: Board) -> None:
        if not self.atoms:
            return
        draw_tree(board, self.tree)
        objective, cliques = self.atoms[0].objective, [key for key, atom in enumerate(self.atoms) if not atom.fill]
        if not self.atoms[0].minimal:
            text = f"The budget is too small to find the atoms for sure. It gives {count(len(self.atoms), 'part')}."
        elif len(self.atoms) == 1:
            text = "No clique separates the graph, so it is one atom and must be solved as a whole."
        else:
            rule = "their fills add up" if objective.additive else "the widest decides"
            text = (
                f"Clique separators cut the graph into {len(self.atoms):,} atoms. No minimal fill crosses a cut, so "
                f"each atom is solved on its own, and {rule}."
            )
            if cliques:
                text += f" {len(cliques):,} of them {agree(len(cliques), 'is a clique', 'are cliques')} already."
        board.step("atoms", text, roles.VISITED_BAG(cliques, "a clique already"))


@dataclass
class Entered(Event):
    key: int
    atom: Piece
    in_full: bool

    def tell(self, board: Board) -> None:
        atom, noun = self.atom, self.atom.objective.noun
        board.begin_iteration()
        board.bag(self.key, atom.vertices, roles.CURRENT_BAG)
        text = f"Take the atom {board.names.set(atom.vertices)}. "
        if atom.lower < atom.upper:
            text += f"Its least {noun} lies between {atom.lower:,} and {atom.upper:,}."
        else:
            text += f"Its bounds meet at {noun} {atom.upper:,} already."
            if self.in_full:
                text += " It is small, so the search still runs in full."
        board.step("atom", text, roles.BAG_GROUP(atom.vertices, "current atom"))


@dataclass
class Left(Event):
    key: int
    atom: Piece

    def tell(self, board: Board) -> None:
        board.bag(self.key, self.atom.vertices, note="solved")


@dataclass
class FilledSafely(Event):
    piece: Piece
    added: list[Edge]
    parts: list[Piece]

    def tell(self, board: Board) -> None:
        added, left = self.piece.outer_edges(self.added), [part for part in self.parts if part.fill]
        board.edges(added, roles.FILL)
        text = (
            f"A minimal separator is safe to fill if {self.piece.objective.safe_reason}. That adds "
            f"{board.names.edges(added)}. Cutting there leaves {count(len(left), 'piece')} to solve."
        )
        pieces = (roles.COMPONENT(part.vertices, "piece left") for part in left)
        board.step("safe", text, roles.NEW_FILL(added), *pieces)


@dataclass
class Narrowed(Event):
    piece: Piece
    enough: int
    is_atom: bool

    def tell(self, board: Board) -> None:
        piece, noun = self.piece, self.piece.objective.noun
        board.begin_iteration()
        text = (
            "No safe separator turned up. " if self.is_atom else f"Take the piece {board.names.set(piece.vertices)}. "
        )
        text += f"The best greedy order has {noun} {piece.upper:,}"
        if piece.upper <= self.enough:
            text += f". At least {self.enough:,} is needed anyway, so no search is called for."
        else:
            text += f", and only {self.enough:,} is known to be needed. The search lists just what could do better."
        board.step("safe", text, roles.BAG_GROUP(piece.vertices, "current piece"))


@dataclass
class Kept(Event):
    piece: Piece

    def tell(self, board: Board) -> None:
        fill = [pair for pair in self.piece.outer_edges(self.piece.fill) if pair not in board.layer("edge")]
        if fill:
            board.edges(fill, roles.FILL)
            board.step("fill", f"So the greedy fill stays: {board.names.edges(fill)}.", roles.NEW_FILL(fill))


@dataclass
class Annealed(Event):
    piece: Piece
    before: int

    def tell(self, board: Board) -> None:
        piece = self.piece
        board.begin_iteration()
        text = (
            f"The search is proving long, so annealing improves the greedy order of these {len(piece.vertices):,} "
            f"vertices first. Its {piece.objective.noun} falls from {self.before:,} to {piece.upper:,}."
        )
        board.step("bounds", text, roles.BAG_GROUP(piece.vertices, "current piece"))


class RanOut(Event):
    def tell(self, board: Board) -> None:
        board.begin_iteration()
        text = "The budget runs out before this atom is solved. What is left keeps its greedy fill and its bounds."
        board.step("atom", text)
