"""Pictures as pixels, through matplotlib's Agg renderer."""

import io
import math

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.transforms import Affine2D
from PIL import Image, ImageColor

from mintri_viz.render.fonts import starts_of
from mintri_viz.render.outlines import line_outline, shape_outline
from mintri_viz.render.palette import Theme
from mintri_viz.render.picture import Picture, Stroke, Text, dashes_of, merged


def png_bytes(picture: Picture, theme: Theme, scale: float) -> bytes:
    stream = io.BytesIO()
    image_of(picture, theme, scale).save(stream, "PNG", dpi=(96 * scale, 96 * scale))
    return stream.getvalue()


def image_of(picture: Picture, theme: Theme, scale: float) -> Image.Image:
    """Artists and Agg's own text would take several times as long, so all goes to the renderer as outlines."""
    width, height = math.ceil(picture.width * scale), math.ceil(picture.height * scale)
    renderer = RendererAgg(width, height, 72)
    pixels = np.asarray(renderer.buffer_rgba())
    pixels.view(np.uint32)[:] = np.array(ImageColor.getcolor(theme["paper"], "RGBA"), np.uint8).view(np.uint32)
    colours = {name: to_rgba(colour) for name, colour in theme.items()}
    pen, letters = renderer.new_gc(), renderer.new_gc()
    pen.set_capstyle("round")
    pen.set_joinstyle("round")
    letters.set_linewidth(0)
    for each in (pen, letters):
        each.set_snap(False)

    def placing(at: complex, across: float, up: float) -> Affine2D:
        return Affine2D(np.array([[across, 0, at.real * scale], [0, up, round(height - at.imag * scale)], [0, 0, 1]]))

    for origin, thing in picture.things():
        look = merged(thing.styles)
        if isinstance(thing, Text):
            for at, line in starts_of(thing):
                outline, size = line_outline(line, thing.styles[0].face), thing.size * scale
                renderer.draw_path(letters, outline, placing(origin + at, size, size), colours[look.text or "ink"])
            continue
        pen.set_foreground(colours[look.line or "paper"], isRGBA=True)
        pen.set_linewidth((look.width or 0) * thing.weight * scale)
        pen.set_dashes(0, dashes_of(look, thing.weight * scale) or None)
        fill = colours[look.fill] if look.fill and not isinstance(thing, Stroke) else None
        renderer.draw_path(pen, shape_outline(thing), placing(origin, scale, -scale), fill)
    return Image.fromarray(pixels).convert("RGB")
