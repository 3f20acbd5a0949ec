"""Where the vertices stand. A layout is repeatable, and has y pointing up."""

import math
from collections.abc import Iterable

import networkx as nx
import numpy as np

from mintri_viz.core.graph import Graph
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.render.layout.crowding import Points, nearest_gaps, pushed_apart
from mintri_viz.render.layout.large_layout import large_layout

__all__ = ["Points", "positions_of", "spacing", "tidy"]

# Up to this size several layouts are tried, and the one with the fewest flaws is kept.
CHOOSY_VERTICES = 30
CHOOSY_EDGES = 90
# Up to this size every pair of vertices is looked at.
ALL_PAIRS_VERTICES = 500


def positions_of(indexed: IndexedGraph) -> Points:
    """The graph's own `pos` attributes if they tell all vertices apart, and otherwise a computed layout."""
    given = [_point(data.get("pos")) for _, data in indexed.source.nodes(data=True)]
    if None in given or 2 * len(set(given)) <= len(given):
        return tidy(indexed.graph)
    points = np.array(given, dtype=float).reshape(-1, 2)
    return points if len(set(given)) == len(given) else _spread(points / spacing(np.unique(points, axis=0)))


def _point(value: object) -> tuple[float, float] | None:
    try:
        x, y = map(float, value if isinstance(value, Iterable) else ())
    except (TypeError, ValueError):
        return None
    # Rounding makes one place of two whose distance is too small to divide by.
    return (round(x, 30), round(y, 30)) if abs(x) < 1e12 and abs(y) < 1e12 else None


def spacing(points: Points) -> float:
    """How far the more crowded vertices are from their nearest one."""
    if len(points) < 2:
        return 1.0
    if len(points) > ALL_PAIRS_VERTICES:
        nearest = nearest_gaps(points)
    else:
        gaps = _gaps(points)
        np.fill_diagonal(gaps, np.inf)
        nearest = gaps.min(axis=1)
    return float(np.quantile(nearest, 0.15, method="lower")) or 1.0


def tidy(graph: Graph) -> Points:
    """Stress majorization: distances on paper follow distances in the graph, an edge being about 1 long."""
    if len(graph) < 2:
        return np.zeros((len(graph), 2))
    if len(graph) > ALL_PAIRS_VERTICES:
        return np.round(large_layout(graph), 3) + 0.0
    distances = _distances(graph)
    starts = [_principal_coordinates(distances)]
    if len(graph) > CHOOSY_VERTICES or graph.edge_count() > CHOOSY_EDGES:
        return _level(_spread(_relax(starts[0], distances)))
    starts += list(np.random.default_rng(0).normal(size=(7, len(graph), 2)))
    layouts = [_spread(_relax(start, distances)) for start in starts]
    layouts += [_spread(_relax(start, distances, rounds)) for start in _planar(graph) for rounds in (0, 3, 100)]
    return _level(min(layouts, key=lambda points: _flaws(graph, points)))


def _gaps(points: Points) -> Points:
    x, y = points.T
    gaps: Points = np.sqrt(np.subtract.outer(x, x) ** 2 + np.subtract.outer(y, y) ** 2)
    return gaps


def _distances(graph: Graph) -> Points:
    distances = np.full((len(graph), len(graph)), np.inf)
    for source in graph.vertices:
        seen, level, depth = {source}, {source}, 0
        while level:
            distances[source, list(level)] = depth
            level = set().union(*(graph.neighbours[v] for v in level)) - seen
            seen |= level
            depth += 1
    apart = np.isinf(distances)
    distances[apart] = max(1.6, 0.7 * distances[~apart].max() + 0.6)
    return distances


def _principal_coordinates(distances: Points) -> Points:
    centred = distances**2 - (distances**2).mean(axis=0)
    centred = -(centred - centred.mean(axis=1, keepdims=True)) / 2
    axes = np.random.default_rng(0).normal(size=(len(distances), 2))
    for _ in range(30):
        axes = np.linalg.qr(centred @ axes)[0]
    jitter = np.random.default_rng(1).normal(scale=0.05, size=axes.shape)
    points: Points = axes * np.sqrt(np.abs(np.diag(axes.T @ centred @ axes))) + jitter
    return points


def _planar(graph: Graph) -> list[Points]:
    plain: nx.Graph[int] = nx.empty_graph(len(graph))
    plain.add_edges_from(graph.edges())
    if not nx.is_planar(plain):
        return []
    spots = nx.planar_layout(plain, scale=math.sqrt(len(graph)))
    return [np.array([spots[v] for v in graph.vertices], dtype=float)]


def _relax(points: Points, distances: Points, rounds: int = 100) -> Points:
    weights = np.divide(1, distances**2, out=np.zeros_like(distances), where=distances > 0)
    pull, total = weights * distances, weights.sum(axis=1, keepdims=True)
    for _ in range(rounds):
        push = pull / np.maximum(_gaps(points), 1e-9)
        target = (weights @ points + push.sum(axis=1, keepdims=True) * points - push @ points) / total
        points = 0.1 * points + 0.9 * target
    return points


def _spread(points: Points) -> Points:
    """Push apart the vertices that are much closer than the drawing's area calls for."""
    if len(points) > ALL_PAIRS_VERTICES:
        return pushed_apart(points, 0.75)
    width, height = np.ptp(points, axis=0)
    least = min(0.75, 0.7 * math.sqrt(max(width * height, 1) / len(points)))
    points = points + np.random.default_rng(2).normal(scale=1e-4, size=points.shape)
    for _ in range(40):
        gaps = _gaps(points)
        np.fill_diagonal(gaps, np.inf)
        if gaps.min() > 0.95 * least:
            break
        push = np.maximum(least / gaps - 1, 0) / 3
        points = points + push.sum(axis=1, keepdims=True) * points - push @ points
    return points


def _flaws(graph: Graph, points: Points) -> float:
    """Crossings and edges that graze a vertex, with uneven edge lengths to break ties."""
    if not (edges := graph.edges()):
        return 0
    spots = points[:, 0] + 1j * points[:, 1]
    a, b = np.array(edges).T
    along = (spots[None, :] - spots[a, None]) / (spots[b] - spots[a])[:, None]
    lengths = np.abs(spots[b] - spots[a])
    straddles = along.imag[:, a] * along.imag[:, b] < -1e-12
    grazed = (np.abs(along.real - 0.5) < 0.49) & (np.abs(along.imag) * lengths[:, None] < 0.2 * lengths.mean())
    return float((straddles & straddles.T).sum() / 2 + 1.5 * grazed.sum() + 4 * lengths.std() / lengths.mean())


def _level(points: Points) -> Points:
    """Turn the longest extent to the horizontal, with the first vertex to the upper left."""
    centred = points - points.mean(axis=0)
    spreads, axes = np.linalg.eigh(centred.T @ centred)
    if spreads[0] > 0.9 * spreads[1]:  # a round drawing has no axis, so its first vertex goes on top
        turn = math.pi / 2 - math.atan2(centred[0, 1], centred[0, 0])
        turned = centred @ np.array([[math.cos(turn), math.sin(turn)], [-math.sin(turn), math.cos(turn)]])
    else:
        turned = centred @ axes[:, ::-1]
        turned *= np.where(turned[0] * (-1, 1) < 0, -1, 1)
    levelled: Points = np.round(turned, 3) + 0.0
    return levelled
