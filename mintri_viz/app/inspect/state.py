"""What the page's parts share: the session's findings, and what is worked out from the graph to draw them."""

from dataclasses import dataclass, field
from secrets import token_hex

from mintri_viz.app.session.project import InspectState
from mintri_viz.app.visit import cached, session
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.inspection.report import Report
from mintri_viz.render.charts.overview import MOST_VERTICES, Json


@dataclass(eq=False)
class Inspection:
    """It lasts as long as the graph is unchanged, so it serves as the ticket of every job on that graph."""

    project: str
    indexed: IndexedGraph
    nothing_yet: InspectState
    stopped: bool = False
    parts: int = 0
    """How many of its own job's findings the session holds."""
    drawn: dict[str, str] = field(default_factory=dict)
    """Markup, by part."""
    drawing: Json | None = None
    picture_id: str = field(default_factory=token_hex)

    @property
    def has_picture(self) -> bool:
        return 0 < len(self.indexed.vertices) <= MOST_VERTICES

    @property
    def state(self) -> InspectState:
        return session().project.inspection or self.nothing_yet

    @property
    def report(self) -> Report:
        return self.state.report

    def reason_for(self, part: str) -> str:
        """What stands in the place of a part that is missing."""
        reasons = (each.reason for each in self.report.unfinished if each.part == part)
        return next(reasons, "Not worked out." if self.stopped or self.state.complete else "Waiting…")


def inspection() -> Inspection:
    def begin() -> Inspection:
        indexed = IndexedGraph(graph)
        return Inspection(project.id, indexed, InspectState(project.structure, Report(len(graph), indexed.edge_count)))

    project = session().project
    graph = project.setup.graph
    return cached("inspection", (project.id, graph), begin)
