"""Files as people save them: encodings, line ends, packing and workbooks."""

import bz2
import gzip
import io
import lzma
import tarfile
import zipfile
from pathlib import Path

import openpyxl
import pytest

from mintri_viz.core.errors import InputError
from mintri_viz.formats import parse_graph, read_graph

TEXT = "from,to\nJosé,Zoë\nZoë,Müller\n"
EDGES = [("José", "Zoë"), ("Zoë", "Müller")]
SAMPLES = Path(__file__).parents[2] / "assets" / "samples"


def zipped(files, method=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return file.getvalue()


def tarred(content):
    file = io.BytesIO()
    with tarfile.open(fileobj=file, mode="w:gz") as tape:
        member = tarfile.TarInfo("folder/edges.csv")
        member.size = len(content)
        tape.addfile(member, io.BytesIO(content))
    return file.getvalue()


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_encodings_and_line_ends_give_the_same_graph(encoding, line_end):
    assert list(parse_graph(TEXT.replace("\n", line_end).encode(encoding)).edges) == EDGES


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", "François Søren Ångström Núñez"),
        ("cp1252", "Köln Zürich Gießen Düsseldorf"),
        ("mac_roman", "José Zoë Müller François"),
        ("cp850", "José Zoë Müller François"),
        ("cp1250", "Łódź Kraków Gdańsk Wrocław"),
        ("cp1251", "Москва Казань Самара Новгород"),
        ("cp1253", "Αθήνα Πάτρα Λάρισα Θεσσαλονίκη"),
        ("cp932", "東京 さいたま 大阪 つくば"),
        ("gb18030", "北京 上海 广州 深圳"),
    ],
)
def test_a_legacy_code_page_is_guessed_and_the_guess_is_said(encoding, names):
    graph = parse_graph("{0},{1}\n{1},{2}\n{2},{3}\n".format(*names.split()).encode(encoding))
    assert list(graph) == names.split()
    assert "not UTF-8" in graph.graph["notes"][0]


def test_a_given_or_declared_encoding_beats_the_guess():
    assert list(parse_graph("Dvořák a".encode("cp1250"), encoding="cp1250")) == ["Dvořák", "a"]
    xml = '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><node id="Dvořák"/></graph></graphml>'
    assert list(parse_graph(xml.encode("iso-8859-2"))) == ["Dvořák"]


@pytest.mark.parametrize(
    "pack",
    [
        gzip.compress,
        bz2.compress,
        lzma.compress,
        tarred,
        lambda content: gzip.compress(content[:9]) + gzip.compress(content[9:]),
        lambda content: zipped(
            {"g/": "", "g/README.txt": "Hello", "__MACOSX/._e": "\0", "g/e.gz": gzip.compress(content)}
        ),
    ],
)
def test_a_packed_file_gives_the_same_graph_and_a_cut_one_is_refused(pack):
    content = pack(TEXT.encode())
    assert list(parse_graph(content).edges) == EDGES
    with pytest.raises(InputError, match="damaged or cut short"):
        parse_graph(content[:-9])


def test_the_files_of_an_archive_are_choices():
    content = zipped({"one.txt": "a-b", "two.g6": "Bw\nA_\n"})
    second = parse_graph(content, index=1)
    assert (second.graph["choices"], len(parse_graph(content)), len(second)) == (["one.txt", "two.g6"], 2, 3)
    assert "2 graphs itself" in second.graph["notes"][1]
    assert len(parse_graph(zipped({"two.g6": "Bw\nA_\n"}), index=1)) == 2


def test_the_filled_sheets_of_a_workbook_are_choices():
    content = workbook(
        Edges=[["Week 3"], [], [None, "Source", "Target", "Weight"], [None, 1, "New York", 1.5], [None, 2.0, 1, 2]],
        Matrix=[[None, "a", "b", "c"], ["a", None, 1], ["b", 1, None, 1], ["c", None, 1]],
    )
    graph = parse_graph(content)
    assert graph.graph["choices"] == ["Edges", "Matrix"]
    assert list(graph.edges(data="length")) == [("1", "New York", 1.5), ("1", "2", 2)]
    assert list(parse_graph(content, index=1).edges) == [("a", "b"), ("b", "c")]


def test_a_formula_with_no_saved_value_is_reported():
    graph = parse_graph(workbook(Edges=[["from", "to"], ["a", "b"], ["b", "=A2"]]))
    assert "formulas" in graph.graph["notes"][0]


def test_a_workbook_cannot_declare_entities():
    with zipfile.ZipFile(io.BytesIO(workbook(Edges=[["a", "b"]]))) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    parts["xl/worksheets/sheet2.xml"] = b'<!DOCTYPE x [<!ENTITY x "y">]>' + parts["xl/worksheets/sheet2.xml"]
    with pytest.raises(InputError, match="entities"):
        parse_graph(zipped(parts))


def test_a_path_and_an_open_file_give_the_same_graph(tmp_path):
    (path := tmp_path / "edges.csv").write_text(TEXT, encoding="utf-8")
    sources = [path, str(path), io.BytesIO(TEXT.encode()), io.StringIO(TEXT)]
    assert [list(read_graph(source).edges) for source in sources] == [EDGES] * 4


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        (b"", {}, "empty"),
        (b"\x89PNG\r\n\x1a\n\0\0", {}, "PNG"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", {}, "xlsx or CSV"),
        (bytes(range(256)), {}, "binary"),
        (zipped({}), {}, "no graph file"),
        (zipped({"[Content_Types].xml": "<a/>"}), {}, "office document"),
        (zipped({"a.txt": "a-b"}, zipfile.ZIP_BZIP2), {}, "Unpack it first"),
        (b"a-b", {"format": "svg"}, "no format called 'svg'"),
        (b"a-b", {"format": "gml"}, "Line 1"),
        (b"a-b", {"encoding": "klingon"}, "no text encoding"),
        (b"a-\xff", {"encoding": "utf-8"}, "byte 2"),
        (b"a-b", {"index": 1}, "one graph"),
        (b"a-b", {"index": -1}, "from 0"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_its_cause(content, options, cause):
    with pytest.raises(InputError, match=cause):
        parse_graph(content, **options)


def test_a_missing_file_or_a_folder_is_bad_input(tmp_path):
    for path in (tmp_path / "absent.gr", tmp_path):
        with pytest.raises(InputError, match="Cannot read"):
            read_graph(path)


@pytest.mark.parametrize(
    ("name", "size"),
    [
        ("timetable-clashes.csv", (9, 13)),
        ("late-train.bif", (8, 11)),
        ("mesh.mtx", (25, 40)),
        ("prism.gr", (10, 15)),
        ("island-ferries.graphml", (8, 10)),
        ("cube.dot", (8, 12)),
    ],
)
def test_each_sample_file_reads(name, size):
    graph = read_graph(SAMPLES / name)
    assert (len(graph), graph.number_of_edges()) == size


@pytest.mark.parametrize("format", [None, "edge-list", "edge-list-with-header", "adjacency-list", "matrix"])
def test_a_row_of_one_empty_quoted_cell_is_an_empty_row(format):
    with pytest.raises(InputError):
        parse_graph(b'""\n', format=format)
    rows = b"0 1\n1 0\n" if format == "matrix" else b"a b\nb c\n"
    assert list(parse_graph(b'""\n' + rows + b'""', format=format).edges) == list(
        parse_graph(rows, format=format).edges
    )


def test_a_header_of_one_word_does_not_make_the_first_column_row_numbers():
    assert list(parse_graph(b"edges\n1 a\n2 b\n", format="edge-list-with-header").edges) == [("1", "a"), ("2", "b")]
