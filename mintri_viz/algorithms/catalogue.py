"""Every algorithm by name. Each family lists its own in its `__init__`."""

from difflib import get_close_matches

from mintri_viz.algorithms import decomposition, elimination, exact, recognition, search, weakly_chordal
from mintri_viz.core.algorithm import Algorithm
from mintri_viz.core.errors import InputError

FAMILIES = (recognition, elimination, search, decomposition, exact, weakly_chordal)

CATALOGUE: dict[str, Algorithm] = {each.name: each for family in FAMILIES for each in family.ALGORITHMS}


def find_algorithm(name: str | Algorithm) -> Algorithm:
    """An algorithm that a user has made, such as a label search, stands for itself."""
    if isinstance(name, Algorithm):
        return name
    if not isinstance(name, str) or name not in CATALOGUE:
        close = get_close_matches(str(name).lower(), CATALOGUE, n=1)
        hint = f"Did you mean {close[0]}?" if close else f"There are: {', '.join(CATALOGUE)}."
        raise InputError(f"There is no algorithm {name!r}. {hint}")
    return CATALOGUE[name]
