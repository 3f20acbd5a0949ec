"""Checks of this family's answers against the definitions. They share no logic with its algorithms."""

from collections.abc import Iterator

from mintri_viz.core.certificates import Check
from mintri_viz.core.graph import Graph


def _members(bits: int) -> Iterator[int]:
    while bits:
        yield (bits & -bits).bit_length() - 1
        bits &= bits - 1


def _has_hole(rows: list[int]) -> bool:
    """Whether some chordless path a-b-c-d closes far from b and c. The vertex b is dropped once it is cleared."""
    left = (1 << len(rows)) - 1
    for b in range(len(rows)):
        left ^= 1 << b
        for c in _members(rows[b] & left):
            starts, ends = rows[b] & ~rows[c] & left & ~(1 << c), rows[c] & ~rows[b] & left
            far = left & ~rows[b] & ~rows[c] if starts and ends else 0
            while far:
                touched = frontier = far & -far
                while frontier:
                    far ^= frontier
                    for vertex in _members(frontier):
                        touched |= rows[vertex]
                    frontier = touched & far
                if touched & ends and any(touched & ends & ~rows[a] for a in _members(touched & starts)):
                    return True
    return False


def no_long_cycles(graph: Graph) -> list[Check]:
    rows = [sum(1 << near for near in graph.neighbours[v]) for v in graph.vertices]
    complement = [(1 << len(rows)) - 1 ^ row ^ 1 << v for v, row in enumerate(rows)]
    return [
        Check("No hole: no chordless path of four vertices closes into a longer chordless cycle.", not _has_hole(rows)),
        Check("No antihole: the same holds in the complement.", not _has_hole(complement)),
    ]
