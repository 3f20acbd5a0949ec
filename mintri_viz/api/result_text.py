"""A result as JSON and as text, whatever its fields."""

from collections.abc import Iterable, Mapping
from dataclasses import fields, is_dataclass
from fractions import Fraction
from typing import Any

from mintri_viz.core.instance import Instance
from mintri_viz.core.results import Fill, Result


def result_json(result: Result, instance: Instance) -> dict[str, Any]:
    """A set is listed in the graph's order. A vertex that JSON has no form for is given by its shown name."""

    def plain(value: Any, of_vertices: bool) -> Any:
        if value is None or isinstance(value, str | int | float):
            return value
        if of_vertices and value in instance.source:
            return instance.names[instance.index[value]]
        if isinstance(value, Fraction):
            return int(value) if value.denominator == 1 else float(value)
        if is_dataclass(value):
            return {f.name: plain(getattr(value, f.name), bool(f.metadata.get("vertices"))) for f in fields(value)}
        if isinstance(value, Mapping):
            return {str(plain(key, of_vertices)): plain(item, False) for key, item in value.items()}
        if isinstance(value, frozenset | set):
            value = sorted(value, key=instance.index.__getitem__ if of_vertices else None)
        return [plain(item, of_vertices) for item in value] if isinstance(value, Iterable) else str(value)

    described: dict[str, Any] = plain(result, False)
    return described


def result_text(result: Result, instance: Instance) -> str:
    """One field a line, with vertices by their shown names."""

    def spelt(value: Any, of_vertices: bool, depth: int) -> str:
        if isinstance(value, bool) and not of_vertices:
            return "yes" if value else "no"
        if of_vertices and not isinstance(value, Fill) and value in instance.source:
            return instance.names[instance.index[value]]
        if isinstance(value, str) or not isinstance(value, Iterable):
            return str(value)
        if isinstance(value, Mapping):
            return "(" + ", ".join(f"{spelt(key, of_vertices, 2)} at {item}" for key, item in value.items()) + ")"
        if isinstance(value, frozenset | set):
            members = sorted(value, key=instance.index.__getitem__ if of_vertices else None)
            return "{" + ", ".join(spelt(item, of_vertices, 2) for item in members) + "}"
        items = [spelt(item, of_vertices, depth + 1) for item in value]
        if not depth:
            return ", ".join(items) or "none"
        return "–".join(items) if len(items) == 2 and not isinstance(value, Fill) else "[" + ", ".join(items) + "]"

    lines = []
    for field in fields(result):
        if (value := getattr(result, field.name)) is not None:
            size = f" ({len(value):,})" if isinstance(value, Fill | tuple | list) and len(value) else ""
            lines.append(
                f"{field.name.replace('_', ' ')}{size}: {spelt(value, bool(field.metadata.get('vertices')), 0)}"
            )
    return "\n".join(lines)
