"""The usual families, each with a drawing in which y points up."""

from math import cos, pi, sin

from mintri_viz.core.graph import Graph, path_edges

Point = tuple[float, float]
Drawn = tuple[Graph, list[Point]]


def _ring(size: int) -> list[Point]:
    """Clockwise from the top, with neighbours at least 1 apart."""
    radius = max(1, 0.5 / sin(pi / size))
    angles = (2 * pi * i / size for i in range(size))
    return [(round(radius * sin(angle), 6), round(radius * cos(angle), 6)) for angle in angles]


def _lattice(columns: int, rows: int) -> Drawn:
    size = columns * rows
    across = [(v, v + 1) for v in range(size) if (v + 1) % columns]
    down = [(v, v + columns) for v in range(size - columns)]
    return Graph(size, across + down), [(v % columns, -(v // columns)) for v in range(size)]


def cycle(size: int) -> Drawn:
    return Graph(size, path_edges(range(size), closed=True)), _ring(size)


def wheel(spokes: int) -> Drawn:
    rim = path_edges(range(spokes), closed=True)
    return Graph(spokes + 1, rim + [(v, spokes) for v in range(spokes)]), [*_ring(spokes), (0, 0)]


def grid(side: int) -> Drawn:
    return _lattice(side, side)


def ladder(rungs: int) -> Drawn:
    return _lattice(rungs, 2)


def complete_bipartite(size: int) -> Drawn:
    upper, lower = range(size // 2), range(size // 2, size)
    rows = ((upper, max(1.5, size / 4)), (lower, 0))
    points = [(i - (len(row) - 1) / 2, height) for row, height in rows for i in range(len(row))]
    return Graph(size, [(a, b) for a in upper for b in lower]), points
