"""The texts beside the vertices on paper: which are shown, and where they stand."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from mintri_viz.core.roles import CURRENT, ROLES
from mintri_viz.render.layout.labels import Label, Placed
from mintri_viz.render.picture import shapes
from mintri_viz.render.picture.fonts import width_of, wrapped
from mintri_viz.render.picture.primitives import Stroke, Thing
from mintri_viz.render.picture.run_drawing import RunDrawing
from mintri_viz.render.scene import Scene, written
from mintri_viz.render.style.metrics import FEW_MARKED, NAME_LINE

TAGGED = ("number", "label")


@dataclass(frozen=True)
class Aside:
    """A column of texts, each with its layer."""

    rows: tuple[tuple[str, str], ...]
    text_size: float

    @classmethod
    def of(cls, texts: Mapping[str, str], text_size: float) -> Aside:
        """By layer. A long text goes over several lines, which end between its words."""
        rows = [
            (layer, line.rstrip())
            for layer, text in texts.items()
            if text
            for line in wrapped(text.replace(",", ",\u200b"), NAME_LINE, "bold", cutting=False)
        ]
        return cls(tuple((layer, line.replace("\u200b", "")) for layer, line in rows), text_size)

    @property
    def size(self) -> complex:
        sizes = [shapes.tag_size(text, self.text_size) for _, text in self.rows]
        return complex(max((size.real for size in sizes), default=0), sum(size.imag for size in sizes))

    def things(self, place: Placed) -> Iterator[Thing]:
        top, pitch = place.centre - 0.5j * self.size.imag, 1j * self.size.imag / len(self.rows)
        for row, (layer, text) in enumerate(self.rows):
            yield from shapes.tag(layer, text, top + (row + 0.5) * pitch, self.text_size)


def leader(label: Label, place: Placed) -> Stroke:
    return Stroke((shapes.LEADER,), ((label.at, label.nearest(place.centre)),))


def needed_in(scene: Scene) -> list[int]:
    """The vertices that are labelled however short the room is: first those that the sentence names."""
    few = len(scene.marked("vertex")) <= FEW_MARKED
    marks = (mark for mark in scene.step.marks if ROLES[mark.role].target == "vertex")
    chosen = (mark for mark in marks if few or (mark.role == CURRENT.name and len(mark.items) <= FEW_MARKED))
    marked = (item for mark in chosen for item in mark.items if isinstance(item, int))
    return list(dict.fromkeys([*(vertex for _, vertex in scene.step.mentions), *marked]))


def widest_tags(drawing: RunDrawing) -> Sequence[Mapping[str, str]]:
    """For each vertex the widest number and label that ever stand beside it."""
    tags = [dict.fromkeys(TAGGED, "") for _ in drawing.names]
    for layer in TAGGED:
        for vertex, text in written(drawing.record, layer):
            tags[vertex][layer] = max(tags[vertex][layer], text, key=lambda each: width_of(each, "bold"))
    return tags
