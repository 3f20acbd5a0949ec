import json
import signal

import networkx as nx
import pytest

import mintri_viz as mv
from mintri_viz.cli import main
from mintri_viz.engine.improving import Improvement


@pytest.fixture(autouse=True)
def graph(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    petersen = nx.relabel_nodes(nx.petersen_graph(), "abcdefghij".__getitem__)
    (tmp_path / "graph.txt").write_text(mv.write_graph(petersen, "edge-list"))
    (tmp_path / "start.txt").write_text("a b c d e f g h i j")
    (tmp_path / "wrong.txt").write_text("a b c d e f g h i i")
    return mv.read_graph("graph.txt")


@pytest.mark.parametrize("name", ["out.td", "out.txt"])
def test_the_result_is_printed_and_written(graph, name, capsys):
    options = ["--objective", "width", "--start", "start.txt", "--budget", "1", "--json", "-o", name]
    assert main(["improve", "graph.txt", *options]) == 0
    verdict, printed = mv.check_answer(graph, mv.read_answer(name, graph)), json.loads(capsys.readouterr().out)
    assert (verdict.minimal, verdict.width, len(verdict.fill)) == (True, 4, len(printed["fill"]))


@pytest.mark.parametrize(("words", "said"), [(["--start", "wrong.txt"], "does not hold"), (["-o", "x.y"], "x.y")])
def test_bad_input_is_refused_before_the_search(words, said, capsys):
    assert main(["improve", "graph.txt", "--budget", "1000", *words]) == 2
    assert said in capsys.readouterr().err


@pytest.mark.parametrize(("presses", "status"), [(1, 0), (2, 130)])
def test_ctrl_c_keeps_the_best_so_far_and_a_second_ends_the_command(presses, status, monkeypatch, tmp_path, capsys):
    steps = Improvement.steps

    def interrupted(self):
        for _ in steps(self):
            for _ in range(presses):
                signal.raise_signal(signal.SIGINT)
            yield

    monkeypatch.setattr(Improvement, "steps", interrupted)
    assert main(["improve", "graph.txt", "--budget", "1000", "-o", "out.td"]) == status
    assert ("best so far" in capsys.readouterr().err) == (tmp_path / "out.td").exists() == (presses == 1)
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
