"""graph6 and sparse6, one graph a line. Bits are decoded as arrays, so limits are checked before a graph is built."""

import re
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from mintri_viz.formats import limits
from mintri_viz.formats.draft import Draft
from mintri_viz.formats.errors import on_line
from mintri_viz.formats.numbers import Integers
from mintri_viz.formats.source.rows import filled_lines

CODE = re.compile(r"(?:>>(?:graph6|sparse6)<<)?(:?)(~~[?-~]{6}|~[?-~]{3}|[?-}])([?-~]*+)")
OFFSET = 63
_HEADERS = (">>graph6<<", ">>sparse6<<")

Bytes = NDArray[np.uint8]


def read_graph6(text: str, draft: Draft) -> None:
    codes = list(islice((each for each in filled_lines(text) if each[1] not in _HEADERS), limits.MAX_CHOICES + 1))
    line, content = codes[draft.choose([f"Graph {position + 1}" for position in range(len(codes))])]
    if not (code := CODE.fullmatch(content)):
        raise on_line(line, "this is neither graph6 nor sparse6.")
    size = size_of(code)
    draft.numbered_vertices(size, first=0)
    digits = np.frombuffer(code[3].encode(), np.uint8) - np.uint8(OFFSET)
    if code[1]:
        draft.edges(*_sparse_edges(digits, size), lines=line)
    elif len(digits) == digits_for(size):
        draft.edges(*_dense_edges(digits, size), lines=line)
    else:
        raise on_line(
            line, f"graph6 for {size:,} vertices has {digits_for(size):,} characters of edges, not {len(digits):,}."
        )


def size_of(code: re.Match[str]) -> int:
    digits = code[2][{1: 0, 4: 1, 8: 2}[len(code[2])] :]
    return sum((ord(digit) - OFFSET) << 6 * place for place, digit in enumerate(reversed(digits)))


def digits_for(size: int) -> int:
    return -(-size * (size - 1) // 12)


def _bits(digits: Bytes) -> Bytes:
    return np.unpackbits(digits[:, None], axis=1)[:, 2:]


def _dense_edges(digits: Bytes, size: int) -> tuple[Integers, Integers]:
    """One bit for each pair, column by column of the upper triangle."""
    limits.require_edges(int(np.count_nonzero(digits)))
    filled = np.flatnonzero(digits)
    bits = _bits(digits[filled])
    limits.require_edges(int(np.count_nonzero(bits)))
    digit, place = np.nonzero(bits)
    pairs = filled[digit] * 6 + place
    pairs = pairs[pairs < size * (size - 1) // 2]
    starts = np.cumsum(np.arange(size)) - np.arange(size)
    later = np.searchsorted(starts, pairs, "right") - 1
    return pairs - starts[later], later


def _sparse_edges(digits: Bytes, size: int) -> tuple[Integers, Integers]:
    """Each item is a bit that advances the current vertex v, and a number x: a jump if x > v, else the edge xv."""
    width = max(1, (size - 1).bit_length())
    items = len(digits) * 6 // (width + 1)
    limits.require_listed_edges(items - size - 3)
    bits = _bits(digits).ravel()[: items * (width + 1)].reshape(items, width + 1)
    advanced = np.cumsum(bits[:, 0], dtype=np.int64)
    other = np.zeros(items, np.int64)
    for place in range(1, width + 1):
        other = other * 2 + bits[:, place]
    jumped = np.maximum.accumulate(np.concatenate([[0], other - advanced]))
    current = advanced + jumped[:-1]
    is_edge = (other <= current) & (current < size)
    return other[is_edge], current[is_edge]
