"""The tree of LB-Treedecomp after its first splits, from the separators that LB-Triang has found."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mintri_viz.core.flat import FlatGraph, Ints
from mintri_viz.kernels.arrays import NONE, ints
from mintri_viz.kernels.compiler import kernel, routine
from mintri_viz.kernels.pacing import stretches
from mintri_viz.kernels.turn_logs import TITLE, SeparatorLog

_ELSEWHERE, _SEPARATOR, _COMPONENT = range(3)


class SplitTree(NamedTuple):
    """Split i makes bag i + 1, and tree edge i, which carries separator i."""

    holds: NDArray[np.bool_]
    """By bag and vertex."""
    home: Ints
    ends: Ints
    attached: Ints
    """The tree edges, in the order in which they came to their places."""
    divided: Ints
    """By split: the bag."""
    moved: Ints
    """By split: the tree edges that went to the half with the component."""
    stayed: Ints
    largest: Ints
    """By split: the size of the largest bag after it."""


class _Scratch(NamedTuple):
    side: Ints
    sizes: Ints
    queue: Ints
    first: Ints
    """By bag: an end of a tree edge that stands there."""
    following: Ints
    """By end: the next one at its bag."""


def split_tree(graph: FlatGraph, order: Ints, log: SeparatorLog, splits: int) -> SplitTree:
    size = graph.size
    holds, ends = np.zeros((splits + 1, size), np.bool_), np.empty((splits, 2), np.int32)
    holds[0] = True
    tree = SplitTree(holds, ints(size), ends, ints(splits), ints(splits), ints(splits), ints(splits), ints(splits))
    scratch = _Scratch(ints(size), ints(splits + 1, size), ints(size + 1), ints(splits + 1), ints(2 * splits))
    for start, stop in stretches(TITLE, splits, graph):
        _split(graph, order, log, start, stop, tree, scratch)
    return tree


@kernel
def _split(
    graph: FlatGraph, order: Ints, log: SeparatorLog, start: int, stop: int, tree: SplitTree, scratch: _Scratch
) -> None:
    holds, side, sizes = tree.holds, scratch.side, scratch.sizes
    for split in range(start, stop):
        _mark_sides(graph, log.members[log.starts[split] : log.starts[split + 1]], log.seeds[split], scratch)
        w1, w2 = split + 1, _nearest(tree, split, tree.home[log.seeds[split]], order[log.turns[split]], scratch)
        tree.divided[split], sizes[w1] = w2, 0
        for v in range(len(side)):
            if holds[w2, v]:
                holds[w1, v], holds[w2, v] = side[v] != _ELSEWHERE, side[v] != _COMPONENT
                tree.home[v] = w2 if holds[w2, v] else w1
                sizes[w1] += side[v] != _ELSEWHERE
                sizes[w2] -= side[v] == _COMPONENT
        _reattach(log, tree, split, w2, scratch)
        tree.ends[split, 0], tree.ends[split, 1], tree.attached[split] = w1, w2, split
        for size in sizes[: w1 + 1]:
            tree.largest[split] = max(tree.largest[split], size)


@routine
def _mark_sides(graph: FlatGraph, separator: Ints, seed: np.int32, scratch: _Scratch) -> None:
    side, stack = scratch.side, scratch.queue
    for v in range(len(side)):
        side[v] = _ELSEWHERE
    for v in separator:
        side[v] = _SEPARATOR
    side[seed], stack[0], waiting = _COMPONENT, seed, 1
    while waiting:
        waiting -= 1
        for i in range(graph.starts[stack[waiting]], graph.starts[stack[waiting] + 1]):
            if side[graph.heads[i]] == _ELSEWHERE:
                side[graph.heads[i]], stack[waiting] = _COMPONENT, graph.heads[i]
                waiting += 1


@routine
def _nearest(tree: SplitTree, links: int, start: np.int32, x: np.int32, scratch: _Scratch) -> int:
    """The bag that holds x and is nearest to `start`. A bag's list is emptied when it has been visited."""
    first, following, queue = scratch.first, scratch.following, scratch.queue
    for bag in range(links + 1):
        first[bag] = NONE
    for end in range(2 * links):
        following[end] = first[tree.ends[end // 2, end % 2]]
        first[tree.ends[end // 2, end % 2]] = end
    queue[0] = start
    done, count = 0, 1
    while not tree.holds[queue[done], x]:
        way = first[queue[done]]
        first[queue[done]] = NONE
        while way != NONE:
            other = tree.ends[way // 2, 1 - way % 2]
            if first[other] != NONE:
                queue[count] = other
                count += 1
            way = following[way]
        done += 1
    nearest: int = queue[done]
    return nearest


@routine
def _reattach(log: SeparatorLog, tree: SplitTree, split: int, w2: int, scratch: _Scratch) -> None:
    kept = 0
    for link in tree.attached[:split]:
        end = 0 if tree.ends[link, 0] == w2 else 1
        if tree.ends[link, end] == w2:
            if _is_near(log.members[log.starts[link] : log.starts[link + 1]], scratch.side):
                tree.ends[link, end], scratch.queue[tree.moved[split]] = split + 1, link
                tree.moved[split] += 1
                continue
            tree.stayed[split] += 1
        tree.attached[kept] = link
        kept += 1
    for i in range(tree.moved[split]):
        tree.attached[kept + i] = scratch.queue[i]


@routine
def _is_near(separator: Ints, side: Ints) -> bool:
    """Whether it lies within C ∪ S. It stands for a clique, so its first vertex outside S decides."""
    for v in separator:
        if side[v] != _SEPARATOR:
            near: bool = side[v] == _COMPONENT
            return near
    return True
