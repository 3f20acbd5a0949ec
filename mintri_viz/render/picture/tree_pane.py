"""The tree of bags at one step, drawn by the rules of `player/tree-view.js`."""

from collections.abc import Iterator, Sequence

from mintri_viz.core.graph import Edge
from mintri_viz.render.layout.tree_layout import Tree
from mintri_viz.render.picture import shapes
from mintri_viz.render.picture.fonts import width_of
from mintri_viz.render.picture.primitives import EM, Box, Picture, Stroke, Style, Styles, Text, Thing, merged, styles_of
from mintri_viz.render.scene import Scene
from mintri_viz.render.style.palette import Look

NOTE = Style("bag note", Look(text="ink"))
SEPARATOR = Style("link label", Look(text="muted"), "italic")


def tree_picture(tree: Tree, scene: Scene, scale: float) -> Picture:
    """`scale` is the size of its text."""
    lines = [_line(tree, scene, pair, scale) for pair in tree.links]
    labels = [part for pair in tree.links for part in _label(tree, scene, pair, scale)]
    bags = [part for key in tree.bags for part in _bag(tree, scene, key, scale)]
    size = tree.extent * scale
    return Picture(size.real, size.imag, [*shapes.with_halos(lines), *labels, *bags])


def _label_place(tree: Tree, pair: Edge) -> complex:
    """On the last, upright stretch, where siblings cannot overlap."""
    lower = tree.lower(pair)
    return tree.places[lower] - 1j * (tree.bags[lower].height / 2 + 0.85 + 0.5 * len(tree.links[pair].lines))


def _line(tree: Tree, scene: Scene, pair: Edge, scale: float) -> Stroke:
    lower = tree.lower(pair)
    upper = sum(pair) - lower
    a, b = tree.places[upper] + 0.5j * tree.bags[upper].height, tree.places[lower]
    knee = max(a.imag, _label_place(tree, pair).imag - 0.6 * len(tree.links[pair].lines))
    bend = (a, complex(a.real, knee), complex(b.real, a.imag), complex(b.real, knee))
    curves = tuple(tuple(point * scale for point in curve) for curve in (bend, (bend[-1], b)))
    return Stroke(styles_of("link", scene.roles("link", pair)), curves, scale / EM, "link-{}-{}".format(*pair))


def _label(tree: Tree, scene: Scene, pair: Edge, scale: float) -> Iterator[Thing]:
    styles, card = styles_of("link", scene.roles("link", pair)), tree.links[pair]
    look, at = merged(styles), _label_place(tree, pair) * scale
    size = complex((card.width + (0.2 if look.sign else -0.7)) * 0.85, len(card.lines) * 1.05) * scale
    plate = Style(f"{shapes.role_with(styles, 'halo')} plate", Look(fill=look.halo)) if look.halo else shapes.PLATE
    yield Box((plate,), at, size, 0.2 * scale)
    lines = (f"{look.sign or ''} {card.lines[0]}".strip(), *card.lines[1:])
    yield _fitted((SEPARATOR, *styles), lines, at, 0.85 * scale, 1.05 * scale, size.real + 0.4 * scale)


def _bag(tree: Tree, scene: Scene, key: int, scale: float) -> Iterator[Thing]:
    card, at = tree.bags[key], tree.places[key] * scale
    size = complex(card.width, card.height) * scale
    yield (box := shapes.bag_shape(scene.roles("bag", key), at, size, scale / EM, f"bag-{key}"))
    room = size.real - 0.6 * scale
    if card.lines:
        middle = at - 0.5j * scale * bool(card.note)
        yield _fitted((shapes.NAME, *box.styles), card.lines, middle, scale, 1.2 * scale, room)
    if card.note:
        yield _fitted((NOTE, *box.styles), (card.note,), at + 0.6j * len(card.lines) * scale, 0.8 * scale, 0, room)


def _fitted(styles: Styles, lines: Sequence[str], middle: complex, size: float, leading: float, room: float) -> Text:
    """The layout only estimates widths, so a wide text is set smaller."""
    widest = max(0.1, *(width_of(line, styles[0].face) for line in lines))
    first = middle - 0.5j * (len(lines) - 1) * leading
    return Text(styles, first, tuple(lines), min(size, room / widest), leading=leading)
