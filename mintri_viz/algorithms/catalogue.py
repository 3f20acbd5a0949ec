"""Every algorithm by name. Each family lists its own in its `__init__`."""

from collections.abc import Mapping
from difflib import get_close_matches
from types import MappingProxyType

from mintri_viz.algorithms import decomposition, elimination, exact, recognition, search, weakly_chordal
from mintri_viz.core.algorithm import Algorithm
from mintri_viz.core.errors import InputError

_registered: dict[str, Algorithm] = {}

CATALOGUE: Mapping[str, Algorithm] = MappingProxyType(_registered)
"""It can only be read. `register` is the one way in."""


def register(algorithm: Algorithm) -> None:
    """Give an algorithm to `solve`, `record`, the commands and the pages, which need no more than its description."""
    if algorithm.name in _registered:
        raise InputError(f"There is an algorithm {algorithm.name!r} already.")
    options = {option.name for option in algorithm.options}
    used = [name for line in algorithm.pseudocode for name in line.when]
    if algorithm.kernel:
        used += algorithm.kernel.options
    if unknown := [name for name in used if name not in options]:
        raise InputError(f"The description of {algorithm.name} uses an option {unknown[0]!r}, which it does not have.")
    _registered[algorithm.name] = algorithm


def is_registered(algorithm: Algorithm) -> bool:
    """An altered copy of a registered algorithm is not."""
    return _registered.get(algorithm.name) == algorithm


def find_algorithm(name: str | Algorithm) -> Algorithm:
    """An algorithm that a user has made, such as a label search, stands for itself."""
    if isinstance(name, Algorithm):
        return name
    if not isinstance(name, str) or name not in CATALOGUE:
        close = get_close_matches(str(name).lower(), CATALOGUE, n=1)
        hint = f"Did you mean {close[0]}?" if close else f"There are: {', '.join(CATALOGUE)}."
        raise InputError(f"There is no algorithm {name!r}. {hint}")
    return CATALOGUE[name]


for _family in (recognition, elimination, search, decomposition, exact, weakly_chordal):
    for _algorithm in _family.ALGORITHMS:
        register(_algorithm)
