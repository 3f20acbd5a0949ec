"""What is compared: an algorithm, an order and options for each side."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from mintri_viz.algorithms.catalogue import CATALOGUE
from mintri_viz.core.errors import InputError
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.engine.user_input import list_text, option_value, vertices_named
from mintri_viz.work.work import Work

HANDS = ("left", "right")

# Beyond this, an order goes into a URL as positions, which stay short however long the names are.
MOST_NAMED = 600


@dataclass(frozen=True)
class Side:
    algorithm: str
    order: tuple[str, ...] = ()
    options: Mapping[str, Any] = field(default_factory=dict)

    @classmethod
    def of(cls, work: Work) -> Side:
        return cls(work.algorithm, work.order, work.options)

    def on(self, work: Work) -> Work:
        return work.restarted(algorithm=self.algorithm, order=self.order, options=self.options)


@dataclass(frozen=True)
class Sides:
    left: Side
    right: Side
    """With no order of its own, it takes the left's."""

    @classmethod
    def first(cls, work: Work) -> Sides:
        """The algorithm that the user was looking at, against a rival."""
        left = Side.of(work if work.algorithm in CATALOGUE else work.with_algorithm("lb-triang"))
        rivals = {"lb-triang": "elimination-game", "mcs-m": "lb-triang"}
        return cls(left, Side(rivals.get(left.algorithm, "mcs-m")))

    def works(self, work: Work) -> tuple[Work, Work]:
        return self.left.on(work), replace(self.right, order=self.right.order or self.left.order).on(work)

    def moved_to(self, work: Work) -> Sides:
        """The same algorithms for another graph, without what named the old one's vertices."""
        left, right = (each.with_graph(work.graph, "") for each in self.works(work))
        return Sides(replace(Side.of(left), order=work.order), Side.of(right))

    def query(self, work: Work) -> dict[str, str]:
        """As `of_query` reads it."""
        indexed = IndexedGraph(work.graph)
        name_of = dict(zip(indexed.vertices, indexed.names.all, strict=True))
        query = {}
        for hand, side in zip(HANDS, (self.left, self.right), strict=True):
            query[hand] = side.algorithm
            if len(order := list_text(name_of[vertex] for vertex in side.order)) > MOST_NAMED:
                query[f"{hand}.places"] = ".".join(str(indexed.index[vertex]) for vertex in side.order)
            elif order:
                query[f"{hand}.order"] = order
            for name, value in side.options.items():
                pairs = isinstance(value, list)
                text = list_text(f"{name_of[a]}-{name_of[b]}" for a, b in value) if pairs else str(value)
                query[f"{hand}.{name}"] = text
        return query

    @classmethod
    def of_query(cls, query: Mapping[str, str], work: Work) -> Sides:
        """`left` and `right` name algorithms, and `left.order`, `right.strategy` and so on set them up."""
        sides = dict(zip(HANDS, vars(cls.first(work)).values(), strict=True))
        for hand in HANDS:
            settings = {key.partition(".")[2]: text for key, text in query.items() if key.startswith(f"{hand}.")}
            if hand in query or settings:
                sides[hand] = typed_side(query.get(hand, sides[hand].algorithm), settings, work)
        return cls(**sides)


def typed_side(algorithm: str, settings: Mapping[str, str], work: Work) -> Side:
    """`settings` holds the order and the options as text."""
    indexed = IndexedGraph(work.graph)
    chosen = Side(algorithm).on(work).chosen
    known = {option.name: option for option in chosen.options}
    order = vertices_named(settings.get("order", ""), indexed) or _at_places(settings.get("places", ""), work)
    options = {
        name: option_value(known[name], text, indexed) if name in known else text
        for name, text in settings.items()
        if name not in ("order", "places")
    }
    side = Side(algorithm, tuple(order), options)
    side.on(work).require_sound()
    return side


def _at_places(text: str, work: Work) -> list[str]:
    vertices = {str(place): vertex for place, vertex in enumerate(work.graph)}
    if not vertices.keys() >= set(places := text.split(".") if text else []):
        raise InputError("The order is not one of this graph's vertices.")
    return [vertices[place] for place in places]


@dataclass(frozen=True)
class Preset:
    title: str
    about: str
    sides: Callable[[Work, tuple[str, ...]], Sides]
    """Of the graph and the order that the left side has now."""


def _backwards(work: Work, order: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(reversed(dict.fromkeys([*order, *work.graph])))


PRESETS = {
    "sandwich": Preset(
        "The sandwich",
        "LB-Triang and the elimination game, on the same order.",
        lambda _, order: Sides(Side("lb-triang", order), Side("elimination-game")),
    ),
    "orders": Preset(
        "Two orders",
        "LB-Triang on an order, and on its reverse.",
        lambda work, order: Sides(Side("lb-triang", order), Side("lb-triang", _backwards(work, order))),
    ),
    "strategies": Preset(
        "Two strategies",
        "The elimination game by minimum degree, and by minimum fill.",
        lambda _, order: Sides(
            Side("elimination-game", order, {"strategy": "min-degree"}),
            Side("elimination-game", (), {"strategy": "min-fill"}),
        ),
    ),
    "best": Preset(
        "Against the best",
        "MCS-M, and the exact search for the minimum fill.",
        lambda _, order: Sides(Side("mcs-m", order), Side("minimum-fill")),
    ),
}
