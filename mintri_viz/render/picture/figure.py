"""Whole pictures of steps: the drawings, with the tables beside them and the sentence and legend below."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from mintri_viz.render.picture import prose
from mintri_viz.render.picture.primitives import EM, Picture, centred, padded, stacked
from mintri_viz.render.picture.run_drawing import RunDrawing
from mintri_viz.render.picture.stage import GAP, Stage
from mintri_viz.render.scene import Scene

SIDE = 20 * EM
LEAST_WIDTH = 32 * EM
MARGIN = 0.8 * EM


@dataclass(frozen=True)
class Parts:
    """What stands around the drawings."""

    caption: bool = True
    legend: bool = True
    tables: bool = True
    """With the checks of the certificate."""
    pseudocode: bool = False


@dataclass(frozen=True)
class Room:
    """The most that the drawings may take, and the most rows of a table."""

    width: float
    height: float
    rows: int


STILL = Room(2400, 2400, 24)
MOVING = Room(900, 520, 8)
SLIDE = Room(640, 330, 6)


def figures(drawing: RunDrawing, scenes: Sequence[Scene], parts: Parts, room: Room) -> Iterator[Picture]:
    """A picture for each scene, all of one size and with each part in one place."""
    stage = Stage(drawing, scenes, room.width, room.height)
    sides = [_side(drawing, scene, parts, room, stage.height) for scene in scenes]
    beside = SIDE + GAP if any(side.height for side in sides) else 0
    width = max(stage.width + beside, LEAST_WIDTH if parts.caption or parts.legend else 0)
    sentences = [prose.paragraph(scene.step.text, width, size=1.1 * EM) for scene in scenes if parts.caption]
    legends = [prose.legend(drawing, scene, width) for scene in scenes if parts.legend]
    below = [(strip, max(each.height for each in strip)) for strip in (sentences, legends) if strip]
    height = max(stage.height, *(side.height for side in sides))
    for i, scene in enumerate(scenes):
        drawings = centred(stage.picture(scene), width - beside, height)
        top = Picture(width, height, [(0j, drawings), (width - SIDE + 0j, sides[i])])
        strips = [Picture(width, tallest, [(0j, strip[i])]) for strip, tallest in below]
        yield padded(stacked([top, *strips], 0.6 * EM), MARGIN)


def _side(drawing: RunDrawing, scene: Scene, parts: Parts, room: Room, height: float) -> Picture:
    """Tables give up rows before they make the picture taller than its drawings need."""
    code = [prose.pseudocode(drawing, SIDE, scene.step.line)] if parts.pseudocode else []
    if not parts.tables:
        return stacked(code)
    checks = stacked(prose.checks(scene, SIDE), 3)
    for rows in (room.rows, room.rows * 2 // 3, room.rows // 3):
        side = stacked([*code, checks, *prose.tables(drawing, scene, SIDE, rows)], 0.7 * EM)
        if side.height <= max(height, room.height):
            return side
    # Of several tables, the one that the step points at matters most.
    return stacked([*code, checks, *prose.tables(drawing, scene, SIDE, room.rows // 2, pointed_only=True)], 0.7 * EM)
