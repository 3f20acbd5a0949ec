"""Judges an answer to an open question, and says what was missing or extra, and why."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from mintri_viz.core import roles
from mintri_viz.core.names import Names, name_of, series
from mintri_viz.core.open_question import OpenQuestion
from mintri_viz.core.roles import Mark
from mintri_viz.core.steps import Key

_FAULT_ROLES: dict[str, tuple[roles.Role[Any], roles.Role[Any]]] = {
    "vertex": (roles.MISSED, roles.EXTRA),
    "edge": (roles.MISSED_EDGE, roles.EXTRA_EDGE),
    "link": (roles.MISSED_LINK, roles.EXTRA_LINK),
}
_PLURALS = {"vertex": "vertices", "edge": "edges", "link": "tree edges"}


@dataclass(frozen=True)
class Grade:
    right: bool
    lines: tuple[str, ...] = ()
    marks: tuple[Mark, ...] = ()


def grade(question: OpenQuestion, answer: Collection[Key], names: Names) -> Grade:
    if question.is_pick:
        return _grade_pick(question, answer, names)
    return _grade_set(question, set(answer), names)


def _grade_pick(question: OpenQuestion, answer: Collection[Key], names: Names) -> Grade:
    if len(answer) != 1:
        return Grade(False, ("Click just one.",))
    (item,) = answer
    if not is_offered(item, question, names):
        wanted = "a vertex" if question.target == "vertex" else "an edge"
        return Grade(False, (f"Here the algorithm chooses {wanted}.",))
    if item in question.right:
        return Grade(True)
    reason, (_, extra) = question.reasons.why(item, names), _FAULT_ROLES[question.target]
    return Grade(False, (reason.text,), (extra([item], "may not be next"), *reason.marks))


def _grade_set(question: OpenQuestion, answer: set[Key], names: Names) -> Grade:
    if not all(is_offered(item, question, names) for item in answer):
        return Grade(False, (f"This question is answered with {_PLURALS[question.target]}.",))
    missed, extra = sorted(set(question.right) - answer), sorted(answer - set(question.right))
    if not missed and not extra:
        return Grade(True)
    lines: list[str] = []
    marks: list[Mark] = []
    for word, items, role in zip(("Missing", "Extra"), (missed, extra), _FAULT_ROLES[question.target], strict=True):
        if items:
            reason = question.reasons.why(items[0], names)
            lines.append(f"{word}: {items_in_words(items, question, names)}. Why: {reason.text}")
            # One witness at a time, as two would overlap.
            marks += [role(items), *(() if marks else reason.marks)]
    return Grade(False, tuple(lines), tuple(marks))


def is_offered(item: Key, question: OpenQuestion, names: Names) -> bool:
    if question.target == "link":
        return any(item == link for link, _ in question.links)
    if isinstance(item, int):
        return question.target == "vertex" and 0 <= item < len(names.all)
    return question.target == "edge" and 0 <= item[0] < item[1] < len(names.all)


def item_words(items: Collection[Key], question: OpenQuestion, names: Names) -> list[str]:
    if question.target == "link":
        return [f"the tree edge {names.set(separator)}" for link, separator in question.links if link in items]
    return [name_of(item, names) for item in sorted(items)]


def items_in_words(items: Collection[Key], question: OpenQuestion, names: Names) -> str:
    return series(item_words(items, question, names)) or "none"
