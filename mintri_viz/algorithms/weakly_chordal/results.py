"""What the algorithms on weakly chordal graphs return."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from mintri_viz.core.fill import Vertex
from mintri_viz.core.results import VERTICES, Result


@dataclass(frozen=True)
class WeakChordality(Result):
    holds: bool
    cycle: list[Vertex] | None = field(default=None, metadata=VERTICES)
    """If not, a chordless cycle of five or more vertices."""
    in_complement: bool = False
    """Whether `cycle` is a cycle of the complement: an antihole."""


@dataclass(frozen=True)
class PeripheralOrder(WeakChordality):
    edge_order: list[tuple[Vertex, Vertex]] | None = field(default=None, metadata=VERTICES)
    """The edges as they are added."""


@dataclass(frozen=True)
class ChordalBipartite(Result):
    holds: bool
    edge_order: list[tuple[Vertex, Vertex]] | None = field(default=None, metadata=VERTICES)
    """The edges as they are removed. Its reverse is a peripheral order."""
    cycle: list[Vertex] | None = field(default=None, metadata=VERTICES)
    """If not, a chordless cycle that is odd or has six or more vertices."""
    sides: tuple[frozenset[Vertex], frozenset[Vertex]] | None = field(default=None, metadata=VERTICES)
    """The two sides, whenever the graph is bipartite."""


@dataclass(frozen=True)
class RigidityTree(Result):
    quadrilaterals: tuple[tuple[Vertex, ...], ...] = field(metadata=VERTICES)
    """The flexible ones, each in the order of its cycle."""
    rigid: tuple[frozenset[Vertex], ...] = field(metadata=VERTICES)
    """The maximal rigid parts of three or more vertices."""
    bridges: tuple[tuple[Vertex, Vertex], ...] = field(metadata=VERTICES)
    """The edges on no cycle."""
    tree_edges: tuple[tuple[int, int], ...]
    """Pairs of positions in `quadrilaterals + rigid + bridges`. Components are joined too, so this is one tree."""
    most_layouts: int
    """The most that any lengths allow, where each component is counted up to shift and mirror image."""


@dataclass(frozen=True)
class LinearLayouts(Result):
    count: int
    """Each component is counted up to shift and mirror image."""
    layouts: tuple[Mapping[Vertex, int | Fraction], ...] = field(metadata=VERTICES)
    exact: bool = True
    """If not, the search stopped early: `count` is a lower bound, and `most_layouts` an upper one."""
    most_layouts: int = 1
    cycle: list[Vertex] | None = field(default=None, metadata=VERTICES)
    """With no layout, a cycle that the lengths do not let close."""
    coinciding: tuple[Vertex, Vertex] | None = field(default=None, metadata=VERTICES)
    """With no layout and no such cycle, two vertices that fall on one point."""
