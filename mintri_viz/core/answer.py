"""A user's own answer for a graph: an elimination order, a fill, or a tree decomposition."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from numbers import Integral
from typing import Any, Literal

from mintri_viz.core.errors import InputError
from mintri_viz.core.fill import Vertex


@dataclass(frozen=True, init=False)
class Answer:
    """Give one of `order` (first eliminated first), `fill`, and `bags` with their `tree_edges`.

    >>> Answer(bags=["abc", "acd"], tree_edges=[(0, 1)]).kind
    'decomposition'
    """

    order: tuple[Vertex, ...] | None
    fill: tuple[tuple[Vertex, Vertex], ...] | None
    bags: tuple[frozenset[Vertex], ...] | None
    tree_edges: tuple[tuple[int, int], ...]
    """Pairs of positions in `bags`."""
    understood: str = field(compare=False)
    """How its file was read, in words."""

    def __init__(
        self,
        *,
        order: Iterable[Hashable] | None = None,
        fill: Iterable[Iterable[Hashable]] | None = None,
        bags: Iterable[Iterable[Hashable]] | None = None,
        tree_edges: Iterable[Iterable[int]] = (),
        understood: str = "",
    ) -> None:
        if sum(part is not None for part in (order, fill, bags)) != 1:
            raise InputError("An answer is just one of an order, a fill, and bags with their tree edges.")
        try:
            parts = {
                "order": None if order is None else tuple(order),
                "fill": None if fill is None else _pairs(fill, "A fill edge"),
                "bags": None if bags is None else tuple(map(frozenset, bags)),
                "tree_edges": _pairs(tree_edges, "A tree edge"),
            }
        except TypeError:
            raise InputError("An order lists vertices, and a fill or a decomposition lists sets of them.") from None
        vars(self).update(parts, understood=understood)
        size = len(self.bags or ())
        for pair in self.tree_edges:
            if not all(isinstance(end, Integral) and 0 <= int(end) < size for end in pair):
                raise InputError(f"The tree edge {pair} ends at no bag: there are {size:,}, counted from 0.")

    @property
    def kind(self) -> Literal["order", "fill", "decomposition"]:
        if self.order is not None:
            return "order"
        return "fill" if self.fill is not None else "decomposition"

    def renamed(self, name: Callable[[Any], Hashable | None]) -> Answer:
        """Without the vertices whose new name is None."""

        def each(vertices: Iterable[Any]) -> list[Hashable]:
            return [new for new in map(name, vertices) if new is not None]

        return Answer(
            order=None if self.order is None else each(self.order),
            fill=None if self.fill is None else [pair for pair in map(each, self.fill) if len(pair) == 2],
            bags=None if self.bags is None else map(each, self.bags),
            tree_edges=self.tree_edges,
            understood=self.understood,
        )


def _pairs(pairs: Iterable[Iterable[Any]], what: str) -> tuple[tuple[Any, Any], ...]:
    listed: tuple[Any, ...] = tuple(map(tuple, pairs))
    if odd := [pair for pair in listed if len(pair) != 2]:
        raise InputError(f"{what} has two ends, and {odd[0]!r} has {len(odd[0])}.")
    return listed
