"""Neighbours as programs hold them: `{'a': ['b', 'c']}`, or `[[1, 2], [0], [0]]` with a list for each vertex."""

import re
from collections.abc import Iterator

from mintri_viz.formats.attributes import length_in_dict
from mintri_viz.formats.draft import Draft
from mintri_viz.formats.errors import quoted
from mintri_viz.formats.neighbours import Entry, add_neighbours
from mintri_viz.formats.notations.lists import NAME, ListReader
from mintri_viz.formats.numbers import REAL, number
from mintri_viz.formats.source.rows import TUPLE, bare
from mintri_viz.formats.source.text import Text

DICTIONARY = re.compile(rf"\{{\s*+{NAME}\s*+(?::|=>)\s*+(?:[\[{{(]|set\()")
LISTS = re.compile(r"[\[{]\s*+[\[{][\s0-9,]*+[\]}]")

_ENTRY = re.compile(rf"[\s,]*+({NAME})\s*+(?::|=>)\s*+(?:set\(\)|(?P<open>[\[{{(]))")
_LIST = re.compile(r"[\s,]*+[\[{]([\s0-9,]*+)[\]}]")
_PLAIN_ENTRY = re.compile(r"[\s,]*+('?)(\w++)\1: \[(\1\w++\1(?:, \1\w++\1)*+)\]")
_NEIGHBOUR = re.compile(
    rf"\s*+(?:[(\[]\s*+(?P<weighted>{NAME})\s*+,\s*+(?P<weight>{REAL})\s*+[)\]](?!:)"
    rf"|(?P<name>{NAME})(?:\s*+:\s*+(?P<data>\{{[^{{}}]*+\}}|{REAL}))?)\s*+(?:,|(?=[\]}})]))"
)
_CLOSE = re.compile(r"\s*+[\]})]")
_POINTS = re.compile(rf"(?<=\{{)(?:\s*+{NAME}: *+\({REAL}, *+{REAL}\),?){{2,}}+(?=\s*+\}})")
_FEW = 200


def read_dictionary(text: Text, draft: Draft) -> None:
    _Dictionary(text, draft).read()
    if (points := _POINTS.search(text.formula, 0, 2000)) and not draft.is_symmetric():
        draft.doubt(text.about(points[0], "could be places, and not neighbours."))
    draft.confirmed = True


def read_lists(text: Text, draft: Draft) -> None:
    """Only the symmetry of such lists tells them from pairs."""
    _Lists(text, draft).read()
    draft.rule_out(not draft.is_symmetric())
    draft.note("Took each list as the neighbours of the vertex at its place.")
    draft.confirmed = True


class _Dictionary(ListReader):
    expected = "a vertex and its neighbours"

    def item(self) -> int:
        if not self.depth or not _ENTRY.match(self.text, self.offset):
            return 0
        add_neighbours(self._entries(), self.draft)
        return 2

    def _entries(self) -> Iterator[Entry]:
        while entry := self.take(_PLAIN_ENTRY) or self.take(_ENTRY):
            if entry.re is _PLAIN_ENTRY:
                yield Entry(entry[2], entry[3].replace("'", "").split(", "), None, self.line(entry.start(2)))
            elif entry["open"]:
                name = bare(entry[1])
                yield Entry(name, *self._listed(tuples=bool(re.fullmatch(TUPLE, name))), self.line(entry.start(1)))
            else:
                yield Entry(bare(entry[1]), [])

    def _listed(self, tuples: bool) -> tuple[list[str], list[float | None]]:
        near, lengths = [], []
        while not self.take(_CLOSE):
            if not (found := self.take(_NEIGHBOUR)):
                raise self.stop(f"expected a neighbour, found {quoted(self.text[self.offset :].lstrip())}.")
            data = "" if tuples and found["weight"] else found["weight"] or found["data"] or ""
            near.append(
                bare(found[0].strip(", \n") if tuples and found["weight"] else found["name"] or found["weighted"])
            )
            lengths.append(
                None if data in ("", "{}") else length_in_dict(data, self.draft) if data[0] == "{" else number(data)
            )
        return near, lengths


class _Lists(ListReader):
    expected = "a list of neighbours"

    def item(self) -> int:
        if not self.depth or self.items:
            return 0
        lists: list[tuple[list[str], int]] = []
        while found := self.take(_LIST):
            line = self.line(found.start(1)) if len(lists) < _FEW else 0
            lists.append((found[1].replace(",", " ").split(), line))
            if len(lists) == _FEW:
                self.draft.rule_out({len(near) for near, _ in lists} in ({2}, {3}))
        first = int(not any("0" in near for near, _ in lists))
        self.draft.rule_out(any(str(at) in near for at, (near, _) in enumerate(lists, first)))
        self.draft.numbered_vertices(len(lists), first)
        add_neighbours((Entry(str(at), near, None, line) for at, (near, line) in enumerate(lists, first)), self.draft)
        return len(lists)
