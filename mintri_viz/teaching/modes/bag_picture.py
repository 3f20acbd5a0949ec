"""A user's bags on the board, with the marks that point at what fails."""

from collections.abc import Sequence

from networkx.utils import UnionFind

from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.certificate import Check
from mintri_viz.core.graph import Edge
from mintri_viz.core.roles import Mark

Bags = Sequence[frozenset[int]]


def draw_bags(board: Board, bags: Bags, links: Sequence[Edge], numbered: bool = True) -> None:
    """A tree edge that would close a cycle cannot be drawn, and is left out."""
    for key, bag in enumerate(bags):
        board.bag(key, bag, note=f"bag {key + 1}" if numbered else "")
    trees: UnionFind[int] = UnionFind()
    for i, j in links:
        if trees[i] != trees[j]:
            trees.union(i, j)
            board.link(i, j, bags[i] & bags[j])


def blame_marks(check: Check, bags: Bags, names: Sequence[str]) -> list[Mark]:
    """On the graph, and on the bags that have to do with it."""
    if not (witness := check.witness):
        return []
    if witness.edges:
        (ends,) = witness.edges
        holders = [key for key, bag in enumerate(bags) if not bag.isdisjoint(ends)]
        return [roles.EXTRA_EDGE([ends], "edge in no bag"), roles.VISITED_BAG(holders, "holds only one end")]
    if witness.vertices:
        (vertex,) = witness.vertices
        holders = [key for key, bag in enumerate(bags) if vertex in bag]
        caption = "its bags fall apart" if holders else "in no bag"
        return [roles.EXTRA([vertex], caption), roles.FLAWED_BAG(holders, f"holds {names[vertex]}")]
    blamed = set(map(frozenset, witness.bags))
    return [roles.FLAWED_BAG([key for key, bag in enumerate(bags) if bag in blamed], "to blame")]
