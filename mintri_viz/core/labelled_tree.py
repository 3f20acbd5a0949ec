"""The result of `clique-tree`."""

from dataclasses import dataclass, field

from mintri_viz.core.fill import Vertex
from mintri_viz.core.results import VERTICES, SeparatorTree


@dataclass(frozen=True)
class LabelledTree(SeparatorTree):
    """A clique tree as MCS builds it. Each tree edge is (parent, child), and a parent stands before its children."""

    labels: tuple[tuple[Vertex, ...], ...] = field(metadata=VERTICES)
    """For each bag, the vertices that no higher bag holds, as they were picked."""
    generators: tuple[Vertex, ...] = field(metadata=VERTICES)
    """The first vertex of the label of each bag that hangs on a non-empty separator."""
