"""Choose: the run waits at each choice, and the user makes it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import islice

from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.chooser import EdgePick, Pick
from mintri_viz.core.names import Names, count, series
from mintri_viz.core.steps import Key
from mintri_viz.engine.pauses import pauses
from mintri_viz.engine.task import Task
from mintri_viz.render.screen import Action, ActionGroup, Panel, Prompt, Screen
from mintri_viz.teaching.modes.moves import Move, name_of

MOST_PREVIEWS = 120
MOST_BRANCHES = 6


@dataclass(frozen=True)
class Branch:
    choices: tuple[Key, ...]
    outcome: str


@dataclass(frozen=True)
class Choosing:
    choices: tuple[Key, ...] = ()
    branches: tuple[Branch, ...] = ()
    """The lines of play that were left by going back."""
    objection: str = ""
    play_from: int | None = None
    """The step from which the latest choice is played out."""

    def after(self, task: Task, move: Move) -> Choosing:
        board, pick = self._pause(task)
        calm = replace(self, objection="", play_from=None)
        if move.verb == "back" and move.object.isdigit():
            return replace(calm, choices=self.choices[: int(move.object)], branches=self._with_this_branch(board, pick))
        if move.verb == "branch" and move.object.isdigit() and int(move.object) < len(self.branches):
            choices = self.branches[int(move.object)].choices
            others = tuple(each for each in self._with_this_branch(board, pick) if each.choices != choices)
            return replace(calm, choices=choices, branches=others)
        if pick is None or (move.verb != "default" and len(move.selected) != 1):
            return calm
        item = pick.item if move.verb == "default" else move.selected[0]
        if objection := objection_to(pick, item, board.names):
            return replace(self, objection=objection)
        return replace(calm, choices=(*self.choices, item), play_from=len(board))

    def screen(self, task: Task) -> Screen:
        board, pick = self._pause(task)
        prompt = _prompt(pick, board.names, len(self.choices)) if pick else None
        step = len(board) - (pick is None) if self.play_from is None else self.play_from
        lines = task.algorithm.lines(task.options)
        panel = self._panel(board.names, pick is None)
        autoplay = self.play_from is not None
        return Screen(task.indexed, board.record(), task.algorithm, lines, step, autoplay, prompt, panel)

    def _pause(self, task: Task) -> tuple[Board, Pick | EdgePick | None]:
        """The run up to the first open choice, or to its end."""
        board = task.board()
        stops = pauses(replace(task, choices=self.choices), board, quizzes=False)
        pause = next(islice(stops, len(self.choices), None), None)
        return board, pause.ask if pause and isinstance(pause.ask, Pick | EdgePick) else None

    def _with_this_branch(self, board: Board, pick: Pick | EdgePick | None) -> tuple[Branch, ...]:
        fill = sum(role == roles.FILL.name for role in board.layer("edge").values())
        outcome = ", ".join([count(fill, "fill edge")] * bool(fill) + ["unfinished"] * bool(pick))
        others = [each for each in self.branches if each.choices != self.choices]
        return tuple([*others, *[Branch(self.choices, outcome)] * bool(self.choices)][-MOST_BRANCHES:])

    def _panel(self, names: Names, finished: bool) -> Panel:
        made = [Action(f"back:{turn}", name_of(item, names)) for turn, item in enumerate(self.choices)]
        left = [
            Action(
                f"branch:{i}",
                _short([name_of(c, names) for c in each.choices]) + (f": {each.outcome}" if each.outcome else ""),
            )
            for i, each in enumerate(self.branches)
        ]
        groups = [ActionGroup(*group) for group in (("Go back to:", made), ("Tried before:", left)) if group[1]]
        if self.objection:
            return Panel("Not that one", [self.objection], "wrong", groups)
        if finished and not self.choices:
            return Panel("Nothing to choose", ["On this graph, this algorithm has no free choice to make."])
        if finished:
            return Panel("All choices made", ["Go back to any of them to try another way."], groups=groups)
        return Panel("You make the choices", groups=groups)


def objection_to(pick: Pick | EdgePick, item: Key, names: Names) -> str:
    """Why `item` may not be picked, or nothing if it may."""
    if isinstance(pick, Pick) and isinstance(item, int):
        return "" if item in pick.legal else pick.objection(names, item)
    if isinstance(pick, EdgePick) and isinstance(item, tuple):
        return "" if item in pick.legal else pick.objection(names, item)
    return f"Here the algorithm chooses {'a vertex' if isinstance(pick, Pick) else 'an edge'}."


def _short(names: list[str]) -> str:
    return ", ".join(names if len(names) <= 7 else [*names[:6], "…"])


def _prompt(pick: Pick | EdgePick, names: Names, turn: int) -> Prompt:
    items: list[Key] = sorted(pick.legal)
    legal = series([name_of(item, names) for item in items])
    only = len(pick.legal) == 1
    text = (
        f"Choice {turn + 1}: only {legal} may be next. Click it."
        if only
        else f"Choice {turn + 1}: click one of {legal}."
    )
    actions = [Action("default", f"Take {name_of(pick.item, names)}")]
    if isinstance(pick, EdgePick):
        return Prompt(f"choice {turn}", text, "edge", "one", [roles.CANDIDATE_EDGE(pick.legal)], actions)
    previews = {}
    if pick.preview and len(pick.legal) <= MOST_PREVIEWS:
        previews = {vertex: list(pick.preview(vertex)) for vertex in pick.legal}
        text += " Point at a vertex to see the fill that it would add."
    return Prompt(f"choice {turn}", text, "vertex", "one", [roles.CANDIDATE(pick.legal)], actions, previews=previews)
