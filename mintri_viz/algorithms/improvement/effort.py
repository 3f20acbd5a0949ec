"""The work of a search. It is counted and not timed, so the same input always gives the same output.

A unit of the budget is `UNIT` of work, and each figure is about the nanoseconds that its kind of work was measured
to take. The benchmark `improving` shows the seconds that a budget takes.
"""

from dataclasses import dataclass

from mintri_viz.algorithms.improvement.elimination_tree import EliminationTree
from mintri_viz.algorithms.improvement.parts import Part
from mintri_viz.core.flat import FlatGraph

UNIT = 1e9
COMPILED_STEP, PLAIN_STEP = 2.0, 120.0


@dataclass
class Effort:
    allowed: float
    spent: float = 0.0

    @classmethod
    def of(cls, units: float, vertices: int) -> "Effort":
        """A small graph has been searched through long before a unit is spent, so its units are smaller."""
        return cls(units * min(UNIT, 2e5 * vertices**2))

    @property
    def left(self) -> float:
        return self.allowed - self.spent

    @property
    def share(self) -> float:
        return min(1.0, self.spent / self.allowed) if self.allowed else 1.0


def of_tree(tree: EliminationTree) -> float:
    return 6_000 * tree.graph.size + 100 * tree.graph.edge_count + 30 * int(tree.sizes.sum())


def of_part(part: Part) -> float:
    """Choosing it, making it and putting it back."""
    each = 14_000 + 8 * len(part.vertices)
    return 250_000 + 8 * part.tree.graph.size + each * len(part.members) + 70 * part.reading


def of_dissection(graph: FlatGraph) -> float:
    return 100_000 + (300 * graph.size + 35 * graph.edge_count) * graph.size.bit_length()


def of_levels(graph: FlatGraph) -> float:
    return 3_000 * graph.size + 300 * graph.edge_count


def of_greedy_order(tree: EliminationTree, by_fill: bool, compiled: bool) -> float:
    """For one whose tree is about like this."""
    pairs = float((tree.sizes.astype(float) ** 2).sum())
    if compiled:
        return 1_000 * tree.graph.size + pairs * (3 if by_fill else 1)
    return 30_000 * tree.graph.size + pairs * (1_500 if by_fill else 60)


def of_finishing(tree: EliminationTree, compiled: bool) -> float:
    """Making it minimal, and listing its bags."""
    graph = tree.graph
    return of_tree(tree) * 2 + graph.size * (graph.size + graph.edge_count) * (0.2 if compiled else 150)
