"""A layout in O(k(n + m)): each vertex keeps its distance from its neighbours and from k pivots, not from all.

It starts from pivot MDS (Brandes and Pich), and relaxes by sparse stress (Ortmann, Klimenta and Brandes).
"""

import cmath
import math
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from mintri_viz.core.fill import rows_of
from mintri_viz.core.graph import Graph
from mintri_viz.render.layout.crowding import Points, Spots, pushed_apart, sums

PIVOTS = 48
ROUNDS = 60
LEAST_GAP = 0.5
"""In lengths of an edge."""
ASPECT = 1.6

_Table: TypeAlias = NDArray[np.float32]
_Places: TypeAlias = NDArray[np.intp]


def large_layout(graph: Graph) -> Points:
    parts = sorted((np.array(sorted(part)) for part, _ in graph.components_outside(())), key=len, reverse=True)
    pivots, distances = _pivots(graph, parts)
    spots = np.random.default_rng(1).normal(scale=0.3, size=(len(graph), 2)) @ np.array([1, 1j])
    for part in parts:
        spots[part] += _principal_coordinates(distances[: len(part), part]) if len(part) > 3 else 0
    spots = _relaxed(graph, spots, pivots, distances)
    for part in parts:
        spots[part] = _finished(spots[part])
    return _packed(spots, parts)


def _pivots(graph: Graph, parts: list[_Places]) -> tuple[_Places, _Table]:
    """By round and vertex: the pivot of its component, each the farthest from those before, and the distance to it."""
    pivots, distances = np.zeros((PIVOTS, len(graph)), np.intp), np.zeros((PIVOTS, len(graph)), np.float32)
    nearest = np.full(len(graph), np.inf)
    for turn in range(PIVOTS):
        level = set()
        for part in parts:
            if len(part) <= turn:
                break
            level.add(pivot := int(part[nearest[part].argmax()]))
            pivots[turn, part] = pivot
        found, depth = dict.fromkeys(level, 0), 0
        while level:
            depth += 1
            level = set().union(*map(graph.neighbours.__getitem__, level)).difference(found)
            found.update(dict.fromkeys(level, depth))
        distances[turn, list(found)] = list(found.values())
        nearest = np.minimum(nearest, distances[turn])
    return pivots, distances


def _principal_coordinates(distances: _Table) -> Spots:
    squares = distances.astype(np.float64) ** 2
    centred = squares - squares.mean(axis=0)
    centred -= centred.mean(axis=1, keepdims=True)
    axes = np.linalg.eigh(centred @ centred.T)[1][:, :-3:-1]
    spots: Spots = centred.T @ (axes * np.where(axes[0] < 0, -1, 1)) @ np.array([1, 1j])
    # The first pivot is the first vertex.
    return spots * float(distances[0].sum() / max(np.abs(spots - spots[0]).sum(), 1e-9))


def _relaxed(graph: Graph, spots: Spots, pivots: _Places, distances: _Table) -> Spots:
    size, (a, b) = len(graph), rows_of(graph.edges()).T
    # A pivot stands for the vertices that are nearest to it, but for fewer where it is close.
    nearest = np.where(pivots == np.arange(size), 0, np.where(distances > 0, distances, np.inf)).argmin(axis=0)
    region = np.bincount(pivots[nearest, np.arange(size)], minlength=size)[pivots]
    weights = np.minimum(region, distances**2 / 2) / np.maximum(distances, 1) ** 2
    weights, pulls = weights.astype(np.float32), (weights * distances).astype(np.float32)
    total = weights.sum(axis=0) + np.bincount(a, minlength=size) + np.bincount(b, minlength=size) + 1e-9
    for _ in range(ROUNDS):
        short = spots.astype(np.complex64)
        away, along = short - short[pivots], spots[a] - spots[b]
        move = (away * (pulls / np.maximum(np.abs(away), 1e-6) - weights)).sum(axis=0)
        along *= 1 / np.maximum(np.abs(along), 1e-6) - 1
        spots = spots + 0.9 * (move + sums(a, along, size) - sums(b, along, size)) / total
    return spots


def _finished(spots: Spots) -> Spots:
    """One component, with room between its vertices, and its longest extent level."""
    if len(spots) <= 3:
        return np.array([cmath.rect(0.5, math.tau * i / len(spots)) for i in range(len(spots))])
    spots = spots - spots.mean()
    spots *= np.exp(-0.5j * np.angle((spots**2).sum()))
    # To enlarge a crowded drawing bends it less than to push its vertices apart, but leaves more of it empty.
    area = 4 * math.pi * max(spots.real.std(), 1) * max(spots.imag.std(), 1)
    spots *= np.clip(2.4 * LEAST_GAP * math.sqrt(len(spots) / area), 1, 1.8)
    points = pushed_apart(np.column_stack([spots.real, spots.imag]), LEAST_GAP, min(30, len(spots) // 2))
    parted: Spots = points @ np.array([1, 1j])
    return parted


def _packed(spots: Spots, parts: list[_Places]) -> Points:
    """The components in columns, from the tallest down."""
    points = np.column_stack([spots.real, spots.imag])
    boxes = [np.ptp(points[part], axis=0) + 1.5 * LEAST_GAP for part in parts]
    height = max(*(box[1] for box in boxes), 0, math.sqrt(sum(box.prod() for box in boxes) / ASPECT))
    left = right = top = 0.0
    for box, part in sorted(zip(boxes, parts, strict=True), key=lambda each: -each[0][1]):
        if top + box[1] > height:
            left, top = right, 0.0
        points[part] += (left, -top - box[1]) - points[part].min(axis=0)
        right, top = max(right, left + box[0]), top + box[1]
    return points
