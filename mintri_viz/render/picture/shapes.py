"""Turns roles into shapes, as `player/base/looks.js` does on the screen."""

from collections.abc import Iterator, Sequence

from mintri_viz.core.roles import ROLES, Target
from mintri_viz.render.layout.sizes import inner_size
from mintri_viz.render.picture.fonts import width_of
from mintri_viz.render.picture.primitives import (
    Box,
    Curve,
    Picture,
    Stroke,
    Style,
    Styles,
    Text,
    Thing,
    Token,
    merged,
    styles_of,
)
from mintri_viz.render.style import metrics
from mintri_viz.render.style.palette import LOOKS, Look

NAME = Style("name", Look(text="ink"), "bold")
PLATE = Style("plate", Look(fill="paper"))
LEADER = Style("leader", Look("ink", 1))
RULE = Style("rule", Look("rule", 1))
SIGN = Style("sign", Look(text="paper"), "bold")

# The texts that an algorithm writes on the graph, by layer: the style of the letters, and of the plate behind them.
TAGS = {
    "name": (NAME, PLATE),
    "number": (Style("number", Look(text="muted"), "bold"), PLATE),
    "label": (Style("label", Look(text="paper"), "bold"), Style("label plate", Look(fill="ink"))),
    "edge-text": (Style("edge-text", Look(text="ink"), "bold"), PLATE),
}


def role_with(styles: Styles, setting: str) -> str:
    """The role from which the thing has this setting, if any."""
    return next((style.name for style in reversed(styles) if getattr(style.look, setting)), "")


def vertex_shapes(roles: tuple[str, ...], at: complex, radius: float, weight: float, key: str = "") -> Iterator[Thing]:
    body = Token(styles_of("vertex", roles), at, radius, weight, key)
    look, ring = merged(body.styles), body.reach + metrics.RING_GAP * weight
    if look.outer_ring:
        style = Style(
            f"{role_with(body.styles, 'outer_ring')} ring", Look(look.outer_ring, metrics.OUTER_RING_WIDTH, "dashed")
        )
        yield Token((style,), at, ring + (metrics.OUTER_RING_GAP * weight if look.ring else 0), weight)
    if look.ring:
        style = Style(f"{role_with(body.styles, 'ring')} ring", Look(look.ring, metrics.RING_WIDTH, "solid", "paper"))
        yield Token((style,), at, ring, weight)
    yield body
    if look.sign:
        corner = at - 0.85 * radius * (look.size or 1) * (1 + 1j)
        yield Token(
            (Style(f"{role_with(body.styles, 'line')} badge", Look(fill=look.line)),),
            corner,
            metrics.SIGN_RADIUS * weight,
        )
        yield Text((SIGN,), corner, (look.sign,), 11 * weight)


def name_inside(name: str, roles: tuple[str, ...], at: complex, radius: float) -> Text:
    size = radius * min(inner_size(len(name)), 1.7 / max(1, width_of(name, "bold")))
    return Text((NAME, *styles_of("vertex", roles)), at, (name,), size)


def halo_of(line: Stroke) -> list[Stroke]:
    if not (role := role_with(line.styles, "halo")):
        return []
    style = Style(f"{role} halo", Look(LOOKS[role].halo, (LOOKS[role].width or 0) + metrics.HALO))
    return [Stroke((style,), line.curves, line.weight)]


def with_halos(lines: Sequence[Stroke]) -> list[Stroke]:
    return [*(halo for line in lines for halo in halo_of(line)), *lines]


def hull_shapes(
    role: str, spots: Sequence[complex], curves: Sequence[Curve], disc: float, band: float, weight: float
) -> Iterator[Stroke]:
    """Discs of one diameter joined by bands of another, inside a rim whose width `weight` scales."""
    look = merged(styles_of("group", (role,)))
    coats = [(f"{role} rim", look.line, 2 * (look.width or 0) * weight), (role, look.fill, 0)]
    for name, colour, rim in coats[0 if weight else 1 :]:
        styles = (Style(name, Look(colour, 1)),)
        if curves:
            yield Stroke(styles, tuple(curves), band + rim)
        yield Stroke(styles, tuple((spot, spot + 0.1) for spot in spots), disc + rim)


def bag_shape(roles: tuple[str, ...], at: complex, size: complex, weight: float, key: str = "") -> Box:
    styles = styles_of("bag", roles)
    return Box(styles, at, size, 1 if merged(styles).shape == "square" else metrics.BAG_CORNER * weight, weight, key)


def tag_size(text: str, size: float) -> complex:
    return size * complex(max(1.25, width_of(text, "bold") + 0.4), 1.2)


def tag(layer: str, text: str, at: complex, size: float) -> list[Thing]:
    letters, plate = TAGS[layer]
    return [Box((plate,), at, tag_size(text, size), 0.3 * size), Text((letters,), at, (text,), size)]


def swatch(role: str) -> Picture:
    """A small sample for the legend."""
    target: Target = ROLES[role].target
    centre = 14 + 11j
    parts: Sequence[Thing]
    if target == "vertex":
        parts = list(vertex_shapes((role,), centre, 6.5, 0.65))
    elif target == "bag":
        parts = [bag_shape((role,), centre, 24 + 15j, 0.6)]
    elif target == "group":
        parts = list(hull_shapes(role, [centre - 5, centre + 5], [(centre - 5, centre + 5)], 15, 15, 0.65))
    else:
        parts = with_halos([Stroke(styles_of(target, (role,)), ((centre - 10, centre + 10),), 0.75)])
    return Picture(28, 22, parts)
