"""The recorded run that a user of the library gets."""

from __future__ import annotations

import os
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from mintri_viz.api.saving import save
from mintri_viz.engine.recording import Recording
from mintri_viz.exports.catalogue import position_in
from mintri_viz.render.web.offline import frame_html
from mintri_viz.render.web.pyvis_network import pyvis_network

if TYPE_CHECKING:
    from pyvis.network import Network


@dataclass(frozen=True, repr=False)
class Run(Recording):
    """Its steps name a vertex by its position in `vertices`."""

    def save(self, path: str | os.PathLike[str], *, title: str = "", **options: Any) -> tuple[Path, ...]:
        """Export the run in the format that the suffix names, and return the paths written.

        The suffixes are .html, .svg, .png, .gif, .pdf, .tex, .md, .json and .mintri.json. `title` names the graph
        in headings. docs/exports.md lists each format's options, such as `step=5`, `by="step"` and `variants=3`.
        """
        paths, notes = save(self, path, title, options)
        for note in notes:
            warnings.warn(note, stacklevel=2)
        return paths

    def to_pyvis(self, step: int = -1) -> Network:
        """The graph at that step as a pyvis network. A negative step counts from the end.

        A node's `id` is its vertex's position in `vertices`. Nodes and edges list their `roles`.
        """
        return pyvis_network(self.task.indexed, self.record, position_in(self, step, -1))

    def _repr_html_(self) -> str:
        return frame_html(self.screen(), self.algorithm.title)

    def __repr__(self) -> str:
        return f"<Run of {self.algorithm.name} on {len(self.vertices)} vertices: {len(self.steps)} steps>"
