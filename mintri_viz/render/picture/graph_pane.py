"""The graph at one step, drawn by the rules of the player's `projection.js`, `edge-layers.js` and `vertex-layer.js`."""

import cmath
import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations, islice

from mintri_viz.core.graph import Edge
from mintri_viz.core.roles import ABSENT, ABSENT_EDGE, CURRENT, ELIMINATED, FILL, REMOVED_EDGE, ROLES
from mintri_viz.render.layout.geometry import RADIUS, label_shift
from mintri_viz.render.picture import shapes
from mintri_viz.render.picture.fonts import shortened, width_of
from mintri_viz.render.picture.primitives import (
    EM,
    Curve,
    Picture,
    Stroke,
    Style,
    Styles,
    Text,
    Thing,
    merged,
    middle_of,
    styles_of,
)
from mintri_viz.render.picture.run_drawing import RunDrawing
from mintri_viz.render.scene import Scene, written
from mintri_viz.render.style.palette import LOOKS, SHAPES, Look

MOST_LASTING = 2000
MOST_MARKED = 300
MOST_JOINED_IN_HULL = 60
LONGEST_TAG = 14

FADED_FILL = (*styles_of("edge", ()), Style("faded fill", replace(LOOKS[FILL.name], line="red-tint")))
FOOTNOTE = Style("footnote", Look(text="muted"))


class GraphPane:
    """`unit` is the distance, in pixels, between crowded vertices. The pane has room for all steps of the run."""

    def __init__(self, drawing: RunDrawing, unit: float, tags: Sequence[Mapping[str, str]]) -> None:
        self.drawing, self.unit = drawing, unit
        self.inside = drawing.names_inside
        self.radius = max(2.5, min((1.2 if self.inside else 0.75) * EM, RADIUS * unit))
        self.roomy = self.radius >= 6.5 if self.inside else unit >= 2.6 * EM
        self.weight = max(0.4, min(1, unit / 52))
        self.edge_weight = self.weight * max(0.45, min(1, math.sqrt(80 / (len(drawing.edges) + 1))))
        self.tag_size = max(0.66 * EM, min(0.86 * self.radius, 0.95 * EM))
        self.spots = [complex(x, -y) * unit / drawing.geometry.spacing for x, y in drawing.geometry.points.tolist()]
        self.legible = self.roomy and unit >= max(36, 0.62 * _unit_for(tags))
        self._input = set(drawing.edges)
        corners = [*self._corners(tags)] or [0j, 4 * EM * (1 + 1j)]
        xs, ys = [corner.real for corner in corners], [corner.imag for corner in corners]
        self.spots = [spot - complex(min(xs), min(ys)) for spot in self.spots]
        self.width, self.height = max(xs) - min(xs), max(ys) - min(ys)

    @classmethod
    def within(cls, drawing: RunDrawing, width: float, height: float) -> "GraphPane":
        """At a size that reads well, or else at the largest that fits."""
        tags = _widest_tags(drawing)
        xs, ys = drawing.geometry.points.T / drawing.geometry.spacing if drawing.names else ([0], [0])
        extent = max(1, max(xs) - min(xs), 1.4 * (max(ys) - min(ys)))
        pane = cls(drawing, max(64, min(125, 520 / extent), _unit_for(tags)), tags)
        while (excess := max(pane.width / width, pane.height / height)) > 1 and pane.unit > 1:
            pane = cls(drawing, pane.unit / max(1.02, excess), tags)
        return pane

    def picture(self, scene: Scene) -> Picture:
        added = [pair for pair in scene.layer("edge") if pair not in self._input]
        parts = [*self._hulls(scene), *self._lasting(scene, added[:MOST_LASTING]), *self._marked(scene)]
        texts = islice(scene.layer("edge-text").items(), MOST_MARKED if self.roomy else 0)
        tags = [shapes.tag("edge-text", text, middle_of(self.curve(pair)), self.tag_size) for pair, text in texts]
        drawn: list[Thing] = [*parts, *(part for each in tags for part in each), *self._vertices(scene)]
        if len(added) > MOST_LASTING:
            note = f"{len(added) - MOST_LASTING:,} further fill edges are not drawn."
            drawn.append(Text((FOOTNOTE,), 1j * (self.height - 0.5 * EM), (note,), 0.8 * EM, "start"))
        return Picture(self.width, self.height, drawn)

    def curve(self, pair: Edge) -> Curve:
        a, b = self.spots[pair[0]], self.spots[pair[1]]
        if not (bend := self.drawing.geometry.bends.get(pair)):
            return a, b
        control = (a + b) / 2 - 1j * bend * (b - a)
        return a, (a + 2 * control) / 3, (b + 2 * control) / 3, b

    def _corners(self, tags: Sequence[Mapping[str, str]]) -> Iterator[complex]:
        """Points that bound all that is ever drawn."""
        around = (1.33 * self.radius + 12 * self.weight) * (1 + 1j)
        for vertex, spot in enumerate(self.spots):
            yield from (spot - around, spot + around)
            for _, _, at, size in self._aside(vertex, tags[vertex], 1.35 * self.radius + 7 * self.weight):
                yield from (at - size / 2, at + size / 2)
        record, bends = self.drawing.record, self.drawing.geometry.bends
        marks = (mark for step in record.steps for mark in step.marks if ROLES[mark.role].target == "edge")
        used = {*self._input, *dict(written(record, "edge")), *(i for m in marks for i in m.items)} if bends else ()
        for a, p, q, b in (self.curve(pair) for pair in bends if pair in used):
            for t in (0.2, 0.35, 0.5, 0.65, 0.8):
                point = (1 - t) ** 3 * a + 3 * t * (1 - t) * ((1 - t) * p + t * q) + t**3 * b
                yield from (point - 0.75 * around, point + 0.75 * around)

    def _hulls(self, scene: Scene) -> Iterator[Stroke]:
        """A hull follows the edges of its set, so it never swallows a vertex outside it."""
        disc = 2 * self.radius + 20 * self.weight
        band = disc * (0.72 if len(self.spots) <= 16 else 0.4)
        for mark in scene.groups:
            members = [item for item in mark.items if isinstance(item, int)]
            pairs = combinations(members, 2) if len(members) <= MOST_JOINED_IN_HULL else ()
            joined = [self.curve(pair) for pair in pairs if pair in self._input or pair in scene.layer("edge")]
            spots, weight = [self.spots[vertex] for vertex in members], self.weight * self.roomy
            yield from shapes.hull_shapes(mark.role, spots, joined[: 2 * MOST_JOINED_IN_HULL], disc, band, weight)

    def _lasting(self, scene: Scene, added: Sequence[Edge]) -> Iterator[Stroke]:
        """An edge fades or vanishes with either of its ends. The input's plain edges lie on top."""
        plain, faded = styles_of("edge", ()), styles_of("edge", (REMOVED_EDGE.name,))
        batches: dict[Styles, list[Edge]] = {faded: [], FADED_FILL: []}
        for pair in (*self.drawing.edges, *added):
            ends, own = [scene.layer("vertex").get(end) for end in pair], scene.layer("edge").get(pair)
            role = ABSENT_EDGE.name if ABSENT.name in ends else REMOVED_EDGE.name if ELIMINATED.name in ends else own
            gone = role == REMOVED_EDGE.name and pair not in self._input
            batches.setdefault(FADED_FILL if gone else styles_of("edge", (role,) if role else ()), []).append(pair)
        for styles, pairs in sorted(batches.items(), key=lambda batch: batch[0] == plain):
            if pairs and (look := merged(styles)).opacity:
                thinning = 1 if look.dash == "solid" else max(0.5, min(1, math.sqrt(30 / len(pairs))))
                weight = min(self.edge_weight, thinning * self.weight)
                yield from (Stroke(styles, (self.curve((a, b)),), weight, f"edge-{a}-{b}") for a, b in pairs)

    def _marked(self, scene: Scene) -> list[Stroke]:
        styled = {pair: styles_of("edge", scene.roles("edge", pair)) for pair in scene.marked("edge")}
        sizes, seen = Counter(styled.values()), Counter[Styles]()
        halos: list[Stroke] = []
        lines: list[Stroke] = []
        for (a, b), styles in styled.items():
            seen[styles] += 1
            if seen[styles] <= MOST_MARKED:
                weight = self.weight * max(0.3, min(1, math.sqrt(16 / sizes[styles])))
                lines.append(Stroke(styles, (self.curve((a, b)),), weight, f"marked-{a}-{b}"))
                halos += shapes.halo_of(lines[-1]) if sizes[styles] <= 60 else []
        return halos + lines

    def _vertices(self, scene: Scene) -> list[Thing]:
        """Where room is short, only marked vertices have their texts."""
        bodies: list[Thing] = []
        asides: list[Thing] = []
        marked = scene.marked("vertex")
        for vertex, (name, spot) in enumerate(zip(self.drawing.names, self.spots, strict=True)):
            roles = scene.roles("vertex", vertex)
            if not (look := merged(styles_of("vertex", roles))).opacity:
                continue
            bodies += shapes.vertex_shapes(roles, spot, self.radius, self.weight, f"vertex-{vertex}")
            if not (self.roomy or (vertex in marked and (len(marked) <= 12 or CURRENT.name in roles))):
                continue
            if self.inside and self.roomy:
                bodies.append(shapes.name_inside(name, roles, spot, self.radius))
            texts = {layer: scene.layer(layer).get(vertex, "") for layer in ("number", "label")}
            reach = self.radius * (look.size or 1) * SHAPES[look.shape or "circle"][1] ** 0.6
            for layer, text, at, _ in self._aside(vertex, texts, reach + (7 if look.ring else 2) * self.weight):
                asides += shapes.tag(layer, text, at, self.tag_size)
        return bodies + asides

    def _aside(
        self, vertex: int, texts: Mapping[str, str], reach: float
    ) -> Iterator[tuple[str, str, complex, complex]]:
        """The texts that stand in a column beside a vertex, each with its layer, centre and size."""
        name = "" if self.inside and self.roomy else self.drawing.names[vertex]
        column = {layer: shortened(t, LONGEST_TAG, "bold") for layer, t in {**texts, "name": name}.items() if t}
        sizes = {layer: shapes.tag_size(column[layer], self.tag_size) for layer in shapes.TAGS if layer in column}
        width, height = max((s.real for s in sizes.values()), default=0), sum(s.imag for s in sizes.values())
        way = cmath.rect(1, -self.drawing.geometry.sides[vertex])
        across, down = label_shift(way)
        top = self.spots[vertex] + way * reach + complex(across * width, (down - 1) * height) / 2
        for layer, size in sizes.items():
            yield layer, column[layer], top + 0.5j * size.imag, size
            top += 1j * size.imag


def _widest_tags(drawing: RunDrawing) -> list[dict[str, str]]:
    """For each vertex the widest text that ever stands beside it, by layer."""
    tags: list[dict[str, str]] = [{} if drawing.names_inside else {"name": name} for name in drawing.names]
    for layer in ("number", "label"):
        for vertex, text in written(drawing.record, layer):
            tags[vertex][layer] = max(tags[vertex].get(layer, ""), text[:40], key=lambda t: width_of(t, "bold"))
    return tags


def _unit_for(tags: Sequence[Mapping[str, str]]) -> float:
    """The distance between vertices that leaves room for the longest of these texts."""
    return min(190, 34 + 1.1 * EM * max((width_of(text, "bold") for each in tags for text in each.values()), default=0))
