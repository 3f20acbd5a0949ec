"""Whether the columns that an edge list passes over are data about its edges, or parts of something else."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import compress, islice

from mintri_viz.formats.draft import Draft
from mintri_viz.formats.errors import on_line, quoted
from mintri_viz.formats.names import check_punctuation
from mintri_viz.formats.source.rows import SPACE, TUPLE
from mintri_viz.formats.source.text import Text
from mintri_viz.formats.tables.edge_values import value_of
from mintri_viz.formats.tables.headers import Layout

_SAMPLE = 200


@dataclass
class OtherColumn:
    filled: int = 0
    sample: dict[str, int] = field(default_factory=dict)
    """Some of its cells, each with a line."""

    def add(self, cells: Sequence[str], lines: Sequence[int]) -> None:
        self.filled += len(cells) - cells.count("")
        if len(self.sample) < _SAMPLE:
            self.sample = dict(islice(compress(zip(cells, lines, strict=True), cells), _SAMPLE)) | self.sample

    @property
    def words(self) -> list[str]:
        return [cell for cell in self.sample if value_of(cell) is None and not re.fullmatch(r"\{.*\}", cell)]


def check_edge_rows(text: Text, layout: Layout, others: Mapping[int, OtherColumn], draft: Draft) -> None:
    body = [(line, cells) for line, cells in text.table.head if line > layout.after]
    line, first = body[0]
    uses = draft.uses()
    if not any(uses.values()) and not all(len(name) == 1 or name.isdigit() for name in uses) and not others:
        draft.doubt(on_line(line, f"{quoted(first[0])} is no edge, and nor is any other row."))
    if re.fullmatch(TUPLE, first[0]) and max(uses.values()) < 2:
        raise on_line(line, f"{quoted(first[0])} is a pair, and not a name.")
    if all("-" in name[1:] and used < 2 for name, used in uses.items()):
        draft.doubt(on_line(line, f"{quoted(first[0])} could be an edge, or one name."))
    for place, column in others.items():
        words = column.words
        if 2 * sum(word in uses for word in words) >= len(words) > 0 and not layout.header[place:]:
            word = next(word for word in words if word in uses)
            draft.doubt(on_line(column.sample[word], f"{quoted(word)} is a vertex, but an edge has only two ends."))
        if not layout.header:
            check_punctuation([word for word in words if not re.fullmatch("[-+?]", word)], text, draft)
            if words and len(body) == 1:
                raise on_line(line, f"{quoted(words[0])} is not understood. An edge has two ends.")
            if words and column.filled < draft.listed and text.table.delimiter == SPACE:
                cause = f"{quoted(words[0])} is a word more than other rows have. A name with a space needs quotes."
                draft.doubt(on_line(column.sample[words[0]], cause))
    if not layout.header:
        _check_shape(body, draft)
    elif (
        len(both := [cells[0] for _, cells in body if cells[0].strip("0123456789") and cells[0] in layout.header[1:]])
        > 1
    ):
        draft.doubt(
            on_line(line, f"{quoted(both[0])} names a row and a column, as in a matrix, but the rest does not fit.")
        )
    _check_numbers(text, uses, draft)


def _check_shape(body: list[tuple[int, list[str]]], draft: Draft) -> None:
    line, first = body[0]
    rows = [cells for _, cells in body if len(cells) > 1]
    if len(body) == 1 and len(first) > 3:
        raise on_line(line, f"this one row has {len(first):,} values. An edge has two ends, and perhaps a length.")
    if len({*map(len, rows)}) > 2:
        draft.doubt(on_line(line, "the rows differ in length, so they may be more than edges."))
    if len(rows) > 2 and all(len(cells) > 3 and sum(cell not in "01" for cell in cells) <= 1 for cells in rows[2:]):
        draft.doubt(on_line(line, "these rows of 0 and 1 look like a matrix, but the names round it do not fit."))
    if len(first) > 4 and all(value_of(cell) is not None for cell in first):
        draft.doubt(on_line(line, f"{len(first):,} numbers are many for an edge, yet the rows make no matrix."))
    tags, ends = {cells[0] for cells in rows}, [cell for cells in rows for cell in cells[1:3]]
    tagged = len(tags) == 1 or (len(tags) < 4 and "e" in tags)
    if tagged and len(ends) > len(rows) > 1 and all(map(str.isdigit, ends)) and all(map(str.isalpha, tags)):
        draft.doubt(on_line(line, f"{quoted(first[0])} could say what kind of row this is, and be no vertex."))


def _check_numbers(text: Text, uses: Mapping[str, int], draft: Draft) -> None:
    """Among numbered vertices, a last row such as `END` or `0 0` only ends the list, and decimals are measurements."""
    last = text.plain.rstrip().rpartition("\n")[2].replace(",", " ").split()
    ends = last in (["0", "0"], ["-1", "-1"]) or (len(last) == 1 and last[0].isalpha())
    if ends and len(uses) > 2 and uses.get(last[0]) == 2 * len(last) - 2 and all(map(str.isdigit, uses.keys() - last)):
        line = text.plain.rstrip().count("\n") + 1
        draft.doubt(on_line(line, f"{quoted(' '.join(last))} could mark the end of the list, and be no vertex."))
    first = next(iter(uses))
    if max(uses.values()) < 2 and re.fullmatch(r"-?[0-9]++\.[0-9]++", first):
        draft.doubt(text.about(first, "looks like a measurement, and not like a vertex."))
