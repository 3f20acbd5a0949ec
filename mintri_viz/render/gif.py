"""Pictures of one size as an animated GIF. Only two frames are held at a time, and only what changed is written."""

from collections.abc import Iterable

import numpy as np
from PIL import GifImagePlugin, Image, ImageChops, ImageColor

from mintri_viz.render.palette import Theme
from mintri_viz.render.picture import Picture
from mintri_viz.render.raster import image_of

# Pillow matches colours to within 4 in each channel, so blends keep this far from the theme's own.
_APART = 9


def gif_bytes(frames: Iterable[tuple[Picture, float]], theme: Theme, scale: float) -> bytes:
    """Each picture comes with its seconds."""
    palette = _palette(theme)
    chunks: list[bytes] = []
    before: Image.Image | None = None
    for picture, seconds in frames:
        image = image_of(picture, theme, scale)
        box = (ImageChops.difference(image, before).getbbox() or (0, 0, 1, 1)) if before else (0, 0, *image.size)
        part = image.crop(box).quantize(palette=palette, dither=Image.Dither.NONE)
        if not before:
            chunks += GifImagePlugin.getheader(part, info={"loop": 0})[0]
        chunks += GifImagePlugin.getdata(part, box[:2], duration=round(1000 * seconds), disposal=1)
        before = image
    return b"".join([*chunks, b";"])


def _palette(theme: Theme) -> Image.Image:
    """The theme's colours, and the blends that the edges of lines and letters need."""
    own = {name: np.array(ImageColor.getrgb(colour)) for name, colour in theme.items()}
    pairs = [("paper", name) for name in own]
    pairs += [(name, over) for name in own if name.endswith("-tint") for over in ("ink", name[:-5]) if over in own]
    colours = list(own.values())
    for share in (4, 2, 6, 1, 3, 5, 7):
        for under, over in pairs:
            blend = own[under] + (own[over] - own[under]) * share // 8
            if np.abs(np.array(colours) - blend).max(axis=1).min() >= _APART:
                colours.append(blend)
    palette = Image.new("P", (1, 1))
    palette.putpalette(np.array(colours[:256], np.uint8).tobytes())
    return palette
