"""A sheet of an xlsx workbook, as tab-separated text with one line a row."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Mapping
from typing import Any

from mintri_viz.core.errors import InputError
from mintri_viz.formats import limits
from mintri_viz.formats.draft import Draft
from mintri_viz.formats.numbers import plain
from mintri_viz.formats.source.safe_xml import check_xml

SIDE_TABLE = re.compile(
    r"^(?!.*(?:edge|link|adj)).*(?<![a-z])(?:nodes?|vertices|nodelist|labels|coord|read ?me|notes)(?![a-z])",
    re.IGNORECASE,
)
"""The name of a sheet or a file that goes with a graph but is none. It is offered last."""

_LAST_ROW = 1_048_576
_UNCALCULATED = re.compile(rb"</f>(<v ?/>|<v></v>)?</c>")


def sheet_text(parts: Mapping[str, bytes], draft: Draft) -> str:
    # openpyxl is given only parts whose size and declarations have been checked.
    checked = io.BytesIO()
    with zipfile.ZipFile(checked, "w") as archive:
        for name, content in parts.items():
            check_xml(content)
            # Where a sheet states no extent, openpyxl parses all of it to look for one.
            if b"<dimension" not in content[:5000]:
                content = content.replace(b"<sheetData>", b'<dimension ref="A1"/><sheetData>', 1)
            archive.writestr(name, content)
            if _UNCALCULATED.search(content) and b't="str"' not in content:
                draft.note("Some formulas have no saved value, and count as empty. Save the file from a spreadsheet.")
    try:
        with warnings.catch_warnings(action="ignore"):
            return _chosen_sheet(checked, draft)
    except InputError:
        raise
    except Exception as error:  # openpyxl reports damage with whatever exception it happens to meet
        raise InputError("The xlsx file is damaged.") from error


def _chosen_sheet(file: io.BytesIO, draft: Draft) -> str:
    from openpyxl import load_workbook

    book = load_workbook(file, read_only=True, data_only=True, keep_links=False)
    sheets = [sheet for sheet in book.worksheets if any(map(any, _rows(sheet)))]
    if not sheets:
        raise InputError("The workbook is empty.")
    sheets.sort(key=lambda sheet: bool(SIDE_TABLE.search(sheet.title)))
    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    for row in _rows(sheets[draft.choose([sheet.title for sheet in sheets])]):
        writer.writerow(row if any(row) else ())
    return text.getvalue()


def _rows(sheet: Any) -> Iterator[list[str]]:
    # Programs other than Excel often declare the wrong extent.
    sheet.reset_dimensions()
    size = 0
    for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
        row = ["" if value is None else _text(value) for value in values]
        size += len(row) + sum(map(len, row))
        limits.require_size(size)
        if number > _LAST_ROW:
            raise InputError(f"The sheet runs past row {_LAST_ROW:,}, which is the limit of xlsx.")
        yield row


def _text(value: object) -> str:
    return str(plain(value)) if isinstance(value, float) else str(value).replace("\n", " ")
