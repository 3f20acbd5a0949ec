"""Dataclasses as JSON, and JSON checked against their type hints."""

from typing import Any, TypeVar

from pydantic import TypeAdapter

Kind = TypeVar("Kind")

_ADAPTERS: dict[type, TypeAdapter[Any]] = {}


def _adapter(kind: type[Kind]) -> TypeAdapter[Kind]:
    if kind not in _ADAPTERS:
        _ADAPTERS[kind] = TypeAdapter(kind)
    return _ADAPTERS[kind]


def as_json(value: Any) -> dict[str, Any]:
    """Without the fields that have their default."""
    fields: dict[str, Any] = _adapter(type(value)).dump_python(value, mode="json", exclude_defaults=True)
    return fields


def from_json(kind: type[Kind], fields: object) -> Kind:
    """Raises pydantic's ValidationError, which is a ValueError."""
    return _adapter(kind).validate_python(fields)
