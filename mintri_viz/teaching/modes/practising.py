"""Practise: the learner works each step out before it is shown."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import islice

from mintri_viz.core.board import Board
from mintri_viz.core.chooser import Pick
from mintri_viz.core.names import count
from mintri_viz.core.quiz import Quiz
from mintri_viz.core.steps import Key
from mintri_viz.engine.pauses import Pause, questions
from mintri_viz.engine.task import Task
from mintri_viz.render.screen import Action, Panel, Prompt, Screen
from mintri_viz.teaching.modes.grading import Ask, Verdict, grade, hint_for, items_in_words
from mintri_viz.teaching.modes.moves import Move, name_of

_HOW = {"vertex": "Click the vertices", "edge": "Click both ends of each edge", "link": "Click the tree edges"}


@dataclass(frozen=True)
class Practising:
    choices: tuple[Key, ...] = ()
    """The picks so far. The learner's own are among them, so the run goes on from any valid answer."""
    answered: int = 0
    score: int = 0
    """Questions answered rightly at the first try."""
    hints: int = 0
    slipped: bool = False
    hint: str = ""
    title: str = ""
    verdict: Verdict | None = None
    play_from: int | None = None

    def after(self, task: Task, move: Move) -> Practising:
        board, pause = self._pause(task)
        if move.verb == "restart":
            return Practising()
        if pause is None:
            return self
        ask = pause.ask
        if move.verb == "hint":
            return replace(self, hint=hint_for(ask, board), hints=self.hints + (not self.hint))
        if move.verb == "reveal":
            right = ask.right if isinstance(ask, Quiz) else ask.legal
            verdict = Verdict(False, (f"It was: {items_in_words(right, ask, board)}.",))
            return self._next(pause, None, board, "The answer", verdict)
        verdict = grade(ask, move.selected, board)
        if not verdict.right:
            return replace(self, slipped=True, title="Not quite", verdict=verdict)
        return self._next(pause, move.selected, board, "Right", Verdict(True, _also_right(ask, move.selected, board)))

    def screen(self, task: Task) -> Screen:
        board, pause = self._pause(task)
        prompt = self._prompt(pause.ask) if pause else None
        step = len(board) - (pause is None) if self.play_from is None else self.play_from
        lines = task.algorithm.lines(task.options)
        autoplay = self.play_from is not None
        return Screen(task.indexed, board.record(), task.algorithm, lines, step, autoplay, prompt, self._panel(pause))

    def _pause(self, task: Task) -> tuple[Board, Pause | None]:
        board = task.board()
        return board, next(islice(questions(replace(task, choices=self.choices), board), self.answered, None), None)

    def _next(
        self, pause: Pause, answer: tuple[Key, ...] | None, board: Board, title: str, verdict: Verdict
    ) -> Practising:
        picked = () if isinstance(pause.ask, Quiz) else answer or (pause.ask.item,)
        score = self.score + (verdict.right and not self.slipped)
        choices = (*pause.choices, *picked)
        return Practising(
            choices, self.answered + 1, score, self.hints, title=title, verdict=verdict, play_from=len(board)
        )

    def _prompt(self, ask: Ask) -> Prompt:
        name, faults = f"question {self.answered}", self.verdict.marks if self.verdict else ()
        assistance = [Action("hint", "Hint"), Action("reveal", "Show me")]
        if isinstance(ask, Quiz):
            text = f"{ask.prompt} {_HOW[ask.target]}, if any, then Check."
            actions = [Action("check", "Check", primary=True), *assistance]
            return Prompt(name, text, ask.target, "set", (*ask.marks, *faults), actions)
        if isinstance(ask, Pick):
            return Prompt(name, "Which vertex may be next? Click one.", "vertex", "one", faults, assistance)
        return Prompt(name, "Which edge may be next? Click one.", "edge", "one", faults, assistance)

    def _panel(self, pause: Pause | None) -> Panel:
        hints = f", with {count(self.hints, 'hint')}" if self.hints else ""
        score = [f"Score: {self.score} of {self.answered} right at the first try{hints}."] * bool(self.answered)
        if pause is None and not self.answered:
            return Panel(
                "No questions here", ["This run leaves nothing to work out. Try a new exercise, or the puzzle."]
            )
        if pause is None:
            return Panel("Exercise finished", score, "right")
        lines = [*(self.verdict.lines if self.verdict else ()), *[f"Hint: {self.hint}"] * bool(self.hint), *score]
        if self.slipped:
            return Panel(self.title, lines, "wrong")
        right = bool(self.verdict and self.verdict.right)
        return Panel(self.title or "Work each step out", lines, "right" if right else "")


def _also_right(ask: Ask, answer: tuple[Key, ...], board: Board) -> tuple[str, ...]:
    others = [] if isinstance(ask, Quiz) else [item for item in ask.legal if item not in answer]
    if not others:
        return ()
    return (
        f"The run goes on from {name_of(answer[0], board.names)}. Also legal: {items_in_words(others, ask, board)}.",
    )
