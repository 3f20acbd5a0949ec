"""What an event offers to ask a learner. The questions about picks need no quiz: they come from the chooser."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Any, Literal

from mintri_viz.core.graph import Edge
from mintri_viz.core.reasons import Reason, Wording
from mintri_viz.core.roles import Mark
from mintri_viz.core.steps import Key

Selectable = Literal["vertex", "edge", "link"]


@dataclass(frozen=True)
class Quiz:
    """Answered by selecting vertices, pairs of vertices or tree edges, on the board as it stands before the event.

    Like its event, it may read live state. If it is asked, the engine writes it out as an `OpenQuestion`.
    """

    kind: str
    target: Selectable
    prompt: str
    hint: str
    right: Collection[Key]
    """All that must be selected. It may be empty."""
    explain: Callable[[Any], Reason] | None
    """Why a vertex, a tree edge or one of the `own_pairs` is in `right`, or is not."""
    marks: tuple[Mark, ...] = ()
    """What the prompt refers to."""
    own_pairs: Collection[Edge] = ()
    other_pairs: tuple[Wording, ...] = ()
    """Pairs are too many to explain one by one, so most share a wording."""
