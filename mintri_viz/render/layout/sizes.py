"""How large the parts of a graph are at one zoom. `player/layout/sizes.js` is its twin."""

from __future__ import annotations

import math
from dataclasses import dataclass

from mintri_viz.render.style import metrics
from mintri_viz.render.style.palette import SHAPES, Look


def inner_size(letters: int) -> float:
    """The size of a name inside its vertex, in radii."""
    return (1.08, 1.08, 1.02, 0.8)[min(3, letters)]


def reach_of(radius: float, weight: float, look: Look) -> float:
    """How far from a vertex's centre its label begins."""
    body: float = radius * (look.size or 1) * SHAPES[look.shape or "circle"][1] ** 0.6
    return body + (7 if look.ring else 2) * weight


@dataclass(frozen=True)
class AddedLine:
    weight: float
    opacity: float
    dashed: bool


@dataclass(frozen=True)
class Sizes:
    radius: float
    inside: bool
    """Whether the names stand inside the vertices."""
    roomy: bool
    """Whether there is room for what stands beside every vertex."""
    weight: float
    """Scales the widths of lines."""
    edge_weight: float
    """The same for edges, which thin out further where they are dense."""
    text: float
    """The size of the texts beside the vertices."""

    @classmethod
    def of(cls, unit: float, em: float, longest: int, edges: int) -> Sizes:
        """`unit` is the pixels between crowded vertices, and `longest` the letters of the longest name."""
        short = longest <= metrics.NAME_INSIDE
        radius = max(1.6, min((1.2 if short else 0.75) * em, metrics.RADIUS * unit))
        inside = short and radius * inner_size(longest) >= metrics.LEAST_TEXT * em
        weight = max(0.4, min(em / 15, unit / 52))
        edge_weight = weight * max(0.45, min(1, math.sqrt(80 / (edges + 1))))
        text = max(0.74 * em, min(0.86 * radius, 0.95 * em))
        return cls(radius, inside, inside or unit >= 2.6 * em, weight, edge_weight, text)

    def marked_radius(self, count: int) -> float:
        """What a step marks stays large enough to be made out, however small the rest is."""
        return max(self.radius, min(4.5, 30 / math.sqrt(count + 1)))

    def marked_weight(self, count: int) -> float:
        """For this many marked edges of one look."""
        return max(0.55, self.weight) * max(0.3, min(1, math.sqrt(16 / count)))

    def added_line(self, count: int) -> AddedLine:
        """The more edges have been added, the further they recede. Dashes that small would be confetti."""
        level = 2 ** math.ceil(math.log2(max(1, count)))
        weight = min(max(0.45, self.edge_weight), self.weight * max(0.5, min(1, math.sqrt(32 / level))))
        return AddedLine(weight, max(0.1, min(1, (16 / level) ** 0.45)), count <= metrics.MOST_DASHED)

    def hull_widths(self, vertices: int) -> tuple[float, float]:
        """The diameter of a hull around a vertex, and its width along an edge."""
        disc = 2 * self.radius + metrics.HULL * min(self.weight, self.radius / 7)
        return disc, disc * (0.72 if vertices <= 16 else 0.4)
