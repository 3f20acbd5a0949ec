import json

import networkx as nx
import pytest

import mintri_viz as mv
from mintri_viz.cli import main
from mintri_viz.work.links import query_of, work_of
from mintri_viz.work.saved_work import work_text
from mintri_viz.work.work import Work

STAR = "h-a, h-b, h-c, a-d"


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {"star.txt": STAR, "hub.txt": "h a b c d", "short.txt": "h a b", "other.txt": "h z"}.items():
        (tmp_path / name).write_text(text)


@pytest.mark.parametrize(
    ("answer", "status", "said"),
    [("hub.txt", 0, "5 fill edges, which is not minimal"), ("short.txt", 1, "c is missing"), ("other.txt", 2, "“z”")],
)
def test_the_status_tells_a_sound_answer_from_a_wrong_one_and_from_bad_input(answer, status, said, capsys):
    assert main(["check", "star.txt", answer]) == status
    assert said in "".join(capsys.readouterr())


@pytest.mark.parametrize("name", ["out.td", "out.txt", "out.iperm", "out.graphml"])
def test_the_answer_made_minimal_is_written_and_is_an_answer_again(name, tmp_path, capsys):
    (tmp_path / "star.txt").write_text(f"{STAR}, b-d")
    assert main(["check", "star.txt", "hub.txt", "-o", name, "--json"]) == 0
    first = json.loads(capsys.readouterr().out)
    assert main(["check", "star.txt", name, "--json"]) == 0
    second = json.loads(capsys.readouterr().out)
    assert (first["minimal"], second["minimal"], second["fill"]) == (False, True, first["made_minimal"])


@pytest.mark.parametrize(("algorithm", "width"), [("elimination-game", 3), ("treewidth", 1)])
def test_a_run_takes_its_order_from_a_file_and_writes_its_decomposition(algorithm, width):
    assert main(["run", algorithm, "star.txt", "--order-file", "hub.txt", "-o", "out.td"]) == 0
    graph = mv.read_graph("star.txt")
    assert mv.check_answer(graph, mv.read_answer("out.td", graph)).width == width


@pytest.mark.parametrize(
    "answer", [{"order": "dcba"}, {"fill": ["ac"]}, {"bags": ["abc", "acd"], "tree_edges": [(1, 0)]}]
)
def test_saved_work_and_links_hold_the_answer(answer, tmp_path):
    work = Work(nx.cycle_graph("abcd"), answer=mv.Answer(**answer))
    assert work_of(dict([query_of(work).split("=")])).answer == work.answer
    (tmp_path / "mine.mintri.json").write_text(work_text(work))
    assert main(["check", "mine.mintri.json"]) == 0
