"""A whole graph for a page to draw, with colourings and witnesses to lay over it. Colours are names in the palette."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

import numpy as np

from mintri_viz.core.graph import Edge
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.core.roles import Mark
from mintri_viz.render.layout.positions import positions_of, spacing
from mintri_viz.render.style.palette import DASHES, look_of

MOST_VERTICES = 20_000
MOST_EDGES = 100_000

Json = dict[str, Any]


def drawing_json(indexed: IndexedGraph) -> Json:
    """With y pointing down, and crowded vertices 10 apart. Of too many edges, an even sample is drawn."""
    points, flat = positions_of(indexed), indexed.flat
    edges = np.column_stack([flat.tails, flat.heads])[flat.tails < flat.heads]
    drawn = edges[:: max(1, -(-len(edges) // MOST_EDGES))]
    return {
        "names": indexed.names.all,
        "spots": (points * (10, -10) / spacing(points)).round(1).ravel().tolist(),
        "ends": drawn.ravel().tolist(),
        "note": f"{len(drawn):,} of the {len(edges):,} edges are drawn." if len(drawn) < len(edges) else "",
    }


@dataclass(frozen=True)
class Colouring:
    title: str
    shades: Sequence[int]
    """By vertex, its place in the key. Or in a `ramp`, from 0 to 100."""
    key: Sequence[tuple[str, str]]
    """A colour, and what it means. One without words shares those of the next."""
    facts: Sequence[str]
    """By vertex, what follows its name when it is pointed at."""
    ramp: bool = False
    squares: Collection[int] = ()
    """Their edges take the colour of the other end."""

    def json(self) -> Json:
        return dict(vars(self))


@dataclass(frozen=True)
class Witness:
    caption: str
    vertices: Mark | None = None
    edges: Mark | None = None
    vertex_numbers: Mapping[int, int] = field(default_factory=dict)
    edge_numbers: Mapping[Edge, int] = field(default_factory=dict)

    def json(self) -> Json:
        vertex = look_of("vertex", [self.vertices.role] if self.vertices else [])
        edge = look_of("edge", [self.edges.role] if self.edges else [])
        return {
            "caption": self.caption,
            "vertices": self.vertices.items if self.vertices else (),
            "edges": self.edges.items if self.edges else (),
            "vertexLook": asdict(vertex),
            "edgeLook": asdict(edge) | {"dashes": DASHES[edge.dash or "solid"]},
            "vertexNumbers": self.vertex_numbers,
            "edgeNumbers": [(*pair, number) for pair, number in self.edge_numbers.items()],
        }
