"""Plots of measurements, side by side. Series differ in shape as well as colour."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from io import BytesIO
from typing import TYPE_CHECKING, Literal

from mintri_viz.render.style.palette import Theme

if TYPE_CHECKING:
    from matplotlib.axes import Axes

CHART_FORMATS = ("png", "svg", "pdf")

_LOOKS = (("blue", "o", "-", ""), ("red", "x", "--", "///"), ("green", "s", ":", ".."), ("purple", "+", "-.", "xx"))


@dataclass(frozen=True)
class Series:
    label: str
    xs: Sequence[float]
    ys: Sequence[float]
    kind: Literal["line", "points", "bars"]
    width: float = 1
    """The room for the bars at one x."""


@dataclass(frozen=True)
class Plot:
    title: str
    x_label: str
    y_label: str
    series: Sequence[Series]
    ticks: Sequence[str] = ()
    """Names for x = 0, 1, ..."""


def chart_bytes(plots: Sequence[Plot], format: str, theme: Theme) -> bytes:
    from matplotlib.figure import Figure

    figure = Figure((2.4 + 4 * len(plots), 3.7), dpi=160, facecolor=theme["paper"], layout="constrained")
    for place, plot in enumerate(plots, 1):
        axes = figure.add_subplot(1, len(plots), place, facecolor=theme["paper"])
        for index in range(len(plot.series)):
            _draw(axes, plot.series, index, theme)
        _label(axes, plot, theme)
    figure.savefig(stream := BytesIO(), format=format)
    return stream.getvalue()


def _draw(axes: Axes, group: Sequence[Series], index: int, theme: Theme) -> None:
    series, (hue, marker, dash, hatch) = group[index], _LOOKS[index]
    if series.kind == "bars":
        width = 0.85 * series.width / len(group)
        xs = [x + (index - (len(group) - 1) / 2) * width for x in series.xs]
        axes.bar(xs, series.ys, width, label=series.label, color=theme[f"{hue}-tint"], ec=theme[hue], hatch=hatch)
    else:
        line = dash if series.kind == "line" else ""
        axes.plot(
            series.xs, series.ys, label=series.label, color=theme[hue], marker=marker, ls=line, mfc="none", mew=1.4
        )


def _label(axes: Axes, plot: Plot, theme: Theme) -> None:
    from matplotlib.ticker import MaxNLocator

    axes.set_title(plot.title, color=theme["ink"])
    axes.set_xlabel(plot.x_label, color=theme["ink"])
    axes.set_ylabel(plot.y_label, color=theme["ink"])
    axes.update_datalim([(0, 0)], updatex=False)
    axes.autoscale_view()
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(7, steps=[1, 2, 5, 10], integer=True, min_n_ticks=1))
        axis.set_major_formatter("{x:,.0f}")
    if plot.ticks:
        axes.set_xticks(range(len(plot.ticks)), plot.ticks, rotation=35, ha="right", rotation_mode="anchor")
    axes.tick_params(colors=theme["muted"], labelsize=9)
    axes.grid(axis="y", color=theme["faint"], linewidth=0.6)
    axes.set_axisbelow(True)
    axes.spines[["top", "right"]].set_visible(False)
    axes.spines[:].set_color(theme["edge"])
    if len(plot.series) > 1:
        axes.legend(labelcolor=theme["ink"], facecolor=theme["paper"], edgecolor=theme["rule"], fontsize=9)
