"""GML: nested lists of keys and values."""

import html
import re

from mintri_viz.formats import limits
from mintri_viz.formats.attributes import describe, length_in
from mintri_viz.formats.draft import Draft
from mintri_viz.formats.errors import at_offset, quoted

_WORD = r'[^\s\[\]"]++'
# GML has no escapes, yet some programs write \". At the end of a value it is a backslash and the closing quote.
_STRING = r'"(?:[^"\\]++|\\"(?![ \t]*+[\n\]])|\\)*+"'
_ENTRY = re.compile(
    rf"\s*+(?:#.*+|(?P<close>\])|(?P<key>{_WORD})\s*+(?P<value>\[|{_STRING}|{_WORD})|(?P<stray>\S++)|\Z)"
)
_ENTITY = re.compile(r"&#?\w{1,10};")

Record = dict[str, str]


def read_gml(text: str, draft: Draft) -> None:
    limits.require_statements(text.count("source"))
    reader = _Reader(text, draft)
    for entry in _ENTRY.finditer(text):
        if entry["key"]:
            reader.add(entry["key"].lower(), entry["value"], entry.end())
        elif entry["close"] and reader.open:
            reader.close(entry.end())
        elif stray := entry["stray"] or entry["close"]:
            raise at_offset(text, entry.end(), f"expected a GML key and its value, found {quoted(stray)}.")
    if reader.open:
        raise at_offset(text, len(text.rstrip()), f"the GML is cut short inside {quoted(reader.open[-1][0])}.")
    draft.choose(reader.graphs)


class _Reader:
    def __init__(self, text: str, draft: Draft) -> None:
        self.graphs: list[str] = []
        self.open: list[tuple[str, Record]] = []
        self._text = text
        self._draft = draft
        self._top: Record = {}
        self._opened = 0
        """Where the present node or edge starts."""

    def add(self, key: str, value: str, offset: int) -> None:
        if value == "[":
            self._opened = offset if len(self.open) == 1 else self._opened
            self.open.append((key, {}))
            limits.require_nesting(len(self.open))
            return
        record = self.open[-1][1] if self.open else self._top
        if key == "pos":  # networkx writes a pair as one key twice
            key = "y" if "x" in record else "x"
        record.setdefault(key, _unquoted(value) if value[0] == '"' else value)

    def close(self, offset: int) -> None:
        key, record = self.open.pop()
        wanted = len(self.graphs) == self._draft.index
        if not self.open and key == "graph":
            self._draft.directed |= wanted and record.get("directed") == "1"
            self.graphs.append(record.get("label") or record.get("name") or f"Graph {len(self.graphs) + 1}")
        elif len(self.open) == 1 and self.open[0][0] == "graph":
            if wanted and key in ("node", "edge"):
                self._item(key, record, offset)
        elif self.open and key in ("graphics", "center", "labelgraphics"):
            for inner, outer in (("text", "label"),) if key == "labelgraphics" else (("x", "x"), ("y", "y")):
                if inner in record:
                    self.open[-1][1].setdefault(outer, record[inner])

    def _item(self, key: str, record: Record, offset: int) -> None:
        if key == "node":
            self._draft.declare(name := self._id(record, "id", key, offset))
            describe(name, record, self._draft, y_up="yfiles" not in self._top.get("creator", "").lower())
            if record.get("isgroup") == "1":
                self._draft.group(name)
        else:
            source, target = self._id(record, "source", key, offset), self._id(record, "target", key, offset)
            line = self._draft.line_at(self._text, self._opened)
            self._draft.edge(source, target, length_in(record, self._draft), line)

    def _id(self, record: Record, field: str, key: str, offset: int) -> str:
        if field not in record:
            raise at_offset(self._text, offset, f"the {key} that ends here has no {field}.")
        return record[field]


def _unquoted(value: str) -> str:
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), value[1:-1].replace('\\"', '"'))
