"""The number line: vertices that would touch stand in lanes above each other. `player/layout/lanes.js` is its twin."""

from collections.abc import Sequence

from mintri_viz.render.style.metrics import LANE


def lanes_of(xs: Sequence[float], height: float, em: float) -> tuple[float, list[int]]:
    """The largest radius at which the lanes fit into this height, and the lane of each. `xs` go from left to right."""
    for tenths in range(9, 1, -1):
        radius, lanes = tenths * em / 10, []
        ends: list[float] = []
        for x in xs:
            lanes.append(next((lane for lane, end in enumerate(ends) if x - end >= LANE * radius), len(ends)))
            ends[lanes[-1] : lanes[-1] + 1] = [x]
        if (len(ends) - 1) * LANE * radius <= height:
            break
    return radius, lanes


def lift_of(span: float, widest: float, room: float, radius: float) -> float:
    """How far the control points of an edge's arc lie above its ends."""
    rise: float = min(0.5 * span + radius, max(0, room) * (span / widest) ** 0.7)
    return 4 / 3 * rise
