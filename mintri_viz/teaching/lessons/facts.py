"""The values that a lesson quotes from its runs, so that no number in it need be typed."""

from collections.abc import Collection, Mapping
from dataclasses import fields
from typing import Any

from mintri_viz.core.errors import InputError
from mintri_viz.core.names import series
from mintri_viz.engine.recording import Recording
from mintri_viz.teaching.compare.outcome import Outcome

_IN_SEQUENCE = ("order", "elimination_order")


def facts_of(run: Recording) -> dict[str, Any]:
    """The graph's own, those of the fill if the run makes any, and every field of the result."""
    ids, outcome = run.vertices, Outcome.of(run)
    facts: dict[str, Any] = {"vertices": ids, "edges": list(run.task.indexed.source.edges)}
    if outcome.quality:
        facts |= {"fill": [(ids[a], ids[b]) for a, b in sorted(outcome.fill)], **vars(outcome.quality)}
    return facts | {field.name: getattr(run.result, field.name) for field in fields(run.result)}


def quoted(path: str, runs: Mapping[str, Recording]) -> str:
    """`path` is RUN.FACT, followed by any of .first, .last and .count."""
    name, _, rest = path.partition(".")
    fact, *parts = rest.split(".")
    if name not in runs:
        raise InputError(f"There is no run called {name!r}. There are: {', '.join(runs) or 'none'}.")
    facts = {key: value for key, value in facts_of(runs[name]).items() if value is not None}
    if fact not in facts:
        raise InputError(f"The run {name} has no {fact!r}. It has {', '.join(facts)}.")
    value, ids = facts[fact], runs[name].vertices
    for part in parts:
        if part not in ("count", "first", "last") or isinstance(value, str) or not isinstance(value, Collection):
            raise InputError(f"{name}.{fact} has no {part!r}. A list has a count, a first and a last.")
        if part != "count" and not value:
            raise InputError(f"{name}.{fact} is empty, so it has no {part}.")
        items = _listed(value, ids)
        value = len(items) if part == "count" else items[0 if part == "first" else -1]
    if fact == "cycle" and not parts:
        return "–".join([*value, value[0]])
    if fact in _IN_SEQUENCE and not parts:
        return ", ".join(value)
    return _spelt(value, ids, inner=bool(parts))


def _listed(value: Collection[Any], ids: Collection[Any]) -> list[Any]:
    return [vertex for vertex in ids if vertex in value] if isinstance(value, frozenset) else list(value)


def _spelt(value: Any, ids: Collection[Any], inner: bool) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str) or not isinstance(value, Collection):
        return f"{value:,}" if isinstance(value, int) else str(value)
    if isinstance(value, Mapping):
        return ", ".join(f"{vertex} at {spot}" for vertex, spot in value.items())
    items = [_spelt(item, ids, inner=True) for item in _listed(value, ids)]
    if isinstance(value, frozenset):
        return "{" + ", ".join(items) + "}"
    return "–".join(items) if inner and isinstance(value, tuple) else series(items) or "none"
