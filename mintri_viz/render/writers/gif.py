"""Pictures of one size as an animated GIF. Only two frames are held at a time, and only what changed is written."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray
from PIL import GifImagePlugin, Image, ImageColor

from mintri_viz.render.picture.primitives import Picture
from mintri_viz.render.style.palette import Theme
from mintri_viz.render.writers.raster import pixels_of

# Pillow matches colours to within 4 in each channel, so blends keep this far from the theme's own.
_APART = 9
_UNCHANGED = 255


def gif_bytes(frames: Iterable[tuple[Picture, float]], theme: Theme, scale: float) -> bytes:
    """Each picture comes with its seconds."""
    palette = _palette(theme)
    chunks: list[bytes] = []
    before: NDArray[np.uint32] | None = None
    for picture, seconds in frames:
        now = pixels_of(picture, theme, scale).view(np.uint32)[..., 0]
        changed = np.full(now.shape, True) if before is None else now != before
        changed[0, 0] = True
        strip = Image.fromarray(now[changed].view(np.uint8).reshape(1, -1, 4)).convert("RGB")
        indices = np.full(now.shape, _UNCHANGED, np.uint8)
        indices[changed] = np.asarray(strip.quantize(palette=palette, dither=Image.Dither.NONE))[0]
        frame = Image.fromarray(indices)
        frame.putpalette(bytes(palette.getpalette() or ()).ljust(3 * 256, b"\0"))
        if before is None:
            chunks += GifImagePlugin.getheader(frame, info={"loop": 0})[0]
        chunks += GifImagePlugin.getdata(frame, duration=round(1000 * seconds), disposal=1, transparency=_UNCHANGED)
        before = now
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
    palette.putpalette(np.array(colours[:_UNCHANGED], np.uint8).tobytes())
    return palette
