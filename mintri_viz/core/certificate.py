"""What is claimed of a run's result, and whether it holds. The checks themselves are in `checking`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from mintri_viz.core import roles
from mintri_viz.core.graph import Edge, Graph, path_edges
from mintri_viz.core.names import Names
from mintri_viz.core.roles import Mark
from mintri_viz.core.steps import Layers


@dataclass(frozen=True)
class Witness:
    """What is to blame. A bag is given by its vertices."""

    vertices: tuple[int, ...] = ()
    edges: tuple[Edge, ...] = ()
    bags: tuple[tuple[int, ...], ...] = ()
    cycle: tuple[int, ...] = ()

    def marks(self) -> tuple[Mark, ...]:
        marks = (
            roles.EXTRA(self.vertices, "to blame"),
            roles.EXTRA_EDGE(self.edges, "to blame"),
            *(roles.BAG_GROUP(bag, "set to blame") for bag in self.bags),
            roles.BLOCKED_PATH(path_edges(self.cycle, closed=len(self.cycle) > 2), "cycle to blame"),
        )
        return tuple(mark for mark in marks if mark.items)


@dataclass(frozen=True)
class Check:
    """The verdict on one claim. One that fails names its culprit, in words and as data."""

    claim: str
    holds: bool
    reason: str = ""
    witness: Witness | None = None

    @property
    def text(self) -> str:
        return f"{self.claim} {self.reason}" if self.reason else self.claim


def checks_in(state: Layers) -> tuple[Check, ...]:
    """The checks that `Board.certify` has written."""
    culprits = {key: (reason, Witness(*parts)) for key, (reason, *parts) in state.get("culprit", {}).items()}
    return tuple(Check(*check, *culprits.get(key, ())) for key, check in sorted(state.get("check", {}).items()))


@dataclass(frozen=True)
class Certificate:
    checks: Sequence[Check]
    cycles: Mapping[Edge, tuple[int, ...]] = field(default_factory=dict)
    """For each fill edge that has one, the 4-cycle that it alone chords."""


@dataclass(frozen=True)
class Solved:
    """What a certificate is made from: the problem, and the result that the run returned for it."""

    graph: Graph
    names: Names
    order: Sequence[int]
    """Every vertex, by its priority."""
    arguments: Mapping[str, Any]
    """The options and inputs that the steps were called with."""
    result: Any
    evidence: Any
    """What the last step left in `Board.evidence`, where the result alone is too little to check it by."""
