"""A card for each class of graphs: yes or no, the reason, and the witness."""

from html import escape

import streamlit as st

from mintri_viz.app.components import markup
from mintri_viz.app.inspect.state import Inspection
from mintri_viz.app.notices import remark
from mintri_viz.inspection.findings import TITLES
from mintri_viz.inspection.text import reason_for
from mintri_viz.inspection.witnesses import witness_of
from mintri_viz.render.charts.witness import witness_svg

DEFINITIONS = {
    "chordal": "Every cycle of four or more vertices has a chord: an edge across it.",
    "weakly_chordal": "No hole and no antihole: no chordless cycle of five or more, in the graph or its complement.",
    "chordal_bipartite": "Bipartite, and every cycle of six or more vertices has a chord.",
}


def class_card(found: Inspection, part: str) -> None:
    verdict = getattr(found.report, part)
    answer = "?" if verdict is None else ": yes" if verdict.holds else ": no"
    st.subheader(TITLES[part] + answer, help=DEFINITIONS[part], anchor=False)
    if verdict is None:
        remark(found.reason_for(part))
        return
    if part not in found.drawn:
        witness = witness_of(part, found.report, found.indexed)
        figure = (
            witness and f"<figure>{witness_svg(witness)}<figcaption>{escape(witness.caption)}</figcaption></figure>"
        )
        reason = escape(reason_for(part, found.report, found.indexed.names))
        found.drawn[part] = f'{figure or ""}<p class="remark">{reason}</p>'
    markup(found.drawn[part], f"witness-{part}")
