"""The linear-time test of Tarjan and Yannakakis: MCS, then the elimination test on its order."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from mintri_viz.algorithms import references
from mintri_viz.algorithms.narration import Started
from mintri_viz.algorithms.recognition.verdict import Chordality, Decided, chordality_certificate
from mintri_viz.algorithms.search.label_search import number_all
from mintri_viz.algorithms.search.picks import show_initial_labels
from mintri_viz.algorithms.search.state import Search
from mintri_viz.algorithms.search.structures import MCS
from mintri_viz.core import roles
from mintri_viz.core.algorithm import Algorithm, Cost, Line, Question
from mintri_viz.core.board import Board
from mintri_viz.core.chooser import Chooser
from mintri_viz.core.chordality import FollowerTest, follower_tests
from mintri_viz.core.events import Event, Events
from mintri_viz.core.flat import Ints
from mintri_viz.core.graph import Graph, path_edges
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.core.kernel import Kernel
from mintri_viz.core.names import agree
from mintri_viz.core.quiz import Quiz
from mintri_viz.core.reasons import Reason
from mintri_viz.core.steps import Table

PSEUDOCODE = (
    Line("start", "give every vertex weight 0"),
    Line("candidates", "for i = n down to 1, compare the weights"),
    Line("pick", "  give number i to a heaviest vertex"),
    Line("raise", "  raise its unnumbered neighbours by 1"),
    Line("order", "for each v, from number n down"),
    Line("test", "  does v's lowest higher neighbour see the other higher ones?"),
    Line("cycle", "  if not, close a cycle around N[v]"),
    Line("done", "say no with the cycle, or else yes"),
)
PLAN = (
    "If it is chordal, the numbers that MCS gives out are a perfect elimination order. "
    "So run MCS, always taking a vertex of greatest weight, and then test that order."
)
TESTS = Table("Elimination test", ("vertex", "higher neighbours", "clique?"))


def chordal(graph: Graph, chooser: Chooser) -> Events[Chordality]:
    search = Search(graph, chooser, MCS, triangulating=False, by_component=False)
    yield Began(search)
    yield from number_all(search)
    order = search.order[::-1]
    yield FoundOrder(order)
    result = Chordality(True, elimination_order=tuple(order))
    for test in follower_tests(graph, order):
        yield TestedVertex(test)
        if test.strangers:
            result = Chordality(False, cycle=(cycle := test.cycle(graph)))
            yield ClosedCycle(cycle)
            break
    yield Decided(result, "Every vertex passed the test")
    return result


@dataclass
class Began(Event):
    search: Search

    def tell(self, board: Board) -> None:
        show_initial_labels(board, self.search)
        Started(PLAN).tell(board)


@dataclass
class FoundOrder(Event):
    order: list[int]

    def tell(self, board: Board) -> None:
        if self.order:
            board.begin_iteration()
            board.clear("vertex")
            text = (
                f"By rising number, the order is {board.names.order(self.order)}. It is perfect if each vertex's "
                "higher-numbered neighbours form a clique. Test that from the top down."
            )
            board.step("order", text)


@dataclass
class TestedVertex(Event):
    test: FollowerTest

    def tell(self, board: Board) -> None:
        names, (v, higher, follower, strangers) = board.names, self.test
        board.begin_iteration()
        board.keep(roles.CURRENT([v]), roles.NEIGHBOUR(higher, "higher-numbered neighbour"))
        board.row(TESTS, len(board.layer(TESTS.layer)), names[v], names.set(higher), "no" if strangers else "yes")
        if not strangers:
            board.vertices([v], roles.DONE)
        if follower is None or len(higher) == 1:
            has = f"only the higher neighbour {names.series(higher)}" if higher else "no higher neighbour"
            board.step("test", f"{names[v]} has {has}, so there is nothing to test.")
            return
        text = f"{names[v]} has the higher neighbours {names.series(higher)}, and the lowest is {names[follower]}."
        seen = higher - strangers - {follower}
        if strangers:
            text += f" {names[follower]} is not adjacent to {names.series(strangers)}, so the order is not perfect."
        else:
            others = agree(len(seen), "the other", "the others, which its own test showed to be a clique")
            text += f" {names[follower]} is adjacent to {others}. So {names[v]} passes."
        marks = roles.PRESENT((follower, u) for u in seen), roles.MISSING((follower, u) for u in strangers)
        board.step("test", text, roles.WITNESS([follower], "lowest of the higher neighbours"), *marks)

    def quiz(self, board: Board) -> Quiz | None:
        names, v, higher = board.names, self.test.vertex, self.test.later
        if len(higher) < 2:
            return None

        def explain(u: int) -> Reason:
            if not board.graph.has_edge(u, v):
                return Reason(f"{names[u]} is not a neighbour of {names[v]}.")
            numbers, than = board.layer("number"), "higher" if u in higher else "lower"
            text = f"The neighbour {names[u]} has {numbers[u]}, which is {than} than the {numbers[v]} of {names[v]}."
            return Reason(text, (roles.PATH([(u, v)]),))

        prompt = f"Which vertices must form a clique for {names[v]} to pass the elimination test?"
        hint = "Its neighbours that would be eliminated after it."
        return Quiz("later-neighbours", "vertex", prompt, hint, sorted(higher), explain, (roles.CURRENT([v]),))


@dataclass
class ClosedCycle(Event):
    cycle: list[int]

    def tell(self, board: Board) -> None:
        names, (v, *path) = board.names, self.cycle
        text = (
            f"MCS guarantees a path between {names[path[0]]} and {names[path[-1]]} outside N[{names[v]}]. "
            f"A shortest one is {names.path(path)}, and with {names[v]} it closes a cycle that has no chord."
        )
        board.step(
            "cycle", text, roles.PATH(path_edges(path), "path outside N[v]"), roles.MISSING([(path[0], path[-1])])
        )


def _compiled(indexed: IndexedGraph, priority: Ints, _: Mapping[str, Any]) -> Chordality:
    from mintri_viz.kernels import chordality, searches  # They load numba.

    order = searches.mcs(indexed.flat, priority)
    if cycle := chordality.chordless_cycle(indexed.flat, order):
        return Chordality(False, cycle=cycle)
    return Chordality(True, elimination_order=tuple(order[::-1].tolist()))


CHORDAL = Algorithm(
    name="chordal",
    title="Chordality by MCS",
    question=Question.RECOGNISE,
    summary="Runs MCS and tests its order. Ends on a perfect elimination order or a chordless cycle.",
    complexity="O(n + m)",
    reference=f"{references.MCS_M}, Section 3, after Tarjan and Yannakakis",
    example="hidden-hole",
    pseudocode=PSEUDOCODE,
    steps=chordal,
    certificate=chordality_certificate,
    cost=Cost.LINEAR,
    kernel=Kernel(_compiled),
    departures="The test runs from the highest number down, since the first failure then lies on a chordless cycle.",
)
