"""Lays a forest out from the top down, in ems, exactly as `player/layout/tree-layout.js` does."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from mintri_viz.core.graph import Edge, edge
from mintri_viz.render.scene import Scene
from mintri_viz.render.style.metrics import LINK_LENGTH, SIBLING_GAP


@dataclass(frozen=True)
class Card:
    """The words on a bag or a tree edge, and the room that they take."""

    lines: tuple[str, ...]
    note: str
    width: float
    height: float

    @classmethod
    def of(cls, names: Sequence[str], note: str) -> Card:
        """Paper cannot be pointed at, so it lists every name."""
        lines = tuple(filter(None, _wrapped(names))) or (() if note else ("∅",))
        width = max(1, 0.8 * _width(note), *map(_width, lines)) + 1.1
        return cls(lines, note, width, 1.2 * len(lines) + bool(note) + 0.7)


def _wrapped(names: Sequence[str]) -> list[str]:
    room = min(24, max(13, 2.6 * math.sqrt(len(", ".join(names[:50])))))
    lines = [""]
    for i, name in enumerate(names):
        word = name if i == len(names) - 1 else f"{name},"
        if not lines[-1] or len(lines[-1]) + len(word) < room:
            lines[-1] = f"{lines[-1]} {word}".strip()
        else:
            lines.append(word)
    return lines


def _width(text: str) -> float:
    """An estimate that holds for any font, so that a tree has one shape everywhere."""
    return sum(0.3 if sign in " ,.il" else 1 if sign > "\u2e7f" else 0.66 if sign < "a" else 0.6 for sign in text)


@dataclass(frozen=True)
class Tree:
    bags: Mapping[int, Card]
    links: Mapping[Edge, Card]
    places: Mapping[int, complex]
    parents: Mapping[int, int]
    """A root is its own parent."""

    @classmethod
    def of(cls, scene: Scene, names: Sequence[str]) -> Tree:
        bags = {k: Card.of([names[v] for v in bag], note) for k, (bag, _, note) in scene.layer("bag").items()}
        links = {k: Card.of([names[v] for v in shared], "") for k, (shared, _) in scene.layer("link").items()}
        links = {pair: card for pair, card in links.items() if pair[0] in bags and pair[1] in bags}
        parents = _parents(bags, links)
        return cls(bags, links, _places(bags, links, parents), parents)

    @cached_property
    def extent(self) -> complex:
        corners = [at + complex(self.bags[k].width + 0.8, self.bags[k].height) / 2 for k, at in self.places.items()]
        corners += [
            self.places[end] + card.width / 2 for pair, card in self.links.items() for end in [self.lower(pair)]
        ]
        return complex(max([1, *(c.real for c in corners)]), max([1, *(c.imag for c in corners)]))

    def course(self, pair: Edge) -> tuple[float, float, float]:
        """A tree edge curves down from the upper bag, and has its label on the last, upright stretch.

        These are the heights at which it starts, at which it is upright, and of its label.
        """
        lower, lines = self.lower(pair), len(self.links[pair].lines)
        upper = sum(pair) - lower
        start = self.places[upper].imag + self.bags[upper].height / 2
        middle = self.places[lower].imag - self.bags[lower].height / 2 - 0.85 - 0.5 * lines
        return start, max(start, middle - 0.6 * lines), middle

    def lower(self, pair: Edge) -> int:
        return pair[1] if self.parents[pair[1]] == pair[0] else pair[0]


def _parents(bags: Mapping[int, Card], links: Mapping[Edge, Card]) -> dict[int, int]:
    """Depth first, each tree from its smallest key. A path of bags may be longer than Python lets calls nest."""
    near: dict[int, list[int]] = {key: [] for key in bags}
    for a, b in links:
        near[a].append(b)
        near[b].append(a)
    parents: dict[int, int] = {}
    waiting = [(key, key) for key in sorted(bags, reverse=True)]
    while waiting:
        key, parent = waiting.pop()
        if key not in parents:
            parents[key] = parent
            waiting += [(other, key) for other in sorted(near[key], reverse=True)]
    return parents


def _places(bags: Mapping[int, Card], links: Mapping[Edge, Card], parents: Mapping[int, int]) -> dict[int, complex]:
    children: dict[int, list[int]] = {key: [] for key in parents}
    for key, parent in parents.items():
        if key != parent:
            children[parent].append(key)
    widths: dict[int, float] = {}
    for key in reversed(list(parents)):
        label = links[edge(key, parents[key])].width if key != parents[key] else 0
        widths[key] = max(max(bags[key].width, label) + SIBLING_GAP, sum(widths[child] for child in children[key]))
    corners: dict[int, complex] = {}
    free = 0.0
    for key, parent in parents.items():
        if key == parent:
            corners[key], free = free, free + widths[key]
        below = children[key]
        lines = max([1, *(len(links[edge(key, child)].lines) for child in below)])
        drop = LINK_LENGTH + lines - 1 + min(3, 0.5 * max(0, len(below) - 1))
        corner = corners[key] + complex((widths[key] - sum(widths[c] for c in below)) / 2, bags[key].height + drop)
        for child in below:
            corners[child], corner = corner, corner + widths[child]
    return {key: corners[key] + complex(widths[key], bags[key].height) / 2 for key in parents}
