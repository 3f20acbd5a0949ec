"""Simulated annealing by rotations of an elimination tree.

A rotation has a node change places with its parent. The node takes over the parent's border, the parent gets a new
one, and no other border changes. So a rotation is priced by a few operations on sets, and rotations lead from any
elimination tree of a graph to any other.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Reals = NDArray[np.float64]

LUCK: Reals = -np.log((np.arange(4096) + 0.5) / 4096)
"""A rise in price is accepted if it is at most the heat times one of these, which is Metropolis's rule."""


class Nodes(NamedTuple):
    """Sets are the bits of an integer. The root's parent is the number of nodes."""

    own: Sequence[int]
    near: Sequence[int]
    borders: Sequence[int]
    parents: Sequence[int]
    words: int
    """How many words of 64 bits a set needs."""


class Prices(NamedTuple):
    below: Reals
    """For each size, the sum of the prices of one border of each smaller size."""
    floor: int
    """The tree with the smallest largest border is the best, but no size counts as less than this."""


class PlainAnnealer:
    def __init__(self, nodes: Nodes, prices: Prices, seed: int) -> None:
        self._own, self._near, self._words = nodes.own, nodes.near, nodes.words
        self._borders, self._parents = list(nodes.borders), list(nodes.parents)
        self._top = len(nodes.own)
        self._children: list[list[int]] = [[] for _ in range(self._top + 1)]
        for v, parent in enumerate(nodes.parents):
            self._children[parent].append(v)
        self._below: list[float] = prices.below.tolist()
        self._floor, self._seed = prices.floor, seed
        self._best, self._best_parents = (np.inf, np.inf), list(nodes.parents)

    def best_parents(self) -> list[int]:
        """The best tree that any sweep has ended on."""
        return self._best_parents

    def sweep(self, heat: Reals, steps: int) -> int:
        """Sweep over the nodes until so many steps are taken, and return how many were. `heat` is by border size."""
        taken = 0
        while taken < steps:
            taken += sum(self._move(v, heat) + 8 for v in range(self._top))
            self._keep_if_best()
        return taken

    def _move(self, v: int, heat: Reals) -> int:
        """Move v up or down until a rotation is refused. Those inside a bag are free, so it gets across a large one."""
        borders, children, price = self._borders, self._children, self._price
        rising, taken = self._draw() >> 30, 0
        while True:
            draw = self._draw()
            if (self._parents[v] == self._top) if rising else not children[v]:
                return taken
            low = v if rising else children[v][-1 - ((draw >> 8 & 0xFFF) * len(children[v]) >> 12)]
            high = self._parents[low]
            taken += (2 + len(children[low]) + len(children[high])) * (self._words + 4)
            border = self._border_after(low, high)
            rise = price(high, border) + price(low, borders[high])
            rise -= price(high, borders[high]) + price(low, borders[low])
            if rise > heat[borders[low].bit_count()] * LUCK[draw >> 19]:
                return taken
            self._rotate(low, high, border)

    def _border_after(self, low: int, high: int) -> int:
        """The border that `high` would have below `low`."""
        border = self._near[high] & self._borders[high] | self._own[low]
        for child in self._children[low] + self._children[high]:
            if child != low and self._borders[child] & self._own[high]:
                border |= self._borders[child]
        return border & ~self._own[high]

    def _rotate(self, low: int, high: int, border: int) -> None:
        above = self._parents[high]
        self._children[high].remove(low)
        self._children[above].remove(high)
        children, self._children[low] = self._children[low], []
        for child in reversed(children):
            self._attach(child, high if self._borders[child] & self._own[high] else low)
        self._attach(high, low)
        self._attach(low, above)
        self._borders[low], self._borders[high] = self._borders[high], border

    def _attach(self, v: int, parent: int) -> None:
        self._parents[v] = parent
        self._children[parent].append(v)

    def _price(self, v: int, border: int) -> float:
        return self._below[(border | self._own[v]).bit_count()] - self._below[border.bit_count()]

    def _keep_if_best(self) -> None:
        widest, total = self._floor, 0.0
        for v, border in enumerate(self._borders):
            widest = max(widest, (border | self._own[v]).bit_count() - 1)
            total += self._price(v, border)
        if (widest, total) <= self._best:
            self._best, self._best_parents = (widest, total), list(self._parents)

    def _draw(self) -> int:
        self._seed = (self._seed * 1_103_515_245 + 12_345) & 0x7FFF_FFFF
        return self._seed


class CompiledAnnealer:
    """It makes exactly the moves of `PlainAnnealer`."""

    def __init__(self, nodes: Nodes, prices: Prices, seed: int) -> None:
        from mintri_viz.kernels import rotations  # It loads numba.

        self._kernel, self._tree = rotations, rotations.tree_of(*nodes)
        self._prices, self._seed, self._best = prices, seed, np.full(2, np.inf)

    def best_parents(self) -> list[int]:
        return self._kernel.best_parents(self._tree)

    def sweep(self, heat: Reals, steps: int) -> int:
        below, floor = self._prices
        self._seed, taken = self._kernel.sweep(self._tree, below, heat, LUCK, floor, self._best, self._seed, steps)
        return taken
