"""Shapes and words as matplotlib paths, for the writers that know neither."""

from functools import lru_cache

import numpy as np
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import text_to_path

from mintri_viz.render.picture.fonts import FAMILY, family_with, width_of
from mintri_viz.render.picture.primitives import Box, Face, Stroke, Token

# How far along its tangent a quarter circle's control point lies.
_KAPPA = 0.5523
_ARC = [Path.CURVE4] * 3


@lru_cache(maxsize=4096)
def shape_outline(thing: Token | Box | Stroke) -> Path:
    if isinstance(thing, Stroke):
        points = [point for curve in thing.curves for point in curve]
        kinds = [kind for curve in thing.curves for kind in (Path.MOVETO, *(_ARC if curve[2:] else [Path.LINETO]))]
    elif isinstance(thing, Token) and (corners := thing.corners):
        points, kinds = [*corners, corners[0]], [Path.MOVETO, *[Path.LINETO] * (len(corners) - 1), Path.CLOSEPOLY]
    else:
        size, corner = (thing.size, thing.corner) if isinstance(thing, Box) else (thing.reach * (2 + 2j), thing.reach)
        points = _rounded(thing.at, size, min(corner, size.real / 2, size.imag / 2))
        kinds = [Path.MOVETO, *_ARC, *[Path.LINETO, *_ARC] * 3, Path.CLOSEPOLY]
    return Path(np.array(points, complex).view(float).reshape(-1, 2), kinds)


def _rounded(centre: complex, size: complex, radius: float) -> list[complex]:
    """Four quarter circles, and the first point again."""
    inner, arc = size / 2 - radius * (1 + 1j), (1, 1 + _KAPPA * 1j, _KAPPA + 1j, 1j)
    hubs = (inner, -inner.conjugate(), -inner, inner.conjugate())
    points = [centre + hub + radius * point * 1j**turn for turn, hub in enumerate(hubs) for point in arc]
    return [*points, points[0]]


@lru_cache(maxsize=1024)
def line_outline(line: str, face: Face) -> Path:
    """In ems, with y pointing up. A run says the same words again and again, so a line is put together from words."""
    points, kinds, left = [np.zeros((0, 2))], [np.zeros(0, np.uint8)], 0.0
    for word in line.split(" "):
        if word:
            outline = _word_outline(word, face)
            points.append(np.add(outline.vertices, (left, 0)))
            kinds.append(np.asarray(outline.codes, np.uint8))
        left += width_of(word, face) + width_of(" ", face)
    return Path(np.concatenate(points), np.concatenate(kinds))


@lru_cache(maxsize=4096)
def _word_outline(word: str, face: Face) -> Path:
    families = dict.fromkeys([FAMILY, *(family_with(letter) or FAMILY for letter in word if not letter.isascii())])
    # Asked for a face that a font lacks, matplotlib logs a warning.
    face = face if len(families) == 1 else "regular"
    weight = "bold" if face == "bold" else "normal"
    font = FontProperties(family=list(families), style="oblique" if face == "italic" else "normal", weight=weight)
    points, kinds = text_to_path.get_text_path(font, word)
    return Path(np.array(points, float).reshape(-1, 2) / text_to_path.FONT_SCALE, np.array(kinds, np.uint8))
