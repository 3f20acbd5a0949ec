"""PACE's .td format: a line `s td bags largest vertices`, a line `b i ...` for each bag, then the tree's edges."""

from mintri_viz.core.errors import InputError
from mintri_viz.formats.errors import on_line, quoted


def read_decomposition(text: str, size: int) -> tuple[list[list[int]], list[tuple[int, int]]]:
    """For a graph of this size: the bags, with vertices from 1, and the tree edges, with bags from 0."""
    header: list[int] | None = None
    bags: dict[int, list[int]] = {}
    links = []
    for line, words in enumerate(map(str.split, text.split("\n")), 1):
        if not words or words[0] == "c":
            continue
        if header is None:
            if words[:2] != ["s", "td"] or len(words) != 5:
                raise on_line(line, "a decomposition begins with “s td” and three numbers.")
            header = _numbers(words[2:], line)
        elif words[0] == "b" and len(words) > 1:
            number, *members = _numbers(words[1:], line)
            _require_bags([number], header[0], line)
            if number in bags:
                raise on_line(line, f"bag {number} is listed twice.")
            if strangers := [vertex for vertex in members if not 1 <= vertex <= size]:
                raise on_line(line, f"bag {number} holds vertex {strangers[0]}, and this graph has 1 to {size:,}.")
            bags[number] = members
        elif len(words) == 2:
            _require_bags(ends := _numbers(words, line), header[0], line)
            links.append((ends[0] - 1, ends[1] - 1))
        else:
            raise on_line(line, f"{quoted(' '.join(words))} is neither a bag nor a tree edge.")
    if header is None:
        raise InputError("The decomposition is empty.")
    if header[2] != size:
        blame = f"has no vertex {size + 1}" if header[2] > size else f"also has vertex {header[2] + 1}"
        raise InputError(f"The decomposition is of a graph with {header[2]:,} vertices, and this one {blame}.")
    if len(bags) < header[0]:
        missing = next(number for number in range(1, header[0] + 1) if number not in bags)
        raise InputError(f"The decomposition declares {header[0]:,} bags, and bag {missing} is not listed.")
    return [bags[number] for number in sorted(bags)], links


def _numbers(words: list[str], line: int) -> list[int]:
    if odd := [word for word in words if not (word.isascii() and word.isdigit() and len(word) < 12)]:
        raise on_line(line, f"expected a whole number, found {quoted(odd[0])}.")
    return list(map(int, words))


def _require_bags(numbers: list[int], declared: int, line: int) -> None:
    if odd := [number for number in numbers if not 1 <= number <= declared]:
        raise on_line(line, f"there is no bag {odd[0]}: they are numbered from 1 to {declared:,}.")
