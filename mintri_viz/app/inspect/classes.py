"""A line for each class of graphs: yes or no, the reason, and a button that shows the witness in the graph."""

from itertools import count

from mintri_viz.app import components
from mintri_viz.app.inspect.state import Inspection
from mintri_viz.inspection.findings import TITLES
from mintri_viz.inspection.text import reason_for
from mintri_viz.inspection.witnesses import witness_of

DEFINITIONS = {
    "chordal": "Every cycle of four or more vertices has a chord: an edge across it.",
    "weakly_chordal": "No hole and no antihole: no chordless cycle of five or more, in the graph or its complement.",
    "chordal_bipartite": "Bipartite, and every cycle of six or more vertices has a chord.",
}

_DRAWS = count()


def class_line(found: Inspection, part: str) -> None:
    line = {"title": f"{TITLES[part]}?", "definition": DEFINITIONS[part], "reason": found.reason_for(part)}
    witness = None
    if (verdict := getattr(found.report, part)) is not None:
        line["title"] = f"{TITLES[part]}: {'yes' if verdict.holds else 'no'}"
        line["reason"] = reason_for(part, found.report, found.indexed.names)
        witness = witness_of(part, found.report) if found.has_picture else None
    # A component can be drawn only once in a run, and a line that is waiting is drawn at each finding.
    key = part if verdict is not None else f"{part} {next(_DRAWS)}"
    components.overview(key, found.picture_id, line=line, witness=witness and witness.json())
