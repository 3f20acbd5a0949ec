"""The words around a drawing, set to a given width: paragraphs, the legend, pseudocode, checks and tables."""

from collections.abc import Iterator, Sequence

from mintri_viz.core.certificate import checks_in
from mintri_viz.core.steps import Table
from mintri_viz.render.picture import shapes
from mintri_viz.render.picture.fonts import shortened, width_of, wrapped
from mintri_viz.render.picture.primitives import EM, Box, Picture, Stroke, Style, Text, Thing, stacked
from mintri_viz.render.picture.run_drawing import RunDrawing
from mintri_viz.render.scene import Scene
from mintri_viz.render.style.palette import Look

SENTENCE = Style("sentence", Look(text="ink"))
HEADING = Style("heading", Look(text="ink"), "bold")
REMARK = Style("remark", Look(text="muted"))
CELL = Style("cell", Look(text="ink"))
HIGHLIGHT = Style("highlight", Look(fill="blue-tint"))
POINTER = Style("pointer", Look("blue", 3))
VERDICTS = {
    True: ("✓", Style("holds", Look(text="green"), "bold")),
    False: ("✗", Style("fails", Look(text="red"), "bold")),
}

SMALL = 0.87 * EM
LEADING = 1.35
MOST_CELL_LINES = 4

Block = tuple[complex, Picture]


def paragraph(text: str, width: float, style: Style = SENTENCE, size: float = EM) -> Picture:
    lines, leading = wrapped(text, width / size, style.face), LEADING * size
    return Picture(width, len(lines) * leading, [Text((style,), 0.5j * leading, lines, size, "start", leading, width)])


def hanging(lead: Picture, body: Picture) -> Picture:
    """A number or a sign, with the text that it introduces beside it."""
    return Picture(lead.width + body.width, max(lead.height, body.height), [(0j, lead), (lead.width + 0j, body)])


def rule(width: float, height: float = EM) -> Picture:
    """A line across the middle of a strip."""
    return Picture(width, height, [Stroke((shapes.RULE,), ((0.5j * height, width + 0.5j * height),))])


def legend(drawing: RunDrawing, scene: Scene, width: float) -> Picture:
    entries = [(shapes.swatch(role), caption) for role, caption in scene.legend]
    for layer in ("number", "label", "edge-text"):
        if (texts := scene.layer(layer)) and (meaning := drawing.record.legend.get(layer)):
            sample = shortened(texts[min(texts)], 5, "bold")
            room = shapes.tag_size(sample, SMALL).real + 4
            entries.append((Picture(room, 22, shapes.tag(layer, sample, room / 2 + 11j, SMALL)), meaning))
    parts: list[Block] = []
    left = top = bottom = 0.0
    for sample_picture, caption in entries:
        indent = sample_picture.width + 4
        words = paragraph(caption, min(width - indent, SMALL * width_of(caption) + 2), REMARK, SMALL)
        if left and left + indent + words.width > width:
            left, top = 0, bottom
        parts += [(complex(left, top), sample_picture), (complex(left + indent, top + 2), words)]
        left, bottom = left + indent + words.width + 0.8 * EM, max(bottom, top + words.height + 5)
    return Picture(width, bottom, parts)


def _pointed_at(row: Picture) -> Picture:
    """The bar at its side still shows in grey."""
    size = complex(row.width, row.height)
    marks: list[Thing] = [
        Box((HIGHLIGHT,), size / 2, size),
        Stroke((POINTER,), ((1 + 1.5j, 1 + 1j * (size.imag - 1.5)),)),
    ]
    return Picture(row.width, row.height, [*marks, (0j, row)])


def pseudocode(drawing: RunDrawing, width: float, current: str = "") -> Picture:
    rows = []
    for line in drawing.pseudocode:
        indent = 6 + 0.5 * SMALL * (len(line.text) - len(line.text.lstrip()))
        row = hanging(Picture(indent, 0), paragraph(line.text.strip(), width - indent, CELL, SMALL))
        rows.append(_pointed_at(row) if line.name == current else row)
    return stacked(rows, 2)


def checks(scene: Scene, width: float) -> Iterator[Picture]:
    for check in checks_in(scene.layers):
        sign, style = VERDICTS[check.holds]
        yield hanging(paragraph(sign, 1.3 * EM, style, SMALL), paragraph(check.text, width - 1.3 * EM, CELL, SMALL))


def tables(
    drawing: RunDrawing, scene: Scene, width: float, most_rows: int, pointed_only: bool = False
) -> list[Picture]:
    wanted = dict(scene.step.rows) if pointed_only else scene.layers
    shown = [table for table in drawing.record.tables if table.layer in wanted and scene.layer(table.layer)]
    return [_table(table, scene, width, most_rows) for table in shown]


def _table(table: Table, scene: Scene, width: float, most_rows: int) -> Picture:
    """A long table shows the rows around the one pointed at."""
    rows = sorted(scene.layer(table.layer).items())
    pointed = {key for layer, key in scene.step.rows if layer == table.layer}
    centre = next((i for i, (key, _) in enumerate(rows) if key in pointed), 0)
    start = max(0, min(centre - most_rows // 2, len(rows) - most_rows))
    title = table.title + (f" ({start + 1}–{start + most_rows} of {len(rows):,})" if len(rows) > most_rows else "")
    rows = rows[start : start + most_rows]
    widths = _column_widths([table.columns, *(cells for _, cells in rows)], width - 6)
    body = [_pointed_at(row) if key in pointed else row for key, cells in rows for row in [_row(cells, widths, CELL)]]
    return stacked(
        [paragraph(title, width, HEADING, SMALL), _row(table.columns, widths, REMARK), rule(6 + sum(widths), 3), *body]
    )


def _column_widths(rows: Sequence[Sequence[str]], width: float) -> list[float]:
    """Narrow columns get what they need, and the wide ones share the rest."""
    needs = [SMALL * (max(map(width_of, column)) + 0.8) for column in zip(*rows, strict=False)]
    widths = [0.0] * len(needs)
    for done, column in enumerate(sorted(range(len(needs)), key=needs.__getitem__)):
        widths[column] = min(needs[column], (width - sum(widths)) / (len(needs) - done))
    spare = min(2 * EM, (width - sum(widths)) / max(1, len(widths)))
    return [each + spare for each in widths]


def _row(cells: Sequence[str], widths: Sequence[float], style: Style) -> Picture:
    parts: list[Block] = []
    left = 6.0
    for cell, width in zip(cells, widths, strict=False):
        room = width - 0.7 * SMALL
        if cell:
            parts.append((left + 0j, paragraph(shortened(cell, MOST_CELL_LINES * room / SMALL), room, style, SMALL)))
        left += width
    return Picture(left, max((picture.height for _, picture in parts), default=LEADING * SMALL), parts)
