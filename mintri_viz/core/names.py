"""How vertices, sets, edges and paths are written in a sentence."""

from collections.abc import Iterable, Sequence

from mintri_viz.core.flat import Ints
from mintri_viz.core.graph import Edge

LISTED = 12


def count(number: int, singular: str, plural: str = "") -> str:
    """'1 edge', '3 edges', 'no edge'."""
    return f"{number or 'no':{',' if number else ''}} {agree(number or 1, singular, plural or singular + 's')}"


def agree(number: int, singular: str, plural: str) -> str:
    return singular if number == 1 else plural


def series(items: Sequence[str]) -> str:
    """'a, b and c'. A long series ends in 'and 30 more'."""
    if len(items) > LISTED:
        items = [*items[: LISTED - 2], f"{len(items) - LISTED + 2:,} more"]
    return " and ".join([", ".join(items[:-1]), items[-1]]) if len(items) > 1 else "".join(items)


class Names:
    """The shown names of the vertices 0..n-1."""

    def __init__(self, names: Sequence[str]) -> None:
        self.all = tuple(names)

    def __getitem__(self, vertex: int) -> str:
        return self.all[vertex]

    def series(self, vertices: Iterable[int]) -> str:
        return series([self.all[v] for v in sorted(vertices)])

    def set(self, vertices: Iterable[int]) -> str:
        names = [self.all[v] for v in sorted(vertices)]
        if len(names) > LISTED:
            names = [*names[: LISTED - 4], f"… {len(names):,} in all"]
        return "{" + ", ".join(names) + "}"

    def path(self, vertices: Iterable[int]) -> str:
        return "–".join(self.sequence(vertices))

    def cycle(self, vertices: Sequence[int]) -> str:
        return self.path([*vertices, vertices[0]])

    def order(self, vertices: Iterable[int]) -> str:
        return ", ".join(self.sequence(vertices))

    def edges(self, edges: Sequence[Edge] | Ints) -> str:
        shown = [self.path(pair) for pair in edges[: LISTED + 1]]
        return series(shown + [""] * (len(edges) - len(shown)))

    def sequence(self, vertices: Iterable[int]) -> list[str]:
        """The names in the order given, with the middle of a long sequence left out."""
        names = [self.all[v] for v in vertices]
        return names if len(names) <= LISTED + 4 else [*names[:8], "…", *names[-4:]]


def name_of(item: int | Edge, names: Names) -> str:
    return names[item] if isinstance(item, int) else names.path(item)
