"""Which separators of a clique tree are cliques of the input graph, by a super-vertex that walks the tree."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterable
from dataclasses import dataclass

from mintri_viz.algorithms.decomposition.clique_tree import CliqueTree
from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.events import Event, Steps
from mintri_viz.core.graph import Graph
from mintri_viz.core.names import agree, count
from mintri_viz.core.steps import Table

COUNTERS = Table("Super-vertex", ("member", "fill edges to members"))


class SuperVertex:
    """A vertex set contracted in the graph of fill edges: counter[y] is the number that join y to it."""

    def __init__(self, fill: Graph) -> None:
        self.fill = fill
        self.members: set[int] = set()
        self.counter: Counter[int] = Counter()

    def copy(self) -> SuperVertex:
        twin = SuperVertex(self.fill)
        twin.members, twin.counter = set(self.members), self.counter.copy()
        return twin

    def add(self, vertices: Iterable[int]) -> None:
        for x in vertices:
            self.members.add(x)
            self.counter.update(self.fill.neighbours[x])

    def remove(self, vertices: Iterable[int]) -> None:
        for x in vertices:
            self.members.remove(x)
            self.counter.subtract(self.fill.neighbours[x])

    def is_clique(self) -> bool:
        return not any(self.counter[y] for y in self.members)


def top_down(tree: CliqueTree, fill: Graph) -> Steps[set[int]]:
    """The bags whose separator holds a fill edge. Each super-vertex comes from its parent's, breadth first."""
    children = tree.children()
    broken = set()
    queue = deque([(0, SuperVertex(fill))] if tree.cliques else [])
    while queue:
        parent, whole = queue.popleft()
        if children[parent]:
            whole.add(tree.cliques[parent].label)
            yield Added(parent, tree.cliques[parent].label, whole)
        for child in children[parent]:
            part, leaving = whole.copy(), whole.members - tree.cliques[child].separator
            part.remove(leaving)
            yield Removed(parent, child, leaving, part)
            if not part.is_clique():
                broken.add(child)
            yield Tested(parent, child, part)
            queue.append((child, part))
    return broken


def _show(board: Board, vertex: SuperVertex) -> None:
    board.rows(COUNTERS, ((board.names[y], vertex.counter[y]) for y in sorted(vertex.members)[:12]))
    for y in set(board.layer("label")) - vertex.members:
        board.label(y, None)
    for y in vertex.members:
        board.label(y, str(vertex.counter[y]), "weight, later counter")


@dataclass
class Added(Event):
    bag: int
    arriving: list[int]
    vertex: SuperVertex

    def tell(self, board: Board) -> None:
        names, members = board.names, self.vertex.members
        board.begin_iteration()
        board.clear("vertex", "number")
        _show(board, self.vertex)
        if self.bag == 0:
            text = (
                f"Which separators are cliques in the input graph? Contract the root {names.set(members)} to a "
                "super-vertex. Each member's counter says how many fill edges join it to other members."
            )
        else:
            text = (
                f"Go down to the bag {names.set(members)}. Add {names.series(self.arriving)} to the super-vertex "
                "of its separator. Each fill edge of a newcomer raises the counter at its other end."
            )
        board.step("add", text, roles.CURRENT_BAG([self.bag]), roles.BAG_GROUP(members, "super-vertex"))


@dataclass
class Removed(Event):
    parent: int
    child: int
    leaving: set[int]
    vertex: SuperVertex

    def tell(self, board: Board) -> None:
        names, members = board.names, self.vertex.members
        _show(board, self.vertex)
        board.keep(
            roles.CURRENT_BAG([self.parent]),
            roles.CURRENT_LINK([(self.parent, self.child)]),
            roles.SEPARATOR(members),
            roles.BAG_GROUP(members, "super-vertex"),
        )
        text = (
            f"Remove {names.series(self.leaving)} from the super-vertex of {names.set(members | self.leaving)}, and "
            f"lower the counters across {agree(len(self.leaving), 'its', 'their')} fill edges. "
            f"What is left is the separator {names.set(members)}."
        )
        board.step("remove", text)


@dataclass
class Tested(Event):
    parent: int
    child: int
    vertex: SuperVertex

    def tell(self, board: Board) -> None:
        names, members, counter = board.names, self.vertex.members, self.vertex.counter
        if self.vertex.is_clique():
            board.link(self.parent, self.child, members, roles.CLIQUE_LINK)
            text = (
                f"No counter in {names.set(members)} is above 0, so it holds no fill edge: it is a "
                "clique separator of the input graph."
            )
            board.step("test", text)
            return
        culprit = min(y for y in members if counter[y])
        board.link(self.parent, self.child, members, roles.BROKEN_LINK)
        text = (
            f"The counter of {names[culprit]} shows {count(counter[culprit], 'fill edge')} inside "
            f"{names.set(members)}. So this separator is not a clique in the input graph."
        )
        inside = [(culprit, y) for y in self.vertex.fill.neighbours[culprit] & members]
        board.step("test", text, roles.MISSING(inside, "missing from the input graph"))
