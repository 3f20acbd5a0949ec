"""The list of this browser's recent graphs."""

from html import escape

from mintri_viz.app import components
from mintri_viz.app.visit import session


def recent_graphs() -> None:
    if not (recent := session().recent):
        return
    rows = "".join(
        f'<li><button type="button" data-choice="{escape(each.id)}"><b>{escape(each.title)}</b> '
        f"<span>{escape(each.about)}</span></button></li>"
        for each in recent
    )
    forget = (
        "<details><summary>On a shared computer</summary>"
        '<button type="button" data-kind="forget-recent" data-choice="">Forget these graphs for good</button></details>'
    )
    html = f'<details class="recent"><summary>Recent graphs ({len(recent)})</summary><ul>{rows}</ul>{forget}</details>'
    components.markup(html, "recent", kind="reopened")
