"""A question with several answers, each with its reason."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import zip_longest

from mintri_viz.teaching.lessons.prose import Writer
from mintri_viz.teaching.lessons.source import Block, LessonError


@dataclass(frozen=True)
class Answer:
    html: str
    right: bool
    reason: str


@dataclass(frozen=True)
class Question:
    """Its texts are HTML."""

    ask: str
    answers: tuple[Answer, ...]

    @classmethod
    def of(cls, block: Block, writer: Writer) -> Question:
        block.allow(("ask", "right", "wrong", "because"), repeated=("right", "wrong", "because"))
        ask, answers = writer.line(block.need("ask").text), []
        rest = [field for field in block.fields if field.key != "ask"]
        for answer, reason in zip_longest(rest[::2], rest[1::2]):
            if answer.key == "because":
                raise LessonError(answer.line, "“because:” must follow a “right:” or a “wrong:”.")
            if not reason or reason.key != "because":
                raise LessonError(answer.line, "This answer needs a “because:” on the next line.")
            html, why = (writer.line(each.text, defining=False) for each in (answer, reason))
            answers.append(Answer(html, answer.key == "right", why))
        block.need("right")
        block.need("wrong")
        return cls(ask, tuple(answers))

    def html(self, group: str) -> str:
        """Radio buttons named `group`. A style sheet shows the reason of the one that is ticked."""
        rows = (
            f'<div class="answer {"right" if each.right else "wrong"}">'
            f'<label><input type="radio" name="{group}"><span>{each.html}</span></label>'
            f'<div aria-live="polite"><p class="reason"><b>{"✓ Right." if each.right else "✗ Not quite."}</b> '
            f"{each.reason}</p></div></div>"
            for each in self.answers
        )
        return f'<fieldset class="question"><legend>{self.ask}</legend>{"".join(rows)}</fieldset>'
