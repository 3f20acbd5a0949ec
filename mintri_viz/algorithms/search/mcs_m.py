"""MCS-M: maximum cardinality search that also raises weights along paths of lighter vertices."""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass

from mintri_viz.algorithms import references
from mintri_viz.algorithms.narration import Started, Triangulated
from mintri_viz.core import roles
from mintri_viz.core.algorithm import Algorithm, Line, Question
from mintri_viz.core.board import Board
from mintri_viz.core.buckets import Buckets
from mintri_viz.core.chooser import Chooser, Pick
from mintri_viz.core.events import Event, Steps
from mintri_viz.core.graph import Edge, Graph, edge, path_edges, path_to
from mintri_viz.core.names import agree, series
from mintri_viz.core.results import Fill, Triangulation
from mintri_viz.core.steps import Table

PSEUDOCODE = (
    Line("start", "give every vertex weight 0"),
    Line("candidates", "for i = n down to 1"),
    Line("pick", "  give number i to a heaviest unnumbered vertex v"),
    Line("neighbours", "  reach v's unnumbered neighbours"),
    Line("path", "  reach each u at the end of an unnumbered path lighter than u"),
    Line("blocked", "  leave the others alone"),
    Line("raise", "  add 1 to each reached weight"),
    Line("fill", "  join v to all that it reached"),
    Line("done", "return the order and the fill"),
)
WEIGHTS = Table("Unnumbered vertices", ("weight", "vertices"))


def mcs_m(graph: Graph, chooser: Chooser) -> Steps[Triangulation]:
    """O(nm): one search of the unnumbered vertices for each pick."""
    buckets = Buckets(chooser)
    order: list[int] = []
    fill: list[Edge] = []
    yield Began(buckets)
    for number in range(len(graph), 0, -1):
        pick = buckets.pick()
        yield Numbered(pick, number, buckets)
        order.append(v := pick.vertex)
        buckets.remove(v)
        reached, parent = reach(graph, v, buckets.unnumbered, buckets.weight)
        far = sorted(reached - graph.neighbours[v])
        yield ReachedNeighbours(v, reached & graph.neighbours[v], buckets)
        for u in far:
            yield ReachedByPath(u, parent, buckets.weight, reached)
        for u in sorted(parent.keys() - reached - {v}):
            if buckets.weight[u]:
                yield Blocked(u, parent, buckets.weight, reached)
        yield OutOfReach(v, parent, buckets, reached)
        for u in reached:
            buckets.raise_weight(u)
        yield Raised(reached, buckets)
        fill += (added := [edge(v, u) for u in far])
        yield Filled(v, added, reached)
    result = Triangulation(tuple(order), tuple(order[::-1]), Fill(fill))
    yield Triangulated(result)
    return result


def reach(graph: Graph, v: int, unnumbered: set[int], weight: Sequence[int]) -> tuple[set[int], dict[int, int]]:
    """The vertices that v reaches, and a tree of paths on which the heaviest inner vertex is lightest."""
    parent = {v: v}
    reached = set()
    waiting = {-1: deque([v])}
    level = -1
    while waiting:
        # Everything in this queue ends a path on which no vertex but v is heavier than `level`.
        queue = waiting.pop(level, None)
        while queue:
            here = queue.popleft()
            for u in graph.neighbours[here]:
                if u in unnumbered and u not in parent:
                    parent[u] = here
                    if weight[u] > level:
                        reached.add(u)
                        waiting.setdefault(weight[u], deque()).append(u)
                    else:
                        queue.append(u)
        level += 1
    return reached, parent


def _tabulate(board: Board, buckets: Buckets) -> None:
    board.rows(WEIGHTS, ((weight, board.names.series(group)) for weight, group in buckets.groups()))


@dataclass
class Began(Event):
    buckets: Buckets

    def tell(self, board: Board) -> None:
        for vertex in board.graph.vertices:
            board.label(vertex, "0", "weight")
        _tabulate(board, self.buckets)
        Started(
            "MCS-M numbers the vertices from the highest number down, always taking a heaviest one. "
            "All weights start at 0."
        ).tell(board)


@dataclass
class Numbered(Event):
    pick: Pick
    number: int
    buckets: Buckets

    def tell(self, board: Board) -> None:
        names, v, legal = board.names, self.pick.vertex, self.pick.legal
        weight = self.buckets.weight[v]
        board.begin_iteration()
        board.point(WEIGHTS, 0)
        if len(legal) > 1:
            text = f"The greatest weight is {weight}, and {names.series(legal)} tie for it. Any of them may be next."
        else:
            text = f"{names[v]} alone has the greatest weight, {weight}, so it must be next."
        board.step("candidates", text, roles.CANDIDATE(legal))
        board.keep(roles.CURRENT([v]))
        board.vertices([v], roles.NUMBERED)
        board.label(v, None)
        board.number(v, f"α={self.number}", "number")
        why = ", the first of them in the order" if len(legal) > 1 else ""
        turn = len(board.graph) - self.number + 1
        text = f"Pick {turn} is vertex {names[v]}{why}. Numbers count down, so it gets the number α = {self.number}."
        board.step("pick", text, pick=self.pick)


@dataclass
class ReachedNeighbours(Event):
    v: int
    near: set[int]
    buckets: Buckets

    def tell(self, board: Board) -> None:
        names, v = board.names, self.v
        _tabulate(board, self.buckets)
        if self.near:
            noun = agree(len(self.near), "neighbour", "neighbours")
            text = f"{names[v]} reaches its unnumbered {noun} {names.series(self.near)} directly, whatever the weights."
        else:
            text = f"{names[v]} has no unnumbered neighbour, so it reaches nothing."
        board.step("neighbours", text, roles.REACHED(self.near), roles.PATH((v, u) for u in self.near))


@dataclass
class _PathEvent(Event):
    routine = True
    u: int
    parent: dict[int, int]
    weight: Sequence[int]
    reached: set[int]


class ReachedByPath(_PathEvent):
    def tell(self, board: Board) -> None:
        names, u = board.names, self.u
        path = path_to(u, self.parent)
        inner = path[1:-1]
        weights = series([str(self.weight[t]) for t in inner])
        inside = agree(len(inner), f"vertex has weight {weights}", f"vertices have weights {weights}")
        text = (
            f"{names[path[0]]} also reaches {names[u]}, by the path {names.path(path)}. Its inner {inside}, "
            f"{agree(len(inner), 'less', 'all less')} than the weight {self.weight[u]} of {names[u]}."
        )
        so_far = {t for t in self.reached if t <= u or board.graph.has_edge(path[0], t)}
        board.step("path", text, roles.REACHED(so_far), roles.PATH(path_edges(path)))


class Blocked(_PathEvent):
    def tell(self, board: Board) -> None:
        names, u = board.names, self.u
        path = path_to(u, self.parent)
        blocker = max(path[1:-1], key=self.weight.__getitem__)
        text = (
            f"{names[u]} is not reached. Even the best path, {names.path(path)}, passes {names[blocker]}, "
            f"whose weight {self.weight[blocker]} is not less than the weight {self.weight[u]} of {names[u]}."
        )
        marks = roles.REACHED(self.reached), roles.BLOCKED([u]), roles.BLOCKED_PATH(path_edges(path))
        board.step("blocked", text, *marks)


@dataclass
class OutOfReach(Event):
    v: int
    parent: dict[int, int]
    buckets: Buckets
    reached: set[int]

    def tell(self, board: Board) -> None:
        names = board.names
        cut_off = self.buckets.unnumbered - self.parent.keys()
        weightless = {u for u in self.buckets.unnumbered - self.reached - cut_off if not self.buckets.weight[u]}
        reasons = []
        if weightless:
            reasons.append(
                f"{names.series(weightless)} {agree(len(weightless), 'is', 'are')} not reached: "
                "no inner vertex of a path can be lighter than weight 0."
            )
        if cut_off:
            reasons.append(
                f"No path from {names[self.v]} through unnumbered vertices leads to {names.series(cut_off)}."
            )
        if reasons:
            board.step("blocked", " ".join(reasons), roles.REACHED(self.reached), roles.BLOCKED(weightless | cut_off))


@dataclass
class Raised(Event):
    reached: set[int]
    buckets: Buckets

    def tell(self, board: Board) -> None:
        if not self.reached:
            return
        weight = self.buckets.weight
        for u in self.reached:
            board.label(u, str(weight[u]))
        _tabulate(board, self.buckets)
        rises = series([f"{board.names[u]} to {weight[u]}" for u in sorted(self.reached)])
        board.step(
            "raise",
            f"The search is over, and only now do the weights rise: {rises}.",
            roles.REACHED(self.reached),
        )


@dataclass
class Filled(Event):
    v: int
    added: list[Edge]
    reached: set[int]

    def tell(self, board: Board) -> None:
        names = board.names
        if self.added:
            board.edges(self.added, roles.FILL)
            noun = agree(len(self.added), "edge", "edges")
            text = (
                f"{names[self.v]} must be adjacent to all that it reached. Add the fill {noun} "
                f"{names.edges(self.added)}."
            )
            board.step("fill", text, roles.REACHED(self.reached), roles.NEW_FILL(self.added))
        elif self.reached:
            text = f"{names[self.v]} reached only its own neighbours, so no fill is needed."
            board.step("fill", text, roles.REACHED(self.reached))


MCS_M = Algorithm(
    name="mcs-m",
    title="MCS-M",
    question=Question.TRIANGULATE,
    summary="A minimal triangulation and its elimination order, from one weight per vertex.",
    complexity="O(nm)",
    reference=f"{references.MCS_M}, Figure 4",
    example="six-cycle",
    pseudocode=PSEUDOCODE,
    steps=mcs_m,
    departures="The pick is numbered before its search, not after. That changes nothing.",
)
