"""Judges an answer to a pick or a quiz, and says what was missing or extra, and why."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.chooser import EdgePick, Pick
from mintri_viz.core.names import count, series
from mintri_viz.core.quiz import Quiz
from mintri_viz.core.roles import Mark
from mintri_viz.core.steps import Key
from mintri_viz.teaching.modes.choosing import objection_to
from mintri_viz.teaching.modes.moves import name_of

Ask = Pick | EdgePick | Quiz

_FAULT_ROLES: dict[str, tuple[roles.Role[Any], roles.Role[Any]]] = {
    "vertex": (roles.MISSED, roles.EXTRA),
    "edge": (roles.MISSED_EDGE, roles.EXTRA_EDGE),
    "link": (roles.MISSED_LINK, roles.EXTRA_LINK),
}


@dataclass(frozen=True)
class Verdict:
    right: bool
    lines: tuple[str, ...] = ()
    marks: tuple[Mark, ...] = ()


def grade(ask: Ask, answer: Collection[Key], board: Board) -> Verdict:
    if isinstance(ask, Quiz):
        return _grade_set(ask, set(answer), board)
    if len(answer) != 1:
        return Verdict(False, ("Click just one.",))
    (item,) = answer
    objection = objection_to(ask, item, board.names)
    fault = (
        roles.EXTRA([item], "may not be next") if isinstance(item, int) else roles.EXTRA_EDGE([item], "may not be next")
    )
    return Verdict(False, (objection,), (fault,)) if objection else Verdict(True)


def _grade_set(quiz: Quiz, answer: set[Key], board: Board) -> Verdict:
    if not all(_is_offered(item, quiz, board) for item in answer):
        return Verdict(False, (f"This question is answered with {quiz.target.replace('link', 'tree edge')}s.",))
    missed, extra = sorted(set(quiz.right) - answer), sorted(answer - set(quiz.right))
    if not missed and not extra:
        return Verdict(True)
    lines: list[str] = []
    marks: list[Mark] = []
    for word, items, role in zip(("Missing", "Extra"), (missed, extra), _FAULT_ROLES[quiz.target], strict=True):
        if items:
            reason = quiz.explain(items[0])
            lines.append(f"{word}: {items_in_words(items, quiz, board)}. Why: {reason.text}")
            # One witness at a time, as two would overlap.
            marks += [role(items), *(() if marks else reason.marks)]
    return Verdict(False, tuple(lines), tuple(marks))


def _is_offered(item: Key, quiz: Quiz, board: Board) -> bool:
    if quiz.target == "link":
        return item in board.layer("link")
    ends = (item,) if isinstance(item, int) else item
    return isinstance(item, int) == (quiz.target == "vertex") and all(end in board.graph.vertices for end in ends)


def items_in_words(items: Collection[Key], ask: Ask, board: Board) -> str:
    if isinstance(ask, Quiz) and ask.target == "link":
        words = [f"the tree edge {board.names.set(board.layer('link')[item][0])}" for item in sorted(items)]
    else:
        words = [name_of(item, board.names) for item in sorted(items)]
    return series(words) or "none"


def hint_for(ask: Ask, board: Board) -> str:
    if isinstance(ask, Quiz):
        return ask.hint
    picks_vertex = isinstance(ask, Pick)
    pool: list[Key] = [*board.graph.vertices] if picks_vertex else [*board.graph.edges()]
    used = {step.choice.picked for step in board.record().steps if step.choice}
    wrong = next((item for item in pool if item not in ask.legal and item not in used), None)
    number = count(len(ask.legal), *(("vertex", "vertices") if picks_vertex else ("edge",)))
    example = "" if wrong is None else f" Not {name_of(wrong, board.names)}: {objection_to(ask, wrong, board.names)}"
    return f"{number} may be next.{example}"
