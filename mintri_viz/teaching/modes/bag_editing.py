"""The changes that a learner makes to a tree of bags. Each gives a new tree, or is refused with the reason."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

from mintri_viz.core.errors import InputError
from mintri_viz.core.graph import Edge, Graph, edge

MOST_BAGS = 200


@dataclass(frozen=True)
class BagTree:
    """A forest, with one bag that is being worked on. A bag's vertices are sorted."""

    bags: tuple[tuple[int, ...], ...] = ((),)
    links: tuple[Edge, ...] = ()
    current: int = 0

    @property
    def sets(self) -> list[frozenset[int]]:
        return list(map(frozenset, self.bags))

    def holding(self, vertices: Iterable[int]) -> BagTree:
        bags = list(self.bags)
        bags[self.current] = tuple(sorted(set(vertices)))
        return replace(self, bags=tuple(bags))

    def with_new_bag(self, vertices: Iterable[int] = ()) -> BagTree:
        """It hangs on the current one, and becomes the current one."""
        if (new := len(self.bags)) >= MOST_BAGS:
            raise InputError(f"The limit here is {MOST_BAGS} bags.")
        return BagTree((*self.bags, ()), (*self.links, (self.current, new)), new).holding(vertices)

    def split(self, part: Collection[int], graph: Graph) -> BagTree:
        """`part` leaves for a new bag, which also gets what must stay beside it. A sound decomposition stays sound."""
        old, bags, going = self.current, self.sets, set(part) & set(self.bags[self.current])
        if not going or going == bags[old]:
            raise InputError("Select some of this bag's vertices, but not all, to move them to a bag of their own.")
        following = [other for other in self._near(old) if bags[other] & going]
        needed = going.union(*(graph.neighbours[vertex] for vertex in going), *(bags[other] for other in following))
        if needed >= bags[old]:
            raise InputError("The rest of the bag is next to these vertices, so the new bag would be no smaller.")
        tree = self.holding(bags[old] - going).with_new_bag(needed & bags[old])
        moved = {edge(old, other): edge(tree.current, other) for other in following}
        return replace(tree, links=tuple(moved.get(link, link) for link in tree.links))

    def joined(self, other: int) -> BagTree:
        """One bag with the vertices and the tree edges of both."""
        if other == self.current:
            raise InputError("Click another bag, to join it with this one.")
        if len(self.path_to(other) or ()) > 2:
            raise InputError("These two are not neighbours in the tree, so joining them would close a cycle.")
        return self.holding([*self.bags[self.current], *self.bags[other]])._without(other, self.current)

    def linked(self, other: int) -> BagTree:
        """With a tree edge between the two, or without the one that they have."""
        if other == self.current:
            raise InputError("Click another bag, to link it with this one.")
        if (link := edge(self.current, other)) in self.links:
            return replace(self, links=tuple(each for each in self.links if each != link))
        if self.path_to(other):
            raise InputError("The tree joins these two already, so this would close a cycle. Cut a link first.")
        return replace(self, links=(*self.links, link))

    def without_current(self) -> BagTree:
        """Its first neighbour takes over its other tree edges."""
        if len(self.bags) == 1:
            return BagTree()
        others = self._near(self.current) or [key for key in range(len(self.bags)) if key != self.current]
        return self._without(self.current, others[0])

    def path_to(self, end: int) -> list[int] | None:
        return Graph(len(self.bags), self.links).shortest_path(self.current, end)

    def is_forest_on(self, size: int) -> bool:
        """Whether it is well-formed for a graph of this size."""
        keys = range(len(self.bags))
        if len(keys) > MOST_BAGS or self.current not in keys or not all(0 <= i < j < len(keys) for i, j in self.links):
            return False
        trees = sum(1 for _ in Graph(len(keys), self.links).components_outside(()))
        return len(self.links) == len(keys) - trees and all(0 <= vertex < size for bag in self.bags for vertex in bag)

    def _near(self, bag: int) -> list[int]:
        return sorted(i + j - bag for i, j in self.links if bag in (i, j))

    def _without(self, gone: int, heir: int) -> BagTree:
        def key(old: int) -> int:
            old = heir if old == gone else old
            return old - 1 if old > gone else old

        links = tuple(edge(key(i), key(j)) for i, j in self.links if key(i) != key(j))
        return BagTree(self.bags[:gone] + self.bags[gone + 1 :], links, key(heir))
