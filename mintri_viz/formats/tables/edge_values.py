"""The column of an edge list that gives each edge a length, or says whether it is there."""

import re
import unicodedata
from collections.abc import Sequence

import numpy as np

from mintri_viz.formats.attributes import length_in_dict
from mintri_viz.formats.draft import Draft
from mintri_viz.formats.numbers import Reals, number, numbers

WORD = -np.inf
"""Stands for a cell that holds something other than a number. An empty cell is NaN."""

_TRUTH = {"true": 1, "yes": 1, "false": 0, "no": 0}
_GROUPED = {
    ".": re.compile(r"[-+]?[1-9][0-9]{0,2}(?:[, '’][0-9]{3})+(?:\.[0-9]*)?"),
    ",": re.compile(r"[-+]?[1-9][0-9]{0,2}(?:[. '’][0-9]{3})+(?:,[0-9]*)?"),
}
_SAMPLE = 500


def value_of(cell: str) -> float | None:
    """The number in a cell, whichever its decimal sign."""
    return _value(cell, _decimal_sign([cell]) or ".")


def _value(cell: str, decimal: str) -> float | None:
    if len(cell) > 400:
        return None
    cell = unicodedata.normalize("NFKC", cell).replace("−", "-")
    if _GROUPED[decimal].fullmatch(cell):
        cell = re.sub(rf"[^-0-9{decimal}]", "", cell)
    return _TRUTH.get(cell.lower(), number(cell))


def _decimal_sign(cells: Sequence[str]) -> str | None:
    """None where nothing shows it, as with `1,234` alone."""
    for cell in (unicodedata.normalize("NFKC", cell[:50]) for cell in cells if "," in cell or "." in cell):
        fits = [sign for sign, grouped in _GROUPED.items() if grouped.fullmatch(cell)]
        if number(cell) is None and fits:
            return fits[0]
        if number(cell) is not None and not fits:
            return "," if "," in cell else "."
    return None


class ValueColumn:
    def __init__(self, delimiter: str, draft: Draft) -> None:
        self.from_dicts = False
        self._draft = draft
        self._delimiter = delimiter
        self._decimal: str | None = None

    def read(self, cells: Sequence[str]) -> Reals:
        if self._decimal is None and "," in "".join(cells[:_SAMPLE]) and not cells[0].startswith("{"):
            self._choose_decimal_sign(cells[:_SAMPLE])
        values = numbers(cells) if self._decimal is None else np.full(len(cells), np.nan)
        rows = np.flatnonzero(np.isnan(values)).tolist()
        known = {cell: self._one(cell) for cell in {cells[row] for row in rows}}
        values[rows] = [known[cells[row]] for row in rows]
        return values

    def _choose_decimal_sign(self, cells: Sequence[str]) -> None:
        # Where commas part the cells, the decimal sign is a point.
        self._decimal = _decimal_sign(cells) or ("." if self._delimiter == "," else ",")
        if any("," in cell and _value(cell, self._decimal) is not None for cell in cells):
            meaning = "a decimal comma" if self._decimal == "," else "parting the thousands"
            self._draft.note(f"Read a comma in a number as {meaning}.")

    def _one(self, cell: str) -> float:
        if cell.startswith("{"):
            self.from_dicts = True
            length = length_in_dict(cell, self._draft)
            return np.nan if length is None else length
        value = _value(cell, self._decimal or ".")
        return value if value is not None else WORD if cell else np.nan
