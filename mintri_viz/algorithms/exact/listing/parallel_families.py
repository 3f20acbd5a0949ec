"""The maximal families of separators in which no two cross (Bron and Kerbosch's listing of maximal cliques)."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import chain, islice

from mintri_viz.algorithms.exact.bit_graph import positions
from mintri_viz.algorithms.exact.listing.separator_list import SeparatorList

PIVOTS_TRIED = 32


def parallel_families(listing: SeparatorList) -> Iterator[list[int]]:
    """Each family as positions in the list. The separators that are cliques belong to all, and are left out."""
    graph, size = listing.graph, len(listing.separators)

    @lru_cache(maxsize=4_000)
    def excluded_by(index: int) -> int:
        return listing.crossing(index) | 1 << index

    def branches(free: int, banned: int) -> int:
        """A maximal family holds the pivot or a separator that crosses it, so only those need be tried."""
        pivots = list(chain(islice(positions(banned), PIVOTS_TRIED), islice(positions(free), PIVOTS_TRIED)))
        listing.budget.spend((12 + 2 * len(pivots)) * (1 + size // 2_000))
        return min((free & excluded_by(pivot) for pivot in pivots), key=int.bit_count)

    lacks_an_edge = (any(len(each - graph.neighbours[v]) > 1 for v in each) for each in reversed(listing.separators))
    flags = ["1" if lacks else "0" for lacks in lacks_an_edge]
    start = int("".join(flags) or "0", 2)
    if not start:
        yield []
        return
    stack: list[tuple[list[int], int, int, int]] = [([], start, 0, branches(start, 0))]
    while stack:
        family, free, banned, untried = stack.pop()
        if not untried:
            continue
        bit = untried & -untried
        stack.append((family, free ^ bit, banned | bit, untried ^ bit))
        index = bit.bit_length() - 1
        free, banned = free & ~excluded_by(index), banned & ~excluded_by(index)
        if free:
            stack.append(([*family, index], free, banned, branches(free, banned)))
        elif not banned:
            yield [*family, index]
