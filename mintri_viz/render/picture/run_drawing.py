"""All that the pictures of one run share."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Any

from mintri_viz.core.algorithm import Line
from mintri_viz.core.graph import Edge
from mintri_viz.core.steps import Record
from mintri_viz.render.layout.geometry import Geometry
from mintri_viz.render.screen import Screen
from mintri_viz.render.style.metrics import NAME_INSIDE

_POINTING = re.compile(r"(?<=\.) Point at [a-z0-9 ,'-]+\.$")


def code_point(letter: str) -> str:
    return f"[U+{ord(letter):04X}]"


def visible(text: str, drawable: Callable[[str], object] = bool) -> str:
    """Control characters, and letters that are not `drawable`, are given by their code points."""

    def spelt(letter: str) -> str:
        unseen = unicodedata.category(letter) in ("Cc", "Cs", "Zl", "Zp") or letter in "\ufffe\uffff"
        return code_point(letter) if unseen or not drawable(letter) else letter

    return text if text.isascii() and text.isprintable() else "".join(map(spelt, text))


@dataclass(frozen=True)
class RunDrawing:
    title: str
    names: Sequence[str]
    edges: Sequence[Edge]
    geometry: Geometry
    record: Record
    pseudocode: Sequence[Line]

    @classmethod
    def of(cls, screen: Screen, drawable: Callable[[str], object] = bool) -> RunDrawing:
        """Names are made `visible` wherever they stand. An invitation to point needs a player, and is left out."""
        names, record = screen.indexed.names.all, screen.record
        if any(visible(name, drawable) != name for name in names):
            names, record = _respelt((names, record), drawable)
        steps = (replace(s, text=_POINTING.sub("", s.text)) if "Point at" in s.text else s for s in record.steps)
        record = replace(record, steps=tuple(steps))
        geometry = Geometry.of(screen.indexed, screen.record)
        title = screen.algorithm.title if screen.algorithm else ""
        return cls(title, names, screen.indexed.graph.edges(), geometry, record, screen.pseudocode)

    @property
    def names_inside(self) -> bool:
        return all(len(name) <= NAME_INSIDE for name in self.names)


def _respelt(value: Any, drawable: Callable[[str], object]) -> Any:
    if isinstance(value, str):
        return visible(value, drawable)
    if isinstance(value, tuple):
        return tuple(_respelt(item, drawable) for item in value)
    if isinstance(value, Mapping):
        return {key: _respelt(item, drawable) for key, item in value.items()}
    if is_dataclass(value) and not isinstance(value, type):
        return replace(value, **{each.name: _respelt(getattr(value, each.name), drawable) for each in fields(value)})
    return value
