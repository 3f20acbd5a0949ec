"""The two plain ways to find the separators that are no cliques, from the introduction of the atoms paper.

Each returns the bags whose separator holds a fill edge.
"""

from dataclasses import dataclass
from itertools import combinations

from mintri_viz.algorithms.decomposition.clique_building import CliqueTree
from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.events import Event, Events
from mintri_viz.core.graph import Edge, Graph
from mintri_viz.core.names import LISTED, agree, count, series


def by_fill_edges(tree: CliqueTree, fill: Graph) -> Events[set[int]]:
    """Look each fill edge up in the separators. O(nf)."""
    holders: list[set[int]] = [set() for _ in fill.vertices]
    for child, clique in enumerate(tree.cliques):
        for vertex in clique.separator:
            holders[vertex].add(child)
    broken: set[int] = set()
    for a, b in fill.edges():
        holding = holders[a] & holders[b]
        yield (FoundNothingNew if holding <= broken else LookedUp)((a, b), holding, tree)
        broken |= holding
    yield Cleared(broken, tree)
    return broken


def pairwise(tree: CliqueTree, graph: Graph) -> Events[set[int]]:
    """Look each pair of each separator up in the input graph. O(nm), as a separator is left at its first gap."""
    broken = set()
    for parent, child in tree.edges():
        if separator := tree.cliques[child].separator:
            yield TookSeparator((parent, child), separator)
            for pair in combinations(sorted(separator), 2):
                if not graph.has_edge(*pair):
                    broken.add(child)
                    yield Judged((parent, child), separator, pair)
                    break
                yield FoundEdge(pair)
            else:
                yield Judged((parent, child), separator, None)
    return broken


def _links(tree: CliqueTree, children: set[int]) -> list[Edge]:
    return [(parent, child) for child in sorted(children) if (parent := tree.cliques[child].parent) is not None]


@dataclass
class _LookUp(Event):
    pair: Edge
    holding: set[int]
    tree: CliqueTree

    def _separators(self, board: Board) -> str:
        distinct = dict.fromkeys(self.tree.cliques[child].separator for child in sorted(self.holding))
        return series([board.names.set(each) if i <= LISTED else "" for i, each in enumerate(distinct)])


class LookedUp(_LookUp):
    def tell(self, board: Board) -> None:
        links, pair = _links(self.tree, self.holding), board.names.path(self.pair)
        board.begin_iteration()
        board.keep(roles.CURRENT_EDGE([self.pair], "current fill edge"))
        text = f"Take the fill edge {pair}. Both its ends lie in {self._separators(board)}."
        board.step("edge", text, roles.CURRENT_LINK(links, "holds both ends"))
        for parent, child in links:
            board.link(parent, child, self.tree.cliques[child].separator, roles.BROKEN_LINK)
        text = (
            f"The input graph lacks {pair}, so a separator that holds it is no clique there. "
            f"Mark {agree(len(links), 'that tree edge', f'those {len(links)} tree edges')}."
        )
        board.step("mark", text)
        board.keep()


class FoundNothingNew(_LookUp):
    routine = True

    def tell(self, board: Board) -> None:
        text = f"The fill edge {board.names.path(self.pair)} lies in {self._separators(board)}: marked already."
        links = roles.CURRENT_LINK(_links(self.tree, self.holding), "holds both ends")
        board.step("edge", text, roles.CURRENT_EDGE([self.pair], "current fill edge"), links)


@dataclass
class Cleared(Event):
    broken: set[int]
    tree: CliqueTree

    def tell(self, board: Board) -> None:
        left = {i for i, clique in enumerate(self.tree.cliques) if clique.separator and i not in self.broken}
        board.begin_iteration()
        for parent, child in _links(self.tree, left):
            board.link(parent, child, self.tree.cliques[child].separator, roles.CLIQUE_LINK)
        if left:
            text = (
                f"No fill edge is left to look up, and {count(len(left), 'tree edge')} stayed unmarked. A separator "
                "without a fill edge is a clique separator of the input graph."
            )
        else:
            text = "No fill edge is left to look up, and no separator stayed unmarked: none is a clique in the input."
        board.step("test", text)


@dataclass
class TookSeparator(Event):
    link: Edge
    separator: frozenset[int]

    def tell(self, board: Board) -> None:
        size = len(self.separator)
        board.begin_iteration()
        board.keep(roles.CURRENT_LINK([self.link]), roles.SEPARATOR(self.separator))
        pairs = count(size * (size - 1) // 2, "pair")
        board.step("separator", f"Take the separator {board.names.set(self.separator)}. It has {pairs} to look up.")


@dataclass
class FoundEdge(Event):
    routine = True
    pair: Edge

    def tell(self, board: Board) -> None:
        board.step("pair", f"{board.names.path(self.pair)} is an edge of the input graph.", roles.PRESENT([self.pair]))


@dataclass
class Judged(Event):
    link: Edge
    separator: frozenset[int]
    gap: Edge | None

    def tell(self, board: Board) -> None:
        separator = board.names.set(self.separator)
        board.link(*self.link, self.separator, roles.BROKEN_LINK if self.gap else roles.CLIQUE_LINK)
        if self.gap:
            text = f"The input graph lacks {board.names.path(self.gap)}, so {separator} is not a clique there."
            board.step("test", text, roles.MISSING([self.gap], "missing from the input graph"))
        else:
            board.step("test", f"No pair in {separator} lacks its edge: it is a clique separator of the input graph.")
