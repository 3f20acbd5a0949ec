"""The graph on the number line at one step."""

import math
from collections.abc import Iterator, Mapping, Sequence

from mintri_viz.render.layout.labels import Boxes, Label, place_labels
from mintri_viz.render.layout.lanes import lanes_of, lift_of
from mintri_viz.render.picture import shapes
from mintri_viz.render.picture.pane import Pane
from mintri_viz.render.picture.primitives import EM, Picture, Stroke, Style, Thing, middle_of, styles_of
from mintri_viz.render.picture.run_drawing import RunDrawing
from mintri_viz.render.picture.vertex_labels import Aside, leader
from mintri_viz.render.scene import Scene, written
from mintri_viz.render.style.metrics import LANE, NAME_INSIDE
from mintri_viz.render.style.palette import Look

AXIS = Style("axis", Look("muted", 1))

_SIZE = 0.85 * EM


class LinePane(Pane):
    """The line spans the whole run, so that its scale never changes. It is as tall as its lanes and texts need."""

    layer = "spot"
    place = "below"

    def __init__(self, drawing: RunDrawing, scenes: Sequence[Scene], room: complex, snug: bool) -> None:
        self.drawing, self._width, self._inside = drawing, room.real, drawing.longest_name <= NAME_INSIDE
        xs = [0, *(x for _, (x, _) in written(drawing.record, "spot"))]
        self._span = (min(xs), max(xs)) if min(xs) < max(xs) else (-1, 1)
        self._radius = lanes_of([], 0, EM)[0]
        top = max(lane for scene in scenes for _, _, lane in self._lanes(scene))
        names = [] if self._inside else [Aside.of({"name": name}, _SIZE).size for name in drawing.names]
        for_names = 2 * sum(size.real * size.imag for size in names) / room.real
        self._base = 7 * EM + LANE * self._radius * top + for_names
        self.size = complex(room.real, self._base + 3.4 * EM)

    def picture(self, scene: Scene) -> Picture:
        spots = {v: complex(x, self._base - LANE * self._radius * lane) for v, x, lane in self._lanes(scene)}
        tip = complex(self._width - EM, self._base)
        axis = [(tip - back, tip) for back in (tip.real - EM, 7 + 4j, 7 - 4j)]
        stems = [(spot, complex(spot.real, self._base + 4)) for spot in spots.values()]
        arcs = list(self._arcs(scene, spots))
        parts: list[Thing] = [Stroke((AXIS,), (*axis, *stems)), *shapes.with_halos([arc for arc, _ in arcs])]
        parts += self._texts(scene, spots, arcs)
        for vertex, spot in spots.items():
            roles = scene.roles("vertex", vertex)
            parts += shapes.vertex_shapes(roles, spot, self._radius, self._radius / 15, f"spot-{vertex}")
            if self._inside:
                parts.append(shapes.name_inside(self.drawing.names[vertex], roles, spot, self._radius))
        return Picture(self.size.real, self.size.imag, parts)

    def _lanes(self, scene: Scene) -> Iterator[tuple[int, float, int]]:
        """Each vertex from left to right, with its pixel and its lane."""
        placed = sorted((x, vertex) for vertex, (x, _) in scene.layer("spot").items())
        least, most = self._span
        xs = [2.5 * EM + (x - least) * (self._width - 5 * EM) / (most - least) for x, _ in placed]
        return zip((vertex for _, vertex in placed), xs, lanes_of(xs, math.inf, EM)[1], strict=True)

    def _arcs(self, scene: Scene, spots: Mapping[int, complex]) -> Iterator[tuple[Stroke, str]]:
        """Each with its length."""
        pairs = [(i, j) for i, j in self.drawing.edges if i in spots and j in spots]
        widest = max([1, *(abs((spots[i] - spots[j]).real) for i, j in pairs)])
        for i, j in pairs:
            a, b = spots[i], spots[j]
            lift = 1j * lift_of(abs((a - b).real), widest, (a + b).imag / 2 - 1.1 * EM, self._radius)
            styles, curve = styles_of("edge", scene.roles("edge", (i, j))), (a, a - lift, b - lift, b)
            yield Stroke(styles, (curve,), self._radius / 15, f"arc-{i}-{j}"), scene.layer("edge-text").get((i, j), "")

    def _texts(self, scene: Scene, spots: Mapping[int, complex], arcs: Sequence[tuple[Stroke, str]]) -> Iterator[Thing]:
        """Names that are too long for their vertices, positions and lengths."""
        reach = self._radius + 3
        positions = {scene.layer("spot")[vertex][1]: complex(at.real, self._base) for vertex, at in spots.items()}
        wishes = [("name", self.drawing.names[v], at, reach, 1.2) for v, at in spots.items() if not self._inside]
        wishes += [("number", text, at, reach, -math.pi / 2) for text, at in positions.items() if text]
        wishes += [("edge-text", length, middle_of(arc.curves[0]), 0, math.pi / 2) for arc, length in arcs if length]
        asides = [Aside.of({layer: text}, _SIZE) for layer, text, *_ in wishes]
        labels = [
            Label(at, aside.size, gap, side, True) for aside, (_, _, at, gap, side) in zip(asides, wishes, strict=True)
        ]
        places = place_labels(labels, Boxes(spots.values(), 2 * self._radius * (1 + 1j)), self.size)
        yield from (leader(label, place) for label, place in zip(labels, places, strict=True) if place and place.far)
        for aside, place in zip(asides, places, strict=True):
            yield from aside.things(place) if place else ()
