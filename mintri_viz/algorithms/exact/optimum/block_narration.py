"""A finished block search, told in the order of the textbook: separators, bags, blocks, and the way back."""

from dataclasses import dataclass

from mintri_viz.algorithms.exact.bit_graph import positions
from mintri_viz.algorithms.exact.optimum.blocks import Bag, BlockSearch
from mintri_viz.algorithms.exact.optimum.pieces import Piece
from mintri_viz.algorithms.exact.tables import show_first
from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.events import Event, Events
from mintri_viz.core.graph import Edge
from mintri_viz.core.names import agree, count
from mintri_viz.core.quiz import Quiz
from mintri_viz.core.reasons import Reason
from mintri_viz.core.roles import Mark
from mintri_viz.core.steps import Table

SHOWN_BLOCKS = 24
"""With more blocks than this, only those of the chosen triangulation are told."""

SEPARATORS = Table("Minimal separators", ("separator", "edges missing"))
CLIQUES = Table("Potential maximal cliques", ("Ω", "edges missing"))
OFFERS = Table("Choices for this block", ("Ω", "cost"))


def review(piece: Piece, search: BlockSearch, root: Bag | None, limit: int | None) -> Events[None]:
    yield Listed(piece, search, limit)
    if root is None:
        yield Refuted(piece, search, limit)
        return
    chosen = search.chosen(root)
    skipping = len(search.best) > SHOWN_BLOCKS
    if skipping:
        yield Skipped(piece, search, len(chosen) - 1)
    for bag in reversed(chosen) if skipping else search.best.values():
        yield TookBlock(piece, search, bag)
        yield Chose(piece, search, bag)
    for bag in chosen:
        yield MadeClique(piece, search, bag)


@dataclass
class _Told(Event):
    piece: Piece
    search: BlockSearch

    def _set(self, bits: int) -> frozenset[int]:
        return self.piece.outer(list(positions(bits)))

    def _missing(self, bits: int) -> list[Edge]:
        return self.piece.outer_edges(self.piece.graph.missing_edges(list(positions(bits))))

    def _components(self, bits: int) -> list[Mark]:
        parts = self.piece.graph.components_outside(list(positions(bits)))
        return [roles.COMPONENT(self.piece.outer(component)) for component, _ in parts]


@dataclass
class Listed(_Told):
    limit: int | None

    def tell(self, board: Board) -> None:
        search, names = self.search, board.names
        separators = sorted({bag.separator for bag in search.best.values()} - {0}, key=_by_size)
        cliques = sorted((bag.vertices for bags in search.offers.values() for bag in bags), key=_by_size)
        board.begin_iteration()
        aim = f"Aiming at {self.piece.objective.noun} below {self.limit}, the search needs"
        text = f"{'The atom has' if self.limit is None else aim} {count(len(separators), 'minimal separator')}."
        marks = []
        if separators:
            text += " Each cuts off blocks, the components that are adjacent to all of it."
            text += f" Here is {self._name(board, separators[0])}."
            marks = [roles.SEPARATOR(self._set(separators[0])), *self._components(separators[0])]
        self._step(board, "separators", SEPARATORS, separators, text, marks)
        if not cliques:
            return
        example = names.set(self._set(cliques[0]))
        text = (
            f"It {'has' if self.limit is None else 'meets'} {count(len(cliques), 'potential maximal clique')}, "
            f"such as {example}: no component outside touches all of it, yet some component touches both ends of "
            "each missing edge."
        )
        marks = [roles.BAG_GROUP(self._set(cliques[0]), "Ω"), roles.MISSING(self._missing(cliques[0]))]
        self._step(board, "cliques", CLIQUES, cliques, text, marks + self._components(cliques[0]))

    def _name(self, board: Board, bits: int) -> str:
        return board.names.set(self._set(bits))

    def _step(self, board: Board, line: str, table: Table, sets: list[int], text: str, marks: list[Mark]) -> None:
        show_first(board, table, ((self._name(board, bits), len(self._missing(bits))) for bits in sets), len(sets))
        if sets:
            board.point(table, 0)
        board.step(line, text, *marks)
        board.clear(table.layer)


def _by_size(bits: int) -> tuple[int, int]:
    return bits.bit_count(), bits


@dataclass
class Refuted(_Told):
    limit: int | None

    def tell(self, board: Board) -> None:
        limit, noun = self.limit, self.piece.objective.noun
        text = (
            f"No bag fits over the solved blocks so as to cover everything with {noun} below {limit}. The search "
            f"missed none, so {noun} {limit} is needed."
        )
        board.step("root", text, roles.BAG_GROUP(self.piece.vertices, "current piece"))


@dataclass
class Skipped(_Told):
    used: int

    def tell(self, board: Board) -> None:
        text = (
            f"The search solves {len(self.search.best) - 1:,} blocks, each from smaller ones. Only the "
            f"{self.used:,} that the final choice rests on {agree(self.used, 'is', 'are')} shown."
        )
        board.step("block", text)


@dataclass
class _AtBag(_Told):
    bag: Bag

    def _offers(self) -> list[Bag]:
        """The chosen bag, then the others by cost."""
        return sorted(self.search.offers[self.bag.block], key=lambda offer: (offer is not self.bag, offer.cost))


class TookBlock(_AtBag):
    def tell(self, board: Board) -> None:
        names, offers = board.names, self.search.offers[self.bag.block]
        block, separator = self._set(self.bag.block), self._set(self.bag.separator)
        board.begin_iteration()
        show_first(board, OFFERS, ((names.set(self._set(offer.vertices)), "?") for offer in offers), len(offers))
        choices = f"{count(len(offers), 'bag')} Ω on offer"
        if separator:
            board.keep(roles.COMPONENT(block, "block"), roles.SEPARATOR(separator))
            text = (
                f"The separator S = {names.set(separator)} cuts off the block C = {names.set(block)}. Take S as a "
                f"clique. The block's top bag must hold S and lie within S ∪ C: {choices}."
            )
            board.step("block", text)
        else:
            text = f"Now for the whole of {names.set(block)}. For the root of its tree, the search has {choices}."
            board.step("root", text, roles.COMPONENT(block, "everything"))


class Chose(_AtBag):
    def quiz(self, board: Board) -> Quiz | None:
        names, offers, right = board.names, self._offers(), self._set(self.bag.vertices)
        if self.search.any_will_do or len(offers) < 2 or offers[1].cost == self.bag.cost:
            return None

        def explain(vertex: int) -> Reason:
            text = (
                f"{names[vertex]} is {'in' if vertex in right else 'not in'} {names.set(right)}, which costs "
                f"{self.bag.cost}. The next best, {names.set(self._set(offers[1].vertices))}, costs {offers[1].cost}."
            )
            return Reason(text, (roles.BAG_GROUP(right, "Ω"),))

        prompt = f"Which bag on offer gives the least {self.piece.objective.noun}? Select its vertices."
        return Quiz("best-bag", "vertex", prompt, "Count the bag's own cost, and its blocks' too.", right, explain)

    def tell(self, board: Board) -> None:
        names, bag, offers = board.names, self.bag, self._offers()
        members = self._set(bag.vertices)
        added = sorted(set(self._missing(bag.vertices)) - set(self._missing(bag.separator)))
        show_first(board, OFFERS, ((names.set(self._set(o.vertices)), o.cost) for o in offers), len(offers))
        board.point(OFFERS, 0)
        if len(offers) == 1 or self.search.any_will_do:
            text = f"Take Ω = {names.set(members)}. "
        else:
            text = f"Ω = {names.set(members)} {'ties for' if offers[1].cost == bag.cost else 'is'} the best. "
        below = [self.search.best[block].cost for block in bag.below]
        text += self.piece.objective.reckoning(len(members), len(added), below, bag.cost)
        board.keep(roles.SEPARATOR(self._set(bag.separator)))
        blocks = (roles.COMPONENT(self._set(block), "block solved before") for block in bag.below)
        marks = roles.BAG_GROUP(members, "Ω"), roles.MISSING(added, "edge that Ω adds"), *blocks
        board.step("choose" if bag.separator else "root", text, *marks)
        board.clear(OFFERS.layer)


class MadeClique(_AtBag):
    def tell(self, board: Board) -> None:
        names, members = board.names, self._set(self.bag.vertices)
        added = [pair for pair in self._missing(self.bag.vertices) if pair not in board.layer("edge")]
        board.edges(added, roles.FILL)
        if self.bag.separator:
            text = f"The block {names.set(self._set(self.bag.block))} chose {names.set(members)}. "
        else:
            board.begin_iteration()
            text = f"Follow the choices back down, from the root {names.set(members)}. "
        text += f"Make it a clique: add {names.edges(added)}." if added else "That is a clique by now."
        board.step("fill", text, roles.BAG_GROUP(members, "Ω"), roles.NEW_FILL(added))
