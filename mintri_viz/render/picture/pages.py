"""Flows pictures down the pages of a document."""

from collections.abc import Iterable, Sequence

from mintri_viz.render.picture import prose
from mintri_viz.render.picture.fonts import shortened
from mintri_viz.render.picture.primitives import EM, Picture, Text, stacked

PAPERS = {"a4": (595.28, 841.89), "letter": (612.0, 792.0)}
"""Width and height in points."""
POINTS = 0.62
"""To the pixel, which sets normal text in a little over 9 points."""

_MARGIN = 40 / POINTS
_FOOT = 1.5 * EM


class Pages:
    def __init__(self, paper: str) -> None:
        self._sheet = complex(*PAPERS[paper]) / POINTS
        self.width, self.height = self._sheet.real - 2 * _MARGIN, self._sheet.imag - 2 * _MARGIN - _FOOT
        self._pages: list[list[prose.Block]] = []
        self._footers: list[tuple[str, int]] = []
        self._top = 0.0

    def begin(self, footer: str) -> None:
        """A part that starts on a page of its own, and counts its pages from 1."""
        self._pages.append([])
        self._footers.append((footer, 1))
        self._top = 0

    def add(self, *pictures: Picture, gap: float = 0.5 * EM) -> None:
        self.row(Picture(0, 0), pictures, gap)

    def row(
        self, picture: Picture, notes: Sequence[Picture], gap: float = 0.4 * EM, above: Sequence[Picture] = ()
    ) -> None:
        """A picture with notes to its right. It moves to the next page, unless a long list of notes must break."""
        head = stacked(above, gap)
        whole = max(picture.height, stacked(notes, gap).height)
        start = max(picture.height, stacked(notes[:2], gap).height)
        self._make_room(head.height + gap + (whole if whole < self.height / 3 else start))
        self._put(head, 0, gap)
        self._pages[-1].append((1j * self._top, picture))
        page, bottom = len(self._pages), self._top + picture.height + gap
        for note in notes:
            self._make_room(note.height)
            self._put(note, picture.width, gap)
        if page == len(self._pages):
            self._top = max(self._top, bottom)

    def finished(self) -> Iterable[Picture]:
        for blocks, (footer, count) in zip(self._pages, self._footers, strict=True):
            words = f"{shortened(footer, self.width / prose.SMALL - 8)} · page {count}"
            foot = Text((prose.REMARK,), self.width / 2 + 1j * (self.height + _FOOT), (words,), prose.SMALL)
            body = Picture(self.width, self.height, [*blocks, foot])
            yield Picture(self._sheet.real, self._sheet.imag, [(_MARGIN * (1 + 1j), body)])

    def __len__(self) -> int:
        return len(self._pages)

    def _make_room(self, height: float) -> None:
        if self._top and self._top + height > self.height:
            footer, count = self._footers[-1]
            self.begin(footer)
            self._footers[-1] = (footer, count + 1)

    def _put(self, picture: Picture, left: float, gap: float) -> None:
        if picture.height:
            self._pages[-1].append((complex(left, self._top), picture))
            self._top += picture.height + gap
