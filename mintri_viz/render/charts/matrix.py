"""The adjacency matrix before and after ordering, with the fill coloured. Importing this loads matplotlib."""

from collections.abc import Sequence
from io import BytesIO

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator
from numpy.typing import NDArray

from mintri_viz.core.flat import Ints
from mintri_viz.render.style.palette import Theme

EMPTY, FILL, EDGE = range(3)

NAMED_VERTICES = 24
MARKED_VERTICES = 48

_BATCH = 1 << 20


def cells_of(position: Ints, edges: Ints, fill: Ints, side: int) -> NDArray[np.uint8]:
    """The matrix with vertex v in row `position[v]`. A cell that stands for many pairs shows its commoner kind."""
    cell = position.astype(np.int64) * side // len(position)

    def tally(pairs: Ints) -> NDArray[np.int64]:
        counts = np.zeros(side * side, np.int64)
        for start in range(0, len(pairs), _BATCH):
            rows, columns = cell[pairs[start : start + _BATCH]].T
            counts += np.bincount(rows * side + columns, minlength=len(counts))
        square: NDArray[np.int64] = counts.reshape(side, side)
        return square + square.T

    old, new = tally(edges), tally(fill)
    return np.select([new > old, old > 0], [FILL, EDGE], EMPTY).astype(np.uint8)


def matrix_png(names: Sequence[str], edges: Ints, fill: Ints, order: Sequence[int], side: int, theme: Theme) -> bytes:
    """`edges` and `fill` have a row for each edge. `side` counts cells, from one to the number of vertices."""
    figure = Figure((6.4, 3.6), dpi=180, facecolor=theme["paper"])
    named = len(names) <= NAMED_VERTICES and all(name.isascii() and len(name) <= 12 for name in names)
    own, position = np.arange(len(names), dtype=np.int32), np.argsort(order).astype(np.int32)
    # Room for the labels is set aside by hand, as a layout engine would draw the figure twice.
    margin = 0.035 + 0.0095 * min(6, max(map(len, names)) if named else len(str(len(names))))
    for left, title, cells, listed in (
        (0.0, "In the graph's own order", cells_of(own, edges, fill[:0], side), names),
        (0.5, "In elimination order", cells_of(position, edges, fill, side), [names[v] for v in order]),
    ):
        axes = figure.add_axes((left + margin, 0.17, 0.49 - margin, 0.75), anchor="N")
        axes.set_title(title, color=theme["ink"], fontsize=10)
        _draw(axes, cells, len(names), theme)
        _label(axes, [_shortened(name, 6) for name in listed] if named else [], theme)
    crossed = len(names) <= MARKED_VERTICES
    keys = [
        Line2D([], [], linestyle="", marker="s", color=theme["ink"], label="edge"),
        Line2D([], [], linestyle="", marker="X" if crossed else "s", color=theme["red"], label="fill edge"),
    ]
    figure.legend(handles=keys, loc="lower center", ncols=2, frameon=False, labelcolor=theme["ink"], borderaxespad=0)
    figure.savefig(stream := BytesIO(), format="png", metadata={"Software": None})
    return stream.getvalue()


def _draw(axes: Axes, cells: NDArray[np.uint8], size: int, theme: Theme) -> None:
    crossed = size <= MARKED_VERTICES
    colours = ListedColormap([theme["panel"], theme["red-tint" if crossed else "red"], theme["ink"]])
    extent = (0.5, size + 0.5, size + 0.5, 0.5)
    axes.imshow(cells, cmap=colours, vmin=EMPTY, vmax=EDGE, extent=extent, interpolation="nearest")
    if crossed:
        rows, columns = np.nonzero(cells == FILL)
        axes.scatter(columns + 1, rows + 1, (150 / size) ** 2, theme["red"], marker="X", linewidths=0)
        borders = np.arange(1.5, size)
        for rule in (axes.hlines, axes.vlines):
            rule(borders, 0.5, size + 0.5, colors=theme["paper"], linewidth=0.6)
    axes.spines[:].set_color(theme["edge"])


def _label(axes: Axes, names: Sequence[str], theme: Theme) -> None:
    """Without names, the rows are numbered."""
    for axis in (axes.xaxis, axes.yaxis):
        if names:
            axis.set_ticks(range(1, len(names) + 1), names, parse_math=False)
        else:
            axis.set_major_locator(MaxNLocator(5, integer=True))
    axes.tick_params(colors=theme["muted"], labelsize=8 if len(names) <= 16 else 6.5, length=0 if names else 2)
    if max(map(len, names), default=0) > 2:
        axes.tick_params(axis="x", labelrotation=90)


def _shortened(name: str, longest: int) -> str:
    return name if len(name) <= longest else name[: longest - 1] + "…"
