"""The verdict on a user's own order, fill or decomposition, as a picture of the graph and its tree."""

from dataclasses import dataclass

from mintri_viz.core import limits, roles
from mintri_viz.core.answer import Answer
from mintri_viz.core.board import Board
from mintri_viz.core.certificate import Certificate
from mintri_viz.core.graph import Edge, edge, path_edges
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.core.names import agree, count
from mintri_viz.core.roles import Mark
from mintri_viz.engine.judging import Judged, judged
from mintri_viz.engine.quality import quality_in
from mintri_viz.engine.solving import solved
from mintri_viz.render.screen import Action, ActionGroup, Panel, Screen
from mintri_viz.teaching.compare.outcome import Best, Bounds, best_of
from mintri_viz.teaching.modes.bag_picture import blame_marks, draw_bags

BUDGET = 1.0
_FEW = 200


@dataclass(frozen=True)
class AnswerShown:
    screen: Screen
    order: tuple[int, ...] | None = None
    """Where the answer holds, an order on which LB-Triang makes it minimal."""


def answer_screen(indexed: IndexedGraph, answer: Answer, best: Best | None) -> AnswerShown:
    """Without `best`, a short search finds something to set the answer beside."""
    found, board = judged(indexed, answer), Board(indexed.graph, indexed.names)
    own = found.answer
    if own.bags is not None:
        draw_bags(board, own.bags, own.tree_edges)
    for turn, vertex in enumerate(own.order or (), 1):
        board.number(vertex, f"#{turn}", "turn in your order")
    if not found.holds:
        board.step("", found.reason, *_fault_marks(found, board))
        board.certify(Certificate(found.checks), marked=False)
        panel = Panel(f"Your {own.kind} does not hold", tone="wrong")
        return AnswerShown(Screen(indexed, board.record(), panel=panel))
    if len(found.fill) <= limits.MAX_TREE_FILL:
        _draw_fill(found, board)
    else:
        board.step("", f"{found.reason} That is too much to draw.")
    board.certify(Certificate(found.checks))
    panel = _panel(found, best or _best(indexed))
    return AnswerShown(Screen(indexed, board.record(), panel=panel), found.elimination_order)


def _draw_fill(found: Judged, board: Board) -> None:
    fill, needed = list(found.fill), set(found.made_minimal)
    spare = [pair for pair in fill if pair not in needed]
    drawn = [*spare, *sorted(needed)][: limits.MAX_DRAWN_EDGES]
    board.edges(drawn[len(spare) :], roles.FILL)
    board.edges(drawn[: len(spare)], roles.REDUNDANT)
    if found.answer.bags is None:
        tree = solved("clique-tree", found.indexed, triangulation=found.fill.relabelled(found.indexed.vertices))
        draw_bags(board, tree.bags, tree.tree_edges, numbered=False)
    # A few would be lost among the fill, unless the step marks them.
    few = roles.REDUNDANT(spare if len(spare) <= _FEW else ())
    board.step("", f"{found.reason} {_spare_words(found, spare, len(fill) - len(drawn))}".strip(), few)


def _fault_marks(found: Judged, board: Board) -> list[Mark]:
    own, witness = found.answer, found.witness
    if own.bags is not None:
        return blame_marks(next(check for check in found.checks if not check.holds), own.bags, board.names.all)
    if own.order is not None:
        listed = set(own.order)
        twice = roles.EXTRA([vertex for vertex in witness if vertex in listed], "listed twice")
        return [twice, roles.MISSED([vertex for vertex in witness if vertex not in listed], "left out")]
    fill = [edge(*pair) for pair in own.fill or () if not board.graph.has_edge(*pair)]
    board.edges(fill[: limits.MAX_DRAWN_EDGES], roles.FILL)
    return [roles.PATH(path_edges(witness, closed=True), "chordless cycle"), roles.WITNESS(witness, "on it")]


def _spare_words(found: Judged, spare: list[Edge], undrawn: int) -> str:
    words = [f"All of these can go together: {found.indexed.names.edges(spare)}."] if spare[1:] else []
    if len(spare) == 1:
        words.append(f"{found.indexed.names.path(spare[0])} can go.")
    if undrawn:
        words.append(f"{count(undrawn, 'fill edge')} {agree(undrawn, 'is', 'are')} not drawn.")
    return " ".join(words)


def _best(indexed: IndexedGraph) -> Best:
    if limits.is_recordable(len(indexed.vertices), indexed.edge_count):
        return best_of(indexed.source, BUDGET)
    fill = solved("elimination-game", indexed, strategy="min-fill").fill
    return Best(Bounds(0, len(fill)), Bounds(0, quality_in(indexed, fill).width))


def distance(measure: str, yours: int, best: Bounds) -> str:
    """How far a figure is from the least possible, or from the best known."""
    subject, gap = f"Its {measure} of {yours:,} is", yours - best.upper
    if yours <= best.lower:
        return f"{subject} the least possible."
    if best.lower == best.upper:
        return f"{subject} {gap:,} above the least possible, {best.upper:,}."
    bound = f" None is below {best.lower:,}." if best.lower else ""
    if gap <= 0:
        return f"{subject} the best known here.{bound}"
    return f"{subject} {gap:,} above the best known here, {best.upper:,}.{bound}"


def _panel(found: Judged, best: Best) -> Panel:
    fill, width = len(found.made_minimal), quality_in(found.indexed, found.made_minimal).width
    lines = [
        distance("fill", len(found.fill), best.fill.knowing(fill)),
        distance("width", found.width, best.width.knowing(width)),
    ]
    if found.minimal:
        actions = [Action("minimise", "Watch LB-Triang make it")]
    else:
        lines.append(f"Made minimal, it has fill {fill:,} and width {width:,}.")
        actions = [Action("minimise", "Make it minimal, step by step", primary=True)]
        if limits.is_recordable(len(found.indexed.vertices), found.indexed.edge_count):
            actions.append(Action("compare", "Compare the two"))
    return Panel(f"Your {found.answer.kind} holds", lines, "right", [ActionGroup("", actions)])
