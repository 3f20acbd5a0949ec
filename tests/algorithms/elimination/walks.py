"""Drives a run as Choose mode and Practice mode do."""

from mintri_viz.core.chooser import Pick
from mintri_viz.engine.pauses import pauses
from mintri_viz.engine.task import Task


def walk(name, graph, order=None, choices=(), **options):
    """Each event just before it is told, with the board, and with the pick if it is the first to follow one."""
    task = Task.of(name, graph, order, options, choices)
    board, chooser = task.board(), task.chooser()
    turn = 0
    for event in task.steps(chooser):
        fresh = chooser.turn > turn and isinstance(chooser.latest, Pick)
        turn = chooser.turn
        yield event, board, chooser.latest if fresh else None
        event.tell(board)


def picks(name, graph, order=None, choices=(), **options):
    return (pick for _, _, pick in walk(name, graph, order, choices, **options) if pick)


def quizzes(name, graph, kind, order=None):
    task = Task.of(name, graph, order)
    return (pause.question() for pause in pauses(task, task.board()) if pause.kind == kind)
