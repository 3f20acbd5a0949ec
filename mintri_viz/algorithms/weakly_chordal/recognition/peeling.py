"""Takes a graph apart by its co-pairs: the peripheral edges whose removal leaves no hole or antihole.

In a bipartite graph these are exactly the bisimplicial edges.
"""

import heapq
import random
from collections import defaultdict
from collections.abc import Collection, Iterator
from itertools import filterfalse

from mintri_viz.algorithms.weakly_chordal.recognition.holes import blocking_path, first_refutation
from mintri_viz.algorithms.weakly_chordal.results import WeakChordality
from mintri_viz.core.chooser import Chooser
from mintri_viz.core.errors import LimitError
from mintri_viz.core.graph import Edge, Graph, edge

# Only a recorded run lists all the co-pairs. Each edge that it tests counts for its smaller degree.
MAX_LISTING_WORK = 5_000_000


class Peeling(Collection[Edge]):
    """The co-pairs of a shrinking graph, each found only when it is asked for.

    A blocked edge is not tested again until an edge between its ends and its blocking path is removed.
    """

    def __init__(self, graph: Graph, chooser: Chooser) -> None:
        self.rest = graph.with_edges()
        self.removed: list[Edge] = []
        self._rank = chooser.edge_rank
        self._edge_count = graph.edge_count()
        self._open = set(graph.edges())
        self._queue = sorted((self._rank(pair), pair) for pair in self._open)
        self._waiting_for: dict[Edge, list[Edge]] = defaultdict(list)
        self._covers: dict[int, set[int]] = defaultdict(set)
        """The vertices whose whole neighbourhood a vertex is known to see."""
        # Blocking paths are sought in random order, or all the edges at a hub would wait for the next one to go.
        shuffle = random.Random(0).sample
        self._scan = [dict.fromkeys(shuffle(sorted(near), len(near))) for near in graph.neighbours]
        self._listed: set[Edge] = set()
        self._listing_work = 0

    @property
    def finished(self) -> bool:
        return len(self.removed) == self._edge_count

    @property
    def first(self) -> Edge | None:
        """The co-pair that ranks first, once `skip_blocked` has run to its end."""
        return self._queue[0][1] if self._queue else None

    def skip_blocked(self) -> Iterator[Edge]:
        """Set aside the edges that rank before the first co-pair, and name those that had to be tested."""
        while self._queue:
            pair = self._queue[0][1]
            if pair in self._open:
                if not self._block(pair):
                    return
                yield pair
            heapq.heappop(self._queue)

    def remove(self, pair: Edge) -> None:
        near = self.rest.neighbours
        x, y = pair
        # A co-pair stays one unless it sees both ends of the removed edge.
        self._listed = {p for p in self._listed if near[x].isdisjoint(p) or near[y].isdisjoint(p)}
        self.rest.remove_edges([pair])
        self.removed.append(pair)
        self._open.discard(pair)
        for a, b in (pair, (y, x)):
            del self._scan[a][b]
            if covered := self._covers.get(a):
                covered -= covered & near[b]
        for freed in self._waiting_for.pop(pair, ()):
            if freed not in self._open and self.rest.has_edge(*freed):
                self._open.add(freed)
                heapq.heappush(self._queue, (self._rank(freed), freed))

    def obstacle(self) -> WeakChordality:
        """A hole or antihole of a graph that is stuck. No co-pair can have spoilt it, so the input has it too."""
        verdict = first_refutation(self.rest, sorted(self.rest.edges(), key=self._rank))
        assert verdict is not None
        return verdict

    def __contains__(self, pair: object) -> bool:
        return isinstance(pair, tuple) and pair in self._open and not self._path(*pair)

    def __iter__(self) -> Iterator[Edge]:
        for pair in sorted(self._open - self._listed):
            self._listing_work += min(len(self.rest.neighbours[end]) for end in pair)
            if not self._block(pair):
                self._listed.add(pair)
        if self._listing_work > MAX_LISTING_WORK:
            raise LimitError(
                "This graph is too dense to list the removable edges at every step. "
                "Step through a smaller graph, or ask for the answer alone."
            )
        return iter(self._listed)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def _block(self, pair: Edge) -> bool:
        if not (path := self._path(*pair)):
            return False
        self._open.remove(pair)
        for end in pair:
            for vertex in self.rest.neighbours[end].intersection(path):
                self._waiting_for[edge(end, vertex)].append(pair)
        return True

    def _path(self, x: int, y: int) -> list[int] | None:
        """A blocking path in either direction. Outside triangles it costs little even at a hub."""
        near = self.rest.neighbours
        if len(near[x]) > len(near[y]):
            x, y = y, x
        if common := near[x] & near[y]:
            return None if len(common) == len(near[x]) - 1 else blocking_path(self.rest, x, y)
        for a in self._scan[x]:
            if a != y and y not in self._covers.get(a, ()):
                if (b := next(filterfalse(near[a].__contains__, self._scan[y]), None)) is not None:
                    return [a, b]
                self._covers[a].add(y)
        return None


def peripheral_edges(graph: Graph, chooser: Chooser) -> list[Edge] | WeakChordality:
    """A peripheral order, with no steps and no visible choices, or the reason that there is none."""
    peeling = Peeling(graph, chooser)
    while not peeling.finished:
        for _ in peeling.skip_blocked():
            pass
        if peeling.first is None:
            return peeling.obstacle()
        peeling.remove(peeling.first)
    return peeling.removed[::-1]
