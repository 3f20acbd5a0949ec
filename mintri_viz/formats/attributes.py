"""Which of a file's attributes give a vertex its label and place, and an edge its length."""

import re
from collections.abc import Mapping

from mintri_viz.formats.draft import Draft
from mintri_viz.formats.numbers import number

LENGTH_NAMES = ("length", "len", "weight", "distance", "dist", "cost", "value")
_ENTRY = re.compile(r"""\b(\w++)['"]?\s*+[:=]\s*+(?:np\.\w++\()?([-+.0-9eE]++)""")
_PLACES = (("x", "y"), ("longitude", "latitude"), ("lon", "lat"), ("lng", "lat"))


def length_in(attributes: Mapping[str, object]) -> float | None:
    """Keys are in lower case, here and below."""
    for name in LENGTH_NAMES:
        if name in attributes and (length := number(attributes[name])) is not None:
            return length
    return None


def describe(name: str, attributes: Mapping[str, object], draft: Draft, y_up: bool = True) -> None:
    x, y = next(((x, y) for x, y in _PLACES if x in attributes and y in attributes), _PLACES[0])
    label = attributes.get("label")
    label = attributes.get("name") if label in (None, "") else label
    draft.describe(name, label, attributes.get(x), attributes.get(y), y_up or x != "x")


def length_in_dict(text: str) -> float | None:
    """The length in Python's `{'weight': 3}` or `weight=3`."""
    return length_in({match[1].lower(): match[2] for match in _ENTRY.finditer(text)})
