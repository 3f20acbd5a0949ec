"""A question that an event asks of a learner. The questions about picks need none: they come from the chooser."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Any, Literal

from mintri_viz.core.roles import Mark
from mintri_viz.core.steps import Key


@dataclass(frozen=True)
class Reason:
    text: str
    marks: tuple[Mark, ...] = ()
    """The witness."""


@dataclass(frozen=True)
class Quiz:
    """Answered by selecting vertices, pairs of vertices or tree edges, on the board as it stands before the event."""

    kind: str
    target: Literal["vertex", "edge", "link"]
    prompt: str
    hint: str
    right: Collection[Key]
    """All that must be selected. It may be empty."""
    explain: Callable[[Any], Reason]
    """Why any one vertex, pair or tree edge is in `right`, or is not. It may read live state."""
    marks: tuple[Mark, ...] = ()
    """What the prompt refers to."""
