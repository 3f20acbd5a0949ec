"""The one place where an algorithm's free choices are made."""

from __future__ import annotations

import random
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from mintri_viz.core import roles
from mintri_viz.core.graph import Edge, Graph, edge
from mintri_viz.core.names import Names
from mintri_viz.core.reasons import Reason

Objection = Callable[[Names, int], Reason]
Preview = Callable[[int], Collection[Edge]]


@dataclass(frozen=True, slots=True)
class Pick:
    """One choice. `legal`, `objection` and `scores` may be live: read them before the algorithm goes on."""

    vertex: int
    legal: Collection[int]
    objection: Objection
    """Says why a vertex outside `legal` may not be picked."""
    scores: Mapping[int, int] | None = None
    preview: Preview | None = None
    """The fill that a legal vertex would add."""

    @property
    def item(self) -> int:
        return self.vertex


@dataclass(frozen=True, slots=True)
class EdgePick:
    item: Edge
    legal: Collection[Edge]
    objection: Callable[[Names, Edge], Reason]


class IllegalChoice(Exception):
    """A scripted choice that the algorithm may not make. The engine turns it into an InputError."""

    def __init__(self, turn: int, reason: Callable[[Names], str]) -> None:
        self.turn = turn
        self.reason = reason


def _degree(graph: Graph, vertex: int, waiting: set[int]) -> int:
    return len(graph.neighbours[vertex] & waiting)


def _deficiency(graph: Graph, vertex: int, waiting: set[int]) -> int:
    near = graph.neighbours[vertex] & waiting
    return sum(len(near - graph.neighbours[a]) - 1 for a in near) // 2


# Both scores count only vertices that are still waiting for their turn.
SCORES = {"min-degree": ("degree", _degree), "min-fill": ("fill", _deficiency)}
STRATEGIES = ("given", *SCORES, "random")


class Chooser:
    """Takes the legal vertex that stands first in a priority list. A strategy narrows the legal ones first.

    A `script` dictates the first choices. Each choice must be narrated, by `Board.step(pick=...)`, before the next.
    """

    def __init__(
        self,
        size: int,
        order: Sequence[int] = (),
        strategy: str = "given",
        seed: int = 0,
        script: Sequence[int | Edge] = (),
    ) -> None:
        listed = set(order)
        self.priority = [*order, *(v for v in range(size) if v not in listed)]
        self.rank = [0] * size
        for position, vertex in enumerate(self.priority):
            self.rank[vertex] = position
        self.strategy = strategy
        self.seed = seed
        self.script = script
        self.turn = 0
        self.latest: Pick | EdgePick | None = None

    def aside(self) -> Chooser:
        """The same priorities, for a sub-algorithm whose choices are not shown."""
        return Chooser(len(self.rank), self.priority)

    def pick(
        self,
        legal: Collection[int],
        objection: Objection,
        *,
        first: int | None = None,
        scores: Mapping[int, int] | None = None,
        preview: Preview | None = None,
    ) -> Pick:
        """Choose among `legal`. A caller that knows the `first` of them in priority saves the scan."""
        if (vertex := self._scripted(int, legal, objection)) is None:
            vertex = min(legal, key=self.rank.__getitem__) if first is None else first
        self.latest = pick = Pick(vertex, legal, objection, scores, preview)
        return pick

    def edge_rank(self, pair: Edge) -> Edge:
        """Edges are ranked by their earlier end, then by their later one."""
        return edge(self.rank[pair[0]], self.rank[pair[1]])

    def pick_edge(
        self, legal: Collection[Edge], objection: Callable[[Names, Edge], Reason], *, first: Edge | None = None
    ) -> EdgePick:
        pair = self._scripted(tuple, legal, objection) or first or min(legal, key=self.edge_rank)
        self.latest = pick = EdgePick(pair, legal, objection)
        return pick

    def _scripted(self, kind: type, legal: Collection[Any], objection: Callable[[Names, Any], Reason]) -> Any:
        self.turn += 1
        if self.turn > len(self.script):
            return None
        item = self.script[self.turn - 1]
        if not isinstance(item, kind):
            wanted = "a vertex" if kind is int else "an edge"
            raise IllegalChoice(self.turn, lambda names: f"Here the algorithm chooses {wanted}.")
        if item not in legal:
            raise IllegalChoice(self.turn, lambda names: objection(names, item).text)
        return item

    def each(self, graph: Graph, preview: Preview | None = None, done: Collection[int] = ()) -> Iterator[Pick]:
        """Every vertex once, by the strategy, but for those `done`. The caller may change `graph` between picks."""
        waiting = set(graph.vertices).difference(done)
        queue = list(self.priority)
        if self.strategy == "random":
            random.Random(self.seed).shuffle(queue)
        queue.reverse()
        while waiting:
            while queue[-1] not in waiting:
                queue.pop()
            if self.strategy in SCORES:
                pick = self._lowest(graph, waiting, preview)
            else:
                pick = self.pick(waiting, _had_its_turn, first=queue[-1], preview=preview)
            yield pick
            waiting.remove(pick.vertex)

    def _lowest(self, graph: Graph, waiting: set[int], preview: Preview | None) -> Pick:
        word, score = SCORES[self.strategy]
        scores = {v: score(graph, v, waiting) for v in waiting}
        least = min(scores.values())
        legal = [v for v in scores if scores[v] == least]
        return self.pick(legal, partial(_scores_more, word, scores, min(legal)), scores=scores, preview=preview)


def beaten_by(rival: int, text: str) -> Reason:
    """The objection to a vertex that loses to a legal one."""
    return Reason(text, (roles.CANDIDATE([rival], "beats it"),))


def _had_its_turn(names: Names, vertex: int) -> Reason:
    return Reason(f"{names[vertex]} has had its turn.")


def _scores_more(word: str, scores: Mapping[int, int], best: int, names: Names, vertex: int) -> Reason:
    if vertex not in scores:
        return _had_its_turn(names, vertex)
    return beaten_by(best, f"{names[vertex]} has {word} {scores[vertex]}, and {names[best]} has only {scores[best]}.")
