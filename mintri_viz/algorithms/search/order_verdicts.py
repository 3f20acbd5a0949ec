"""How a search ends when its answer is an order, or a verdict on one."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

import networkx as nx

from mintri_viz.algorithms.narration import certify_hole
from mintri_viz.algorithms.search.picks import label_table, tell_candidates
from mintri_viz.algorithms.search.state import Search
from mintri_viz.checking import certificates
from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.chordality import chordless_cycle
from mintri_viz.core.events import Event
from mintri_viz.core.fill import Vertex
from mintri_viz.core.names import Names
from mintri_viz.core.results import VERTICES, Result
from mintri_viz.core.steps import Check
from mintri_viz.core.transitory import Flaw, first_not_ocf, first_not_simplicial


@dataclass(frozen=True)
class OrderCheck(Result):
    """The verdict on an order. If it holds, the other fields are empty."""

    holds: bool
    position: int | None = None
    """The index, from 0, of the first vertex that is at fault."""
    vertex: Vertex = field(default=None, metadata=VERTICES)
    rival: Vertex = field(default=None, metadata=VERTICES)
    """For a search: a vertex whose label beats that of `vertex`."""
    pair: tuple[Vertex, Vertex] | None = field(default=None, metadata=VERTICES)
    """For an elimination order: two neighbours of `vertex` that show the fault."""
    reason: str = ""


def not_simplicial(names: Names, flaw: Flaw) -> str:
    return f"the later neighbours {names.series(flaw.pair)} of {names[flaw.vertex]} are not adjacent"


def not_ocf(names: Names, flaw: Flaw) -> str:
    x = names[flaw.vertex]
    return f"eliminating {x} adds {names.path(flaw.pair)}, whose ends no path outside N[{x}] joins"


def legal_picks(search: Search, order: Sequence[int]) -> int:
    """How many of the first picks are legal by Characterization 3.4, from the graph and its fill alone."""
    labelling, n = search.structure.labelling, len(order)
    filled = search.graph.with_edges(search.fill)
    rest: nx.Graph[int] = nx.Graph(search.graph.edges())
    rest.add_nodes_from(order)
    label = dict.fromkeys(order, labelling.initial)
    for position, v in enumerate(order):
        rivals = nx.node_connected_component(rest, v) if search.by_component else rest
        if any(labelling.less(label[v], label[u]) for u in rivals):
            return position
        rest.remove_node(v)
        for u in filter(rest.has_node, filled.neighbours[v]):
            label[u] = labelling.increased(label[u], n - position, n)
    return n


def _all_legal(search: Search) -> Check:
    claim = f"Worked out afresh from the order, each pick had {search.best}."
    return Check(claim, legal_picks(search, search.order) == len(search.graph))


@dataclass
class Ordered(Event):
    search: Search
    title: str

    def tell(self, board: Board) -> None:
        names, order = board.names, self.search.order
        board.begin_iteration()
        board.clear("vertex", "label")
        board.certify([_all_legal(self.search)])
        picked = f"{self.title} picked {names.order(order) or 'nothing'}."
        if flaw := first_not_simplicial(board.graph, order[::-1]):
            cycle = chordless_cycle(board.graph) or []
            text = (
                f"{picked} The reverse is no perfect elimination order: {not_simplicial(names, flaw)}. "
                f"On a chordal graph it would be one, and indeed {names.cycle(cycle)} has no chord."
            )
            board.step("done", text, *certify_hole(board, cycle), roles.MISSING([flaw.pair]))
        else:
            board.certify([certificates.perfect_elimination(board.graph, order[::-1])])
            board.step("done", f"{picked} The reverse is a perfect elimination order, so the graph is chordal.")


@dataclass
class Refused(Event):
    search: Search
    v: int
    rival: int
    legal: Collection[int]
    reason: str

    def tell(self, board: Board) -> None:
        tell_candidates(board, self.search, self.legal)
        marks = roles.BLOCKED([self.v], "illegal pick"), roles.CANDIDATE([self.rival], "beats it")
        board.step("refuse", self.reason, *marks)


@dataclass
class Tested(Event):
    search: Search
    title: str
    check: OrderCheck

    def tell(self, board: Board) -> None:
        names, search, check = board.names, self.search, self.check
        order = search.chooser.priority
        board.begin_iteration()
        marks = []
        if check.position is None:
            board.clear("vertex", "label", label_table(search).layer)
            board.certify([_all_legal(search)])
            text = f"Yes, {self.title} could pick in this order."
        else:
            claim = f"Worked out afresh from the order, pick {check.position + 1} is the first illegal one."
            board.certify([Check(claim, legal_picks(search, order) == check.position)])
            text = (
                f"No, {self.title} could not pick in this order: at pick {check.position + 1}, "
                f"{names[check.rival]} beats {names[check.vertex]}."
            )
            marks = [roles.BLOCKED([check.vertex], "illegal pick"), roles.CANDIDATE([check.rival], "beats it")]
        board.step("done", f"{text} {self._reverse(board, order[::-1])}", *marks)

    def _reverse(self, board: Board, reverse: Sequence[int]) -> str:
        if not (imperfect := first_not_simplicial(board.graph, reverse)):
            board.certify([certificates.perfect_elimination(board.graph, reverse)])
            return "The reverse is a perfect elimination order, and so a minimal one too."
        if wasteful := first_not_ocf(board.graph, reverse):
            why = not_ocf(board.names, wasteful)
            return f"As an elimination order, the reverse is neither perfect nor minimal: {why}."
        return (
            "The reverse is a minimal elimination order, but not a perfect one: "
            f"{not_simplicial(board.names, imperfect)}."
        )
