"""Why each answer to a question is right or wrong, as plain data."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

from mintri_viz.core import roles
from mintri_viz.core.graph import Edge, edge
from mintri_viz.core.names import Names
from mintri_viz.core.roles import Mark
from mintri_viz.core.steps import Key

# In a wording, these stand for the pair's two ends, and for the first end that lies `outside`.
# They are no text, so no name can be mistaken for one.
FIRST, SECOND, STRAY = -3, -2, -1
PAIR = (FIRST, "–", SECOND)


@dataclass(frozen=True)
class Reason:
    text: str
    marks: tuple[Mark, ...] = ()
    """The witness."""


@dataclass(frozen=True)
class Wording:
    """One reason for many pairs. It fits every pair, unless `pairs` or `outside` narrows it."""

    parts: tuple[str | int, ...]
    marks: tuple[Mark, ...] = ()
    """Marks of edges."""
    pairs: tuple[Edge, ...] | None = None
    outside: tuple[int, ...] | None = None
    """It fits a pair with an end outside these vertices."""

    def reason(self, pair: Edge, names: Names) -> Reason | None:
        strays = [end for end in pair if end not in (self.outside or ())]
        if not strays or (self.pairs is not None and pair not in self.pairs):
            return None
        ends = {FIRST: pair[0], SECOND: pair[1], STRAY: strays[0]}

        def filled_in(pairs: Iterable[Any]) -> tuple[Edge, ...]:
            return tuple(sorted(edge(ends.get(a, a), ends.get(b, b)) for a, b in pairs))

        text = "".join(part if isinstance(part, str) else names[ends[part]] for part in self.parts)
        return Reason(text, tuple(replace(mark, items=filled_in(mark.items)) for mark in self.marks))


AN_EDGE_ALREADY = Wording((*PAIR, " is an edge already."), (roles.PRESENT([(FIRST, SECOND)]),))


@dataclass(frozen=True)
class OwnReason:
    item: Key
    text: str
    witness: tuple[int, ...]
    """Positions in `Reasons.marks`."""


@dataclass(frozen=True)
class Reasons:
    """An item has its own reason, or else that of the first wording that fits it."""

    own: tuple[OwnReason, ...]
    marks: tuple[Mark, ...]
    """Each once, since many reasons show the same separator or component."""
    shared: tuple[Wording, ...]

    @classmethod
    def of(cls, own: Mapping[Key, Reason], shared: Sequence[Wording] = ()) -> Self:
        positions: dict[Mark, int] = {}
        listed = tuple(
            OwnReason(item, reason.text, tuple(positions.setdefault(mark, len(positions)) for mark in reason.marks))
            for item, reason in own.items()
        )
        return cls(listed, tuple(positions), tuple(shared))

    def why(self, item: Key, names: Names) -> Reason:
        for each in self.own:
            if each.item == item:
                return Reason(each.text, tuple(self.marks[position] for position in each.witness))
        for wording in self.shared:
            if isinstance(item, tuple) and (reason := wording.reason(item, names)):
                return reason
        raise KeyError(item)
