"""What the page knows of the visitor's graph."""

from dataclasses import dataclass, field

from mintri_viz.app.desk import desk
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.inspection.report import Report


@dataclass(eq=False)
class Inspection:
    """It lasts as long as the graph is unchanged, so it serves as the ticket of every job on that graph."""

    indexed: IndexedGraph
    report: Report
    """Over the vertices 0..n-1."""
    complete: bool = False
    stopped: bool = False
    parts: int = 0
    """How many of the findings the report holds."""
    search: tuple[float, tuple[str, ...]] | None = None
    """The budget and the methods of an exact search that is asked for and has not ended."""
    method: str = ""
    """The one that the user has chosen for the matrix."""
    drawn: dict[str, str] = field(default_factory=dict)
    """Markup, by part."""

    def reason_for(self, part: str) -> str:
        """What stands in the place of a part that is missing."""
        reasons = (each.reason for each in self.report.unfinished if each.part == part)
        return next(reasons, "Not worked out." if self.stopped or self.complete else "Waiting…")


def inspection() -> Inspection:
    def begin() -> Inspection:
        indexed = IndexedGraph(graph)
        return Inspection(indexed, Report(len(graph), indexed.edge_count))

    graph = desk().work.graph
    return desk().kept("inspection", graph, begin)
