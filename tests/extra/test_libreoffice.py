"""Reads the CSV and xlsx files that LibreOffice saves.

On Debian: apt-get install libreoffice-calc-nogui
"""

import subprocess
from xml.sax.saxutils import escape

import pytest

from mintri_viz import read_graph

NAMES = ["Zoë", "New York", "Lee, Ann", "007", 'The "Mill"']
LENGTHS = {(0, 1): 1.5, (1, 2): 2, (2, 3): -0.25, (3, 4): 1200, (0, 4): 3, (1, 4): 4}
EDGES = [(NAMES[a], NAMES[b], length) for (a, b), length in LENGTHS.items()]


def matrix(cell):
    def value(a, b):
        return cell(LENGTHS.get((min(a, b), max(a, b))))

    return [[None, *NAMES], *([name, *(value(a, b) for b in range(5))] for a, name in enumerate(NAMES))]


def neighbours(name):
    return [b if a == name else a for a, b, _ in EDGES if name in (a, b)]


SHEETS = {
    "lengths": [["Week 3"], [], [None, "From", "To", "Length"], *([None, *edge] for edge in EDGES)],
    "distances": matrix(lambda length: length),
    "numbered": [["Edge", "Vertex 1", "Vertex 2"], *([n, a, b] for n, (a, b, _) in enumerate(EDGES, 1))],
    "letters": matrix(lambda length: "Y" if length else "N"),
    "truths": matrix(bool),
    "neighbours": [["Town", "Neighbours"], *([name, *neighbours(name)] for name in NAMES)],
}
# The numbers are the delimiter, the quote and the character set.
SAVED_AS = {
    "xlsx": "xlsx",
    "commas": "csv:Text - txt - csv (StarCalc):44,34,76",
    "semicolons, Windows-1252, all quoted": "csv:Text - txt - csv (StarCalc):59,34,1,1,,0,true",
    "tabs, UTF-16": "csv:Text - txt - csv (StarCalc):9,34,65535",
}


def cell(value):
    if value is None:
        return "<table:table-cell/>"
    if isinstance(value, bool):
        return f'<table:table-cell office:value-type="boolean" office:boolean-value="{str(value).lower()}"/>'
    if isinstance(value, str):
        return f'<table:table-cell office:value-type="string"><text:p>{escape(value)}</text:p></table:table-cell>'
    return f'<table:table-cell office:value-type="float" office:value="{value}"/>'


def flat_spreadsheet(rows):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    body = "".join(f"<table:table-row>{''.join(map(cell, row or [None]))}</table:table-row>" for row in rows)
    return (
        f'<?xml version="1.0" encoding="UTF-8"?><office:document {spaces} office:version="1.2" '
        'office:mimetype="application/vnd.oasis.opendocument.spreadsheet"><office:body><office:spreadsheet>'
        f'<table:table table:name="Graph">{body}</table:table></office:spreadsheet></office:body></office:document>'
    )


@pytest.mark.parametrize("saved_as", SAVED_AS)
def test_every_layout_of_a_sheet_gives_the_same_graph(saved_as, tmp_path):
    for name, rows in SHEETS.items():
        (tmp_path / f"{name}.fods").write_text(flat_spreadsheet(rows), encoding="utf-8")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", SAVED_AS[saved_as], *(f"{s}.fods" for s in SHEETS)]
    subprocess.run(command, cwd=tmp_path, capture_output=True, check=True, timeout=300)
    for name in SHEETS:
        graph = read_graph(tmp_path / f"{name}.{SAVED_AS[saved_as].partition(':')[0]}")
        with_lengths = name in ("lengths", "distances")
        expected = {frozenset((a, b)): length if with_lengths else None for a, b, length in EDGES}
        assert sorted(graph) == sorted(NAMES), name
        assert {frozenset((a, b)): length for a, b, length in graph.edges(data="length")} == expected, name
