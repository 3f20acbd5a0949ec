"""One edge a row."""

import re

from mintri_viz.formats.draft import Draft
from mintri_viz.formats.rows import SPACE, rows


def read_edge_list(text: str, draft: Draft) -> None:
    if re.match(r"\s*\w+\s*-", text):
        text = re.sub("[,;]", "\n", text).replace("-", " ")
    for _, cells in rows(text, "," if "," in text else SPACE, "#%"):
        if len(cells) == 1:
            draft.vertex(cells[0])
        else:
            draft.edge(cells[0], cells[1])
