"""Each vertex with its neighbours, whichever notation lists them."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from mintri_viz.formats.draft import Draft
from mintri_viz.formats.errors import Misfit, quoted
from mintri_viz.formats.numbers import number, numbers

_HEAD = 60


class Entry(NamedTuple):
    name: str
    near: Sequence[str]
    lengths: Sequence[float | None] | None = None
    line: int = 0


def add_neighbours(entries: Iterable[Entry], draft: Draft) -> None:
    """Under its name, a vertex may also have its row of a matrix, in which 0 means no edge."""
    entries = iter(entries)
    head = list(islice(entries, _HEAD))
    entries = chain(head, entries)
    if _are_rows(head):
        entries = _from_rows(list(entries), draft)
    elif _list_every_vertex(head):
        draft.note("Each vertex has a value for every other, so 0 gave no edge.")
        entries = map(_without_zeros, entries)
    elif _are_records(head):
        fields = f"{quoted(head[0].name)} has fields such as {quoted(head[0].near[0])}"
        draft.reject(Misfit(f"This is no list of neighbours: {fields}, which are no vertices."))
    draft.mirrored = True
    for entry in entries:
        draft.star(*entry)


def _are_rows(head: list[Entry]) -> bool:
    size = len(head[0].near) if head else 0
    if size < 2 or len(head) != min(size, _HEAD) or any(len(entry.near) != size for entry in head):
        return False
    if any(number(cell) is None for entry in head for cell in entry.near[:_HEAD]):
        return False
    hollow = all(number(entry.near[place]) == 0 for place, entry in enumerate(head))
    return hollow or any(len({*entry.near}) < size for entry in head)


def _from_rows(rows: list[Entry], draft: Draft) -> Iterator[Entry]:
    names = [row.name for row in rows]
    draft.vertices(names)
    draft.note("Each name is followed by its row of a matrix.")
    draft.is_matrix = draft.confirmed = True
    for name, cells, _, line in rows:
        values = numbers(cells)
        if len(cells) != len(names) or (values != values).any():
            raise Misfit(f"The row of {quoted(name)} does not have {len(names):,} numbers, one for each vertex.")
        yield _without_zeros(Entry(name, names, values.tolist(), line))


def _list_every_vertex(head: list[Entry]) -> bool:
    names = {entry.name for entry in head}
    zeros = any(0 in (entry.lengths or ()) for entry in head)
    return zeros and len(head) > 1 and all(names <= {entry.name, *entry.near} for entry in head)


def _without_zeros(entry: Entry) -> Entry:
    kept = [(name, length) for name, length in zip(entry.near, entry.lengths or (), strict=False) if length != 0]
    lengths = [length for _, length in kept]
    return entry._replace(near=[name for name, _ in kept], lengths=None if {*lengths} == {1} else lengths)


def _are_records(head: list[Entry]) -> bool:
    """As in `{"a": {"x": 1, "y": 2}, "b": {"x": 3, "y": 4}}`."""
    fields = {tuple(entry.near) for entry in head}
    valued = all(entry.lengths and None not in entry.lengths for entry in head)
    return len(head) > 1 and len(fields) == 1 and valued and {*head[0].near}.isdisjoint(entry.name for entry in head)
