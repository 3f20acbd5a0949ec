"""Orders, edges and option values as a user types them, in the app, in a URL or on the command line."""

import csv
import io
import re
from collections.abc import Container, Hashable, Iterable, Mapping
from random import Random
from typing import Any

from mintri_viz.core.algorithm import Option
from mintri_viz.core.errors import InputError
from mintri_viz.core.indexed_graph import IndexedGraph, UserGraph

_ECHO = 80
_TRUTHS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


def by_name(indexed: IndexedGraph) -> Mapping[str, Hashable]:
    """A shown name wins over an id, since it is what the user sees."""
    return {str(v): v for v in indexed.vertices} | dict(zip(indexed.names.all, indexed.vertices, strict=True))


def _items(text: str, delimiter: str = ",") -> list[str]:
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True))
    except csv.Error as error:
        raise InputError(f"This list cannot be read: {error}.") from None
    return [item for row in rows for item in row if item.strip()]


def names_listed(text: str, known: Container[str]) -> list[str]:
    """Names parted by commas, line ends, spaces or semicolons, or as Python prints a list.

    Among commas, a name that holds one stands in double quotes.
    """

    def strangers(names: list[str]) -> float:
        return sum(name not in known and name.strip() not in known for name in names) / (len(names) or 1)

    unwrapped = text.strip().removeprefix("[").removesuffix("]")
    readings = [
        _items(text),
        [line for line in text.splitlines() if line.strip()],
        _items(re.sub(r"[\t,;]", " ", text), " "),
        [item.strip().removeprefix("'").removesuffix("'") for item in _items(unwrapped)],
        [item.strip("'") for item in re.split(r"[\s,;]+", unwrapped.strip("(){}")) if item],
    ]
    return [item if item in known else item.strip() for item in min(readings, key=strangers)]


def vertices_named(text: str, indexed: IndexedGraph) -> list[Any]:
    known = by_name(indexed)
    vertices: dict[Hashable, None] = {}
    for name in names_listed(text, known):
        if name not in known:
            raise InputError(f"The order names {name[:_ECHO]!r}, which is not a vertex of the graph.")
        if known[name] in vertices:
            raise InputError(f"The order names {name[:_ECHO]!r} twice.")
        vertices[known[name]] = None
    return list(vertices)


def list_text(items: Iterable[str]) -> str:
    """As `vertices_named` and `edges_named` read it."""
    return ", ".join('"' + item.replace('"', '""') + '"' if re.search(r'[,"\n\r]|^ ', item) else item for item in items)


def edges_named(text: str, indexed: IndexedGraph) -> list[list[Any]]:
    """Pairs such as `a-b, c-d`. A name may itself hold a dash."""
    known = by_name(indexed)
    longest = max(map(len, known), default=0)
    edges = []
    for item in map(str.strip, _items(text)):
        cuts = re.finditer("[-– ]", item[: longest + len(" - ")])
        halves = ((item[: cut.start()].strip(), item[cut.end() :].strip()) for cut in cuts)
        pairs = {(a, b) for a, b in halves if a in known and b in known}
        if len(pairs) != 1:
            raise InputError(f"{item[:_ECHO]!r} is not {'just one' if pairs else 'a'} pair of vertices, such as a-b.")
        edges.append([known[name] for name in pairs.pop()])
    return edges


def option_value(option: Option, text: str, indexed: IndexedGraph) -> Any:
    if option.choices:
        if text in option.choices or not option.read:
            return text
        try:
            return edges_named(text, indexed)
        except InputError as error:
            raise InputError(f"The {option.name} is edges, or one of {', '.join(option.choices)}. {error}") from None
    try:
        return _TRUTHS[text.lower()] if isinstance(option.default, bool) else type(option.default)(text)
    except (KeyError, ValueError):
        raise InputError(
            f"The option {option.name} takes a value like {option.default!r}, not {text[:_ECHO]!r}."
        ) from None


def shuffled(graph: UserGraph, seed: int) -> tuple[Any, ...]:
    """The order that a seed stands for."""
    return tuple(Random(seed).sample(list(graph), len(graph)))
