"""The simple graph on 0..n-1 that the algorithms work on."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Container, Iterable, Iterator
from itertools import combinations, pairwise

Edge = tuple[int, int]


def edge(a: int, b: int) -> Edge:
    """The edge ab in its one spelling, smaller end first."""
    return (a, b) if a < b else (b, a)


def path_edges(path: Iterable[int], closed: bool = False) -> list[Edge]:
    stops = list(path)
    if closed:
        stops += stops[:1]
    return [edge(a, b) for a, b in pairwise(stops)]


class Graph:
    """Adjacency sets over the vertices 0..n-1, with no loops.

    Small integers hash to themselves, so no iteration here depends on PYTHONHASHSEED.
    """

    def __init__(self, size: int, edges: Iterable[Edge] = ()) -> None:
        self.neighbours: list[set[int]] = [set() for _ in range(size)]
        self.add_edges(edges)

    def __len__(self) -> int:
        return len(self.neighbours)

    @property
    def vertices(self) -> range:
        return range(len(self))

    def edges(self) -> list[Edge]:
        return [(a, b) for a, near in enumerate(self.neighbours) for b in sorted(near) if a < b]

    def edge_count(self) -> int:
        return sum(map(len, self.neighbours)) // 2

    def has_edge(self, a: int, b: int) -> bool:
        return b in self.neighbours[a]

    def add_edges(self, edges: Iterable[Edge]) -> None:
        for a, b in edges:
            self.neighbours[a].add(b)
            self.neighbours[b].add(a)

    def remove_edges(self, edges: Iterable[Edge]) -> None:
        for a, b in edges:
            self.neighbours[a].remove(b)
            self.neighbours[b].remove(a)

    def with_edges(self, edges: Iterable[Edge] = ()) -> Graph:
        """A copy, with these edges added."""
        copy = Graph(0)
        copy.neighbours = [set(near) for near in self.neighbours]
        copy.add_edges(edges)
        return copy

    def edges_beyond(self, subgraph: Graph) -> list[Edge]:
        return [(a, b) for a in self.vertices for b in self.neighbours[a] - subgraph.neighbours[a] if a < b]

    def closed_neighbourhood(self, vertex: int) -> set[int]:
        return self.neighbours[vertex] | {vertex}

    def missing_edges(self, vertices: Collection[int]) -> list[Edge]:
        """The pairs among `vertices` that are not adjacent."""
        later = set(vertices)
        missing: list[Edge] = []
        for a in sorted(vertices):
            later.remove(a)
            missing += [(a, b) for b in sorted(later - self.neighbours[a])]
        return missing

    def edges_among(self, vertices: Collection[int]) -> list[Edge]:
        return [(a, b) for a, b in combinations(sorted(vertices), 2) if b in self.neighbours[a]]

    def components_outside(self, removed: Collection[int]) -> Iterator[tuple[set[int], frozenset[int]]]:
        """Each component C of the graph less `removed`, with N(C), by smallest vertex. O(n + m)."""
        outside = frozenset(removed)
        seen = set(outside)
        for start in self.vertices:
            if start not in seen:
                touched, frontier = {start}, [start]
                while frontier:
                    new = self.neighbours[frontier.pop()] - touched
                    touched |= new
                    frontier += new - outside
                component = touched - outside
                seen |= component
                yield component, outside & touched

    def shortest_path(self, start: int, end: int, avoiding: Container[int] = ()) -> list[int] | None:
        """A shortest path whose inner vertices are outside `avoiding`."""
        parent = {start: start}
        queue = deque([start])
        while queue and end not in parent:
            here = queue.popleft()
            for near in sorted(self.neighbours[here]):
                if near not in parent and (near == end or near not in avoiding):
                    parent[near] = here
                    queue.append(near)
        return path_to(end, parent) if end in parent else None


def path_to(end: int, parent: dict[int, int]) -> list[int]:
    """The path from the root of a search tree, which is its own parent, to `end`."""
    path = [end]
    while parent[path[-1]] != path[-1]:
        path.append(parent[path[-1]])
    return path[::-1]
