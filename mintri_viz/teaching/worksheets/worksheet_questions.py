"""The questions of a worksheet, each with its answer, in seeded variants."""

import random
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from mintri_viz.core import roles
from mintri_viz.core.errors import InputError
from mintri_viz.core.names import name_of
from mintri_viz.core.open_question import OpenQuestion
from mintri_viz.core.result_text import result_lines
from mintri_viz.core.steps import Record, Step
from mintri_viz.engine.pauses import questions
from mintri_viz.engine.recording import Recording
from mintri_viz.engine.task import Task
from mintri_viz.exports.texts import settings_of, work_of
from mintri_viz.teaching.exercises import exercise
from mintri_viz.teaching.modes.grading import item_words

MOMENTS = 3
_MOST_PAUSES = 150
_MOST_REASONS = 2
_MOST_LISTED = 30

# What to ask for, by the field of the result that answers it.
_WANTED = {
    "order": "the order in which the vertices are picked",
    "holds": "the verdict, with the evidence for it",
    "fill": "the fill edges",
    "fills": "the fill edges of each triangulation",
    "width": "the width",
    "bags": "the bags and their tree",
    "separators": "the separators",
    "quadrilaterals": "the flexible quadrilaterals",
    "rigid": "the rigid parts",
    "count": "the number of layouts",
    "layouts": "the position of each vertex in each",
}
_EVIDENCE = ("cycle", "in_complement", "edge_order", "elimination_order")
_ANSWERS: dict[str, roles.Role[Any]] = {
    "vertex": roles.SELECTED,
    "edge": roles.SELECTED_EDGE,
    "link": roles.SELECTED_LINK,
}


@dataclass(frozen=True)
class Problem:
    """The last step of each record is the picture to show."""

    task: Task
    question: Sequence[str]
    asked: Record
    answer: Sequence[str]
    solved: Record


def variant(run: Recording, level: str, seed: int, number: int) -> list[Problem]:
    """A whole run, and then moments of runs in other orders, whose pictures so give none of its steps away."""
    if run.algorithm.makes_graph:
        raise InputError("A worksheet needs an algorithm that runs on a graph, and this one makes its graph.")
    chance = random.Random(f"{seed} {number}")
    task = other = run.task
    if level != "own":
        if (work := work_of(run, "")) is None:
            raise InputError(
                f"Only the catalogue's algorithms get new graphs. Use the level 'own' for {run.algorithm.title}."
            )
        task, other = (_by_hand(exercise(work, level, chance.randrange(10**6)).task(), chance) for _ in range(2))
    elif number > 1 or seed:
        task = _shuffled(task, chance)
    if task.settings.get("strategy") == "random":
        task = _by_hand(replace(task, order=task.indexed.find_all(Recording.of(task).result.order, "The order")), None)
    problems, kinds = [_whole(Recording.of(task))], list[str]()
    for _ in range(MOMENTS):
        if not (found := _moment(_shuffled(other, chance), kinds, chance)):
            break
        if all((found[1].question, found[1].answer) != (each.question, each.answer) for each in problems):
            kinds.append(found[0])
            problems.append(found[1])
    return problems


def _by_hand(task: Task, chance: random.Random | None) -> Task:
    """Nobody can follow the random strategy on paper, so an order takes its place."""
    if task.settings.get("strategy") != "random":
        return task
    task = replace(task, settings={**task.settings, "strategy": "given", "seed": 0})
    return _shuffled(task, chance) if chance else task


def _shuffled(task: Task, chance: random.Random) -> Task:
    size = len(task.indexed.vertices)
    return replace(_by_hand(task, None), order=chance.sample(range(size), size), choices=())


def _whole(run: Recording) -> Problem:
    task, names = run.task, run.task.indexed.names
    lines = result_lines(run.result, task.indexed, _MOST_LISTED, numbered=True)
    given = tuple(task.indexed.vertices[vertex] for vertex in task.chooser().priority)
    if "fill" in lines and getattr(run.result, "order", None) == given:
        del lines["order"]
    asked = [name for name in _WANTED if name in lines]
    wanted = "; ".join(_WANTED[name] for name in asked) or "the result"
    question = [f"Run the algorithm on this graph to its end. Give {wanted}.", settings_of(task)]
    if task.choices:
        question.append(f"The first picks are {', '.join(name_of(item, names) for item in task.choices)}.")
    if any(step.choice for step in run.steps):
        order = ", ".join(names[vertex] for vertex in task.chooser().priority)
        edges = any(step.choice and isinstance(step.choice.picked, tuple) for step in run.steps)
        rule = " Edges rank by their earlier end, and then by their later one." if edges else ""
        question.append(f"Where there is a choice, take what stands first in the order {order}.{rule}")
    evidence = _EVIDENCE if "holds" in lines else ()
    answer = [lines[name] for name in (*asked, *evidence) if name in lines]
    if run.algorithm.practice.other_answers:
        answer.append("Another answer may be just as good.")
    lengths = {name: layer for name, layer in run.steps[0].changes.items() if name == "edge-text"}
    blank = replace(run.record, steps=(Step("", "", 0, changes=lengths),))
    return Problem(task, [line for line in question if line], blank, ["Answer:", *answer], run.record)


def _moment(task: Task, kinds: Sequence[str], chance: random.Random) -> tuple[str, Problem] | None:
    """A question of the kind asked least so far, and if possible one with something to find."""
    board = task.board()
    best: tuple[tuple[bool, int, float], str, Problem] | None = None
    for pause in islice(questions(task, board), _MOST_PAUSES):
        merit = (pause.is_empty, kinds.count(pause.kind), chance.random())
        if best is None or merit < best[0]:
            best = merit, pause.kind, _problem(task, pause.question(), board.record())
    return best[1:] if best else None


def _problem(task: Task, moment: OpenQuestion, record: Record) -> Problem:
    names, target, right, marks = task.indexed.names, moment.target, moment.right, moment.marks
    if moment.is_pick:
        prompt, reasons = f"Which {'vertices' if target == 'vertex' else 'edges'} may be picked next?", []
    else:
        texts = (moment.reasons.why(item, names).text for item in right[:_MOST_REASONS])
        prompt, reasons = moment.prompt, list(dict.fromkeys(texts)) or [moment.hint]
    words = ", ".join(item_words(right, moment, names))
    asked, solved = (
        replace(record, steps=(*record.steps, Step("", "", -1, shown)))
        for shown in (marks, (*marks, _ANSWERS[target](right, "the answer")))
    )
    question = ["The picture shows a moment in another run.", prompt]
    return Problem(task, question, asked, [f"Answer: {words or 'none'}.", *reasons], solved)
