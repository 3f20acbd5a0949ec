"""The waiting vertex with the highest score, ties to the first in a priority list.

A vertex's key holds its score above its priority, and is 0 once it has left. Two rows of upper
bounds stand over the keys, each for 32 entries of the row below. A key may fall without notice:
`take` mends the bounds that it finds too high.
"""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from mintri_viz.core.flat import Ints
from mintri_viz.kernels.compiler import routine

Tournament: TypeAlias = NDArray[np.int64]

KEY, _BLOCK, _TOP, _VERTEX = range(4)
POINT = 1 << 24
"""What one point of score adds to a key. It leaves room for a score as great as the number of pairs."""


def tournament(priority: Ints, scores: NDArray[np.integer] | int = 0) -> Tournament:
    """Scores must never be negative."""
    size = len(priority)
    tree = np.zeros((4, (size // 1024 + 1) * 1024), np.int64)
    tree[_VERTEX, 1 : size + 1] = priority[::-1]
    tree[KEY, priority] = np.arange(size, 0, -1)
    tree[KEY, :size] += np.asarray(scores, np.int64) * POINT
    for row in (_BLOCK, _TOP):
        tree[row, : tree.shape[1] // 32] = tree[row - 1].reshape(-1, 32).max(axis=1)
    return tree


@routine
def add_score(tree: Tournament, vertex: int, points: int) -> None:
    key = tree[KEY, vertex] + points * POINT
    tree[KEY, vertex] = key
    tree[_BLOCK, vertex >> 5] = max(tree[_BLOCK, vertex >> 5], key)
    tree[_TOP, vertex >> 10] = max(tree[_TOP, vertex >> 10], key)


@routine
def take(tree: Tournament) -> int:
    """Remove the winner and return it."""
    while True:
        bound = 0
        for i in range(tree.shape[1] >> 10):
            bound = max(bound, tree[_TOP, i])
        vertex: int = tree[_VERTEX, bound % POINT]
        won = tree[KEY, vertex] == bound
        if won:
            tree[KEY, vertex] = 0
        for row in range(_BLOCK, _TOP + 1):
            block, best = vertex >> (5 * row), 0
            for i in range(32):
                best = max(best, tree[row - 1, 32 * block + i])
            tree[row, block] = best
        if won:
            return vertex
