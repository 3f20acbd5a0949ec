"""The minimal separators inside one vertex's neighbourhood, which all the LB algorithms look for."""

from collections.abc import Iterator
from dataclasses import dataclass

from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.events import Event
from mintri_viz.core.graph import Graph
from mintri_viz.core.roles import Mark
from mintri_viz.core.steps import Table

SEPARATORS = Table("Separators seen", ("separator", "found at", "fill"))


@dataclass(slots=True)
class Substar:
    """A component outside N[x], and its neighbourhood: a minimal separator, by Property 4.2."""

    x: int
    component: set[int]
    separator: frozenset[int]
    position: int
    total: int

    def marks(self) -> tuple[Mark, Mark]:
        return roles.COMPONENT(self.component), roles.SEPARATOR(self.separator)


def substars(graph: Graph, x: int, closed: set[int]) -> Iterator[Substar]:
    found = list(graph.components_outside(closed))
    for position, (component, separator) in enumerate(found, 1):
        yield Substar(x, component, separator, position, len(found))


@dataclass
class FoundComponent(Event):
    routine = True
    substar: Substar

    def tell(self, board: Board) -> None:
        x, total = board.names[self.substar.x], self.substar.total
        component = board.names.set(self.substar.component)
        if total == 1:
            text = f"Take N[{x}] away, and one component is left: C = {component}."
        elif self.substar.position == 1:
            text = f"Take N[{x}] away, and the rest falls into {total} components. The first is C = {component}."
        else:
            text = f"Component {self.substar.position} of the {total} outside N[{x}] is C = {component}."
        board.step("component", text, roles.COMPONENT(self.substar.component))


@dataclass
class FoundSeparator(Event):
    routine = True
    substar: Substar

    def tell(self, board: Board) -> None:
        names, substar = board.names, self.substar
        x, component = names[substar.x], names.set(substar.component)
        if substar.separator:
            text = (
                f"The neighbours of {component} are S = {names.set(substar.separator)}. Every path from "
                f"{x} into this component passes through S, and no smaller set would do: S is a minimal separator."
            )
        else:
            text = f"{component} has no neighbours: no path leads there from {x}, so S is empty."
        board.step("separator", text, *substar.marks())


@dataclass
class SeenBefore(Event):
    routine = True
    substar: Substar
    row: int

    def tell(self, board: Board) -> None:
        separator, found_at, _ = board.layer(SEPARATORS.layer)[self.row]
        board.point(SEPARATORS, self.row)
        text = f"{separator} was seen before, at vertex {found_at}, and has been a clique since then. Skip it."
        board.step("seen", text, *self.substar.marks())
