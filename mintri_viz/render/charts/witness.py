"""A witness as a small SVG for a page, which takes its colours from the palette's CSS variables."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from html import escape

import numpy as np

from mintri_viz.core import roles
from mintri_viz.core.graph import Edge
from mintri_viz.render.layout.positions import Points
from mintri_viz.render.style.palette import DARK, DASHES, LIGHT, look_of

WIDTH, HEIGHT = 330, 210
LONGEST_NAME = 11

_RADIUS = 11
_LETTER = 6.6


@dataclass(frozen=True)
class Witness:
    """The vertices are positions in `names`."""

    names: Sequence[str]
    points: Points
    edges: Mapping[Edge, Collection[str]]
    """Each edge that is drawn, with the names of its roles."""
    caption: str
    vertex_roles: Mapping[int, Collection[str]] = field(default_factory=dict)
    vertex_numbers: Mapping[int, int] = field(default_factory=dict)
    edge_numbers: Mapping[Edge, int] = field(default_factory=dict)


def colour_variables() -> str:
    """CSS declarations of the palette, which follow the page's colour scheme."""
    return "".join(f"--{name}: light-dark({LIGHT[name]}, {DARK[name]});" for name in LIGHT)


def shortened(name: str, longest: int = LONGEST_NAME) -> str:
    return name if len(name) <= longest else name[: longest - 1] + "…"


def width_of(name: str) -> float:
    return max(2 * _RADIUS, _LETTER * len(shortened(name)) + 10)


def witness_svg(witness: Witness) -> str:
    spots = _fitted(witness.points, max(map(width_of, witness.names), default=0) / 2 + 10)
    marks = [_edge(spots[a], spots[b], played) for (a, b), played in sorted(witness.edges.items(), key=_plain_first)]
    marks += [_number(0.55 * spots[a] + 0.45 * spots[b], number) for (a, b), number in witness.edge_numbers.items()]
    marks += [_vertex(spots[v], name, witness.vertex_roles.get(v, ())) for v, name in enumerate(witness.names)]
    for v, number in witness.vertex_numbers.items():
        marks.append(_number(spots[v] + (width_of(witness.names[v]) / 2, -_RADIUS - 2), number))
    label = escape(witness.caption)
    return f'<svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label="{label}">{"".join(marks)}</svg>'


def _plain_first(entry: tuple[Edge, Collection[str]]) -> int:
    return len(entry[1])


def _fitted(points: Points, margin: float) -> Points:
    """Names are wider than high, so a drawing may be stretched sideways."""
    if not len(points):
        return points
    scale = np.array([WIDTH - 2 * margin, HEIGHT - 4 * _RADIUS]) / np.maximum(np.ptp(points, axis=0), 1e-9)
    scale = np.minimum(scale, scale.min() * np.array([max(1.2, margin / 18), 1.5]))
    fitted: Points = (points - (points.max(axis=0) + points.min(axis=0)) / 2) * scale * (1, -1)
    fitted += np.array([WIDTH, HEIGHT]) / 2
    return fitted


def _edge(start: Points, end: Points, played: Collection[str]) -> str:
    look = look_of("edge", played)
    width = (look.width or 0) * 0.8
    path = f'<path d="M{start[0]:.1f} {start[1]:.1f}L{end[0]:.1f} {end[1]:.1f}"'
    halo = f'{path} stroke="var(--{look.halo})" stroke-width="{3 * width:.1f}"/>' if look.halo else ""
    dashes = " ".join(f"{length * width:.1f}" for length in DASHES[look.dash or "solid"]) or "none"
    return f'{halo}{path} stroke="var(--{look.line})" stroke-width="{width:.1f}" stroke-dasharray="{dashes}"/>'


def _vertex(spot: Points, name: str, played: Collection[str]) -> str:
    look, width = look_of("vertex", played), width_of(name)
    return (
        f'<g transform="translate({spot[0]:.1f} {spot[1]:.1f})" data-on-cycle="{roles.WITNESS.name in played:d}">'
        f'<title>{escape(name)}</title><rect x="{-width / 2:.1f}" y="{-_RADIUS}" width="{width:.1f}" '
        f'height="{2 * _RADIUS}" rx="{2 if look.shape == "square" else _RADIUS}" fill="var(--{look.fill})" '
        f'stroke="var(--{look.line})" stroke-width="{0.8 * (look.width or 0):.1f}"/>'
        f'<text fill="var(--{look.text})">{escape(shortened(name))}</text></g>'
    )


def _number(spot: Points, number: int) -> str:
    return f'<text class="number" x="{spot[0]:.1f}" y="{spot[1]:.1f}">{number}</text>'
