"""A run that stops wherever a person could take over: before each pick, and before each event that has a quiz."""

from collections.abc import Iterator
from dataclasses import dataclass

from mintri_viz.core.board import Board
from mintri_viz.core.chooser import EdgePick, Pick
from mintri_viz.core.quiz import Quiz
from mintri_viz.core.steps import Key
from mintri_viz.engine.task import Task


@dataclass(frozen=True)
class Pause:
    """Its `ask` reads the algorithm's live state, and so holds only until the next pause is taken."""

    ask: Pick | EdgePick | Quiz
    choices: tuple[Key, ...]
    """The picks made before it."""


def pauses(task: Task, board: Board, quizzes: bool = True) -> Iterator[Pause]:
    """The run is narrated on `board`, which at a pause holds the steps before it."""
    chooser = task.chooser()
    choices: list[Key] = []
    for event in task.steps(chooser):
        if chooser.turn > len(choices) and chooser.latest:
            yield Pause(chooser.latest, tuple(choices))
            choices.append(chooser.latest.item)
        if not event.routine or board.admits_routine_step():
            if quizzes and (quiz := event.quiz(board)):
                yield Pause(quiz, tuple(choices))
            event.tell(board)


def questions(task: Task, board: Board) -> Iterator[Pause]:
    """The pauses at which one can be wrong: a pick among all the vertices still waiting is no question."""
    for pause in pauses(task, board):
        if not isinstance(pause.ask, Pick) or len(pause.ask.legal) < _waiting(pause, len(board.graph)):
            yield pause


def _waiting(pause: Pause, size: int) -> int:
    # Some algorithms go through the vertices more than once.
    return size - len(pause.choices) % size
