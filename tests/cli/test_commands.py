import io
import json
import subprocess
import sys

import pytest

from mintri_viz import read_graph
from mintri_viz.algorithms.catalogue import CATALOGUE
from mintri_viz.cli import main


@pytest.fixture
def square(tmp_path):
    (tmp_path / "square.txt").write_text("a b\nb c\nc d\nd a\n")
    return str(tmp_path / "square.txt")


def test_algorithms_lists_the_catalogue_with_its_options(capsys):
    assert main(["algorithms"]) == 0
    words = capsys.readouterr().out.split()
    assert {*CATALOGUE, "--strategy", "--by-component"} <= set(words)


@pytest.mark.parametrize(("order", "chord"), [("a", ["b", "d"]), ("b,a", ["a", "c"])])
def test_run_follows_the_order_and_prints_json_by_field(capsys, square, order, chord):
    assert main(["run", "lb-triang", square, "--order", order, "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["fill"] == [chord]


def test_run_narrates_a_graph_from_standard_input(capsys, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"a-b, b-c, c-d, d-a")))
    assert main(["run", "mcs-m", "-", "--steps"]) == 0
    said = capsys.readouterr().out
    assert "4 vertices and 4 edges" in said
    assert "checked: Minimal" in said


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["run", "lb-trang", "FILE"], "lb-triang"),
        (["run", "lb-triang", "FILE", "--order", "a,z"], "'z'"),
        (["run", "lb-triang", "FILE", "--order", "a,a"], "twice"),
        (["run", "mcs-m", "FILE", "--strategy", "min-fill"], "no option --strategy"),
        (["run", "lb-triang", "FILE", "--strategy", "best"], "min-degree"),
        (["run", "lb-triang", "missing.txt"], "missing.txt"),
        (["missing.txt"], "missing.txt"),
        (["generate", "cycle", "--size", "-4"], "-4"),
    ],
)
def test_bad_input_exits_with_two_and_one_line_that_names_the_cause(capsys, square, words, cause):
    assert main([square if word == "FILE" else word for word in words]) == 2
    out, error = capsys.readouterr()
    assert (out, error.count("\n")) == ("", 1)
    assert cause in error


def test_generate_writes_a_graph_that_reads_back(tmp_path):
    assert main(["generate", "cycle", "--size", "7", "-o", str(tmp_path / "ring.gr")]) == 0
    assert [degree for _, degree in read_graph(tmp_path / "ring.gr").degree] == [2] * 7


def test_a_small_run_loads_no_heavy_library(square):
    code = (
        "import sys; from mintri_viz.cli import main; main(['run', 'atom-tree', sys.argv[1]]);"
        "sys.exit(' '.join({'streamlit', 'pyvis', 'matplotlib', 'numba'} & set(sys.modules)) or 0)"
    )
    done = subprocess.run([sys.executable, "-c", code, square], capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stderr) == (0, "")


def test_a_doubtful_file_is_read_only_with_one_of_the_formats_that_the_question_names(tmp_path, capsys):
    (path := tmp_path / "ties.csv").write_text("from,to,colour\na,b,0\nb,c,1\n")
    assert main(["inspect", str(path)]) == 2
    question = capsys.readouterr().err
    assert "with 3 vertices, 1 edge" in question
    assert "--format: edge-list-of-all-rows, edge-list-of-marked-rows" in question
    assert main(["inspect", str(path), "--format", "edge-list-of-all-rows"]) == 0
    assert "3 vertices, 2 edges" in capsys.readouterr().out
