"""What one replay of a run gives a mode: the screen to show, and all that the next move needs."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.open_question import OpenQuestion
from mintri_viz.engine.pauses import Pause
from mintri_viz.engine.task import Task
from mintri_viz.render.screen import Panel, Prompt, Screen


@dataclass(frozen=True)
class Situation:
    """Plain data, so it can be kept between moves and sent between processes."""

    question: OpenQuestion | None
    """None at the end of the run."""
    names: tuple[str, ...]
    fill: int
    """The number of fill edges so far."""


@dataclass(frozen=True)
class Turn:
    screen: Screen
    situation: Situation


def situation_at(pauses: Iterator[Pause], position: int, board: Board) -> Situation:
    """Run on to the pause at this position, or to the end. `board` is the one on which `pauses` narrates."""
    pause = next(islice(pauses, position, None), None)
    fill = sum(role == roles.FILL.name for role in board.layer("edge").values())
    return Situation(pause.question() if pause else None, board.names.all, fill)


def screen_of(task: Task, board: Board, play_from: int | None, prompt: Prompt | None, panel: Panel) -> Screen:
    """It opens at the prompt, or at the last step, unless it is to play there from an earlier one."""
    last = len(board) if prompt else len(board) - 1
    step, autoplay = (last, False) if play_from is None else (play_from, True)
    lines = task.algorithm.lines(task.options)
    return Screen(task.indexed, board.record(), task.algorithm, lines, step, autoplay, prompt, panel)
