"""The rows of a matrix, out of a table, a line of digits, or the brackets of Python, R, MATLAB and LaTeX."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from mintri_viz.formats.draft import Draft
from mintri_viz.formats.errors import Misfit
from mintri_viz.formats.notations.dictionary import DICTIONARY
from mintri_viz.formats.notations.lists import ListReader
from mintri_viz.formats.source.rows import SPACE, Row, words
from mintri_viz.formats.source.table import HEAD, Table, head_lines, trimmed
from mintri_viz.formats.source.text import Text

_VALUE = r"(?:[-+]?(?:[0-9.]++(?:[eE][-+]?[0-9]++)?|(?i:inf|nan)|∞)|(?i:true|false))"
_IN_BRACKETS = re.compile(rf"[\[{{(]\s*+((?:{_VALUE}[\s,]*+)++)[\]}})]")
_UP_TO_SEMICOLON = re.compile(rf"((?:{_VALUE}[ \t,]*+)++)(?=[;\n\]}})]|\Z)")
_WRAPPED = re.compile(
    rf"[\[{{(]\s*+{_VALUE}[\s,]"
    rf"|\A\s*+(?P<named>\w++ *+= *+)?{_VALUE}(?:[ ,]++{_VALUE}){{2,}}+ *+(?:; *+{_VALUE}[ ,]|(?(named)\n|(?!)))"
)
_RULE = re.compile(r"^[-+| ]++$|\|", re.MULTILINE)


@dataclass(frozen=True)
class Grid:
    rows: Callable[[int], Iterator[Row]]
    """Those after a given line."""
    spaced: bool = True
    """No cell can be empty, so the rows must be of one length."""
    notes: tuple[str, ...] = ()

    @cached_property
    def head(self) -> list[Row]:
        return [(line, trimmed(cells)) for line, cells in islice(self.rows(0), HEAD)]

    @cached_property
    def _height(self) -> int:
        """Counted no further than a square could reach."""
        return sum(1 for _ in islice(self.rows(0), max(len(cells) for _, cells in self.head) + HEAD))

    def height(self, after: int) -> int:
        return self._height - sum(line <= after for line, _ in self.head)


def grid_of(text: Text, draft: Draft) -> Grid:
    plain = text.plain
    draft.rule_out(DICTIONARY.search(text.formula, 0, 2000))
    if _WRAPPED.search(text.formula, 0, 2000):
        reader = _Rows(text, draft)
        try:
            reader.read()
        except Misfit:
            if len(reader.rows) > 1:
                raise
        else:
            found = reader.rows
            return Grid(lambda _: ((line, words(row.replace(",", " "), line)) for line, row in found))
    lines = head_lines(plain)
    if len(lines) > 1 and all(re.fullmatch("[01]{2,}", line) and len(line) == len(lines[0]) for line in lines):
        return _from_table(Table(plain.replace("0", "0 ").replace("1", "1 "), SPACE))
    if lines and re.search(r"\| *+\S++ ++[-0-9]", lines[-1]):
        return _from_table(Table(_RULE.sub(" ", plain), SPACE))
    return _from_table(text.table)


def _from_table(table: Table) -> Grid:
    return Grid(table.rows, table.delimiter == SPACE, table.notes)


class _Rows(ListReader):
    expected = "a row of numbers"

    def __init__(self, text: Text, draft: Draft) -> None:
        super().__init__(text, draft)
        self.rows: list[tuple[int, str]] = []
        self._line, self._counted, self._width = 1, 0, 0

    def item(self) -> int:
        row = _IN_BRACKETS.match(self.text, self.offset)
        # MATLAB ends a row with the line, while NumPy wraps a long one inside its own brackets.
        if row and not self.depth and "\n" in row[1].strip():
            return 0
        if not (row := row or _UP_TO_SEMICOLON.match(self.text, self.offset)):
            return 0
        self._line += self.text.count("\n", self._counted, row.start(1))
        self._counted, self.offset = row.start(1), row.end()
        self._width = self._width or len(row[1].replace(",", " ").split())
        self.rows.append((self._line, row[1]))
        if len(self.rows) > self._width + HEAD:
            raise self.stop("the matrix has more rows than columns.", 0)
        return 1
