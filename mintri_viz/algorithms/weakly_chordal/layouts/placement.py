"""Glues the shapes of a rigidity tree's nodes together in every way that keeps the vertices apart."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import islice

from mintri_viz.algorithms.weakly_chordal.layouts.shapes import Shape
from mintri_viz.algorithms.weakly_chordal.rigidity.parts import Node, Tree
from mintri_viz.core.graph import Edge

# Counted in vertices placed or listed. Whether even one layout exists is a subset-sum question.
MAX_WORK = 2_000_000


@dataclass(frozen=True)
class Piece:
    node: Node
    parent: int
    shared: tuple[int, ...]
    component: int
    options: list[tuple[Shape, int]]
    """A shape, and -1 if it is mirrored about a cut vertex. Each differs from the next in one respect."""


def pieces_of(tree: Tree, shapes: Mapping[int, list[Shape]]) -> list[Piece]:
    """The nodes in depth-first order, from the first whose position is a key of `shapes`."""
    around: list[list[tuple[int, tuple[int, ...]]]] = [[] for _ in tree.nodes]
    for (i, j), shared in tree.links.items():
        around[i].append((j, shared))
        around[j].append((i, shared))
    pieces: list[Piece] = []
    stack: list[tuple[int, int, int, tuple[int, ...]]] = [(root, -1, -1, ()) for root in islice(shapes, 1)]
    while stack:
        here, came_from, parent, shared = stack.pop()
        options = [(shape, 1) for shape in shapes[here]]
        if len(shared) == 1:
            options += [(shape, -1) for shape in reversed(shapes[here])]
        component = pieces[parent].component if shared else len(pieces)
        stack += [(j, here, len(pieces), common) for j, common in reversed(around[here]) if j != came_from]
        pieces.append(Piece(tree.nodes[here], parent, shared, component, options))
    return pieces


class Outcome(Enum):
    PLACED = auto()
    CLASH = auto()
    LAYOUT = auto()


class Placement:
    """A backtracking search that jumps back to the last piece that is to blame.

    A piece keeps its option until it must change, so that one layout mostly follows from the last by one move.
    """

    def __init__(self, pieces: Sequence[Piece], size: int, gap: int) -> None:
        self.pieces, self.size, self.gap = pieces, size, gap
        self.choice = [0] * len(pieces)
        self.position: Shape = {}
        self.level = 0
        """The piece being placed."""
        self.clash: Edge | None = None
        """The last two vertices that met."""
        self.finished = False
        self._work = 0
        self._facing = [1] * len(pieces)
        self._owner: dict[int, int] = {}
        self._at: dict[tuple[int, int], int] = {}

    def search(self) -> Iterator[Outcome]:
        """It sets `finished` if it tries everything within its allowance of work."""
        tried = [0] * len(self.pieces)
        blame: list[set[int]] = [set() for _ in self.pieces]
        fruitful = 0  # The levels below this have led to a layout, and may not be jumped over.
        while self.level >= 0 and self._work <= MAX_WORK:
            level = self.level
            if level == len(self.pieces):
                self._work += self.size
                yield Outcome.LAYOUT
                fruitful = level
                self._retreat(level - 1)
            elif tried[level] < len(self.pieces[level].options):
                self.choice[level] = (self.choice[level] + bool(tried[level])) % len(self.pieces[level].options)
                tried[level] += 1
                if clash := self._place(level):
                    self.clash = clash
                    blame[level] |= self._between(level, self._owner[clash[0]])
                    yield Outcome.CLASH
                    self._retreat(level)
                else:
                    yield Outcome.PLACED
                    self.level += 1
            else:
                target = level - 1 if level < fruitful else max(blame[level] - {level}, default=-1)
                if target >= 0:
                    self._work += len(blame[level]) // 8
                    blame[target] |= blame[level] - {level}
                for undone in range(target + 1, level + 1):
                    tried[undone], blame[undone] = 0, set()
                fruitful = min(fruitful, target + 1)
                self._retreat(target)
        self.finished = self.level < 0

    def spread(self, isolated: Sequence[int] = ()) -> Shape:
        """The positions so far, with each further component set to the right of the last."""
        groups: dict[int, Shape] = {}
        for vertex, position in self.position.items():
            groups.setdefault(self.pieces[self._owner[vertex]].component, {})[vertex] = position
        spots: Shape = {}
        free = 0
        for group in [*groups.values(), *({vertex: 0} for vertex in isolated)]:
            shift = free - min(group.values()) if spots else 0
            spots |= {vertex: position + shift for vertex, position in group.items()}
            free = max(group.values()) + shift + self.gap
        return spots

    def _place(self, level: int) -> Edge | None:
        """Place a whole piece. Returns an earlier vertex and a new one that fall on one point."""
        piece, position = self.pieces[level], self.position
        shape, facing = piece.options[self.choice[level]]
        if len(piece.shared) == 2:
            a, b = piece.shared
            facing = 1 if (shape[a] < shape[b]) == (position[a] < position[b]) else -1
        elif piece.shared:
            facing *= self._facing[piece.parent]
        self._facing[level] = facing
        shift = position[piece.shared[0]] - facing * shape[piece.shared[0]] if piece.shared else 0
        self._work += len(shape)
        clash = None
        for vertex, offset in shape.items():
            if vertex not in piece.shared:
                position[vertex], self._owner[vertex] = shift + facing * offset, level
                if (earlier := self._at.setdefault((piece.component, position[vertex]), vertex)) != vertex:
                    clash = clash or (earlier, vertex)
        return clash

    def _retreat(self, level: int) -> None:
        """Take away the piece at this level and all later ones."""
        self.level = level
        while self.position and self._owner[last := next(reversed(self.position))] >= level:
            point = (self.pieces[self._owner[last]].component, self.position.popitem()[1])
            if self._at[point] == last:
                del self._at[point]

    def _between(self, i: int, j: int) -> set[int]:
        """The pieces on a path of the tree. Their options alone decide how far apart its two ends lie."""
        path = {i, j}
        while i != j:
            i, j = self.pieces[max(i, j)].parent, min(i, j)
            path.add(i)
        self._work += len(path) // 2
        return path
