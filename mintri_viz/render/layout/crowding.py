"""Finds and parts the vertices of a large drawing that stand too close, in O(n log n) a round."""

import math
from collections.abc import Iterator
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Points: TypeAlias = NDArray[np.float64]
Spots: TypeAlias = NDArray[np.complex128]
_Places: TypeAlias = NDArray[np.intp]

_FOLLOWERS = 4
_GOLDEN_TURN = math.pi * (3 - math.sqrt(5))


def _near_pairs(spots: Spots, attempt: int) -> Iterator[tuple[_Places, _Places]]:
    """Most pairs that are close: those that follow each other in narrow strips, whose direction goes by `attempt`."""
    turned = spots * np.exp(1j * _GOLDEN_TURN * attempt)
    strip = np.argsort(np.argsort(turned.real)) // (2 * math.isqrt(len(spots)))
    order = np.lexsort((turned.imag, strip))
    return ((order[:-ahead], order[ahead:]) for ahead in range(1, _FOLLOWERS + 1))


def nearest_gaps(points: Points) -> NDArray[np.float64]:
    """For each point, how far the nearest other one is. Now and then it is the next nearest."""
    spots, gaps = points @ np.array([1, 1j]), np.full(len(points), np.inf)
    for attempt in range(4):
        for a, b in _near_pairs(spots, attempt):
            for end in (a, b):
                gaps[end] = np.minimum(gaps[end], np.abs(spots[a] - spots[b]))
    return gaps


def pushed_apart(points: Points, least: float, rounds: int = 40) -> Points:
    """Crowds swell, the large ones first, and then neighbours push each other until they are about `least` apart."""
    chance = np.random.default_rng(2)
    spots = (points + chance.normal(scale=least / 20, size=points.shape)) @ np.array([1, 1j])
    for side in np.geomspace(math.sqrt(len(points)) + 3, 3, rounds):
        spots = spots + _swelling(spots, side * least, side * side / 1.5, chance)
    for attempt in range(rounds):
        for a, b in _near_pairs(spots, attempt):
            apart = spots[a] - spots[b]
            push = apart * np.maximum(least / np.maximum(np.abs(apart), 1e-12) - 1, 0) / 2
            spots[a] += push
            spots[b] -= push
    return np.column_stack([spots.real, spots.imag])


def _swelling(spots: Spots, side: float, room: float, chance: np.random.Generator) -> Spots:
    """In a grid that is thrown at random, the points of each cell that holds too many move away from their middle."""
    thrown = spots * np.exp(1j * chance.uniform(0, math.tau)) / side + complex(*chance.random(2))
    codes = np.floor(thrown.real) * (np.ptp(thrown.imag) + 2).round() + np.floor(thrown.imag)
    _, cell, counts = np.unique(codes, return_inverse=True, return_counts=True)
    outward = spots - (sums(cell, spots) / counts)[cell]
    # A full cell's points lie side² / 6 from its middle, in the mean of the squares.
    wanted, found = counts / room * side * side / 6, np.bincount(cell, np.abs(outward) ** 2) / counts
    growth = np.clip(np.sqrt(wanted / np.maximum(found, 1e-12)), 1, 2) - 1
    swelling: Spots = outward * growth[cell] / 2
    return swelling


def sums(groups: NDArray[np.integer], values: Spots, size: int = 0) -> Spots:
    total: Spots = np.bincount(groups, values.real, size) + 1j * np.bincount(groups, values.imag, size)
    return total
