"""The graph on the number line at one step, drawn by the rules of `player/number-line.js`."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from mintri_viz.render.picture import shapes
from mintri_viz.render.picture.fonts import shortened, width_of
from mintri_viz.render.picture.primitives import EM, Picture, Stroke, Style, Text, Thing, middle_of, styles_of
from mintri_viz.render.picture.run_drawing import RunDrawing
from mintri_viz.render.scene import Scene, written
from mintri_viz.render.style.palette import Look

AXIS = Style("axis", Look("muted", 1))
POSITION = Style("position", Look(text="muted"))

_SIZE = 0.85 * EM
_LEADING = 1.1 * EM


class LinePane:
    """The line spans the whole run, so that its scale never changes."""

    def __init__(self, drawing: RunDrawing, scenes: Sequence[Scene], width: float) -> None:
        self.drawing, self.width = drawing, width
        xs = [0, *(x for _, (x, _) in written(drawing.record, "spot"))]
        self.span = (min(xs), max(xs)) if min(xs) < max(xs) else (-1, 1)
        stacks = [Counter(x for x, _ in scene.layer("spot").values()) for scene in scenes]
        self.base = EM * max([7, *(2 * size + 3 for stack in stacks for size in stack.values())])
        lowest = max((text.at.imag for scene in scenes for text in self._captions(scene)), default=self.base + EM)
        self.height = lowest + 0.7 * EM

    def picture(self, scene: Scene) -> Picture:
        xs = sorted({self._x(x) for x, _ in scene.layer("spot").values()})
        radius = max(0.55 * EM, min([0.9 * EM, *(0.48 * (b - a) for a, b in pairwise(xs))]))
        spots, stacks = {}, Counter[float]()
        for vertex, (x, _) in scene.layer("spot").items():
            spots[vertex] = complex(self._x(x), self.base - 2.2 * radius * stacks[x])
            stacks[x] += 1
        tip = complex(self.width - EM, self.base)
        parts: list[Thing] = [Stroke((AXIS,), tuple((tip - back, tip) for back in (tip.real - EM, 7 + 4j, 7 - 4j)))]
        parts += self._arcs(scene, spots, radius)
        for vertex, spot in spots.items():
            roles = scene.roles("vertex", vertex)
            parts += shapes.vertex_shapes(roles, spot, radius, EM / 17, f"spot-{vertex}")
            if self.drawing.names_inside:
                parts.append(shapes.name_inside(self.drawing.names[vertex], roles, spot, radius))
        return Picture(self.width, self.height, [*parts, *self._captions(scene)])

    def _x(self, position: float) -> float:
        return 2.5 * EM + (position - self.span[0]) * (self.width - 5 * EM) / (self.span[1] - self.span[0])

    def _arcs(self, scene: Scene, spots: dict[int, complex], radius: float) -> list[Thing]:
        pairs = [(i, j) for i, j in self.drawing.edges if i in spots and j in spots]
        widest = max([1, *(abs((spots[i] - spots[j]).real) for i, j in pairs)])
        arcs: list[Stroke] = []
        lengths: list[Thing] = []
        for pair in pairs:
            a, b = spots[pair[0]], spots[pair[1]]
            span, room = abs((a - b).real), (a + b).imag / 2 - 1.1 * EM
            lift = 4j / 3 * min(0.5 * span + radius, room * (span / widest) ** 0.7)
            arcs.append(Stroke(styles_of("edge", scene.roles("edge", pair)), (curve := (a, a - lift, b - lift, b),)))
            if length := scene.layer("edge-text").get(pair):
                lengths += shapes.tag("edge-text", length, middle_of(curve), _SIZE)
        return [*shapes.with_halos(arcs), *lengths]

    def _captions(self, scene: Scene) -> Iterator[Text]:
        """Positions, and names too long for their vertices, each in the first row below the line that has room."""
        entries = sorted((x, vertex, text) for vertex, (x, text) in scene.layer("spot").items())
        captions = [(POSITION, x, text) for x, text in dict.fromkeys((x, text) for x, _, text in entries)]
        if not self.drawing.names_inside:
            captions += [(shapes.NAME, x, self.drawing.names[vertex]) for x, vertex, _ in entries]
        ends: dict[int, float] = {}
        for style, x, whole in captions:
            text = shortened(whole, 14, style.face)
            half = _SIZE * width_of(text, style.face) / 2
            middle = max(half, min(self.width - half, self._x(x)))
            row = next(row for row in range(len(ends) + 1) if ends.get(row, -EM) + 4 < middle - half)
            ends[row] = middle + half
            yield Text((style,), complex(middle, self.base + 1.8 * EM + row * _LEADING), (text,), _SIZE)
