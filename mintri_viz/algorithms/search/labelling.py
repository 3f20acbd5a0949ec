"""Labelling structures: all that tells one label search from another."""

from __future__ import annotations

import operator
from collections.abc import Callable, Collection
from copy import copy
from dataclasses import dataclass
from itertools import combinations
from typing import Any, Generic, TypeVar

from mintri_viz.core.errors import InputError

Label = TypeVar("Label")

SHOWN_ENTRIES = 6


def written(label: Any) -> str:
    """A list as [9,7], a set as {9,7}, and anything else as it prints. Long ones are cut short."""
    if isinstance(label, set | frozenset):
        return "{" + _entries(sorted(label, reverse=True)) + "}" if label else "∅"
    if isinstance(label, list | tuple):
        return f"[{_entries(label) or ' '}]"
    return str(label)


def _entries(entries: list[Any] | tuple[Any, ...]) -> str:
    if len(entries) <= SHOWN_ENTRIES:
        return ",".join(map(str, entries))
    return ",".join(map(str, entries[: SHOWN_ENTRIES - 2])) + f",…+{len(entries) - SHOWN_ENTRIES + 2}"


@dataclass(frozen=True)
class Labelling(Generic[Label]):
    """A labelling structure (Definition 3.1 of Berry, Krueger and Simonet).

    >>> by_sum = Labelling("sum", initial=0, increase=lambda label, i, n: label + i)
    >>> by_sum.label_of({5, 3}, n=5)
    8
    """

    name: str
    initial: Label
    """The label that every vertex starts with."""
    increase: Callable[[Label, int, int], Label]
    """Takes a label, the number i just given out and the number n of vertices. Returns the new label."""
    less: Callable[[Any, Any], bool] = operator.lt
    """A strict order on the labels. It may be partial."""
    show: Callable[[Label], str] = written

    def increased(self, label: Label, number: int, n: int) -> Label:
        # Vertices share their initial label, so an `increase` that works in place must not see the original.
        return self.increase(copy(label), number, n)

    def label_of(self, numbers: Collection[int], n: int) -> Label:
        """The label of a vertex that these numbers have raised."""
        label = self.initial
        for number in sorted(numbers, reverse=True):
            label = self.increased(label, number, n)
        return label


class InclusionError(InputError):
    """`smaller` is a proper subset of `larger`, yet it does not get a smaller label."""

    def __init__(self, labelling: Labelling[Any], smaller: Collection[int], larger: Collection[int], n: int) -> None:
        self.smaller, self.larger = frozenset(smaller), frozenset(larger)
        low, high = (labelling.show(labelling.label_of(numbers, n)) for numbers in (smaller, larger))
        sets = ["{" + ", ".join(map(str, sorted(numbers, reverse=True))) + "}" for numbers in (smaller, larger)]
        super().__init__(
            f"The labelling {labelling.name!r} breaks the Inclusion Condition on {n} vertices: {sets[0]} is a "
            f"proper subset of {sets[1]}, but its label {low} is not smaller than {high}."
        )


def check_inclusion(labelling: Labelling[Any], up_to: int = 8) -> None:
    """Refuse a structure that breaks the Inclusion Condition, or is not ordered, on up to `up_to` vertices.

    The condition is that a vertex raised by more numbers, in the sense of inclusion, has a greater label.
    """
    if not isinstance(labelling, Labelling):
        raise InputError(f"The labelling structure must be a Labelling, not {type(labelling).__name__}.")
    try:
        for n in range(2, up_to + 1):
            _check_subsets(labelling, n)
    except InputError:
        raise
    except Exception as error:
        raise InputError(f"The labelling {labelling.name!r} fails with {type(error).__name__}: {error}") from error


def _check_subsets(labelling: Labelling[Any], n: int) -> None:
    # Number 1 goes to the last vertex, so it raises no label.
    subsets = [frozenset(c) for size in range(n) for c in combinations(range(n, 1, -1), size)]
    labels = [labelling.label_of(numbers, n) for numbers in subsets]
    shown = [labelling.show(label) for label in labels]
    above = [{j for j, high in enumerate(labels) if labelling.less(low, high)} for low in labels]
    for i, j in combinations(range(len(subsets)), 2):
        if subsets[i] < subsets[j] and j not in above[i]:
            raise InclusionError(labelling, subsets[i], subsets[j], n)
    refusal = f"The order of the labelling {labelling.name!r} is not a strict order:"
    for i, greater in enumerate(above):
        if i in greater:
            raise InputError(f"{refusal} {shown[i]} is less than itself.")
        for j in greater:
            if skipped := above[j] - greater:
                top = shown[min(skipped)]
                raise InputError(f"{refusal} {shown[i]} < {shown[j]} < {top}, but not {shown[i]} < {top}.")
