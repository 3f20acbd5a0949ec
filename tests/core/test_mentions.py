import re

import networkx as nx
import pytest

import mintri_viz as mv
from mintri_viz.algorithms.catalogue import CATALOGUE
from mintri_viz.api.run import Run
from mintri_viz.core.board import Board
from mintri_viz.work.work import Work


def test_a_number_is_not_taken_for_the_vertex_of_that_name():
    step = mv.record("lb-triang", nx.cycle_graph([1, 2, 3, 4]), order=[3]).steps[1]
    assert step.text.startswith("Turn 1 goes to vertex 3")
    assert step.mentions == ((len("Turn 1 goes to vertex "), 2),)


@pytest.mark.parametrize("name", CATALOGUE)
def test_tokens_change_nothing_that_is_written_and_each_mention_is_a_name(name, monkeypatch):
    def written(run):
        return [(step.text, step.marks, step.changes) for step in run.steps], run.record.tables, run.record.legend

    work = Work.of_example(CATALOGUE[name].example, name)
    run = Run.of(work.task())
    names = run.task.indexed.names
    assert any(step.mentions for step in run.steps)
    assert all(step.text.startswith(names[vertex], at) for step in run.steps for at, vertex in step.mentions)
    monkeypatch.setattr(Board, "narrate", lambda board, tell: tell(board))
    assert written(run) == written(Run.of(work.task()))


def test_a_name_that_looks_like_a_token_stays_as_it_is():
    names = ["\U00040001", "b", "c", "d"]
    step = mv.record("lb-triang", nx.cycle_graph(names)).steps[1]
    assert f"vertex {names[0]}." in step.text


@pytest.mark.parametrize("name", CATALOGUE)
def test_every_name_in_a_sentence_is_a_mention(name):
    graph = Work.of_example(CATALOGUE[name].example, name).graph
    run = mv.record(name, nx.relabel_nodes(graph, {vertex: f"<{i}>" for i, vertex in enumerate(graph)}))
    for step in run.steps:
        assert step.mentions == tuple((each.start(), int(each[1])) for each in re.finditer(r"<(\d+)>", step.text))
